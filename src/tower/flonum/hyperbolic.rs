//! The real hyperbolic functions, correctly rounded or `None`. Those of a flonum are pxfm's.

use super::{exponential, polynomial};
use crate::tower::double_double::{DoubleDouble, power_of_two, quickest};

/// Relative. The difference of two exponentials loses up to six bits.
const ERROR: f64 = power_of_two(-59);

/// For |y| up to 600.
#[inline]
pub fn sinh_cosh(y: DoubleDouble) -> (DoubleDouble, DoubleDouble) {
    let (sinh, cosh) = if y.high.abs() < power_of_two(-6) {
        let (size, square) = (y.abs(), y.high * y.high);
        let odd = size.high * square * polynomial(square, [1.0 / 6.0, 1.0 / 120.0, 1.0 / 5040.0]);
        let even = square * polynomial(square, [0.5, 1.0 / 24.0, 1.0 / 720.0]);
        (DoubleDouble::ordered_sum(size.high, size.low + odd), DoubleDouble::ordered_sum(1.0, even))
    } else {
        let growth = exponential::precise(y.abs()).scaled(0.5);
        let decay = quickest!(|multiplier| multiplier.loose_div(0.25.into(), growth));
        (growth.plus(-decay), growth.plus(decay))
    };
    (sinh.scaled(y.sign()), cosh)
}

/// `of_exact` gets the hyperbolic sine and cosine.
#[inline]
fn hyperbolic(
    x: DoubleDouble,
    of_flonum: fn(f64) -> f64,
    of_exact: fn(DoubleDouble, DoubleDouble) -> DoubleDouble,
) -> Option<f64> {
    match x.high.abs() {
        // Past 711, each function is at its limit.
        size if x.low == 0.0 || size > 711.0 => Some(of_flonum(x.high)),
        ..600.0 => {
            let (sinh, cosh) = sinh_cosh(x);
            of_exact(sinh, cosh).rounded_within(ERROR)
        }
        _ => None,
    }
}

#[inline]
pub fn sinh(x: DoubleDouble) -> Option<f64> {
    hyperbolic(x, pxfm::f_sinh, |sinh, _| sinh)
}

#[inline]
pub fn cosh(x: DoubleDouble) -> Option<f64> {
    hyperbolic(x, pxfm::f_cosh, |_, cosh| cosh)
}

#[inline]
pub fn tanh(x: DoubleDouble) -> Option<f64> {
    hyperbolic(x, pxfm::f_tanh, |sinh, cosh| {
        quickest!(|multiplier, sinh, cosh| multiplier.loose_div(sinh, cosh))
    })
}

/// ln(|x| + sqrt(1 + x^2)), which is ln 2|x| for a large x.
#[inline]
pub fn asinh(x: DoubleDouble) -> Option<f64> {
    let size = x.abs();
    let sum = if (power_of_two(60)..power_of_two(1022)).contains(&size.high) {
        size.scaled(2.0)
    } else if x.low == 0.0 {
        return Some(if size.high < power_of_two(-100) { x.high } else { pxfm::f_asinh(x.high) });
    } else if size.high > power_of_two(-19) {
        quickest!(|multiplier| multiplier
            .loose_sqrt(multiplier.loose_mul(size, size).plus(DoubleDouble::ONE))
            .plus(size))
    } else {
        return None;
    };
    let rounded = super::log(sum).or_else(|| (x.low == 0.0).then(|| pxfm::f_asinh(x.high)))?;
    Some(rounded.copysign(x.high))
}

/// Half of ln((1 + x) / (1 - x)). An exact x is far enough from 1 to leave that difference 82 bits.
#[inline]
pub fn atanh(x: DoubleDouble) -> Option<f64> {
    let size = x.abs();
    if x.low == 0.0 {
        return (size.high < 1.0).then(|| pxfm::f_atanh(x.high));
    }
    if !(power_of_two(-19)..1.0).contains(&size.high) {
        return None;
    }
    let (sum, difference) = (DoubleDouble::ONE + size, DoubleDouble::ONE - size);
    let quotient = quickest!(|multiplier, sum, difference| multiplier.div(sum, difference));
    Some((0.5 * super::log(quotient)?).copysign(x.high))
}
