//! Arithmetic with an inexact operand. An exact one is rounded first, unless it is outside the flonum range.

use super::operation::Operation;
use crate::error::{Error, Fault, Result};
use crate::handle::{Answer, Complex, Form, Handle, Operand, Unpacked, Word, Workspace};
use crate::limbs::arch::to_double;
use crate::tower::elementary::{self, Point};
use crate::tower::{Quick, Real, flonum};
use crate::work::Work;

/// A real part, and an imaginary one unless the number is real.
type Parts<Part> = (Part, Option<Part>);

impl Operand<'_> {
    /// The nearest doubles, for the kinds of number that are never outside their range.
    #[inline]
    fn rounded(self) -> Option<Parts<f64>> {
        match self.form() {
            Form::Flonum(x) => Some((x, None)),
            Form::Fixnum(value) => Some((to_double(value), None)),
            Form::WordRatio(ratio) => Some((ratio.approximate(), None)),
            Form::Complex(z) => Some((z.re, Some(z.im))),
            _ => None,
        }
    }

    /// As `rounded`, for any real that turns out to be in range.
    #[inline(never)]
    fn rounded_in_range(self, work: &Work) -> Option<f64> {
        self.as_real()?.to_f64(work).ok().filter(|x| x.is_normal())
    }
}

impl Operation {
    /// On fixnums, and on inexact numbers with each other or with a word; unless the divisor is an exact zero.
    #[inline(always)]
    pub fn at_a_glance(self, a: Handle, b: Handle) -> Option<Quick> {
        if let Some((x, y)) = a.as_word().zip(b.as_word()) {
            if x.fixnums(y).is_some() {
                return self.on_words(x, y).map(Quick::Word);
            }
            if let Some((x, y)) = x.flonums(y) {
                return Some(Quick::Flonum(self.on_flonums(x, y)));
            }
            // Spares two exact words their rounding.
            x.as_flonum().or(y.as_flonum())?;
        }
        let (z, w) = (a.as_doubles()?, b.as_doubles()?);
        let complex = |(re, im): Parts<f64>| Some(Complex { re, im: im? });
        match (self, complex(z), complex(w)) {
            (Self::Div, ..) if b.as_word() == Some(Word::ZERO) => None,
            (Self::Mul, Some(z), Some(w)) => Some(Quick::Formula(flonum::complex_mul, z, w)),
            (Self::Div, Some(z), Some(w)) => Some(Quick::Formula(flonum::complex_div, z, w)),
            (Self::Div, None, Some(w)) => Some(Quick::Formula(
                |z, w| flonum::real_over_complex(z.re, w),
                Complex { re: z.0, im: 0.0 },
                w,
            )),
            _ => self
                .by_parts(z, w, |x, y| Ok(self.on_flonums(x, y)), Ok, || Err(Error::Internal))
                .ok()
                .map(Quick::from),
        }
    }

