//! Rounding to an integer.

use super::declaration::*;
use super::exactness::exact;
use crate::tower::Rounding::{self, Ceiling, Floor, Round, Truncate};
use crate::tower::{Quick, ieee};

declare! {
    /// The greatest integer that is not above `x`. It has the exactness of `x`.
    "floor" snum_floor(x: RealOperand) -> Number = round(Floor), glance round_at_a_glance(Floor);
    fails NotFinite; example "-3.5" => "-4.0";

    /// The least integer that is not below `x`. It has the exactness of `x`.
    "ceiling" snum_ceiling(x: RealOperand) -> Number = round(Ceiling), glance round_at_a_glance(Ceiling);
    fails NotFinite; example "-3.5" => "-3.0";

    /// `x` without its fraction. It has the exactness of `x`.
    "truncate" snum_truncate(x: RealOperand) -> Number = round(Truncate), glance round_at_a_glance(Truncate);
    fails NotFinite; example "-3.5" => "-3.0";

    /// The nearest integer, and for a tie the even one. It has the exactness of `x`.
    "round" snum_round(x: RealOperand) -> Number = round(Round), glance round_at_a_glance(Round);
    fails NotFinite; example "-3.5" => "-4.0";

    /// `floor`, made exact.
    "exact-floor" snum_exact_floor(x: RealOperand) -> Number
        = exact_round(Floor), glance exact_round_at_a_glance(Floor);
    fails NotFinite, NoExactValue; example "-3.5" => "-4";

    /// `ceiling`, made exact.
    "exact-ceiling" snum_exact_ceiling(x: RealOperand) -> Number
        = exact_round(Ceiling), glance exact_round_at_a_glance(Ceiling);
    fails NotFinite, NoExactValue; example "-3.5" => "-3";

    /// `truncate`, made exact.
    "exact-truncate" snum_exact_truncate(x: RealOperand) -> Number
        = exact_round(Truncate), glance exact_round_at_a_glance(Truncate);
    fails NotFinite, NoExactValue; example "-3.5" => "-3";

    /// `round`, made exact.
    "exact-round" snum_exact_round(x: RealOperand) -> Number
        = exact_round(Round), glance exact_round_at_a_glance(Round);
    fails NotFinite, NoExactValue; example "-3.5" => "-4";
}

#[inline(always)]
fn round_at_a_glance(rounding: Rounding, x: Handle) -> Option<Quick> {
    match x.as_flonum() {
        Some(x) => x.is_finite().then(|| Quick::Flonum(rounding.on_flonum(x))),
        None => round_short_exact(rounding, x).map(Quick::Word),
    }
}

#[inline(always)]
fn exact_round_at_a_glance(rounding: Rounding, x: Handle) -> Option<Word> {
    match x.as_word().and_then(Word::as_flonum) {
        Some(x) => Word::fixnum(ieee::as_word(rounding.on_flonum(x))?),
        None => round_short_exact(rounding, x),
    }
}

#[inline]
fn round_short_exact(rounding: Rounding, x: Handle) -> Option<Word> {
    let ratio = match x.as_word() {
        Some(word) if word.as_fixnum().is_some() => return Some(word),
        Some(word) => word.as_ratio()?,
        None => x.as_block_ratio()?.small_ratio()?,
    };
    Word::fixnum(ratio.round(rounding))
}

#[inline]
fn round<'a>(context: &'a Context, rounding: Rounding, x: RealOperand) -> Result<Answer<'a>, Fault> {
    if x.is_exact_integer() { x.answer(context) } else { round_other(context, rounding, x) }
}

#[inline(never)]
fn round_other<'a>(context: &'a Context, rounding: Rounding, x: RealOperand) -> Result<Answer<'a>, Fault> {
    match (x.as_flonum(), x.as_small_ratio()) {
        _ if !x.is_finite() && !context.rules.rounds_non_finite => Err(Error::NotFinite.at(1)),
        (_, Some(ratio)) => ratio.round(rounding).answer(context),
        (Some(flonum), _) if !ieee::is_integer(flonum) => rounding.on_flonum(flonum).answer(context),
        (None, None) if x.is_finite() => x.to_ratio()?.round(rounding, &context.work).answer(context),
        _ => x.answer(context),
    }
}

#[inline(never)]
fn exact_round<'a>(context: &'a Context, rounding: Rounding, x: RealOperand) -> Result<Answer<'a>, Fault> {
    let rounded = round(context, rounding, x)?;
    if x.is_exact() { Ok(rounded) } else { exact(context, rounded.operand()) }
}
