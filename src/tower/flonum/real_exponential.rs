//! The real exponential, logarithm and power, correctly rounded or `None`.

use super::{exponential, logarithm};
use crate::tower::double_double::{DoubleDouble, Multiplier, power_of_two, quickest};
use std::f64::consts::{LN_2, LOG2_E, LOG10_E};

/// e to a power under this rounds to 1.
const TINY: f64 = power_of_two(-100);

#[inline]
pub fn exp(x: DoubleDouble) -> Option<f64> {
    quickest!(|multiplier| rounded_exp(multiplier, x, exponential::ERROR))
}

#[inline(always)]
fn rounded_exp(multiplier: Multiplier, x: DoubleDouble, error: f64) -> Option<f64> {
    if x.high.abs() <= exponential::LIMIT {
        let (fraction, twos) = exponential::kernel(multiplier, x);
        return Some(fraction.rounded_within(error)? * power_of_two(twos));
    }
    out_of_range_exp(x.high)
}

fn out_of_range_exp(x: f64) -> Option<f64> {
    match x {
        710.0.. => Some(f64::INFINITY),
        ..-746.0 => Some(0.0),
        _ => None,
    }
}

#[inline]
fn has_logarithm(x: DoubleDouble) -> bool {
    (f64::MIN_POSITIVE.to_bits()..f64::INFINITY.to_bits()).contains(&x.high.to_bits())
}

#[inline]
pub fn log(x: DoubleDouble) -> Option<f64> {
    if !has_logarithm(x) {
        return None;
    }
    quickest!(|multiplier| logarithm::kernel(multiplier, x).rounded_within(logarithm::RELATIVE_ERROR))
}

/// The logarithms of e to the bases 2 and 10.
pub const BINARY: DoubleDouble = DoubleDouble::new(LOG2_E, 2.0355273740931033e-17);
pub const DECIMAL: DoubleDouble = DoubleDouble::new(LOG10_E, 1.098319650216765e-17);

#[inline]
pub fn log2(x: DoubleDouble) -> Option<f64> {
    scaled_log(x, pxfm::f_log2, BINARY)
}

#[inline]
pub fn log10(x: DoubleDouble) -> Option<f64> {
    scaled_log(x, pxfm::f_log10, DECIMAL)
}

#[inline]
fn scaled_log(x: DoubleDouble, of_flonum: fn(f64) -> f64, factor: DoubleDouble) -> Option<f64> {
    #[inline(never)]
    fn of_exact(x: DoubleDouble, factor: DoubleDouble) -> Option<f64> {
        quickest!(|multiplier, x, factor| {
            let logarithm = logarithm::kernel(multiplier, x).tightened();
            multiplier.loose_mul(logarithm, factor).rounded_within(logarithm::RELATIVE_ERROR)
        })
    }
    match (x.high > 0.0, x.low == 0.0) {
        (false, _) => None,
        (_, true) => Some(of_flonum(x.high)),
        _ => of_exact(x, factor),
    }
}

/// For estimates: within two units in the last place, for a positive normal x.
pub fn rough_log2(x: f64) -> f64 {
    logarithm::precise(x.into()).high * LOG2_E
}

/// For estimates: within |x| + 1 units in the last place, for x up to 800. A power under 2^-800 counts as that.
pub fn rough_exp2(x: f64) -> f64 {
    exponential::precise((x.max(-800.0) * LN_2).into()).high
}

pub fn log_base(x: DoubleDouble, base: DoubleDouble) -> Option<f64> {
    if !(has_logarithm(x) && has_logarithm(base)) {
        return None;
    }
    let (dividend, divisor) = (logarithm::precise(x), logarithm::precise(base));
    let quotient = quickest!(|multiplier, dividend, divisor| multiplier.loose_div(dividend, divisor));
    Some(quotient.rounded_within(2.0 * logarithm::RELATIVE_ERROR)?.copysign(quotient.high))
}

/// For a positive x, or a square.
#[inline]
pub fn pow(x: DoubleDouble, y: DoubleDouble) -> Option<f64> {
    if y.high == 2.0 && y.low == 0.0 && x.low == 0.0 {
        return Some(x.high * x.high);
    }
    if !has_logarithm(x) {
        return None;
    }
    quickest!(|multiplier, x, y| {
        let logarithm = logarithm::kernel(multiplier, x).tightened();
        let rough = logarithm.high * y.high;
        match rough.abs() {
            ..TINY => Some(1.0),
            size @ ..=exponential::LIMIT => {
                let (relative, absolute) =
                    (size * logarithm::RELATIVE_ERROR, y.high.abs() * logarithm::ABSOLUTE_ERROR);
                let error = exponential::ERROR + if relative < absolute { relative } else { absolute };
                rounded_exp(multiplier, multiplier.loose_mul(logarithm, y), error)
            }
            _ => out_of_range_exp(rough),
        }
    })
}
