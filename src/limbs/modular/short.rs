//! Montgomery's products for an odd modulus of a few limbs, in registers.

use super::window::raise_in_registers;
use crate::error::Result;
use crate::limbs::arch::{divide_wide, select};
use crate::limbs::div::rem_limb;
use crate::limbs::word::{high, join, modular_inverse, mul_add, product};
use crate::limbs::{Limb, bit_length};
use crate::work::Work;
use std::array::from_fn;

/// Limbs of an exponent between two polls.
const POLL_LIMBS: usize = 1 << 12;

/// `base^exponent` modulo one odd limb. It goes from the low bit up, so that the products run beside the
/// squares and not after them.
pub fn power_by_limb(base: &[Limb], exponent: &[Limb], modulus: Limb, work: &Work) -> Result<Limb> {
    let inverse = modular_inverse(modulus);
    let multiply = |a: Limb, b: Limb| {
        let whole = product(a, b);
        let multiple = high(product((whole as Limb).wrapping_mul(inverse), modulus));
        let (rest, borrow) = high(whole).overflowing_sub(multiple);
        select(borrow, rest.wrapping_add(modulus), rest)
    };
    // Only the squares are in Montgomery's form, so their products with the power are not.
    let (mut square, mut power) = (divide_wide(join(rem_limb(base, modulus), 0), modulus).1, 1 % modulus);
    let mut left = bit_length(exponent);
    for (index, &limb) in exponent.iter().enumerate() {
        if (index + 1) % POLL_LIMBS == 0 {
            work.poll()?;
        }
        for bit in 0..left.min(64) {
            power = select(limb >> bit & 1 == 1, multiply(power, square), power);
            square = multiply(square, square);
        }
        left = left.saturating_sub(64);
    }
    Ok(power)
}

/// Raises `value`, which is in Montgomery's form, unless the modulus is too long or the build declines.
pub fn try_raise(value: &mut [Limb], exponent: &[Limb], modulus: &[Limb], work: &Work) -> Option<Result<()>> {
    fn by<const N: usize>(
        value: &mut [Limb],
        exponent: &[Limb],
        modulus: &[Limb],
        work: &Work,
    ) -> Option<Result<()>> {
        let (factor, modulus) = (modular_inverse(modulus[0]).wrapping_neg(), from_fn(|i| modulus[i]));
        raise_in_registers(
            value,
            exponent,
            work,
            #[inline(always)]
            |a, b| interleaved::<N>(a, b, &modulus, factor),
        )
    }
    match modulus.len() {
        2 => by::<2>(value, exponent, modulus, work),
        3 => by::<3>(value, exponent, modulus, work),
        4 => by::<4>(value, exponent, modulus, work),
        _ => None,
    }
}

/// A row of the product, then a row of its reduction, in turn (Koç, Acar and Kaliski, "Analyzing and
/// comparing Montgomery multiplication algorithms", 1996).
#[inline(always)]
fn interleaved<const N: usize>(a: [Limb; N], b: [Limb; N], modulus: &[Limb; N], factor: Limb) -> [Limb; N] {
    #[inline(always)]
    fn add_row<const N: usize>(
        (sum, top): (&mut [Limb; N], &mut Limb),
        a: [Limb; N],
        limb: Limb,
        modulus: &[Limb; N],
        factor: Limb,
    ) {
        let (lowest, mut carry) = mul_add(a[0], limb, sum[0], 0);
        let digit = lowest.wrapping_mul(factor);
        let mut other_carry = mul_add(digit, modulus[0], lowest, 0).1;
        for i in 1..N {
            let term;
            (term, carry) = mul_add(a[i], limb, sum[i], carry);
            (sum[i - 1], other_carry) = mul_add(digit, modulus[i], term, other_carry);
        }
        let last = u128::from(carry) + u128::from(other_carry) + u128::from(*top);
        (sum[N - 1], *top) = (last as Limb, high(last));
    }
    let (mut sum, mut top) = ([0; N], 0);
    // In two halves, each short enough for the compiler to unroll.
    for &limb in &b[..N / 2] {
        add_row((&mut sum, &mut top), a, limb, modulus, factor);
    }
    for &limb in &b[N / 2..] {
        add_row((&mut sum, &mut top), a, limb, modulus, factor);
    }
    let mut borrow = 0;
    for (limb, &part) in sum.iter_mut().zip(modulus) {
        let rest = u128::from(*limb).wrapping_sub(u128::from(part & Limb::wrapping_neg(top)) + borrow);
        (*limb, borrow) = (rest as Limb, rest >> 127);
    }
    sum
}
