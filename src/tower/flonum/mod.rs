//! The elementary functions in plain flonums, for the arguments that programs mostly have.
//!
//! Four kernels (`exponential`, `logarithm`, `sine`, `arc`) expand around the nodes of a table, and give about 65 bits.
//! A real function rounds those only if no error that the kernel can make would change the result, so it is
//! correctly rounded. Where it cannot tell, and at the ends of the range, a function returns `None`, and the
//! caller turns to `wide`.
//!
//! An argument is a `DoubleDouble`. With a zero low word it is a flonum. Otherwise it stands for an exact
//! number to 102 bits, lies between 2^-900 and 2^900, and is not within 2^-20 of 1 in magnitude.

mod arc;
mod careful_product;
mod complex_exponential;
mod complex_inverse;
mod complex_power;
mod complex_trigonometric;
mod delegated;
mod exponential;
mod hyperbolic;
mod logarithm;
mod product;
mod real_circular;
mod real_exponential;
mod root;
mod sine;
mod tables;
#[cfg(test)]
mod tests;

pub use complex_exponential::{
    complex_exp, complex_exp_m1, complex_log, complex_log_1p, log_quotient, polar, precise_log,
    scaled_complex_log,
};
pub use complex_inverse::{complex_acos, complex_asin, complex_atan};
pub use complex_power::{complex_pow, complex_powi};
pub use complex_trigonometric::{complex_cos, complex_sin, complex_tan};
pub use delegated::{acosh, exp_m1, log_1p};
pub use hyperbolic::{asinh, atanh, cosh, sinh, tanh};
pub use product::{complex_div, complex_mul, mul_add, real_over_complex};
pub use real_circular::{acos, asin, atan, atan2, cos, cos_of_angle, sin, sin_of_angle, tan, tan_of_angle};
pub use real_exponential::{BINARY, DECIMAL, exp, log, log_base, log2, log10, pow, rough_exp2, rough_log2};
pub use root::{cbrt, complex_sqrt, hypot, sqrt};
pub use sine::reduce;

use super::double_double::{DoubleDouble, power_of_two};

/// A real function, which is correctly rounded or `None`.
pub type RealFunction = fn(DoubleDouble) -> Option<f64>;

/// The real and the imaginary part.
type Parts = (DoubleDouble, DoubleDouble);

/// Zero, or from 2^-200 to 2^200: a product of four such numbers is far from overflow and underflow.
#[inline]
fn is_moderate(x: f64) -> bool {
    let (size, least, beyond) =
        (x.abs().to_bits(), power_of_two(-200).to_bits(), power_of_two(200).to_bits());
    (size.wrapping_sub(least) < beyond - least) | (size == 0)
}

#[inline]
fn are_moderate(x: DoubleDouble, y: DoubleDouble) -> bool {
    is_moderate(x.high) & is_moderate(y.high)
}

/// The binary exponent of a normal flonum; -1023 for a smaller one, and 1024 for an infinity or NaN.
#[inline]
fn binade(x: f64) -> i64 {
    (x.to_bits() >> 52 & 0x7ff) as i64 - 1023
}

/// The nearest integer to a number under 2^51 in magnitude, as a flonum; and its low 32 bits.
#[inline]
pub(super) fn nearest_integer(x: f64) -> (f64, i32) {
    const UNITS_LAST: f64 = 1.5 * power_of_two(52);
    let shifted = x + UNITS_LAST;
    (shifted - UNITS_LAST, shifted.to_bits() as i32)
}

/// Horner's rule, from the constant term up.
#[inline]
fn polynomial<const N: usize>(x: f64, coefficients: [f64; N]) -> f64 {
    coefficients[..N - 1].iter().rfold(coefficients[N - 1], |sum, term| sum * x + term)
}
