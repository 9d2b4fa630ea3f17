//! Whole quotients and remainders of doubles. The dividend is finite, and the divisor is finite and not zero.

use super::flonum::nearest_integer;
use super::ieee;
use super::integer::{round_to_f64, scaled_exactly};
use super::rounding::Rounding::{self, Balanced, Ceiling, Euclidean, Floor, Round, Truncate};
use crate::limbs::arch::{divide_wide, rarely, select, to_double};

/// SRFI 70's formula loses as many of the remainder's bits as the quotient has. This is half of them.
const LARGEST_TRUSTED_QUOTIENT: f64 = (1 << 26) as f64;
/// On whole numbers below this, the formula is exact.
pub const EXACT_BELOW: f64 = (1_u64 << 52) as f64;
/// When the exponents are this far apart, the quotient is too far from any tie for its fraction to matter.
const FRACTION_IS_MOOT: i64 = 111;

/// An integer in the order of the magnitudes. Inexact results need not pay for `ieee`'s barrier to the optimiser.
#[inline]
fn size(x: f64) -> u64 {
    x.to_bits() << 1
}

/// `whole`, with the sign of `x / y`.
#[inline]
fn with_sign_of_quotient(whole: f64, x: f64, y: f64) -> f64 {
    whole.copysign(f64::from_bits(x.to_bits() ^ y.to_bits()))
}

#[inline]
pub fn are_whole(x: f64, y: f64) -> bool {
    ieee::is_integer(x) && ieee::is_integer(y)
}

/// The magnitude of a finite double that is not zero, as 53 bits and a power of two.
#[inline]
fn normalised(x: f64) -> (u64, i64) {
    let (field, fraction) = ((x.to_bits() << 1 >> 53) as i64, x.to_bits() & ((1 << 52) - 1));
    if field == 0 {
        rarely();
        let slack = (fraction | 1).leading_zeros() - 11;
        return (fraction << slack, -1074 - i64::from(slack));
    }
    (fraction | 1 << 52, field - 1075)
}

impl Rounding {
    /// By SRFI 70's formula where that can be trusted, and otherwise from the true values.
    #[inline(never)]
    pub fn divide_doubles(self, x: f64, y: f64, wants_remainder: bool) -> (f64, f64) {
        let least = size(f64::MIN_POSITIVE);
        let is_ordinary = |x: f64| size(x).wrapping_sub(least) < size(EXACT_BELOW) - least;
        if is_ordinary(x) && is_ordinary(y) {
            if let Some(values) = self.formula_of_normals(x, y) {
                return values;
            }
        } else if x.abs() <= y.abs() * (2.0 * LARGEST_TRUSTED_QUOTIENT) && !are_whole(x, y) {
            return self.divide_far_fractions(x, y, wants_remainder);
        }
        self.divide_truly(x, y, wants_remainder)
    }

    #[inline(never)]
    fn divide_far_fractions(self, x: f64, y: f64, wants_remainder: bool) -> (f64, f64) {
        self.formula(x, y).unwrap_or_else(|| self.divide_truly(x, y, wants_remainder))
    }

    /// The quotient and the remainder, if they can be trusted. These doubles may be any at all.
    #[inline]
    pub fn formula(self, x: f64, y: f64) -> Option<(f64, f64)> {
        /// NaN stands for `None`, so that the values stay in registers.
        #[inline(never)]
        fn or_nan(rounding: Rounding, x: f64, y: f64) -> (f64, f64) {
            let are_precise = (x.abs() >= f64::MIN_POSITIVE || x == 0.0) && y.abs() >= f64::MIN_POSITIVE;
            rounding.formula_of_normals(x, y).filter(|_| are_precise).unwrap_or((f64::NAN, f64::NAN))
        }
        Some(or_nan(self, x, y)).filter(|(quotient, _)| !quotient.is_nan())
    }

    #[inline]
    fn formula_of_normals(self, x: f64, y: f64) -> Option<(f64, f64)> {
        let (dividend, divisor) = (self.facing_remainder(x, x, y), y.abs());
        let estimate = dividend / divisor;
        let (nearest, _) = nearest_integer(estimate);
        let one_if = |condition: bool| if condition { 1.0 } else { 0.0 };
        let whole = match self {
            Round => nearest,
            Balanced => nearest + one_if(estimate - nearest == 0.5),
            _ => nearest - one_if(nearest > estimate),
        };
        let quotient = with_sign_of_quotient(whole, x, y);
        (whole.abs() <= LARGEST_TRUSTED_QUOTIENT && self.allows(dividend - divisor * whole, divisor))
            .then_some((quotient, x - y * quotient))
    }

