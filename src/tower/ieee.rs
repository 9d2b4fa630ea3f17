//! Questions about a double, answered from its bits. A host may have told the processor to take subnormals
//! for zeros, and then its comparisons lie.

use crate::limbs::arch::{bits_of, to_double};
use std::cmp::Ordering;

const SIGN: u64 = 1 << 63;
const INFINITY: u64 = f64::INFINITY.to_bits();

#[inline]
fn size(x: f64) -> u64 {
    bits_of(x) & !SIGN
}

#[inline]
pub fn is_zero(x: f64) -> bool {
    size(x) == 0
}

#[inline]
pub fn is_positive(x: f64) -> bool {
    bits_of(x).wrapping_sub(1) < INFINITY
}

#[inline]
pub fn is_negative(x: f64) -> bool {
    (bits_of(x) ^ SIGN).wrapping_sub(1) < INFINITY
}

/// An integer in the same order as the doubles. Both zeros have rank zero.
#[inline]
pub fn rank(x: f64) -> i64 {
    let sign = bits_of(x) as i64 >> 63;
    (size(x) as i64 ^ sign) - sign
}

/// `None` if either is NaN.
#[inline]
pub fn compare(x: f64, y: f64) -> Option<Ordering> {
    (size(x).max(size(y)) <= INFINITY).then(|| rank(x).cmp(&rank(y)))
}

/// The order of the true values of an integer below 2^63 in magnitude and a double.
#[inline]
pub fn compare_word(n: i64, y: f64) -> Option<Ordering> {
    // Rounding in any direction keeps order, and after a tie the double is a whole number.
    #[allow(
        clippy::cast_possible_truncation,
        reason = "it is whole, and saturates only above any such integer"
    )]
    compare(to_double(n), y).map(|order| order.then_with(|| n.cmp(&(y as i64))))
}

/// The position of the unit's bit in the significand. It is negative for a double too large to have one.
#[inline]
fn unit_place(x: f64) -> i64 {
    1075 - (size(x) >> 52) as i64
}

#[inline]
pub fn is_integer(x: f64) -> bool {
    match unit_place(x) {
        ..=0 => size(x) < INFINITY,
        place @ ..=52 => bits_of(x) << (64 - place) == 0,
        _ => is_zero(x),
    }
}

/// For a whole number. The exponent of one is odd, so it stands in for the hidden bit.
#[inline]
pub fn is_odd(x: f64) -> bool {
    let place = unit_place(x);
    (0..=52).contains(&place) && bits_of(x) >> place & 1 == 1
}

/// A whole number that is below 2^62 in magnitude.
#[inline]
pub fn as_word(x: f64) -> Option<i64> {
    #[allow(clippy::cast_possible_truncation, reason = "it is checked to be whole and in range")]
    let word = x as i64;
    (size(x) < ((1_u64 << 62) as f64).to_bits() && size(to_double(word)) == size(x)).then_some(word)
}
