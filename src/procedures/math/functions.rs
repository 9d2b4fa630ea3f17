//! The hyperbolic functions, and more exponentials and logarithms.

use crate::procedures::declaration::*;
use crate::procedures::function::{Function, evaluate};
use crate::procedures::logarithm::exact_if_rational;
use crate::tower::Rounding;
use crate::tower::elementary::{self, Inexact, Point};
use crate::tower::flonum::{self, RealFunction};
use crate::work::Work;

declare! {
    /// The hyperbolic sine.
    "sinh" snum_sinh(z: Operand) -> Number = evaluate(&SINH);
    example "1" => "1.1752011936438014";

    /// The hyperbolic cosine.
    "cosh" snum_cosh(z: Operand) -> Number = evaluate(&COSH);
    example "0" => "1";

    /// The hyperbolic tangent.
    "tanh" snum_tanh(z: Operand) -> Number = evaluate(&TANH);
    example "-inf.0" => "-1.0";

    /// The principal inverse hyperbolic sine.
    "asinh" snum_asinh(z: Operand) -> Number = evaluate(&ASINH);
    example "3/4" => "0.6931471805599453";

    /// The principal inverse hyperbolic cosine.
    "acosh" snum_acosh(z: Operand) -> Number = evaluate(&ACOSH);
    example "-1" => "0.0+3.141592653589793i";

    /// The principal inverse hyperbolic tangent.
    "atanh" snum_atanh(z: Operand) -> Number = evaluate(&ATANH);
    fails Undefined; example "3/5" => "0.6931471805599453";

    /// The logarithm of `1 + z`, with no rounding of the sum.
    "log1p" snum_log1p(z: Operand) -> Number = evaluate(&LOG_1P);
    fails Undefined; example "1e-20" => "1.0e-20";

    /// e to the power `z`, less 1, with no rounding of the power.
    "expm1" snum_expm1(z: Operand) -> Number = evaluate(&EXP_M1);
    example "1e-20" => "1.0e-20";

    /// The logarithm to base 2, which is exact if it can be and `z` is.
    "log2" snum_log2(z: Operand) -> Number = logarithm(2, flonum::log2, elementary::log2);
    fails Undefined; example "1/8" => "-3";

    /// The logarithm to base 10, which is exact if it can be and `z` is.
    "log10" snum_log10(z: Operand) -> Number = logarithm(10, flonum::log10, elementary::log10);
    fails Undefined; example "1000.0" => "3.0";
}

const SINH: Function = Function::new(flonum::sinh, elementary::sinh, 0, 0);
const COSH: Function = Function::new(flonum::cosh, elementary::cosh, 0, 1);
const TANH: Function = Function::new(flonum::tanh, elementary::tanh, 0, 0);
const ASINH: Function = Function::new(flonum::asinh, elementary::asinh, 0, 0);
const ACOSH: Function = Function::new(flonum::acosh, elementary::acosh, 1, 0);
const ATANH: Function =
    Function::new(flonum::atanh, elementary::atanh, 0, 0).with_poles(|z| z.is_exactly(1) || z.is_exactly(-1));
const LOG_1P: Function =
    Function::new(flonum::log_1p, elementary::log_1p, 0, 0).with_poles(|z| z.is_exactly(-1));
const EXP_M1: Function = Function::new(flonum::exp_m1, elementary::exp_m1, 0, 0);

/// With room for the error that any of the host's rounding modes may cause.
#[inline]
fn may_be_whole(estimate: f64) -> bool {
    !estimate.is_finite() || (estimate - Rounding::Round.on_flonum(estimate)).abs() < 1.0 / 4096.0
}

/// Neither base is a power, so a logarithm that is rational is whole.
#[inline]
fn logarithm<'a>(
    context: &'a Context,
    base: i32,
    quick: RealFunction,
    inexact: fn(Point, &Work) -> Result<Inexact>,
    z: Operand,
) -> Result<Answer<'a>, Fault> {
    match z.quick_argument().and_then(quick) {
        Some(value) if !z.is_exact() || !may_be_whole(value) => value.answer(context),
        _ => any_logarithm(context, base, inexact, z),
    }
}

#[inline(never)]
fn any_logarithm<'a>(
    context: &'a Context,
    base: i32,
    inexact: fn(Point, &Work) -> Result<Inexact>,
    z: Operand,
) -> Result<Answer<'a>, Fault> {
    let estimate = inexact(Point::of(z, &mut None), &context.work)?;
    if z.is_finite() && !z.is_exactly(0) && !matches!(estimate, Inexact::Real(x) if may_be_whole(x)) {
        return estimate.answer(context);
    }
    exact_if_rational(context, z, Answer::from(Word::small(base)).operand(), estimate)
}
