//! The real functions that are pxfm's, which rounds them correctly. Each is `None` outside its real domain, at
//! a pole, and for an argument that is not a flonum.

use crate::tower::double_double::DoubleDouble;

#[inline]
fn where_true(x: DoubleDouble, is_in_domain: bool, function: fn(f64) -> f64) -> Option<f64> {
    (is_in_domain && x.low == 0.0).then(|| function(x.high))
}

#[inline]
pub fn acosh(x: DoubleDouble) -> Option<f64> {
    where_true(x, x.high >= 1.0, pxfm::f_acosh)
}

#[inline]
pub fn log_1p(x: DoubleDouble) -> Option<f64> {
    where_true(x, x.high > -1.0, pxfm::f_log1p)
}

#[inline]
pub fn exp_m1(x: DoubleDouble) -> Option<f64> {
    where_true(x, true, pxfm::f_expm1)
}
