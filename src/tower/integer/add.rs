//! Sums and differences of integers.

use crate::error::Result;
use crate::handle::{EitherMemory, Integer, Memory, Signed, Written, trimmed_len};
use crate::limbs::mul::longer_first;
use crate::limbs::{Limb, linear};
use crate::work::Work;

impl Signed<'_> {
    #[inline]
    pub fn negated_if(self, negates: bool) -> Self {
        Self { negative: self.negative != negates, ..self }
    }

    /// The one signed addition. The longer is trimmed and not zero.
    #[inline(always)]
    pub fn sum<'a>(self, other: Signed, memory: impl Memory<'a>) -> Result<Written<'a>> {
        if self.negative != other.negative {
            let in_order = linear::compare(self.limbs, other.limbs).is_ge();
            let (large, small) = if in_order { (self.limbs, other.limbs) } else { (other.limbs, self.limbs) };
            return Written::new(
                memory,
                large.len(),
                self.negative == in_order,
                #[inline(always)]
                |out| {
                    linear::sub(out, large, small);
                    Ok(trimmed_len(out))
                },
            );
        }
        // The same call, which the compiler makes much shorter when it knows that no limb is left over.
        if self.limbs.len() == other.limbs.len() {
            return sum_of_magnitudes(self.negative, self.limbs, other.limbs, memory);
        }
        let (long, short) = longer_first(self.limbs, other.limbs);
        sum_of_magnitudes(self.negative, long, short, memory)
    }
}

#[inline]
fn sum_of_magnitudes<'a>(
    negative: bool,
    long: &[Limb],
    short: &[Limb],
    memory: impl Memory<'a>,
) -> Result<Written<'a>> {
    Written::new(
        memory,
        long.len() + 1,
        negative,
        #[inline(always)]
        |out| {
            let (limbs, top) = out.split_at_mut(long.len());
            top[0] = linear::add(limbs, long, short);
            Ok(long.len() + usize::from(top[0] != 0))
        },
    )
}

impl<'a> Integer<'a> {
    pub fn add(&self, other: &Self, memory: impl Memory<'a>) -> Result<Self> {
        self.add_or_sub(other, false, memory)
    }

    pub fn sub(&self, other: &Self, memory: impl Memory<'a>) -> Result<Self> {
        self.add_or_sub(other, true, memory)
    }

    #[inline]
    pub fn add_or_sub(&self, other: &Self, subtract: bool, memory: impl Memory<'a>) -> Result<Self> {
        self.add_or_sub_in(other, subtract, memory.either())
    }

    #[inline(never)]
    fn add_or_sub_in(&self, other: &Self, subtract: bool, memory: EitherMemory<'a, '_>) -> Result<Self> {
        let (negative, other_negative) = (self.is_negative(), other.is_negative() != subtract);
        match (self.as_limb(), other.as_limb()) {
            (Some(a), Some(b)) if negative == other_negative => {
                Self::from_two_limbs(negative, u128::from(a) + u128::from(b), memory)
            }
            (Some(a), Some(b)) => Ok(Self::from_limb(negative != (a < b), a.abs_diff(b))),
            _ => self.signed().sum(other.signed().negated_if(subtract), memory).map(Written::integer),
        }
    }

    /// As `add_or_sub`, but reuses the limbs of `self` where it can.
    #[inline]
    pub fn add_or_sub_in_place(self, other: &Self, subtract: bool, work: &Work) -> Result<Self> {
        let (len, negative) = (self.limb_count(), self.is_negative());
        if len < other.limb_count() {
            return self.add_or_sub(other, subtract, work);
        }
        let same_sign = negative == (other.is_negative() != subtract);
        let flips = !same_sign && self.cmp_magnitude(other).is_lt();
        let mut draft = self.into_draft()?;
        let (limbs, top) = draft.limbs().split_at_mut(len);
        top[0] = match (same_sign, flips) {
            (true, _) => linear::add_assign(limbs, other.limbs()),
            (false, false) => linear::sub_assign(limbs, other.limbs()),
            (false, true) => linear::sub_from(limbs, other.limbs()),
        };
        Ok(draft.finish(negative != flips))
    }
}
