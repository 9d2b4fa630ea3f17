//! The parts of a rational, and the simplest one in an interval.

use super::declaration::*;
use super::exactness::with_exactness;
use crate::tower::ieee;
use crate::tower::integer::{decompose, scaled_exactly};

declare! {
    /// The numerator of `q` in lowest terms. It has the exactness of `q`.
    "numerator" snum_numerator(q: RealOperand) -> Number = numerator, glance numerator_at_a_glance;
    fails NotFinite; example "6/4" => "3";

    /// The denominator of `q` in lowest terms, which is never negative. It has the exactness of `q`.
    "denominator" snum_denominator(q: RealOperand) -> Number = denominator, glance denominator_at_a_glance;
    fails NotFinite; example "1.5" => "2.0";

    /// The simplest rational within `y` of `x`.
    "rationalize" snum_rationalize(x: RealOperand, y: RealOperand) -> Number = rationalize;
    fails Undefined; example "3/10 1/10" => "1/3";
}

#[inline]
fn numerator_at_a_glance(q: Handle) -> Option<Word> {
    match q.as_word() {
        Some(word) if word.as_flonum().is_some_and(ieee::is_integer) => Some(word),
        Some(word) => Word::fixnum(word.as_rational()?.numerator),
        None => Word::fixnum(q.as_block_ratio()?.small_ratio()?.numerator),
    }
}

#[inline]
fn denominator_at_a_glance(q: Handle) -> Option<Word> {
    let ratio = match q.as_word() {
        Some(word) => word.as_rational(),
        None if q.as_limbs().is_some() => return Some(Word::ONE),
        None => q.as_block_ratio()?.small_ratio(),
    };
    Word::signed(false, ratio?.denominator)
}

fn numerator<'a>(context: &'a Context, q: RealOperand) -> Result<Answer<'a>, Fault> {
    match q.form() {
        Form::BlockRatio(parts) => parts.signed()[0].pack(&context.work),
        Form::WordRatio(ratio) if !q.is_nan() => ratio.numerator.answer(context),
        Form::Flonum(x) if !x.is_finite() => Err(Error::NotFinite.at(1)),
        Form::Flonum(x) if !ieee::is_integer(x) => (decompose(x).0 as i64 as f64).copysign(x).answer(context),
        _ => q.answer(context),
    }
}

fn denominator<'a>(context: &'a Context, q: RealOperand) -> Result<Answer<'a>, Fault> {
    match q.form() {
        Form::BlockRatio(parts) => parts.signed()[1].pack(&context.work),
        Form::WordRatio(_) if q.is_nan() => q.answer(context),
        Form::WordRatio(ratio) => ratio.denominator.answer(context),
        Form::Flonum(x) if !x.is_finite() => Err(Error::NotFinite.at(1)),
        Form::Flonum(x) => scaled_exactly(2.0, (-decompose(x).1).max(0) - 1).answer(context),
        _ => Ok(Word::ONE.into()),
    }
}

fn rationalize<'a>(context: &'a Context, x: RealOperand, y: RealOperand) -> Result<Answer<'a>, Fault> {
    let (centre, tolerance) = (x.to_ratio()?, y.to_ratio()?.abs());
    let simplest = match (centre.is_finite(), tolerance.is_finite()) {
        (true, true) => centre.simplest_within(&tolerance, &context.work)?,
        (false, true) => centre,
        (true, false) if tolerance.is_infinite() => Ratio::ZERO,
        _ => Ratio::NAN,
    };
    with_exactness(context, simplest, x.is_exact() && y.is_exact())
}
