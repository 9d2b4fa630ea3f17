//! Exact reals: the rationals, with `1/0`, `-1/0` and `0/0`. Sums, products and powers check the size limit.

mod add;
mod compare;
mod divide;
mod float;
mod multiply;
mod power;
mod simplest;
mod small;

pub use compare::{estimate_order, ranks_by_top_limbs};
pub use small::{Unreduced, WideRatio};

use crate::error::Result;
use crate::handle::Memory;
use crate::handle::{Integer, Ratio};

impl<'a> Ratio<'a> {
    /// The quotient in lowest terms.
    pub fn new(numerator: &Integer<'a>, denominator: &Integer<'a>, memory: impl Memory<'a>) -> Result<Self> {
        if denominator.is_zero() {
            return Ok(Self::over_zero(numerator.signum()));
        }
        let common = numerator.gcd(denominator, memory)?.with_sign(denominator.is_negative());
        if common.is_one() {
            return Ok(Self::from_coprime(numerator.clone(), denominator.clone()));
        }
        Ok(Self::from_coprime(numerator.div_exact(&common, memory)?, denominator.div_exact(&common, memory)?))
    }

    /// An infinity, or NaN when `signum` is zero.
    pub fn over_zero(signum: i64) -> Self {
        Self::from_coprime(signum.into(), Integer::ZERO)
    }

    #[inline]
    pub fn as_integer(&self) -> Option<&Integer<'a>> {
        self.denominator().is_one().then_some(self.numerator())
    }

    #[inline]
    pub fn is_finite(&self) -> bool {
        !self.denominator().is_zero()
    }

    #[inline]
    pub fn is_infinite(&self) -> bool {
        !self.is_finite() && !self.numerator().is_zero()
    }

    #[inline]
    pub fn is_nan(&self) -> bool {
        !self.is_finite() && self.numerator().is_zero()
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.is_finite() && self.numerator().is_zero()
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        self.numerator().is_negative()
    }

    /// -1, 0 or 1; 0 for NaN too.
    #[inline]
    pub fn signum(&self) -> i64 {
        self.numerator().signum()
    }

    pub fn neg(&self) -> Self {
        Self::from_coprime(self.numerator().neg(), self.denominator().clone())
    }

    pub fn abs(&self) -> Self {
        Self::from_coprime(self.numerator().abs(), self.denominator().clone())
    }

    pub fn reciprocal(&self) -> Self {
        Self::from_coprime(self.denominator().clone().with_sign(self.is_negative()), self.numerator().abs())
    }
}
