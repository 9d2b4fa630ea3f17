//! Integer square roots: Zimmermann, "Karatsuba square root" (1999).

use super::small;
use crate::error::Result;
use crate::limbs::Limb;
use crate::limbs::div::Division;
use crate::limbs::linear::{
    add_assign, add_limb, add_mul_limb, shift_left, shift_right, shift_right_assign, sub_assign, sub_limb,
};
use crate::limbs::memory::with_scratch;
use crate::limbs::mul::square;
use crate::limbs::word::{high, join, product};
use crate::work::Work;

/// The floor of the square root of a trimmed, non-empty `a`, and `a` less its square. `root` has
/// `a.len().div_ceil(2)` limbs, and `remainder` one more.
pub fn sqrt_rem(root: &mut [Limb], remainder: &mut [Limb], a: &[Limb], work: &Work) -> Result<()> {
    debug_assert_eq!((root.len(), remainder.len()), (a.len().div_ceil(2), root.len() + 1));
    if a.len() <= 4 {
        small::sqrt_rem(root, remainder, a);
        return Ok(());
    }
    scaled_sqrt_rem(root, remainder, a, work)
}

/// Apart, so that a short root does not pay for its stack frame.
#[inline(never)]
fn scaled_sqrt_rem(root: &mut [Limb], remainder: &mut [Limb], a: &[Limb], work: &Work) -> Result<()> {
    let len = root.len();
    let padding = a.len() % 2;
    let shift = a[a.len() - 1].leading_zeros() & !1;
    with_scratch(2 * len, |scaled| {
        scaled[0] = 0;
        shift_left(&mut scaled[padding..], a, shift);
        scaled[len] = normalised(root, scaled, remainder, work)?;

        // With the scaled root s = t + e, where e is its bits below the point, a - t^2 is the
        // scaled remainder plus 2es - e^2.
        let extra_bits = shift / 2 + 32 * padding as u32;
        if extra_bits != 0 {
            let excess = root[0] & ((1 << extra_bits) - 1);
            scaled[len] += add_mul_limb(&mut scaled[..len], root, 2 * excess);
            let excess_squared = product(excess, excess);
            sub_assign(&mut scaled[..=len], &[excess_squared as Limb, high(excess_squared)]);
            shift_right_assign(root, extra_bits);
        }
        remainder[len] = 0;
        shift_right(&mut remainder[..=len - padding], &scaled[padding..=len], shift);
        Ok(())
    })
}

/// The root, of three limbs or more, of an `a` twice as long with one of its top two bits set. Leaves
/// the remainder in the low half of `a`, and gives its top bit. `scratch` is as long as `root`.
fn normalised(root: &mut [Limb], a: &mut [Limb], scratch: &mut [Limb], work: &Work) -> Result<Limb> {
    let len = root.len();
    let low_len = len / 2;
    let (low, top) = root.split_at_mut(low_len);
    let overflow = if let ([lower, upper], [a0, a1, a2, a3]) = (&mut *top, &mut a[2 * low_len..]) {
        let (whole, remainder, carry) = small::four_limbs(join(*a3, *a2), *a1, *a0);
        (*upper, *lower, *a1, *a0) = (high(whole), whole as Limb, high(remainder), remainder as Limb);
        carry
    } else {
        normalised(top, &mut a[2 * low_len..], scratch, work)?
    };

    // The root's low half is the remainder over twice its top half: divide by the top half, then halve.
    if overflow != 0 {
        sub_assign(&mut a[2 * low_len..low_len + len], top);
    }
    let dividend = &mut a[low_len..low_len + len];
    let overflow = overflow + Division::new(top, scratch, work).divide_any(low, dividend, top)?;
    let mut additions = shift_right_assign(low, 1) >> 63;
    low[low_len - 1] |= overflow << 63;
    if overflow == 2 {
        // One more than the low half can hold is always too large.
        low.fill(Limb::MAX);
        additions += 2;
    }
    let remainder = &mut a[..len];
    let mut carry: Limb = (0..additions).map(|_| add_assign(&mut remainder[low_len..], top)).sum();

    let low_squared = &mut scratch[..2 * low_len];
    square(low_squared, low, work)?;
    carry = carry.wrapping_sub(sub_assign(remainder, low_squared));
    if carry == Limb::MAX {
        sub_limb(root, 1);
        carry = carry.wrapping_add(add_mul_limb(remainder, root, 2) + add_limb(remainder, 1));
    }
    Ok(carry)
}
