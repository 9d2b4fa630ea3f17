//! From numbers to answers. Each number has exactly one packed form, and none passes the size limit.

use super::answer::Answer;
use super::block::Block;
use super::draft::Written;
use super::integer::{Integer, Signed};
use super::layout::Layout;
use super::operand::Operand;
use super::quirks::Quirks;
use super::tagged::Handle;
use super::unique::{UniqueBlock, copy_limbs};
use super::unpacked::{Complex, Ratio, Unpacked};
use super::word::{SmallRatio, Word, canonical_bits};
use super::workspace::Workspace;
use crate::error::{Fault, Result};
use crate::limbs::arch::bits_of;
use crate::limbs::{self, Limb};
use crate::work::Work;

/// Refuses limbs that pass the size limit. Their count alone clears all but the longest.
#[inline]
fn admit(limbs: &[Limb], work: &Work) -> Result<()> {
    if 64 * limbs.len() as u64 > work.size_limit { work.admit(limbs::bit_length(limbs)) } else { Ok(()) }
}

impl Integer<'_> {
    #[inline]
    pub fn pack(self, work: &Workspace) -> Result<Answer<'_>, Fault> {
        let negative = self.is_negative();
        if let Some(limb) = self.as_limb() {
            // One limb has no block to release.
            std::mem::forget(self);
            return Word::signed(negative, limb)
                .map_or_else(|| pack_limb(negative, limb, work), |word| Ok(word.into()));
        }
        let fits = 64 * self.limb_count() as u64 <= work.size_limit;
        let is_ready = |block: Block| {
            fits && block.is_negative(0) == negative && (block.is_counted() || work.holds(block))
        };
        match self.into_reference(is_ready) {
            // SAFETY: the reference keeps a counted block, and the workspace one in its room.
            Ok(block) => Ok(Answer::from_reference(unsafe { Block::new(block.start()) })),
            Err(integer) => integer.pack_shared(work),
        }
    }

    /// Packs limbs that are on loan, near the size limit, or in a block with the other sign.
    #[inline(never)]
    fn pack_shared(self, work: &Workspace) -> Result<Answer<'_>, Fault> {
        let (negative, len) = (self.is_negative(), self.limb_count());
        admit(self.limbs(), work)?;
        if let Some(block) = self.block().filter(|block| block.is_negative(0) == negative) {
            return Answer::of(Handle::of_block(block), work);
        }
        match self.into_unique() {
            Ok(block) => Ok(Answer::from_reference(block.seal(Layout::Integer, negative.into(), len))),
            Err(shared) => Answer::from_slice(Layout::Integer, negative.into(), shared.limbs(), work),
        }
    }
}

impl<'a> Written<'a> {
    /// As `integer().pack(work)`, with none of the questions that the draft has answered already.
    #[inline]
    pub fn pack(self, work: &'a Workspace) -> Result<Answer<'a>, Fault> {
        #[inline(never)]
        fn pack_slowly<'a>(
            mut block: UniqueBlock<'a>,
            len: usize,
            negative: bool,
            work: &'a Workspace,
        ) -> Result<Answer<'a>, Fault> {
            match *block.words() {
                [limb, ..] if len == 1 && Word::signed(negative, limb).is_none() => {
                    Ok(Answer::from_reference(block.seal(Layout::Integer, negative.into(), 1)))
                }
                _ => Written { block, len, negative }.integer().pack(work),
            }
        }
        let Self { block, len, negative } = self;
        if len <= 1 || 64 * len as u64 > work.size_limit {
            return pack_slowly(block, len, negative, work);
        }
        Ok(Answer::from_reference(block.seal(Layout::Integer, negative.into(), len)))
    }
}

impl Signed<'_> {
    /// A copy.
    #[inline]
    pub fn pack(self, work: &Workspace) -> Result<Answer<'_>, Fault> {
        if self.limbs.len() <= 1 {
            return Integer::from(self).pack(work);
        }
        admit(self.limbs, work)?;
        Answer::from_slice(Layout::Integer, self.negative.into(), self.limbs, work)
    }
}

#[inline(never)]
fn pack_limb(negative: bool, limb: Limb, work: &Workspace) -> Result<Answer<'_>, Fault> {
    Answer::from_words(Layout::Integer, negative.into(), [limb], work)
}

impl SmallRatio {
    #[inline]
    pub fn pack(self, work: &Workspace) -> Result<Answer<'_>, Fault> {
        let (negative, magnitude) = (self.numerator < 0, self.numerator.unsigned_abs());
        match Word::ratio(self) {
            Some(word) => Ok(word.into()),
            None if self.denominator == 1 => pack_limb(negative, magnitude, work),
            None => {
                Answer::from_words(Layout::Ratio, negative.into(), [1, magnitude, self.denominator], work)
            }
        }
    }
}

impl Ratio<'_> {
    #[inline(never)]
    pub fn pack(self, work: &Workspace) -> Result<Answer<'_>, Fault> {
        let (numerator, denominator) = self.into_parts();
        match (numerator.as_limb().and_then(|limb| i64::try_from(limb).ok()), denominator.as_limb()) {
            (_, Some(1)) => numerator.pack(work),
            (Some(magnitude), Some(denominator)) => {
                let numerator = if numerator.is_negative() { -magnitude } else { magnitude };
                SmallRatio { numerator, denominator }.pack(work)
            }
            _ => pack_parts(Layout::Ratio, Quirks::NONE, &[numerator.signed(), denominator.signed()], work),
        }
    }
}

