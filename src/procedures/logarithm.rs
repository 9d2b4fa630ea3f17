//! Logarithms to a base.

use super::declaration::*;
use super::function::conform_at_infinity;
use crate::tower::elementary::{self, Inexact, Point};
use crate::tower::{Gaussian, flonum};
use crate::work::Work;

#[inline(never)]
pub(super) fn log_base<'a>(context: &'a Context, z: Operand, base: Operand) -> Result<Answer<'a>, Fault> {
    let estimate = match z.quick_argument().and_then(|x| flonum::log_base(x, base.quick_argument()?)) {
        Some(quotient) => Inexact::Real(quotient),
        None => elementary::log_base(Point::of(z, &mut None), Point::of(base, &mut None), &context.work)?,
    };
    exact_if_rational(context, z, base, estimate)
}

/// The logarithm of `z` to `base`, given its inexact value.
#[inline]
pub(super) fn exact_if_rational<'a>(
    context: &'a Context,
    z: Operand,
    base: Operand,
    estimate: Inexact,
) -> Result<Answer<'a>, Fault> {
    context.rules.allows_point(|| z.is_exactly(0)).at(1)?;
    context.rules.allows_point(|| base.is_exactly(0)).at(2)?;
    if z.is_exact() && base.is_exact() && may_share_a_root(z, base, &context.work)? {
        if let Some(power) = exact_log(context, z, base, estimate)? {
            return power.answer(context);
        }
    }
    conform_at_infinity(context, base, conform_at_infinity(context, z, estimate)).answer(context)
}

/// Of two powers of one integer, the lesser divides the greater. That rules out most short pairs at once.
#[inline]
fn may_share_a_root(z: Operand, base: Operand, work: &Work) -> Result<bool> {
    if let (Some(..0), Some(2..)) = (z.as_fixnum(), base.as_fixnum()) {
        return Ok(false);
    }
    if let (Some(mut a @ 2..), Some(mut b @ 2..)) = (z.as_fixnum(), base.as_fixnum()) {
        while a != 1 && a.max(b) % a.min(b) == 0 {
            (a, b) = (a.max(b) / a.min(b), a.min(b));
        }
        return Ok(a == 1);
    }
    // The powers of an integer have 1 for a numerator or a denominator.
    let is_past_one = |n: Operand| n.is_exact_integer() && n.as_fixnum().is_none_or(|n| n.unsigned_abs() > 1);
    let has_two_parts =
        |q: Operand| q.as_small_ratio().is_some_and(|q| q.numerator.unsigned_abs().min(q.denominator) > 1);
    if is_past_one(z) && has_two_parts(base) || is_past_one(base) && has_two_parts(z) {
        return Ok(false);
    }
    let (Some(a), Some(b)) = (z.as_exact_integer(), base.as_exact_integer()) else { return Ok(true) };
    let (greater, lesser) = if a.cmp_magnitude(&b).is_gt() { (a, b) } else { (b, a) };
    Ok(!(1..=8).contains(&lesser.limb_count()) || greater.rem(&lesser, work)?.is_zero())
}

#[inline(never)]
fn exact_log(
    context: &Context,
    z: Operand,
    base: Operand,
    estimate: Inexact,
) -> Result<Option<Ratio<'static>>> {
    if z.is_exact_nan() || base.is_exact_nan() {
        return Ok(Some(Ratio::NAN));
    }
    if !z.is_finite() || !base.is_finite() || base.is_zero() || base.is_exactly(1) {
        return Ok(None);
    }
    if z.is_exactly(1) {
        return Ok(Some(Ratio::ZERO));
    }
    let estimate = match estimate {
        Inexact::Real(re) => Complex { re, im: 0.0 },
        Inexact::Complex(estimate) => estimate,
    };
    Gaussian::of(&z.unpack())?.exact_log(&Gaussian::of(&base.unpack())?, estimate, &context.work)
}
