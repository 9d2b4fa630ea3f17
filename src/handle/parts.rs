//! The parts of a ratio or an exact complex number, read from its block.

use super::block::Block;
use super::integer::{Integer, Signed};
use super::layout::Layout;
use super::unpacked::Ratio;
use super::word::SmallRatio;
use crate::limbs::Limb;

/// The integers in a block, still packed.
#[derive(Clone, Copy)]
pub struct Parts<'a>(Block<'a>, &'a [Limb]);

impl<'a> Parts<'a> {
    /// # Safety
    /// The block is a ratio's or an exact complex number's.
    #[inline]
    pub(super) unsafe fn new(block: Block<'a>) -> Self {
        // SAFETY: the caller's promise. Both layouts keep their words in the block.
        Self(block, unsafe { block.words_as(Layout::Ratio) })
    }

    /// Whether the first is negative.
    #[inline]
    pub fn is_negative(self) -> bool {
        self.0.is_negative(0)
    }

    /// The numerator and denominator of a ratio.
    #[inline]
    pub fn signed(self) -> [Signed<'a>; 2] {
        // SAFETY: the first word counts limbs that follow it, in either kind of block with parts.
        let (numerator, denominator) = unsafe {
            let (&len, limbs) = self.1.split_first().unwrap_unchecked();
            limbs.split_at_unchecked(usize::try_from(len).unwrap_or(0))
        };
        [
            Signed { negative: self.is_negative(), limbs: numerator },
            Signed { negative: false, limbs: denominator },
        ]
    }

    /// The limbs of a ratio's numerator, less those of its denominator.
    #[inline]
    pub fn limb_excess(self) -> i64 {
        let [numerator, denominator] = self.signed();
        numerator.limbs.len() as i64 - denominator.limbs.len() as i64
    }

    /// Those of a ratio's numerator and denominator. Going through `signed` adds 38 instructions to a comparison.
    #[inline]
    pub fn top_limbs(self) -> [Limb; 2] {
        // SAFETY: the first word counts limbs that follow it, in either kind of block with parts.
        unsafe {
            let count = usize::try_from(*self.1.get_unchecked(0)).unwrap_or(0);
            [count, self.1.len() - 1].map(|index| *self.1.get_unchecked(index))
        }
    }

    #[inline]
    fn split<const N: usize>(self) -> [Signed<'a>; N] {
        // A sound block has all these words; clamping the lengths only spares the code for a panic.
        let words = self.1;
        let (lengths, mut rest) = words.split_at(words.len().min(N - 1));
        std::array::from_fn(|index| {
            let len = lengths.get(index).and_then(|&len| usize::try_from(len).ok()).unwrap_or(usize::MAX);
            let limbs;
            (limbs, rest) = rest.split_at(len.min(rest.len()));
            Signed { negative: self.0.is_negative(index), limbs }
        })
    }

    #[inline]
    pub fn ratio(self) -> Ratio<'a> {
        let [numerator, denominator] = self.signed();
        Ratio::from_coprime(numerator.into(), denominator.into())
    }

    /// The parts of a complex number.
    pub fn ratios(self) -> (Ratio<'a>, Ratio<'a>) {
        let [a, b, c, d] = self.split();
        (Ratio::from_coprime(a.into(), b.into()), Ratio::from_coprime(c.into(), d.into()))
    }

    /// The parts of a complex number, if they are finite and made of words.
    #[inline]
    pub fn small_ratios(self) -> Option<(SmallRatio, SmallRatio)> {
        let (a, b, c, d) = match *self.1 {
            [1, 1, 1, a, b, c, d] => (a, b, c, d),
            [0, 1, 1, b, c, d] => (0, b, c, d),
            _ => return None,
        };
        let ratio = |part: usize, magnitude: u64, denominator: u64| SmallRatio {
            numerator: magnitude as i64 * if self.0.is_negative(part) { -1 } else { 1 },
            denominator,
        };
        ((a | b | c | d) >> 63 == 0).then(|| (ratio(0, a, b), ratio(2, c, d)))
    }

    #[inline]
    pub fn small_ratio(self) -> Option<SmallRatio> {
        let &[_, magnitude, denominator] = self.1 else { return None };
        let magnitude = i64::try_from(magnitude).ok().filter(|_| denominator >> 63 == 0)?;
        Some(SmallRatio { numerator: if self.is_negative() { -magnitude } else { magnitude }, denominator })
    }
}

impl<'a> From<Signed<'a>> for Integer<'a> {
    #[inline]
    fn from(signed: Signed<'a>) -> Self {
        Self::lend_limbs(signed.negative, signed.limbs)
    }
}