impl Complex {
    /// From the bits, which no floating-point mode can misread.
    #[inline]
    pub fn quirks(self) -> Quirks {
        let [re, im] = [self.re, self.im].map(|part| bits_of(part) << 1);
        Quirks::NONE
            .with(Quirks::ZERO_IMAGINARY, im == 0)
            .with(Quirks::NON_FINITE_COMPLEX, re.max(im) >= f64::INFINITY.to_bits() << 1)
    }

    #[inline]
    pub fn has_zero_imaginary(self) -> bool {
        self.quirks().meets(Quirks::ZERO_IMAGINARY)
    }

    #[inline]
    pub fn pack(self, work: &Workspace) -> Result<Answer<'_>, Fault> {
        #[cold]
        #[inline(never)]
        fn pack_with_care(z: Complex, work: &Workspace) -> Result<Answer<'_>, Fault> {
            Answer::from_words(Layout::Complex, z.quirks().0, [z.re, z.im].map(canonical_bits), work)
        }
        self.as_plain().map_or_else(|| pack_with_care(self, work), |z| z.pack(work))
    }

    #[inline]
    pub fn as_plain(self) -> Option<PlainComplex> {
        // A sum that is finite has finite terms. Under any mode, a zero compares as one.
        (self.re.abs() + self.im.abs() < f64::INFINITY && self.im != 0.0).then_some(PlainComplex(self))
    }
}

/// A complex number with no quirk, which every dialect has.
#[derive(Clone, Copy)]
pub struct PlainComplex(Complex);

impl PlainComplex {
    #[inline]
    pub fn pack(self, work: &Workspace) -> Result<Answer<'_>, Fault> {
        Answer::from_words(Layout::Complex, 0, [self.0.re, self.0.im].map(f64::to_bits), work)
    }
}

impl Unpacked<'_> {
    #[inline]
    pub fn pack(self, work: &Workspace) -> Result<Answer<'_>, Fault> {
        match self {
            Self::Exact(ratio) => ratio.pack(work),
            Self::Flonum(value) => Answer::flonum(value, work),
            Self::ExactComplex(re, im) => pack_exact_complex(&re, &im, work),
            Self::Complex(z) => z.pack(work),
        }
    }
}

impl SmallRatio {
    /// The complex number with this real part. Both are finite, and `im` is not zero.
    pub fn pack_with_imaginary(self, im: Self, work: &Workspace) -> Result<Answer<'_>, Fault> {
        let signs = u8::from(self.numerator < 0) | u8::from(im.numerator < 0) << 2;
        let (a, b, c, d) =
            (self.numerator.unsigned_abs(), self.denominator, im.numerator.unsigned_abs(), im.denominator);
        match a {
            0 => Answer::from_words(Layout::ExactComplex, signs, [0, 1, 1, b, c, d], work),
            _ => Answer::from_words(Layout::ExactComplex, signs, [1, 1, 1, a, b, c, d], work),
        }
    }
}

#[inline(never)]
fn pack_exact_complex<'a>(re: &Ratio, im: &Ratio, work: &'a Workspace) -> Result<Answer<'a>, Fault> {
    let parts = [re.numerator(), re.denominator(), im.numerator(), im.denominator()].map(Integer::signed);
    let quirks = parts.chunks(2).fold(Quirks::NONE, |quirks, part| {
        quirks.with(Quirks::over_zero(part[0].limbs.is_empty()), part[1].limbs.is_empty())
    });
    pack_parts(Layout::ExactComplex, quirks, &parts, work)
}

#[inline(never)]
fn pack_parts<'a>(
    layout: Layout,
    quirks: Quirks,
    parts: &[Signed],
    work: &'a Workspace,
) -> Result<Answer<'a>, Fault> {
    let (mut len, mut flags) = (parts.len() - 1, quirks.0);
    for (index, part) in parts.iter().enumerate() {
        admit(part.limbs, work)?;
        len = len.saturating_add(part.limbs.len());
        flags |= u8::from(part.negative) << index;
    }
    let mut block = work.block(len)?;
    let (lengths, mut rest) = block.words().split_at_mut(parts.len() - 1);
    for (length, part) in lengths.iter_mut().zip(parts) {
        *length = part.limbs.len() as u64;
    }
    for part in parts {
        let limbs;
        (limbs, rest) = rest.split_at_mut(part.limbs.len());
        copy_limbs(limbs, part.limbs);
    }
    Ok(Answer::from_reference(block.seal(layout, flags, len)))
}

impl Operand<'_> {
    /// The operand itself as an answer.
    #[inline]
    pub fn pack(self, work: &Workspace) -> Result<Answer<'_>, Fault> {
        if self.handle().as_block().is_some_and(|block| 64 * u64::from(block.header().len) > work.size_limit)
        {
            return self.pack_near_limit(work);
        }
        Answer::of(self.handle(), work)
    }

    #[cold]
    #[inline(never)]
    fn pack_near_limit(self, work: &Workspace) -> Result<Answer<'_>, Fault> {
        self.unpack().pack(work)
    }
}
