//! Finite ratios whose parts are machine words, in arithmetic of at most two words.

use crate::error::{Fault, Result};
use crate::handle::{Answer, Integer, Ratio, SmallRatio, Workspace};
use crate::limbs::arch::to_double;
use crate::limbs::gcd::gcd_limb;
use crate::tower::integer::halves;
use crate::tower::rounding::Rounding;
use std::cmp::Ordering;

/// A ratio in lowest terms, as a sum or product of small ones is.
#[derive(Clone, Copy)]
pub struct WideRatio {
    numerator: i128,
    denominator: u128,
}

impl WideRatio {
    #[inline]
    pub fn as_small(self) -> Option<SmallRatio> {
        let numerator = i64::try_from(self.numerator).ok().filter(|&numerator| numerator != i64::MIN)?;
        Some(SmallRatio { numerator, denominator: i64::try_from(self.denominator).ok()? as u64 })
    }

    #[inline]
    pub fn pack(self, work: &Workspace) -> Result<Answer<'_>, Fault> {
        match self.as_small() {
            Some(ratio) => ratio.pack(work),
            None => self.pack_long(work),
        }
    }

    #[inline(never)]
    fn pack_long(self, work: &Workspace) -> Result<Answer<'_>, Fault> {
        let [top, bottom] = [self.numerator.unsigned_abs(), self.denominator].map(halves);
        let [top, bottom] = [&top, &bottom].map(|limbs| crate::limbs::trim(limbs));
        Ratio::from_coprime(Integer::lend_limbs(self.numerator < 0, top), Integer::lend_limbs(false, bottom))
            .pack(work)
    }
}

/// A numerator over the product of two words.
pub struct Unreduced {
    negative: bool,
    size: u128,
    factors: [u64; 2],
}

impl Unreduced {
    #[inline]
    pub fn reduced(self) -> WideRatio {
        let (size, first) = cancel_long(self.size, self.factors[0]);
        let (size, second) = cancel_long(size, self.factors[1]);
        WideRatio {
            numerator: if self.negative { -(size as i128) } else { size as i128 },
            denominator: product(first, second),
        }
    }
}

/// As `cancel`, for a numerator of up to two words.
#[inline(never)]
fn cancel_long(a: u128, b: u64) -> (u128, u64) {
    match halves(a) {
        _ if b <= 1 => (a, b),
        [low, 0] => {
            let (a, b) = cancel(low, b);
            (a.into(), b)
        }
        _ => match gcd_limb(halves(a % u128::from(b))[0], b) {
            0 | 1 => (a, b),
            common => (a / u128::from(common), b / common),
        },
    }
}

#[inline]
fn times(signed: i64, unsigned: u64) -> i128 {
    i128::from(signed) * i128::from(unsigned as i64)
}

#[inline]
fn product(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

/// Spares the loop where one is an integer's denominator.
#[inline]
fn gcd(a: u64, b: u64) -> u64 {
    if a == 1 || b == 1 { 1 } else { gcd_limb(a, b) }
}

/// Spares the division where nothing cancels.
#[inline]
fn cancel(a: u64, b: u64) -> (u64, u64) {
    match gcd(a, b) {
        0 | 1 => (a, b),
        common => (a / common, b / common),
    }
}

impl SmallRatio {
    /// Knuth's formula: two short gcds cost less than one of the full products, and the second is rare.
    #[inline]
    pub fn add(self, other: Self) -> WideRatio {
        let (b, d) = (self.denominator, other.denominator);
        let shared = gcd(b, d);
        if shared <= 1 {
            return WideRatio {
                numerator: times(self.numerator, d) + times(other.numerator, b),
                denominator: product(b, d),
            };
        }
        let (b_only, d_only) = (b / shared, d / shared);
        let numerator = times(self.numerator, d_only) + times(other.numerator, b_only);
        // Only a factor of `shared` can cancel.
        let (size, shared) = cancel_long(numerator.unsigned_abs(), shared);
        WideRatio {
            numerator: size as i128 * numerator.signum(),
            denominator: product(b_only, d_only * shared),
        }
    }

    #[inline]
    pub fn mul(self, other: Self) -> WideRatio {
        let (a, b) = (self.numerator.unsigned_abs(), self.denominator);
        let (c, d) = (other.numerator.unsigned_abs(), other.denominator);
        let (size, denominator) = if (a | b | c | d) >> 16 == 0 && b != 1 && d != 1 {
            // One gcd of the products takes as many steps as Knuth's two, and mispredicts one exit, not two.
            let common = gcd_limb(a * c, b * d).max(1);
            ((a * c / common).into(), (b * d / common).into())
        } else {
            let ((a, d), (c, b)) = (cancel(a, d), cancel(c, b));
            (product(a, c), product(b, d))
        };
        let sign = i128::from((self.numerator ^ other.numerator) >> 63);
        WideRatio { numerator: (size as i128 ^ sign) - sign, denominator }
    }

    #[inline]
    pub fn neg(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }

    #[inline]
    pub fn abs(self) -> Self {
        Self { numerator: self.numerator.abs(), ..self }
    }

    /// `None` for zero.
    #[inline]
    pub fn reciprocal(self) -> Option<Self> {
        let numerator = self.numerator.signum() * self.denominator as i64;
        (numerator != 0).then_some(Self { numerator, denominator: self.numerator.unsigned_abs() })
    }

    #[inline]
    pub fn compare(self, other: Self) -> Ordering {
        times(self.numerator, other.denominator).cmp(&times(other.numerator, self.denominator))
    }

    #[inline]
    pub fn round(self, rounding: Rounding) -> i64 {
        let denominator = self.denominator as i64 & i64::MAX;
        rounding.divide_words(self.numerator, denominator).map_or(0, |(quotient, _)| quotient)
    }

    /// The whole quotient, and what is left. `None` for a zero divisor.
    #[inline]
    pub fn divide(self, divisor: Self, rounding: Rounding) -> Option<(WideRatio, Unreduced)> {
        let (top, bottom) =
            (times(self.numerator, divisor.denominator), times(divisor.numerator, self.denominator));
        let (size, bottom_size) = (top.unsigned_abs(), bottom.unsigned_abs());
        let whole = match (halves(size), halves(bottom_size)) {
            ([size, 0], [bottom_size, 0]) => size.checked_div(bottom_size)?.into(),
            _ => size.checked_div(bottom_size)?,
        };
        let left = size - whole * bottom_size;
        let cut_off = || ((2 * left).cmp(&bottom_size), whole & 1 == 1);
        let moves_away = left != 0 && rounding.moves_away(top < 0, bottom < 0, cut_off);
        let whole = (whole + u128::from(moves_away)) as i128;
        Some((
            WideRatio { numerator: if (top < 0) != (bottom < 0) { -whole } else { whole }, denominator: 1 },
            Unreduced {
                negative: (top < 0) != moves_away,
                size: if moves_away { bottom_size - left } else { left },
                factors: [self.denominator, divisor.denominator],
            },
        ))
    }

    /// Within a few units in the last place; and the nearest double if `is_rounded_once`.
    #[inline]
    pub fn approximate(self) -> f64 {
        to_double(self.numerator) / to_double(self.denominator as i64)
    }

    /// Whether both parts are doubles too.
    #[inline]
    pub fn is_rounded_once(self) -> bool {
        (self.numerator.unsigned_abs() | self.denominator) >> f64::MANTISSA_DIGITS == 0
    }
}