    /// At least one is inexact.
    #[inline(never)]
    pub(super) fn on_mixed<'a>(
        self,
        a: Operand,
        b: Operand,
        work: &'a Workspace,
    ) -> Result<Answer<'a>, Fault> {
        let rounded = |z: Operand| z.rounded().or_else(|| Some((z.rounded_in_range(work)?, None)));
        let Some((z, w)) = rounded(a).and_then(|z| Some((z, rounded(b)?))) else {
            return self.on_mixed_numbers(&a.unpack(), &b.unpack(), work)?.pack(work);
        };
        match self.by_parts(z, w, |x, y| Ok(self.on_flonums(x, y)), Ok, || Ok(self.on_complex(z, w)))? {
            (re, None) => Answer::flonum(re, work),
            (re, Some(im)) => Complex { re, im }.pack(work),
        }
    }

    /// As `on_mixed`, whatever the size of an exact part.
    pub(super) fn on_mixed_numbers(
        self,
        a: &Unpacked,
        b: &Unpacked,
        work: &Work,
    ) -> Result<Unpacked<'static>> {
        let (part, across) = (|x, y| self.on_reals(x, y, work), || self.across_parts(a, b, work));
        Ok(match self.by_parts(a.parts(), b.parts(), part, |x: Real| x.to_f64(work), across)? {
            (re, None) => re.into(),
            (re, Some(im)) => Complex { re, im }.into(),
        })
    }

    /// A real operand has no imaginary zero to take part, so `(* 2 +inf.0+1.0i)` makes no NaN.
    #[inline]
    fn by_parts<Part: Copy>(
        self,
        (x, y): Parts<Part>,
        (u, v): Parts<Part>,
        part: impl Fn(Part, Part) -> Result<f64>,
        round: impl Fn(Part) -> Result<f64>,
        across: impl FnOnce() -> Result<Complex>,
    ) -> Result<Parts<f64>> {
        let im = match (self, y, v) {
            (_, None, None) => None,
            (Self::Add | Self::Sub, Some(y), Some(v)) => Some(part(y, v)?),
            (Self::Add | Self::Sub, Some(y), None) => Some(round(y)?),
            (Self::Add, None, Some(v)) => Some(round(v)?),
            (Self::Sub, None, Some(v)) => Some(-round(v)?),
            (Self::Mul | Self::Div, Some(y), None) => Some(part(y, u)?),
            (Self::Mul, None, Some(v)) => Some(part(x, v)?),
            (Self::Mul | Self::Div, ..) => return across().map(|z| (z.re, Some(z.im))),
        };
        Ok((part(x, u)?, im))
    }

    /// A product of complex numbers, or a quotient with a complex divisor.
    #[inline]
    fn on_complex(self, (x, y): Parts<f64>, (u, v): Parts<f64>) -> Complex {
        let w = Complex { re: u, im: v.unwrap_or(0.0) };
        match (self, y) {
            (Self::Mul, _) => flonum::complex_mul(Complex { re: x, im: y.unwrap_or(0.0) }, w),
            (_, Some(y)) => flonum::complex_div(Complex { re: x, im: y }, w),
            (_, None) => flonum::real_over_complex(x, w),
        }
    }

    fn on_reals(self, a: Real, b: Real, work: &Work) -> Result<f64> {
        let ((x, x_fits), (y, y_fits)) = (in_range(a, work)?, in_range(b, work)?);
        let size_is_moot = |other: f64| !other.is_finite() || other == 0.0 && !self.is_additive();
        if x_fits && y_fits || size_is_moot(x) || size_is_moot(y) {
            return Ok(self.on_flonums(x, y));
        }
        self.on_ratios(&a.to_ratio()?, &b.to_ratio()?, &work.unlimited())?.to_f64(work)
    }

    /// An inexact product or quotient in which each part depends on all four.
    fn across_parts(self, a: &Unpacked, b: &Unpacked, work: &Work) -> Result<Complex> {
        if let (Some(z), Some(w)) = (parts_in_range(a, work)?, parts_in_range(b, work)?) {
            return Ok(self.on_complex(z, w));
        }
        let formula = if self == Self::Mul { elementary::product } else { elementary::quotient };
        formula(Point::of_unpacked(a), Point::of_unpacked(b), work)
    }
}

/// The nearest double and `true`; or, where that would lose an exact number's size or precision, a
/// finite stand-in of the same sign and `false`.
fn in_range(real: Real, work: &Work) -> Result<(f64, bool)> {
    let rounded = real.to_f64(work)?;
    let fits = rounded.is_normal() || !real.is_exact() || real.is_zero() || !real.is_finite();
    Ok((if fits { rounded } else { 1.0_f64.copysign(rounded) }, fits))
}

fn parts_in_range(number: &Unpacked, work: &Work) -> Result<Option<Parts<f64>>> {
    let [re, im] = number.both_parts();
    let ((re, re_fits), (im, im_fits)) = (in_range(re, work)?, in_range(im, work)?);
    Ok((re_fits && im_fits).then(|| (re, number.parts().1.map(|_| im))))
}
