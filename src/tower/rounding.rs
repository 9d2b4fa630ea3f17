//! The six ways in which a quotient becomes an integer, on machine words and on doubles.

use crate::limbs::arch::{bits_of, select};
use std::cmp::Ordering;

/// How a quotient becomes an integer: the six families of SRFI 141.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Floor,
    Ceiling,
    Truncate,
    /// To the nearest, and a tie to the even one.
    Round,
    /// So that the remainder is not negative.
    Euclidean,
    /// So that the remainder is from minus half the divisor's magnitude to just under half.
    Balanced,
}

/// Which values of a whole division to work out. One that is not wanted may come back as anything.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    Quotient,
    Remainder,
    Both,
}

impl Rounding {
    /// Whether a quotient that is not whole moves away from zero, where the signs alone decide that.
    #[inline]
    pub fn moves_away_by_sign(self, dividend_negative: bool, divisor_negative: bool) -> Option<bool> {
        match self {
            Self::Floor => Some(dividend_negative != divisor_negative),
            Self::Ceiling => Some(dividend_negative == divisor_negative),
            Self::Truncate => Some(false),
            Self::Euclidean => Some(dividend_negative),
            Self::Round | Self::Balanced => None,
        }
    }

    /// The same for any family. Those that go to the nearest ask `cut_off` how the part that was cut off
    /// compares with one half, and whether what is left is odd.
    #[inline]
    pub fn moves_away(
        self,
        dividend_negative: bool,
        divisor_negative: bool,
        cut_off: impl FnOnce() -> (Ordering, bool),
    ) -> bool {
        self.moves_away_by_sign(dividend_negative, divisor_negative).unwrap_or_else(|| {
            let (fraction, is_odd) = cut_off();
            fraction.is_gt() | fraction.is_eq() & self.moves_away_on_tie(is_odd, dividend_negative)
        })
    }

    #[inline]
    fn moves_away_on_tie(self, is_odd: bool, dividend_negative: bool) -> bool {
        if self == Self::Round { is_odd } else { !dividend_negative }
    }

    /// The quotient and remainder of words below 2^63 in magnitude. `None` for a zero divisor.
    #[inline]
    pub fn divide_words(self, dividend: i64, divisor: i64) -> Option<(i64, i64)> {
        // Signs are as good as random, so no branch may depend on them, as the compiler's signed division does.
        let (size, by) = (dividend.unsigned_abs(), divisor.unsigned_abs());
        let (whole, left) = (size.checked_div(by)?, size.checked_rem(by)?);
        let moves_away = match self.moves_away_by_sign(dividend < 0, divisor < 0) {
            Some(moves_away) => moves_away & (left != 0),
            None => 2 * left + u64::from(self.moves_away_on_tie(whole & 1 == 1, dividend < 0)) > by,
        };
        let signed = |size: u64, sign: i64| (size as i64 ^ sign >> 63).wrapping_sub(sign >> 63);
        let left = left.wrapping_sub(select(moves_away, by, 0));
        Some((signed(whole + u64::from(moves_away), dividend ^ divisor), signed(left, dividend)))
    }

    /// The integer that `quotient` rounds to. It works on the bits, so the processor's modes play no part.
    #[inline]
    pub fn on_flonum(self, quotient: f64) -> f64 {
        const SIGN: u64 = 1 << 63;
        const ONE: u64 = 1.0_f64.to_bits();
        let (sign, size) = (bits_of(quotient) & SIGN, bits_of(quotient) & !SIGN);
        let moves_away = |fraction: u64, half: u64, is_odd: bool| {
            u64::from(self.moves_away(sign != 0, false, || (fraction.cmp(&half), is_odd)) & (fraction != 0))
        };
        if size >= ((1_u64 << 52) as f64).to_bits() {
            return quotient;
        }
        // Below one, all is fraction. A carry out of the significand goes into the exponent, as it should.
        let (is_small, unit) = (size < ONE, 1 << (1075 - (size >> 52)).min(52));
        let fraction = select(is_small, size, size & (unit - 1));
        let (half, is_odd) = (select(is_small, 0.5_f64.to_bits(), unit / 2), !is_small & (size & unit != 0));
        let step = select(is_small, ONE, unit) & moves_away(fraction, half, is_odd).wrapping_neg();
        f64::from_bits(sign | (size - fraction + step))
    }
}
