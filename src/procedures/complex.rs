//! Making complex numbers and taking them apart.

use super::arithmetic::{abs, abs_at_a_glance};
use super::declaration::*;
use crate::tower::Quick;
use crate::tower::elementary::{self, Point};
use crate::tower::{Gaussian, flonum};
use std::f64::consts::PI;

declare! {
    /// `re + im i`. It is real if `im` is an exact zero, and otherwise inexact if either is.
    "make-rectangular" snum_make_rectangular(re: RealOperand, im: RealOperand) -> Number = make_rectangular;
    example "1 2.5" => "1.0+2.5i";

    /// The number with this magnitude and angle. It is exact only where one of them is an exact zero.
    "make-polar" snum_make_polar(magnitude: RealOperand, angle: RealOperand) -> Number = make_polar;
    example "2 0" => "2";

    /// The real part.
    "real-part" snum_real_part(z: Operand) -> Number = real_part, glance real_part_at_a_glance;
    example "3+4i" => "3";

    /// The imaginary part. Dialects differ on whether a flonum's is exact.
    "imag-part" snum_imag_part(z: Operand) -> Number = imag_part, glance imag_part_at_a_glance;
    example "3+4i" => "4";

    /// The distance from zero, which is exact if `z` is and it is rational.
    "magnitude" snum_magnitude(z: Operand) -> Number = magnitude_of, glance abs_at_a_glance;
    example "3+4i" => "5";

    /// The angle from the positive real axis, from -pi to pi.
    "angle" snum_angle(z: Operand) -> Number = angle_of, words angle_word;
    fails Undefined; example "-1" => "3.141592653589793";
}

fn make_rectangular<'a>(context: &'a Context, re: RealOperand, im: RealOperand) -> Result<Answer<'a>, Fault> {
    let work = &context.work;
    if im.is_exactly(0) {
        return re.answer(context);
    }
    if re.is_exact() && im.is_exact() {
        if let Some((x, y)) = re.as_small_ratio().zip(im.as_small_ratio()) {
            return x.pack_with_imaginary(y, work);
        }
        return Unpacked::ExactComplex(re.to_ratio()?, im.to_ratio()?).answer(context);
    }
    Complex { re: re.to_f64(work)?, im: im.to_f64(work)? }.answer(context)
}

fn make_polar<'a>(
    context: &'a Context,
    magnitude: RealOperand,
    angle: RealOperand,
) -> Result<Answer<'a>, Fault> {
    let may_be_exact = |x: RealOperand| x.is_exactly(0) || x.is_exact_nan();
    if may_be_exact(magnitude) || may_be_exact(angle) {
        return elementary::polar(&magnitude.unpack(), &angle.unpack(), &context.work).answer(context);
    }
    let quick = magnitude.quick_argument().zip(angle.quick_argument());
    if let Some(z) = quick.and_then(|(length, turn)| flonum::polar(length, flonum::reduce(turn)?)) {
        return z.answer(context);
    }
    let (length, turn) = (&mut None, &mut None);
    elementary::inexact_polar(Point::of(*magnitude, length).re, Point::of(*angle, turn).re, &context.work)
        .answer(context)
}

fn real_part<'a>(context: &'a Context, z: Operand) -> Result<Answer<'a>, Fault> {
    if z.is_complex() { part(context, z, false) } else { z.answer(context) }
}

#[inline(never)]
fn part<'a>(context: &'a Context, z: Operand, is_imaginary: bool) -> Result<Answer<'a>, Fault> {
    match z.form() {
        Form::Complex(z) => if is_imaginary { z.im } else { z.re }.answer(context),
        Form::ExactComplex(parts) => {
            let (re, im) = parts.ratios();
            if is_imaginary { im } else { re }.answer(context)
        }
        _ => Err(Error::Internal.into()),
    }
}

#[inline]
fn real_part_at_a_glance(z: Handle) -> Option<Quick> {
    match z.as_word() {
        Some(word) => z.as_doubles().map(|_| word.into()),
        None => z.as_doubles().map(|(re, _)| Quick::Flonum(re)),
    }
}

fn imag_part<'a>(context: &'a Context, z: Operand) -> Result<Answer<'a>, Fault> {
    if z.is_complex() {
        return part(context, z, true);
    }
    let is_inexact = z.is_flonum() && context.rules.inexact_zero_imaginary_is_real;
    Ok(Word::flonum(0.0).filter(|_| is_inexact).unwrap_or(Word::ZERO).into())
}

#[inline]
fn imag_part_at_a_glance(z: Handle) -> Option<Quick> {
    if z.as_word().and_then(Word::as_rational).is_some()
        || z.as_limbs().is_some()
        || z.as_block_ratio().is_some()
    {
        return Some(Word::ZERO.into());
    }
    z.as_word().is_none().then(|| z.as_doubles()?.1.map(Quick::Flonum))?
}

fn magnitude_of<'a>(context: &'a Context, z: Operand) -> Result<Answer<'a>, Fault> {
    match z.as_real() {
        Some(x) => Ok(abs(context, x)?),
        None => match z.as_complex().and_then(|z| flonum::hypot(z.re.into(), z.im.into())) {
            Some(length) => length.answer(context),
            None => complex_magnitude(context, z),
        },
    }
}

#[inline(never)]
fn complex_magnitude<'a>(context: &'a Context, z: Operand) -> Result<Answer<'a>, Fault> {
    let work = &context.work;
    if z.is_exact() {
        let norm = Gaussian::of(&z.unpack())?.norm(work)?.detached()?;
        if !norm.is_finite() {
            return norm.answer(context);
        }
        if let Some(root) = norm.exact_root(2, work)? {
            return root.answer(context);
        }
    }
    elementary::magnitude(Point::of(z, &mut None), work).answer(context)
}

/// The angle of -0.0 is pi.
fn angle_of<'a>(context: &'a Context, z: Operand) -> Result<Answer<'a>, Fault> {
    context.rules.allows_point(|| z.is_exactly(0)).at(1)?;
    match z.as_real() {
        Some(x) if x.is_nan() => x.answer(context),
        Some(x) if x.has_minus_sign() => PI.answer(context),
        Some(x) if x.is_exact() => Ok(Word::ZERO.into()),
        Some(_) => 0.0.answer(context),
        None => complex_angle(context, z).answer(context),
    }
}

#[inline(never)]
fn complex_angle(context: &Context, z: Operand) -> Result<f64> {
    elementary::angle(Point::of(z, &mut None), &context.work)
}

#[inline]
fn angle_word(z: Word) -> Option<Word> {
    if z.as_fixnum().filter(|&n| n != 0)? < 0 { Word::flonum(PI) } else { Some(Word::ZERO) }
}
