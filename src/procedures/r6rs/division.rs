//! `div`, `mod` and their kin, which take any reals in every dialect.

use crate::procedures::declaration::*;
use crate::procedures::division::{
    self, are_integers, divide_at_a_glance, quotient_at_a_glance, remainder_at_a_glance,
};
use crate::procedures::real_division::{divide_any_reals, divide_doubles};
use crate::tower::Rounding::{self, Balanced, Euclidean};
use crate::tower::Wanted;

declare! {
    /// The whole quotient that leaves a remainder from 0 up to, but not including, the size of `y`.
    "div" snum_r6rs_div(x: RealOperand, y: RealOperand) -> Number
        = quotient(Euclidean), glance quotient_at_a_glance(Euclidean);
    fails NotFinite, DivisionByZero; example "7/2 1/3" => "10";

    /// What is left after `div`. For inexact integers it is rounded, which may make it the size of `y`.
    "mod" snum_r6rs_mod(x: RealOperand, y: RealOperand) -> Number
        = remainder(Euclidean), glance remainder_at_a_glance(Euclidean);
    fails NotFinite, DivisionByZero; example "-5.5 2" => "0.5";

    /// `div`, then `mod`.
    "div-and-mod" snum_r6rs_div_and_mod(x: RealOperand, y: RealOperand) -> Pair
        = divide(Euclidean), glance divide_at_a_glance(Euclidean);
    fails NotFinite, DivisionByZero; example "-123 10" => "-13 7";

    /// The whole quotient that leaves a remainder from minus half the size of `y` up to, but not including, half.
    "div0" snum_r6rs_div0(x: RealOperand, y: RealOperand) -> Number
        = quotient(Balanced), glance quotient_at_a_glance(Balanced);
    fails NotFinite, DivisionByZero; example "7 2" => "4";

    /// What is left after `div0`.
    "mod0" snum_r6rs_mod0(x: RealOperand, y: RealOperand) -> Number
        = remainder(Balanced), glance remainder_at_a_glance(Balanced);
    fails NotFinite, DivisionByZero; example "7 2" => "-1";

    /// `div0`, then `mod0`.
    "div0-and-mod0" snum_r6rs_div0_and_mod0(x: RealOperand, y: RealOperand) -> Pair
        = divide(Balanced), glance divide_at_a_glance(Balanced);
    fails NotFinite, DivisionByZero; example "-123 10" => "-12 -3";
}

/// Exact integers divide as they do in the core library, whatever the dialect.
/// The report refuses a NaN dividend, which SRFI 70 passes on.
#[inline(always)]
fn divide_others<'a>(
    context: &'a Context,
    rounding: Rounding,
    wanted: Wanted,
    [x, y]: [RealOperand; 2],
) -> Result<(Answer<'a>, Answer<'a>), Fault> {
    if let Some(values) = divide_doubles(context, rounding, wanted, true, [*x, *y]) {
        return values;
    }
    if x.is_nan() { Err(Error::NotFinite.at(1)) } else { divide_any_reals(context, rounding, wanted, [x, y]) }
}

fn quotient<'a>(
    context: &'a Context,
    rounding: Rounding,
    x: RealOperand,
    y: RealOperand,
) -> Result<Answer<'a>, Fault> {
    if are_integers(*x, *y) {
        return division::quotient(context, rounding, *x, *y).answer(context);
    }
    Ok(divide_others(context, rounding, Wanted::Quotient, [x, y])?.0)
}

fn remainder<'a>(
    context: &'a Context,
    rounding: Rounding,
    x: RealOperand,
    y: RealOperand,
) -> Result<Answer<'a>, Fault> {
    if are_integers(*x, *y) {
        return division::remainder(context, rounding, *x, *y).answer(context);
    }
    Ok(divide_others(context, rounding, Wanted::Remainder, [x, y])?.1)
}

fn divide<'a>(
    context: &'a Context,
    rounding: Rounding,
    x: RealOperand,
    y: RealOperand,
) -> Result<(Answer<'a>, Answer<'a>), Fault> {
    if are_integers(*x, *y) {
        return division::divide(context, rounding, *x, *y);
    }
    divide_others(context, rounding, Wanted::Both, [x, y])
}
