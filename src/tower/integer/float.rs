//! Between integers and doubles, rounding once, to the nearest and a tie to even.

use crate::error::Result;
use crate::handle::{Integer, Signed};
use crate::limbs::arch::{bits_of, rarely, to_double};
use crate::tower::flonum::rough_log2;
use crate::work::Work;

const PRECISION: i64 = 53;
/// The exponent of the least subnormal.
const LEAST_EXPONENT: i64 = -1074;
/// Doubles from two to this power up are infinite.
const OVERFLOW_EXPONENT: i64 = 1024;

/// The double nearest to `significand * 2^exponent`. When `sticky`, the true value is a little more,
/// and the significand must have at least 54 bits.
#[inline(never)]
pub fn round_to_f64(significand: u128, exponent: i64, sticky: bool) -> f64 {
    if significand == 0 {
        return 0.0;
    }
    let slack = significand.leading_zeros();
    let top = exponent.saturating_add(128 - i64::from(slack));
    if top > OVERFLOW_EXPONENT {
        return f64::INFINITY;
    }
    if top < LEAST_EXPONENT {
        return 0.0;
    }
    let last_place = (top - PRECISION).max(LEAST_EXPONENT);
    let precision = (top - last_place) as u32;
    let aligned = significand << slack;
    let kept = aligned.checked_shr(128 - precision).unwrap_or(0) as u64;
    let dropped = aligned << precision | u128::from(sticky);
    let rounds_up = dropped > 1 << 127 || dropped == 1 << 127 && kept & 1 == 1;
    // The leading bit, and any carry out of the significand, add themselves to the exponent field.
    f64::from_bits((((last_place - LEAST_EXPONENT) as u64) << (PRECISION - 1)) + kept + u64::from(rounds_up))
}

/// `x * 2^exponent`, for a whole `x`, where a double holds that. It may overflow if `x` is at least 2 in magnitude.
#[inline]
pub fn scaled_exactly(x: f64, exponent: i64) -> f64 {
    let power =
        |exponent: i64| f64::from_bits(((exponent + OVERFLOW_EXPONENT - 1) as u64) << (PRECISION - 1));
    if exponent < 2 - OVERFLOW_EXPONENT {
        rarely();
        return x * power(exponent / 2) * power(exponent - exponent / 2);
    }
    x * power(exponent.min(OVERFLOW_EXPONENT - 1))
}

/// The magnitude of a finite double as `significand * 2^exponent`, with the significand odd or zero.
#[inline]
pub fn decompose(value: f64) -> (u64, i64) {
    let fraction_bits = PRECISION - 1;
    let field = (bits_of(value) << 1 >> PRECISION) as i64;
    let significand = bits_of(value) & ((1 << fraction_bits) - 1) | u64::from(field != 0) << fraction_bits;
    if significand == 0 {
        return (0, 0);
    }
    let zeros = significand.trailing_zeros();
    (significand >> zeros, field.max(1) - 1 + LEAST_EXPONENT + i64::from(zeros))
}

impl Signed<'_> {
    /// The leading 128 bits of a magnitude that is not zero, the highest of them set, and the power
    /// of two that scales them back.
    #[inline]
    pub fn leading_bits(self) -> (u128, i64) {
        let from_top =
            |back: usize| self.limbs.get(self.limbs.len().wrapping_sub(back)).copied().unwrap_or(0);
        let slack = (from_top(1) | 1).leading_zeros();
        let joined = |high: u64, low: u64| u128::from(high << slack | low >> 1 >> (63 - slack));
        let bits = joined(from_top(1), from_top(2)) << 64 | joined(from_top(2), from_top(3));
        (bits, 64 * self.limbs.len() as i64 - i64::from(slack) - 128)
    }

    #[inline]
    pub fn to_f64(self) -> f64 {
        self.scaled_to_f64(0)
    }

    /// The nearest double to `self * 2^scale`, for a scale that is at least the least subnormal's.
    #[inline]
    pub fn scaled_to_f64(self, scale: i64) -> f64 {
        let Some((&top, lower)) = self.limbs.split_last() else { return 0.0 };
        let (next, lower) = lower.split_last().map_or((0, lower), |(&next, lower)| (next, lower));
        let slack = (top | 1).leading_zeros();
        let leading = top << slack | next >> 1 >> (63 - slack);
        // The processor rounds 63 bits, the last of them standing for all the rest.
        let sticky = leading & 0x3ff != 0 || next << slack != 0 || lower.iter().any(|&limb| limb != 0);
        let rounded = to_double((leading >> 1 | u64::from(sticky)) as i64);
        let exponent = 64 * self.limbs.len() as i64 - i64::from(slack) - 63 + scale;
        f64::from_bits(scaled_exactly(rounded, exponent).to_bits() | u64::from(self.negative) << 63)
    }
}

impl Integer<'_> {
    /// As `Signed::leading_bits`.
    #[inline]
    pub fn leading_bits(&self) -> (u128, i64) {
        self.signed().leading_bits()
    }

    pub fn to_f64(&self) -> f64 {
        self.signed().to_f64()
    }

    /// The double nearest to `self / divisor`, which need not be in lowest terms. The divisor is not negative.
    pub fn div_to_f64(&self, divisor: &Self, work: &Work) -> Result<f64> {
        let fits = |integer: &Self| integer.bit_length() <= PRECISION as u64;
        if self.is_zero() || divisor.is_zero() {
            return Ok(self.signum() as f64 / divisor.signum() as f64);
        }
        if divisor.is_one() || fits(self) && fits(divisor) {
            return Ok(self.to_f64() / divisor.to_f64());
        }
        let (estimate, exponent) = self.estimate_quotient(divisor);
        let mut magnitude = round_to_f64(estimate - Self::ESTIMATE_ERROR, exponent, false);
        if magnitude != round_to_f64(estimate + Self::ESTIMATE_ERROR, exponent, false) {
            // Too near a tie to tell. One bit fewer makes the exact quotient fit in a limb.
            let exponent = exponent + 1;
            let dividend = self.shift_left((-exponent).max(0) as u64, work)?;
            let (quotient, remainder) =
                dividend.div_rem(&divisor.shift_left(exponent.max(0) as u64, work)?, work)?;
            magnitude = round_to_f64(quotient.limbs()[0].into(), exponent, !remainder.is_zero());
        }
        Ok(if self.is_negative() { -magnitude } else { magnitude })
    }

    /// Dropping the divisor's bits after the 64th moves a 65-bit quotient by less than this.
    pub const ESTIMATE_ERROR: u128 = 5;

    /// The magnitude of `self / divisor`, neither zero, as 64 or 65 bits and the power of two that scales them.
    pub fn estimate_quotient(&self, divisor: &Self) -> (u128, i64) {
        let ((bits, exponent), (divisor_bits, divisor_exponent)) =
            (self.leading_bits(), divisor.leading_bits());
        (bits / (divisor_bits >> 64), exponent - divisor_exponent - 64)
    }

    /// The base-2 logarithm of a magnitude that is not zero, good to about 52 bits.
    #[inline(never)]
    pub fn log2(&self) -> f64 {
        let (bits, exponent) = self.leading_bits();
        (exponent + 127) as f64 + rough_log2(round_to_f64(bits, -127, false))
    }
}
