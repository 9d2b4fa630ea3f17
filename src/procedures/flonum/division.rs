//! Rounding to a whole number, and division with a remainder.

use super::of_two;
use crate::limbs::arch::with_default_modes;
use crate::procedures::declaration::*;
use crate::tower::Rounding::{self, Ceiling, Floor, Round, Truncate};
use crate::tower::flonum::mul_add;

declare! {
    /// The greatest whole number that is not above `x`.
    "flfloor" snum_fl_floor(x: f64) -> Number = round(Floor);
    example "-2.5" => "-3.0";

    /// The least whole number that is not below `x`.
    "flceiling" snum_fl_ceiling(x: f64) -> Number = round(Ceiling);
    example "-0.5" => "-0.0";

    /// The nearest whole number, and for a tie the even one.
    "flround" snum_fl_round(x: f64) -> Number = round(Round);
    example "2.5" => "2.0";

    /// `x` without its fraction.
    "fltruncate" snum_fl_truncate(x: f64) -> Number = round(Truncate);
    example "-2.5" => "-2.0";

    /// The true quotient without its fraction.
    "flquotient" snum_fl_quotient(x: f64, y: f64) -> Number = of_two(quotient);
    example "1.0 0.1" => "9.0";

    /// What that quotient leaves. It is exact, and has the sign of `x`.
    "flremainder" snum_fl_remainder(x: f64, y: f64) -> Number = of_two(libm::fmod);
    example "-7.0 2.0" => "-1.0";

    /// What the nearest whole quotient leaves, and then that quotient's low 31 bits with its sign.
    "flremquo" snum_fl_remquo(x: f64, y: f64) -> Pair = of_two(remainder_and_bits);
    example "7.0 2.0" => "-1.0 4";
}

#[inline]
fn round(_: &Context, rounding: Rounding, x: f64) -> f64 {
    rounding.on_flonum(x)
}

/// The rounded quotient may have reached a whole number that the true one falls short of.
fn quotient(x: f64, y: f64) -> f64 {
    let whole = Truncate.on_flonum(x / y);
    if whole.is_finite() && whole.abs() > (1_u64 << f64::MANTISSA_DIGITS) as f64 {
        // Dropping the fraction may leave a tie.
        return Truncate.divide_doubles(x, y, false).0;
    }
    let overshoots = whole.is_finite() && mul_add(whole.abs(), y.abs(), -x.abs()) > 0.0;
    if overshoots { (whole.abs() - 1.0).copysign(whole) } else { whole }
}

/// The bits are exact, so they must not depend on the host's modes.
fn remainder_and_bits(x: f64, y: f64) -> (f64, i64) {
    let (remainder, bits) = with_default_modes(|| libm::remquo(x, y));
    (remainder, bits.into())
}
