//! The quotient with its remainder.

use super::full::in_full;
use super::limb::div_rem_limb;
use super::quotient;
use crate::error::Result;
use crate::limbs::Limb;
use crate::limbs::linear::{add_assign, sub_limb, sub_mul_limb};
use crate::limbs::thresholds::{SHORT_QUOTIENT, SHORT_QUOTIENT_DIVISOR};
use crate::work::Work;

/// Divides `a` by a trimmed, non-empty `divisor` that is no longer than it. `quotient` has
/// `a.len() - divisor.len() + 1` limbs, and `remainder` as many as the divisor.
#[inline]
pub fn div_rem(
    quotient: &mut [Limb],
    remainder: &mut [Limb],
    a: &[Limb],
    divisor: &[Limb],
    work: &Work,
) -> Result<()> {
    debug_assert_eq!(quotient.len() + divisor.len(), a.len() + 1);
    debug_assert_eq!(remainder.len(), divisor.len());
    match (divisor.len(), quotient.len()) {
        (1, _) => remainder[0] = div_rem_limb(quotient, a, divisor[0]),
        (3.., 1) | (SHORT_QUOTIENT_DIVISOR.., ..=SHORT_QUOTIENT) => {
            short_quotient(quotient, remainder, a, divisor, work)?
        }
        _ => in_full(quotient, remainder, a, divisor, work)?,
    }
    Ok(())
}

/// Estimates the quotient from the top limbs, and multiplies back with nothing shifted.
#[inline(never)]
fn short_quotient(
    quotient: &mut [Limb],
    remainder: &mut [Limb],
    a: &[Limb],
    divisor: &[Limb],
    work: &Work,
) -> Result<()> {
    quotient::estimate(quotient, a, divisor, work)?;
    // The limb above the remainder is enough to tell its sign.
    let len = divisor.len();
    let mut sign = a.get(len).map_or(0, |&limb| limb);
    remainder.copy_from_slice(&a[..len]);
    for (i, &digit) in quotient.iter().enumerate().filter(|&(_, &digit)| digit != 0) {
        work.poll_before_pass(len)?;
        let borrow = sub_mul_limb(&mut remainder[i..], &divisor[..len - i], digit);
        let next_term = divisor.get(len - i).map_or(0, |limb| limb.wrapping_mul(digit));
        sign = sign.wrapping_sub(borrow).wrapping_sub(next_term);
    }
    if sign != 0 {
        sub_limb(quotient, 1);
        add_assign(remainder, divisor);
    }
    Ok(())
}
