//! The complex exponential and logarithm of x + iy, and the forms of them that are accurate near zero.

use super::product::times;
use super::root::norm;
use super::{Parts, arc, are_moderate, atan2, binade, exponential, logarithm, polynomial, sine};
use crate::tower::Complex;
use crate::tower::double_double::{DoubleDouble, Multiplier, power_of_two, quickest};
use crate::tower::wide::Angle;

/// What is left of a difference of exact numbers, each good to 102 bits, must be at least this much of them.
const LEAST_LEFT: f64 = power_of_two(-36);

/// Past this magnitude of x, e^x times a moderate number is infinite or zero.
const SATURATION: f64 = 1400.0;

#[inline(always)]
fn along(multiplier: Multiplier, length: DoubleDouble, angle: Angle) -> Complex {
    let cos = sine::kernel(multiplier, angle, sine::STEPS_PER_QUARTER).tightened();
    let sin = sine::kernel(multiplier, angle, 0).tightened();
    Complex { re: multiplier.rounded_mul(length, cos), im: multiplier.rounded_mul(length, sin) }
}

#[inline]
pub fn polar(length: DoubleDouble, Angle { steps, rest }: Angle) -> Option<Complex> {
    if steps == 0 && rest.high.abs() < power_of_two(-200) {
        return length.high.is_finite().then_some(Complex { re: length.high, im: length.high * rest.high });
    }
    let is_clear = (-700..900).contains(&binade(length.high));
    is_clear.then(|| quickest!(|multiplier, length, rest| along(multiplier, length, Angle { steps, rest })))
}

/// e^x at an angle whose sine and cosine are moderate, for x other than NaN. A subnormal part is rounded twice.
#[inline]
pub fn grown(x: DoubleDouble, Angle { steps, rest }: Angle) -> Complex {
    quickest!(|multiplier, x, rest| {
        let x = if x.high.abs() > SATURATION { SATURATION.copysign(x.high).into() } else { x };
        let (fraction, twos) = exponential::kernel(multiplier, x);
        let unit = along(multiplier, fraction.tightened(), Angle { steps, rest });
        let (half, other_half) = (power_of_two(twos >> 1), power_of_two(twos - (twos >> 1)));
        Complex { re: unit.re * half * other_half, im: unit.im * half * other_half }
    })
}

/// The upper half-plane gives the lower, and so the sign of a zero.
#[inline]
pub fn complex_exp(x: DoubleDouble, y: DoubleDouble) -> Option<Complex> {
    if x.high.is_nan() || y.high != 0.0 && y.high.abs() < power_of_two(-200) {
        return None;
    }
    let Complex { re, im } = grown(x, sine::reduce(y.abs())?);
    Some(Complex { re, im: im * y.sign() })
}

/// (e^x - 1) cos y + (cos y - 1) + i e^x sin y, unless the real part's terms cancel.
pub fn complex_exp_m1(x: DoubleDouble, y: DoubleDouble) -> Option<Complex> {
    if !(are_moderate(x, y) && x.high.abs() < 500.0) {
        return None;
    }
    let (length, (sin, cos)) = (exponential::precise(x), sine::of_radians(y)?);
    let growth = if x.high.abs() < power_of_two(-7) {
        let terms = [0.5, 1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0, 1.0 / 720.0, 1.0 / 5040.0];
        DoubleDouble::ordered_sum(x.high, x.low + x.high * x.high * polynomial(x.high, terms))
    } else {
        length.plus(-DoubleDouble::ONE)
    };
    quickest!(|multiplier| {
        let drop = if cos.high > 0.0 {
            multiplier.div(multiplier.loose_mul(sin, sin), DoubleDouble::ONE.plus(cos))
        } else {
            DoubleDouble::ONE.plus(-cos)
        };
        let re = multiplier.loose_mul(growth, cos).plus(-drop).high;
        (re.abs() > drop.high / 16.0).then_some(Complex { re, im: multiplier.rounded_mul(length, sin) })
    })
}

