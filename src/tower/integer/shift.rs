//! Multiplying and dividing integers by powers of two.

use super::limb_index;
use crate::error::{Error, Result};
use crate::handle::{EitherMemory, Integer, Memory, Signed, Written, trimmed_len};
use crate::limbs::linear;
use crate::work::Work;

impl<'a> Integer<'a> {
    pub fn power_of_two(exponent: u64, work: &Work) -> Result<Self> {
        Self::ONE.shift_left(exponent, work)
    }

    /// Refuses a shift to the left whose result would pass the size limit.
    pub fn shift_within_limit(&self, count: u64, work: &Work) -> Result<Self> {
        if !self.is_zero() {
            work.admit(self.bit_length().saturating_add(count))?;
        }
        self.shift_left(count, work)
    }

    #[inline]
    pub fn shift_left(&self, count: u64, memory: impl Memory<'a>) -> Result<Self> {
        self.shift_left_in(count, memory.either())
    }

    #[inline(never)]
    fn shift_left_in(&self, count: u64, memory: EitherMemory<'a, '_>) -> Result<Self> {
        match self.as_limb() {
            _ if count == 0 || self.is_zero() => return Ok(self.clone()),
            Some(limb) if count <= 64 => {
                return Self::from_two_limbs(self.is_negative(), u128::from(limb) << count, memory);
            }
            _ => {}
        }
        self.signed().shifted_left(count, memory).map(Written::integer)
    }

    /// Rounds towards minus infinity, as a shift of two's complement does.
    #[inline]
    pub fn shift_right(&self, count: u64, memory: impl Memory<'a>) -> Result<Self> {
        self.shift_right_in(count, memory.either())
    }

    #[inline(never)]
    fn shift_right_in(&self, count: u64, memory: EitherMemory<'a, '_>) -> Result<Self> {
        if count == 0 {
            return Ok(self.clone());
        }
        if count >= self.bit_length() {
            return Ok(Self::from(-i64::from(self.is_negative())));
        }
        if self.limb_count() - limb_index(count) > 1 {
            return self.signed().shifted_right(count, memory).map(Written::integer);
        }
        let kept = self.limbs()[limb_index(count)] >> (count % 64);
        let magnitude = u128::from(kept) + u128::from(self.signed().rounds_away(count));
        Self::from_two_limbs(self.is_negative(), magnitude, memory)
    }
}

impl Signed<'_> {
    /// It is not zero.
    #[inline]
    pub fn shifted_left<'a>(self, count: u64, memory: impl Memory<'a>) -> Result<Written<'a>> {
        let (whole, len) = (usize::try_from(count / 64).or(Err(Error::TooLarge))?, self.limbs.len());
        Written::new(memory, whole.saturating_add(len + 1), self.negative, |out| {
            // Up to one limb is cleared without a branch, or a call of `memset`.
            out[0] = 0;
            let (zeros, limbs) = out.split_at_mut(whole);
            if whole > 1 {
                zeros.fill(0);
            }
            let top = linear::shift_left(&mut limbs[..len], self.limbs, (count % 64) as u32);
            limbs[len] = top;
            Ok(whole + len + usize::from(top != 0))
        })
    }

    /// At least one limb is not shifted out whole.
    #[inline]
    pub fn shifted_right<'a>(self, count: u64, memory: impl Memory<'a>) -> Result<Written<'a>> {
        let (kept, rounds_away) = (&self.limbs[limb_index(count)..], self.rounds_away(count));
        Written::new(memory, kept.len() + usize::from(rounds_away), self.negative, |out| {
            let (limbs, top) = out.split_at_mut(kept.len());
            linear::shift_right(limbs, kept, (count % 64) as u32);
            if rounds_away {
                top[0] = linear::add_limb(limbs, 1);
            }
            Ok(trimmed_len(out))
        })
    }

    /// Whether it is negative, and loses a set bit in a shift to the right.
    #[inline]
    fn rounds_away(self, count: u64) -> bool {
        self.negative && Integer::from(self).trailing_zeros() < Some(count)
    }
}
