//! Products of integers.

use crate::error::Result;
use crate::handle::{EitherMemory, Integer, Memory, Signed, Written};
use crate::limbs::arch::rarely;
use crate::limbs::{self, Limb, linear, mul};
use crate::work::Work;

impl Signed<'_> {
    /// Refuses a product past the size limit before it starts.
    #[inline]
    pub fn admit_product(self, other: Signed, work: &Work) -> Result<()> {
        if 64 * (self.limbs.len() as u64 + other.limbs.len() as u64) <= work.size_limit {
            return Ok(());
        }
        rarely();
        work.admit(self.least_product_bits(other))
    }

    #[inline]
    fn least_product_bits(self, other: Signed) -> u64 {
        match (limbs::bit_length(self.limbs), limbs::bit_length(other.limbs)) {
            (0, _) | (_, 0) => 0,
            (left, right) => left + right - 1,
        }
    }

    /// Neither is zero.
    #[inline(always)]
    pub fn product<'a>(self, other: Signed, memory: impl Memory<'a>) -> Result<Written<'a>> {
        let negative = self.negative != other.negative;
        // The same call, which the compiler makes much shorter when it knows the lengths, or that they are equal.
        if let (a @ [_, _], b @ [_, _]) = (self.limbs, other.limbs) {
            return product_of_magnitudes(negative, a, b, memory);
        }
        if self.limbs.len() == other.limbs.len() {
            return product_of_magnitudes(negative, self.limbs, other.limbs, memory);
        }
        let (long, short) = mul::longer_first(self.limbs, other.limbs);
        product_of_magnitudes(negative, long, short, memory)
    }
}

#[inline]
fn product_of_magnitudes<'a>(
    negative: bool,
    long: &[Limb],
    short: &[Limb],
    memory: impl Memory<'a>,
) -> Result<Written<'a>> {
    let len = long.len() + short.len();
    Written::new(
        memory,
        len,
        negative,
        #[inline(always)]
        |out| {
            match *short {
                [factor] => out[long.len()] = linear::mul_limb(&mut out[..long.len()], long, factor),
                _ => mul::mul_ordered(out, long, short, memory.work())?,
            }
            Ok(len - usize::from(out.last() == Some(&0)))
        },
    )
}

impl<'a> Integer<'a> {
    /// A lower bound on the bits of the product.
    #[inline]
    pub fn least_product_bits(&self, other: &Self) -> u64 {
        self.signed().least_product_bits(other.signed())
    }

    #[inline]
    pub fn mul(&self, other: &Self, memory: impl Memory<'a>) -> Result<Self> {
        self.mul_in(other, memory.either())
    }

    #[inline(never)]
    fn mul_in(&self, other: &Self, memory: EitherMemory<'a, '_>) -> Result<Self> {
        let negative = self.is_negative() != other.is_negative();
        match (self.as_limb(), other.as_limb()) {
            (Some(a), Some(b)) => Self::from_two_limbs(negative, u128::from(a) * u128::from(b), memory),
            (Some(0), _) | (_, Some(0)) => Ok(Self::ZERO),
            (Some(1), _) => Ok(other.clone().with_sign(negative)),
            (_, Some(1)) => Ok(self.clone().with_sign(negative)),
            _ => self.signed().product(other.signed(), memory).map(Written::integer),
        }
    }

    pub fn square(&self, memory: impl Memory<'a>) -> Result<Self> {
        self.mul(self, memory)
    }

    /// As `mul`, but refuses a product past the size limit before it starts.
    #[inline]
    pub fn mul_within_limit(&self, other: &Self, memory: impl Memory<'a>) -> Result<Self> {
        self.signed().admit_product(other.signed(), memory.work())?;
        self.mul(other, memory)
    }

    /// As `mul_within_limit`, but reuses the limbs of `self` when `other` has only one.
    #[inline]
    pub fn mul_in_place(self, other: &Self, work: &Work) -> Result<Self> {
        self.signed().admit_product(other.signed(), work)?;
        let Some(factor @ 2..) = other.as_limb() else { return self.mul(other, work) };
        let (len, negative) = (self.limb_count(), self.is_negative() != other.is_negative());
        let mut draft = self.into_draft()?;
        let (limbs, top) = draft.limbs().split_at_mut(len);
        top[0] = linear::mul_limb_assign(limbs, factor);
        Ok(draft.finish(negative))
    }
}
