//! Double-double arithmetic: about 104 bits, as the unevaluated sum of two flonums.
//!
//! The algorithms are those of Joldes, Muller and Popescu, "Tight and rigorous error bounds for basic
//! building blocks of double-word arithmetic". They hold only away from overflow and underflow, and do not
//! keep the sign of a zero; `Wide` lifts both restrictions.

mod multiplier;

use crate::limbs::arch::to_double;
pub use multiplier::Multiplier;
pub(crate) use multiplier::quickest;
use std::ops::{Add, Neg, Sub};

/// For the exponent of a normal flonum.
#[inline]
pub const fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// `high` is the flonum nearest to `high + low`, unless a function says that its result is loose.
#[derive(Clone, Copy, Debug)]
pub struct DoubleDouble {
    pub high: f64,
    pub low: f64,
}

impl DoubleDouble {
    pub const ZERO: Self = Self::new(0.0, 0.0);
    pub const ONE: Self = Self::new(1.0, 0.0);
    pub const QUARTER_TURN: Self = Self::new(std::f64::consts::FRAC_PI_2, 6.123233995736766e-17);

    pub const fn new(high: f64, low: f64) -> Self {
        Self { high, low }
    }

    /// The leading 106 bits of a fraction whose highest bit is set and stands for 1.
    #[inline]
    pub fn from_leading_bits(bits: u128) -> Self {
        let (high, low) = ((bits >> 75) as i64, (bits >> 22) as i64 & ((1 << 53) - 1));
        Self::ordered_sum(to_double(high) * power_of_two(-52), to_double(low) * power_of_two(-105))
    }

    /// Knuth's exact sum.
    #[inline]
    pub fn sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let b_kept = high - a;
        Self::new(high, (a - (high - b_kept)) + (b - b_kept))
    }

    /// Dekker's exact sum, for `large` zero or with no smaller an exponent than `small`.
    #[inline]
    pub fn ordered_sum(large: f64, small: f64) -> Self {
        let high = large + small;
        Self::new(high, small - (high - large))
    }

    /// The same value, no longer loose.
    #[inline]
    pub fn tightened(self) -> Self {
        Self::ordered_sum(self.high, self.low)
    }

    /// A quicker sum than `+`, whose error is relative to the operands and not to the result.
    #[inline]
    pub fn plus(self, other: Self) -> Self {
        let highs = Self::sum(self.high, other.high);
        Self::ordered_sum(highs.high, highs.low + (self.low + other.low))
    }

    /// The product with a power of two, of either sign.
    #[inline]
    pub const fn scaled(self, power_of_two: f64) -> Self {
        Self::new(self.high * power_of_two, self.low * power_of_two)
    }

    /// 1 or -1, by the sign bit.
    #[inline]
    pub fn sign(self) -> f64 {
        1.0_f64.copysign(self.high)
    }

    #[inline]
    pub fn abs(self) -> Self {
        self.scaled(self.sign())
    }

    /// Ziv's test: the flonum nearest to every number within this relative error, if they share one.
    /// The number may be loose. NaN fails.
    #[inline]
    pub fn rounded_within(self, error: f64) -> Option<f64> {
        let doubt = self.high * error;
        let rounded = self.high + (self.low - doubt);
        (rounded == self.high + (self.low + doubt)).then_some(rounded)
    }
}

impl From<f64> for DoubleDouble {
    #[inline]
    fn from(value: f64) -> Self {
        Self::new(value, 0.0)
    }
}

impl Neg for DoubleDouble {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::new(-self.high, -self.low)
    }
}

impl Add for DoubleDouble {
    type Output = Self;

    /// The error is relative to the sum, however much cancels.
    #[inline]
    fn add(self, other: Self) -> Self {
        let highs = Self::sum(self.high, other.high);
        let lows = Self::sum(self.low, other.low);
        let partial = Self::ordered_sum(highs.high, highs.low + lows.high);
        Self::ordered_sum(partial.high, partial.low + lows.low)
    }
}

impl Sub for DoubleDouble {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}
