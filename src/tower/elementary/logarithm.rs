//! `log`, with and without a base.

use super::point::{Inexact, Point};
use super::polar::angle;
use super::tie;
use crate::error::Result;
use crate::tower::double_double::DoubleDouble;
use crate::tower::flonum::RealFunction;
use crate::tower::wide::{Wide, WideComplex};
use crate::tower::{Complex, flonum};
use crate::work::Work;
use std::f64::consts::PI;

/// ln |z| + i angle z.
pub fn log(z: Point, work: &Work) -> Result<Inexact> {
    if !z.is_real {
        return z
            .quickly(flonum::complex_log)
            .map_or_else(|| wide_complex_log(z, work), Ok)
            .map(Inexact::Complex);
    }
    let re = z.re.quick().and_then(|x| flonum::log(x.abs())).map_or_else(|| wide_log(z, work), Ok)?;
    Ok(if has_real_log(z) { Inexact::Real(re) } else { Inexact::Complex(Complex { re, im: PI }) })
}

/// ln |x|.
#[cold]
fn wide_log(x: Point, work: &Work) -> Result<f64> {
    tie::by_excess(
        x.ln_magnitude(work)?,
        &|fixed, midpoint| fixed.sub(&fixed.ln(&x.re.to_ratio()?.abs())?, &fixed.of(midpoint)?),
        work,
    )
}

#[cold]
fn wide_complex_log(z: Point, work: &Work) -> Result<Complex> {
    Ok(Complex { re: z.ln_magnitude(work)?.to_f64(), im: angle(z, work)? })
}

/// log z / log base. Neither is rounded first, so the logarithm of a whole power is whole.
pub fn log_base(z: Point, base: Point, work: &Work) -> Result<Inexact> {
    if has_real_log(z) && has_real_log(base) {
        let quick = Point::new(z.re, base.re).quickly(flonum::log_base);
        return quick.map_or_else(|| wide_log_base(z, base, work), Ok).map(Inexact::Real);
    }
    let quick = z
        .quickly(flonum::precise_log)
        .and_then(|dividend| flonum::log_quotient(dividend, base.quickly(flonum::precise_log)?));
    quick.map_or_else(|| wide_complex_log_base(z, base, work), Ok).map(Inexact::Complex)
}

/// The quotient is never a tie: that would make one argument a power of the other with a 54-bit numerator.
#[cold]
fn wide_log_base(x: Point, base: Point, work: &Work) -> Result<f64> {
    let divisor = base.ln_magnitude(work)?;
    tie::by_excess(
        x.ln_magnitude(work)? / divisor,
        &|fixed, midpoint| {
            let fixed = fixed.reaching(divisor.exponent());
            let excess =
                fixed.sub(&fixed.ln(&x.re.to_ratio()?)?, &fixed.times_ln(midpoint, &base.re.to_ratio()?)?)?;
            Ok(if divisor.has_minus_sign() { excess.neg() } else { excess })
        },
        work,
    )
}

#[cold]
fn wide_complex_log_base(z: Point, base: Point, work: &Work) -> Result<Complex> {
    let angle = |point: Point| Wide::atan2(point.im.wide(), point.re.wide());
    let (dividend, divisor) = (z.ln_magnitude(work)?, base.ln_magnitude(work)?);
    let quotient = if has_real_log(base) {
        WideComplex::new(dividend / divisor, angle(z) / divisor)
    } else if has_real_log(z) {
        WideComplex::new(divisor, angle(base)).dividing(dividend)
    } else {
        WideComplex::new(dividend, angle(z)) / WideComplex::new(divisor, angle(base))
    };
    Ok(quotient.round())
}

pub fn log2(z: Point, work: &Work) -> Result<Inexact> {
    to_fixed_base(z, 2.0, flonum::log2, flonum::BINARY, 4.532360141827194, work)
}

pub fn log10(z: Point, work: &Work) -> Result<Inexact> {
    to_fixed_base(z, 10.0, flonum::log10, flonum::DECIMAL, 1.3643763538418414, work)
}

/// `factor` is the logarithm of e to that base, and `half_turn` is pi times that.
#[inline]
fn to_fixed_base(
    z: Point,
    base: f64,
    of_real: RealFunction,
    factor: DoubleDouble,
    half_turn: f64,
    work: &Work,
) -> Result<Inexact> {
    let quick = match z.is_real {
        true => {
            z.re.quick()
                .and_then(|x| of_real(x.abs()))
                .map(|re| Inexact::new(Complex { re, im: half_turn }, has_real_log(z)))
        }
        false => z.quickly(|x, y| flonum::scaled_complex_log(x, y, factor)).map(Inexact::Complex),
    };
    quick.map_or_else(|| log_base(z, base.into(), work), Ok)
}

/// The logarithm of -0.0 is complex, as R7RS has it.
#[inline]
fn has_real_log(z: Point) -> bool {
    z.is_real && (!z.re.has_minus_sign() || z.re.is_nan())
}
