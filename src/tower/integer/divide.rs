//! Truncated quotients of integers, and their remainders. No divisor here is zero.

use crate::error::Result;
use crate::handle::{Draft, EitherMemory, Integer, Memory};
use crate::limbs::div;
use crate::limbs::memory::with_scratch;

impl<'a> Integer<'a> {
    /// The truncated quotient, and a remainder with the sign of `self`.
    #[inline]
    pub fn div_rem(&self, divisor: &Self, memory: impl Memory<'a>) -> Result<(Self, Self)> {
        self.div_rem_in(divisor, memory.either())
    }

    #[inline(never)]
    fn div_rem_in(&self, divisor: &Self, memory: EitherMemory<'a, '_>) -> Result<(Self, Self)> {
        let (negative, quotient_negative) = (self.is_negative(), self.is_negative() != divisor.is_negative());
        if let (Some(a), Some(d)) = (self.as_limb(), divisor.as_limb()) {
            return Ok((Self::from_limb(quotient_negative, a / d), Self::from_limb(negative, a % d)));
        }
        if self.limb_count() < divisor.limb_count() {
            return Ok((Self::ZERO, self.clone()));
        }
        let mut quotient = self.draft_quotient(divisor, memory)?;
        let remainder = if let Some(limb) = divisor.as_limb() {
            Self::from_limb(negative, div::div_rem_limb(quotient.limbs(), self.limbs(), limb))
        } else {
            let mut remainder = memory.long_draft(divisor.limb_count())?;
            div::div_rem(quotient.limbs(), remainder.limbs(), self.limbs(), divisor.limbs(), memory.work())?;
            remainder.finish(negative)
        };
        Ok((quotient.finish(quotient_negative), remainder))
    }

    /// The truncated quotient.
    pub fn div(&self, divisor: &Self, memory: impl Memory<'a>) -> Result<Self> {
        if self.limb_count() < divisor.limb_count() {
            return Ok(Self::ZERO);
        }
        let mut quotient = self.draft_quotient(divisor, memory)?;
        match divisor.as_limb() {
            Some(limb) => _ = div::div_rem_limb(quotient.limbs(), self.limbs(), limb),
            None => div::div(quotient.limbs(), self.limbs(), divisor.limbs(), memory.work())?,
        }
        Ok(quotient.finish(self.is_negative() != divisor.is_negative()))
    }

    /// The remainder with the sign of `self`.
    #[inline(never)]
    pub fn rem(&self, divisor: &Self, memory: impl Memory<'a>) -> Result<Self> {
        if self.limb_count() < divisor.limb_count() {
            return Ok(self.clone());
        }
        if let Some(limb) = divisor.as_limb() {
            let remainder =
                self.as_limb().map_or_else(|| div::rem_limb(self.limbs(), limb), |own| own % limb);
            return Ok(Self::from_limb(self.is_negative(), remainder));
        }
        let mut remainder = memory.long_draft(divisor.limb_count())?;
        with_scratch(self.limb_count() - divisor.limb_count() + 1, |quotient| {
            div::div_rem(quotient, remainder.limbs(), self.limbs(), divisor.limbs(), memory.work())
        })?;
        Ok(remainder.finish(self.is_negative()))
    }

    /// The quotient by a known factor.
    #[inline]
    pub fn div_exact(&self, divisor: &Self, memory: impl Memory<'a>) -> Result<Self> {
        self.div_exact_in(divisor, memory.either())
    }

    #[inline(never)]
    fn div_exact_in(&self, divisor: &Self, memory: EitherMemory<'a, '_>) -> Result<Self> {
        let negative = self.is_negative() != divisor.is_negative();
        match (self.as_limb(), divisor.as_limb()) {
            (_, Some(1)) | (Some(0), _) => return Ok(self.clone().with_sign(negative)),
            (Some(a), Some(d)) => return Ok(Self::from_limb(negative, a / d)),
            _ => {}
        }
        let mut quotient = self.draft_quotient(divisor, memory)?;
        match divisor.as_limb() {
            Some(limb) => div::div_exact_limb(quotient.limbs(), self.limbs(), limb),
            None => div::div_exact(quotient.limbs(), self.limbs(), divisor.limbs(), memory.work())?,
        }
        Ok(quotient.finish(negative))
    }

    #[inline]
    fn draft_quotient(&self, divisor: &Self, memory: impl Memory<'a>) -> Result<Draft<'a>> {
        memory.draft(self.limb_count() - divisor.limb_count() + 1)
    }
}
