//! Square roots of up to four limbs, in registers: the floating-point root with one of Newton's
//! steps, then one of Zimmermann's.

use crate::limbs::Limb;
use crate::limbs::arch::{divide_wide, select, square_root, to_double};
use crate::limbs::word::{funnel, high, join, product};

/// As `root::sqrt_rem`, for up to four limbs.
#[inline]
pub fn sqrt_rem(root: &mut [Limb], remainder: &mut [Limb], a: &[Limb]) {
    let shift = a[a.len() - 1].leading_zeros() & 62;
    match *a {
        [limb] => {
            root[0] = limb.isqrt();
            remainder.copy_from_slice(&[limb - root[0] * root[0], 0]);
        }
        [lower, upper] => {
            root[0] = two_limbs(join(upper, lower) << shift).0 >> (shift / 2);
            let rest = join(upper, lower) - product(root[0], root[0]);
            remainder.copy_from_slice(&[rest as Limb, high(rest)]);
        }
        _ => {
            let padding = a.len() % 2;
            let &[a1, a2, a3] = &a[a.len() - 3..] else { return };
            let a0 = if padding == 0 { a[0] } else { 0 };
            let top = join(funnel(a3, a2, shift), funnel(a2, a1, shift));
            let (whole, mut rest, mut carry) = four_limbs(top, funnel(a1, a0, shift), a0 << shift);
            let extra_bits = shift / 2 + 32 * padding as u32;
            let whole = whole >> extra_bits;
            if extra_bits != 0 {
                // The root is below 2^127, so the remainder is below 2^128.
                (rest, carry) = (join(a[1], a[0]).wrapping_sub(whole.wrapping_mul(whole)), 0);
            }
            root.copy_from_slice(&[whole as Limb, high(whole)]);
            remainder.copy_from_slice(&[rest as Limb, high(rest), carry]);
        }
    }
}

/// Root and remainder of a number that is at least 2^126. The margins hold in any direction of rounding,
/// and no double is subnormal.
#[inline]
fn two_limbs(a: u128) -> (Limb, u128) {
    const TWO_TO_THE_20: f64 = (1 << 20) as f64;
    let top = to_double((high(a) >> 2) as i64);
    let (float_root, inverse) = (square_root(top), 1.0 / top);

    // Within 2^15 of the root, and below it.
    let rough = ((float_root * TWO_TO_THE_20) as i64 as Limb - 1) << 13;
    let error = to_double(((a - product(rough, rough)) >> 32) as i64);
    // Newton's step, error / (2 root), is good to 2^-30. Adding more than that makes it the root or
    // one more, and seldom one more.
    let step = (error * (float_root * (0.25 * inverse)) + 1.0 / TWO_TO_THE_20) as i64 as Limb;
    let root = rough.saturating_add(step);
    match a.checked_sub(product(root, root)) {
        Some(remainder) => (root, remainder),
        None => (root - 1, a - product(root - 1, root - 1)),
    }
}

/// Root, remainder and the remainder's top bit, for four limbs of which `top` is at least 2^126.
#[inline(always)]
pub fn four_limbs(top: u128, a1: Limb, a0: Limb) -> (u128, u128, Limb) {
    let (upper, rest) = two_limbs(top);
    // Halving the dividend, in place of doubling the divisor, keeps both within range.
    let half = rest << 63 | u128::from(a1 >> 1);
    let (lower, rest) = if high(half) < upper {
        let (lower, rest) = divide_wide(half, upper);
        (lower, u128::from(rest))
    } else {
        (Limb::MAX, half - product(Limb::MAX, upper))
    };
    let rest = rest << 1 | u128::from(a1 & 1);
    let (remainder, borrow) = join(rest as Limb, a0).overflowing_sub(product(lower, lower));
    let carry = high(rest).wrapping_sub(Limb::from(borrow));

    let root = join(upper, lower);
    let (restored, overflow) = remainder.overflowing_add((root - 1) << 1 | 1);
    let lowered = (root - 1, restored, Limb::from(overflow));
    select(carry == Limb::MAX, lowered, (root, remainder, carry))
}
