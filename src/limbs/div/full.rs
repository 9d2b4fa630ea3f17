//! Division by every limb of the divisor, of operands as the caller has them.

use super::division::Division;
use super::recursive::ROWS_PER_POLL;
use super::small;
use crate::error::Result;
use crate::limbs::Limb;
use crate::limbs::linear::{shift_left, shift_right};
use crate::limbs::memory::with_scratch;
use crate::work::Work;

/// As `div_rem`, for a divisor of two limbs or more.
#[inline]
pub fn in_full(
    quotient: &mut [Limb],
    remainder: &mut [Limb],
    a: &[Limb],
    divisor: &[Limb],
    work: &Work,
) -> Result<()> {
    if divisor.len() <= small::LONGEST
        && quotient.len() <= ROWS_PER_POLL
        && small::div_rem(quotient, remainder, a, divisor).is_some()
    {
        return Ok(());
    }
    normalised(quotient, remainder, a, divisor, work)
}

/// Shifts both operands until the divisor's top bit is set, and divides the copy in place.
#[inline(never)]
fn normalised(
    quotient: &mut [Limb],
    remainder: &mut [Limb],
    a: &[Limb],
    divisor: &[Limb],
    work: &Work,
) -> Result<()> {
    let len = divisor.len();
    let shift = divisor[len - 1].leading_zeros();
    let rows = quotient.len() - usize::from(a[a.len() - 1] < divisor[len - 1]);
    quotient[quotient.len() - 1] = 0;
    with_scratch(a.len() + 1 + if shift == 0 { 0 } else { len }, |scratch| {
        let (shifted, shifted_divisor) = scratch.split_at_mut(a.len() + 1);
        shifted[a.len()] = shift_left(&mut shifted[..a.len()], a, shift);
        work.poll_before_pass(a.len())?;
        let divisor = if shift == 0 {
            divisor
        } else {
            shift_left(shifted_divisor, divisor, shift);
            work.poll_before_pass(len)?;
            shifted_divisor
        };
        let mut division = Division::new(divisor, remainder, work);
        division.divide(&mut quotient[..rows], &mut shifted[..rows + len], divisor)?;
        shift_right(remainder, &shifted[..len], shift);
        Ok(())
    })
}