    /// `value`, negated if this family's remainder of `x` by `y` is never positive.
    #[inline]
    fn facing_remainder(self, value: f64, x: f64, y: f64) -> f64 {
        let sign = match self {
            Floor => y,
            Ceiling => -y,
            Truncate => x,
            Euclidean | Round | Balanced => 0.0,
        };
        f64::from_bits(value.to_bits() ^ sign.to_bits() & 1 << 63)
    }

    /// Whether a remainder from `facing_remainder` is in this family's range, for a divisor of that size.
    #[inline]
    fn allows(self, remainder: f64, size: f64) -> bool {
        match self {
            Round => 2.0 * remainder.abs() <= size,
            Balanced => (-size..size).contains(&(2.0 * remainder)),
            _ => (0.0..size).contains(&remainder),
        }
    }

    /// A true remainder may be rounded onto the end of its range that is left out. This steps back.
    #[inline(never)]
    pub fn kept_in_range(self, remainder: f64, x: f64, y: f64) -> f64 {
        let is_allowed = self.allows(self.facing_remainder(remainder, x, y), y.abs());
        f64::from_bits(
            remainder.to_bits() - u64::from(y.is_finite() && !ieee::is_zero(remainder) && !is_allowed),
        )
    }

    /// The true quotient and remainder, each rounded once. Unless both are whole, the remainder is kept in range.
    #[inline]
    fn divide_truly(self, x: f64, y: f64, wants_remainder: bool) -> (f64, f64) {
        const MOOT_GAP: u64 = (FRACTION_IS_MOOT as u64) << 53;
        match size(x).checked_sub(size(y)) {
            None => self.divide_by_greater(x, y, wants_remainder),
            Some(MOOT_GAP..) if !wants_remainder => (x / y, 0.0),
            Some(_) => self.divide_significands(x, y),
        }
    }

    /// The quotient is zero, or one step from it.
    #[inline(never)]
    fn divide_by_greater(self, x: f64, y: f64, wants_remainder: bool) -> (f64, f64) {
        let cut_off = || (size(2.0 * x).cmp(&size(y)), false);
        let moves = (size(x) != 0) & self.moves_away(x.is_sign_negative(), y.is_sign_negative(), cut_off);
        let step = to_double(moves.into());
        let remainder = x - (step * y).copysign(x);
        let steps_back = wants_remainder && size(remainder) == size(y) && !are_whole(x, y);
        (with_sign_of_quotient(step, x, y), f64::from_bits(remainder.to_bits() - u64::from(steps_back)))
    }

    /// Long division, a limb at a time.
    #[inline(never)]
    fn divide_significands(self, x: f64, y: f64) -> (f64, f64) {
        let ((top, top_exponent), (bottom, exponent)) = (normalised(x), normalised(y));
        let (shift, negative) = (top_exponent - exponent, x.is_sign_negative());
        // Only the last two limbs of the quotient are kept.
        let (mut upper, (mut lower, mut left)) = (0, divide_wide(u128::from(top) << (shift & 63), bottom));
        for _ in 0..shift >> 6 {
            (upper, (lower, left)) = (lower, divide_wide(u128::from(left) << 64, bottom));
        }
        let cut_off = || ((2 * left).cmp(&bottom), lower & 1 == 1);
        let moves = (left != 0) & self.moves_away(negative, y.is_sign_negative(), cut_off);
        let left = left as i64 - select(moves, bottom as i64, 0);
        let remainder = scaled_exactly(to_double(select(negative, -left, left)), exponent);
        let quotient = match shift {
            ..62 => to_double((lower + u64::from(moves)) as i64),
            FRACTION_IS_MOOT.. => x / y,
            _ => round_to_f64((u128::from(upper) << 64 | u128::from(lower)) + u128::from(moves), 0, false),
        };
        (with_sign_of_quotient(quotient, x, y), remainder)
    }
}
