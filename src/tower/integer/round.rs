//! Quotients of integers under any rounding, and what they leave. No divisor here is zero.

use crate::error::Result;
use crate::handle::{EitherMemory, Integer, Memory, Signed};
use crate::limbs::arch::select;
use crate::limbs::memory::with_scratch;
use crate::limbs::{Limb, div, linear};
use crate::tower::rounding::{Rounding, Wanted};
use crate::work::Work;
use std::cmp::Ordering;

/// The order of `part` and half of `whole`, which is the greater.
fn compare_with_half(part: &[Limb], whole: &[Limb]) -> Ordering {
    let mut above = 0;
    for (index, &limb) in whole.iter().enumerate().rev() {
        let (own, half) = (part.get(index).copied().unwrap_or(0), limb >> 1 | above << 63);
        if own != half {
            return own.cmp(&half);
        }
        above = limb;
    }
    0.cmp(&(above & 1))
}

/// What `Signed::divide_into` did to the truncated quotient.
pub struct Step {
    /// Whether it moved away from zero, which changes the remainder's sign.
    pub is_taken: bool,
    /// The limb that it then carried out.
    pub carry: Limb,
}

impl Signed<'_> {
    /// The magnitudes of the quotient and the remainder, with lengths as for `div::div_rem`. The dividend
    /// need not be trimmed.
    #[inline(never)]
    pub fn divide_into(
        self,
        divisor: Signed,
        rounding: Rounding,
        (quotient, remainder): (&mut [Limb], &mut [Limb]),
        work: &Work,
    ) -> Result<Step> {
        div::div_rem(quotient, remainder, self.limbs, divisor.limbs, work)?;
        work.poll_before_pass(self.limbs.len())?;
        let cut_off = || (compare_with_half(remainder, divisor.limbs), quotient[0] & 1 == 1);
        if !rounding.moves_away(self.negative, divisor.negative, cut_off)
            || remainder.iter().all(|&limb| limb == 0)
        {
            return Ok(Step { is_taken: false, carry: 0 });
        }
        linear::sub_from(remainder, divisor.limbs);
        Ok(Step { is_taken: true, carry: linear::add_limb(quotient, 1) })
    }

    /// The sign and size of what is left after dividing by a limb.
    #[inline]
    pub fn remainder_by_limb(self, divisor_negative: bool, size: Limb, rounding: Rounding) -> (bool, Limb) {
        let left = div::rem_limb(self.limbs, size);
        // The quotient times `size` has the lowest bit of `size` if the quotient is odd.
        let is_odd = || self.limbs[0].wrapping_sub(left) & size & size.wrapping_neg() != 0;
        let cut_off = || (left.cmp(&(size - left)), is_odd());
        let moves_away = (left != 0) & rounding.moves_away(self.negative, divisor_negative, cut_off);
        (self.negative != moves_away, select(moves_away, size - left, left))
    }
}

impl<'a> Integer<'a> {
    /// The quotient under `rounding`, and what is left.
    #[inline]
    pub fn divide(
        &self,
        divisor: &Self,
        rounding: Rounding,
        memory: impl Memory<'a>,
    ) -> Result<(Self, Self)> {
        if self.truncates(divisor, rounding) {
            return self.div_rem(divisor, memory);
        }
        self.divide_in(divisor, rounding, Wanted::Both, memory.either())
    }

    /// The first value of `divide`.
    #[inline]
    pub fn quotient(&self, divisor: &Self, rounding: Rounding, memory: impl Memory<'a>) -> Result<Self> {
        if self.truncates(divisor, rounding) {
            return self.div(divisor, memory);
        }
        Ok(self.divide_in(divisor, rounding, Wanted::Quotient, memory.either())?.0)
    }

    /// The second value of `divide`.
    #[inline]
    pub fn remainder(&self, divisor: &Self, rounding: Rounding, memory: impl Memory<'a>) -> Result<Self> {
        if self.truncates(divisor, rounding) {
            return self.rem(divisor, memory);
        }
        let word = divisor.as_limb().filter(|_| self.limb_count() > 1);
        match word.map(|size| self.signed().remainder_by_limb(divisor.is_negative(), size, rounding)) {
            Some((negative, left)) => Ok(Self::from_limb(negative, left)),
            None => Ok(self.divide_in(divisor, rounding, Wanted::Remainder, memory.either())?.1),
        }
    }

    /// Whether `rounding` is the same as truncating, for operands of these signs.
    #[inline]
    fn truncates(&self, divisor: &Self, rounding: Rounding) -> bool {
        rounding.moves_away_by_sign(self.is_negative(), divisor.is_negative()) == Some(false)
    }

    /// A value that is not wanted is made in scratch memory.
    #[inline(never)]
    fn divide_in(
        &self,
        divisor: &Self,
        rounding: Rounding,
        wanted: Wanted,
        memory: EitherMemory<'a, '_>,
    ) -> Result<(Self, Self)> {
        let (negative, quotient_negative) = (self.is_negative(), self.is_negative() != divisor.is_negative());
        let Some(excess) = self.limb_count().checked_sub(divisor.limb_count()) else {
            return self.divide_by_longer(divisor, rounding, wanted, memory);
        };
        let (quotient_len, remainder_len, spare_len) = match wanted {
            Wanted::Quotient => (excess + 1, 0, divisor.limb_count()),
            Wanted::Remainder => (0, divisor.limb_count(), excess + 1),
            Wanted::Both => (excess + 1, divisor.limb_count(), 0),
        };
        let (mut quotient, mut remainder) = (memory.draft(quotient_len)?, memory.draft(remainder_len)?);
        let step = with_scratch(spare_len, |spare| {
            let outputs = match wanted {
                Wanted::Quotient => (quotient.limbs(), spare),
                Wanted::Remainder => (spare, remainder.limbs()),
                Wanted::Both => (quotient.limbs(), remainder.limbs()),
            };
            self.signed().divide_into(divisor.signed(), rounding, outputs, memory.work())
        })?;
        let quotient = match step.carry {
            0 => quotient.finish(quotient_negative),
            _ => Self::from_limb(quotient_negative, 1).shift_left(64 * quotient_len as u64, memory.work())?,
        };
        Ok((quotient, remainder.finish(negative != step.is_taken)))
    }

    /// The quotient is zero, or one step from it.
    fn divide_by_longer(
        &self,
        divisor: &Self,
        rounding: Rounding,
        wanted: Wanted,
        memory: EitherMemory<'a, '_>,
    ) -> Result<(Self, Self)> {
        let cut_off = || (compare_with_half(self.limbs(), divisor.limbs()), false);
        if self.is_zero() || !rounding.moves_away(self.is_negative(), divisor.is_negative(), cut_off) {
            return Ok((Self::ZERO, self.clone()));
        }
        let same_sign = self.is_negative() == divisor.is_negative();
        let left = if wanted == Wanted::Quotient {
            Self::ZERO
        } else {
            self.add_or_sub(divisor, same_sign, memory)?
        };
        Ok((Self::from_limb(!same_sign, 1), left))
    }
}
