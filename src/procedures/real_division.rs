//! The rule of whole division for reals that are not both exact integers.

use super::declaration::*;
use crate::handle::SmallRatio;
use crate::tower::{Rounding, Wanted};

/// The wanted values, if doubles are enough to find them.
#[inline(always)]
pub(super) fn divide_doubles<'a>(
    context: &'a Context,
    rounding: Rounding,
    wanted: Wanted,
    takes_fractions: bool,
    [a, b]: [Operand; 2],
) -> Option<Result<(Answer<'a>, Answer<'a>), Fault>> {
    let values = a.divide_as_doubles(b, rounding, takes_fractions, wanted != Wanted::Quotient)?;
    Some(inexact(context, wanted, values))
}

/// The quotient and the remainder, if the dialect divides such numbers.
#[inline(always)]
pub(super) fn divide_numbers<'a>(
    context: &'a Context,
    rounding: Rounding,
    wanted: Wanted,
    a: Operand,
    b: Operand,
) -> Result<(Answer<'a>, Answer<'a>), Fault> {
    #[inline]
    fn check<'a>(context: &Context, z: Operand<'a>) -> Result<RealOperand<'a>> {
        match context.rules.divides_non_integers {
            true => z.real(),
            false => z.as_real().filter(|x| x.is_integer()).ok_or(Error::NotInteger),
        }
    }
    divide_any_reals(context, rounding, wanted, [check(context, a).at(1)?, check(context, b).at(2)?])
}

/// The same for any reals, whatever the dialect says of those that are not integers.
#[inline(always)]
pub(super) fn divide_any_reals<'a>(
    context: &'a Context,
    rounding: Rounding,
    wanted: Wanted,
    [a, b]: [RealOperand; 2],
) -> Result<(Answer<'a>, Answer<'a>), Fault> {
    match a.divide_with_word_ratio(b, rounding) {
        Some(values) => inexact(context, wanted, values),
        None if a.is_exact()
            && b.is_exact()
            && !(a.is_over_zero() || b.is_over_zero() || b.is_exactly(0)) =>
        {
            match wanted {
                Wanted::Quotient => Ok((a.whole_quotient(b, rounding, &context.work)?, Word::ZERO.into())),
                _ => a.divide_exactly(b, rounding, wanted == Wanted::Both, &context.work),
            }
        }
        None => divide_reals(context, rounding, wanted, [a, b]),
    }
}

#[inline]
fn inexact(
    context: &Context,
    wanted: Wanted,
    (quotient, remainder): (f64, f64),
) -> Result<(Answer<'_>, Answer<'_>), Fault> {
    let kept = |value: f64, unwanted_by: Wanted| {
        if wanted == unwanted_by { Ok(Word::ZERO.into()) } else { value.answer(context) }
    };
    Ok((kept(quotient, Wanted::Remainder)?, kept(remainder, Wanted::Quotient)?))
}

/// What is left: a zero or non-finite operand, or an inexact result that doubles alone cannot find.
#[inline(never)]
fn divide_reals<'a>(
    context: &'a Context,
    rounding: Rounding,
    wanted: Wanted,
    [a, b]: [RealOperand; 2],
) -> Result<(Answer<'a>, Answer<'a>), Fault> {
    let work = &context.work;
    if b.is_zero() {
        return Err(Error::DivisionByZero.at(2));
    }
    if !a.is_finite() || !b.is_finite() {
        return divide_non_finite(context, rounding, wanted, a, b);
    }
    inexact(context, wanted, a.divide_inexactly(b, rounding, wanted != Wanted::Quotient, work)?)
}

/// An infinite divisor gives the limit as it grows: the quotient is next to zero, and rounds to it or one
/// step away.
#[cold]
#[inline(never)]
fn divide_non_finite<'a>(
    context: &'a Context,
    rounding: Rounding,
    wanted: Wanted,
    a: RealOperand,
    b: RealOperand,
) -> Result<(Answer<'a>, Answer<'a>), Fault> {
    if a.is_infinite() {
        return Err(Error::NotFinite.at(1));
    }
    let (work, is_exact) = (&context.work, a.is_exact() && b.is_exact());
    let sign = |x: RealOperand| if x.has_minus_sign() { -1 } else { 1 };
    let ratio = |numerator: i64, denominator: u64| {
        let ratio = SmallRatio { numerator, denominator };
        if is_exact { ratio.answer(context) } else { ratio.approximate().answer(context) }
    };
    if a.is_nan() || b.is_nan() {
        return Ok((ratio(0, 0)?, ratio(0, 0)?));
    }
    if !a.is_zero() && rounding.moves_away_by_sign(a.has_minus_sign(), b.has_minus_sign()) == Some(true) {
        return Ok((ratio(sign(a) * sign(b), 1)?, ratio(-sign(a), 0)?));
    }
    let remainder = match wanted {
        Wanted::Quotient => ratio(0, 1),
        _ if is_exact => a.answer(context),
        _ => a.to_f64(work).answer(context),
    };
    Ok((ratio(0, 1)?, remainder?))
}