/// |z|^2 - 1. As in Hull, Fairgrieve and Tang's logarithm, 1 is taken from the larger square first, which is
/// exact for flonum parts.
#[inline(always)]
pub fn norm_excess(multiplier: Multiplier, x: DoubleDouble, y: DoubleDouble) -> Option<DoubleDouble> {
    let (long, short) = if x.high.abs() > y.high.abs() { (x, y) } else { (y, x) };
    let excess = (multiplier.mul(long, long) - DoubleDouble::ONE) + multiplier.mul(short, short);
    (excess.high.abs() > LEAST_LEFT || x.low == 0.0 && y.low == 0.0).then_some(excess)
}

/// ln |z|, to the logarithm kernel's bounds.
#[inline(never)]
pub fn ln_magnitude(x: DoubleDouble, y: DoubleDouble) -> Option<DoubleDouble> {
    if y.high == 0.0 {
        return x.high.is_normal().then(|| logarithm::precise(x.abs()));
    }
    if !are_moderate(x, y) {
        return None;
    }
    let twice = quickest!(|multiplier| {
        let norm = norm(multiplier, x, y);
        if (norm.high - 1.0).abs() > power_of_two(-8) {
            Some(logarithm::precise(norm))
        } else {
            norm_excess(multiplier, x, y).map(logarithm::precise_1p)
        }
    });
    Some(twice?.scaled(0.5))
}

pub fn complex_log(x: DoubleDouble, y: DoubleDouble) -> Option<Complex> {
    Some(Complex { re: ln_magnitude(x, y)?.high, im: atan2(y, x)? })
}

/// ln |z| and the angle.
#[inline(never)]
pub fn precise_log(x: DoubleDouble, y: DoubleDouble) -> Option<Parts> {
    let ln_magnitude = ln_magnitude(x, y)?;
    let on_axis = || DoubleDouble::QUARTER_TURN.scaled((1.0 - x.sign()) * y.sign());
    Some((ln_magnitude, if y.high == 0.0 { on_axis() } else { arc::signed(x, y) }))
}

/// The logarithm times a positive factor, unless a part is zero or tiny.
pub fn scaled_complex_log(x: DoubleDouble, y: DoubleDouble, factor: DoubleDouble) -> Option<Complex> {
    let (a, b) = precise_log(x, y).filter(|&(a, b)| are_moderate(a, b) && a.high != 0.0 && b.high != 0.0)?;
    Some(quickest!(|multiplier, a, b| Complex {
        re: multiplier.rounded_mul(a, factor),
        im: multiplier.rounded_mul(b, factor)
    }))
}

/// The quotient of two results of `precise_log`, unless a part is zero, whose sign takes more care.
pub fn log_quotient((a, b): Parts, (c, d): Parts) -> Option<Complex> {
    if !(are_moderate(a, b) && are_moderate(c, d)) {
        return None;
    }
    let (re, im) = quickest!(|multiplier| {
        let ((re, im), norm) = (times(multiplier, (a, b), (c, -d)), norm(multiplier, c, d));
        (multiplier.div(re, norm).high, multiplier.div(im, norm).high)
    });
    (re.is_normal() && im.is_normal()).then_some(Complex { re, im })
}

/// Near zero, |1 + z|^2 - 1 is 2x + |z|^2.
pub fn complex_log_1p(x: DoubleDouble, y: DoubleDouble) -> Option<Complex> {
    let moved = DoubleDouble::ONE + x;
    if !are_moderate(x, y) || moved.high == 0.0 && y.high == 0.0 {
        return None;
    }
    let twice = quickest!(|multiplier| {
        let excess = x.scaled(2.0) + norm(multiplier, x, y);
        if excess.high.abs() > 0.25 {
            Some(logarithm::precise(norm(multiplier, moved, y)))
        } else {
            (excess.high.abs() > LEAST_LEFT * x.high.abs()).then(|| logarithm::precise_1p(excess))
        }
    });
    Some(Complex { re: 0.5 * twice?.high, im: arc::signed(moved, y).high })
}
