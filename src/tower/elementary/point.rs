//! What the functions take and give: any number as a point of the plane, and an inexact one.

use super::leading::wide_quotient;
use super::real::simplest_form;
use crate::error::Result;
use crate::handle::Operand;
use crate::tower::double_double::DoubleDouble;
use crate::tower::flonum::RealFunction;
use crate::tower::wide::{Wide, WideComplex};
use crate::tower::{Complex, Real, Unpacked};
use crate::work::Work;

#[derive(Clone, Copy, Debug)]
pub enum Inexact {
    Real(f64),
    Complex(Complex),
}

impl Inexact {
    pub(super) fn new(value: Complex, is_real: bool) -> Self {
        if is_real { Self::Real(value.re) } else { Self::Complex(value) }
    }
}

#[derive(Clone, Copy)]
pub struct Point<'a> {
    pub re: Real<'a>,
    pub im: Real<'a>,
    /// The number has no imaginary part, and `im` is 0.0.
    pub is_real: bool,
    /// A zero part then has no sign.
    pub is_exact_complex: bool,
}

impl From<f64> for Point<'_> {
    #[inline]
    fn from(x: f64) -> Self {
        Self::real(Real::Flonum(x))
    }
}

impl<'a> Point<'a> {
    /// `room` keeps an exact number that is not plainly a flonum.
    #[inline]
    pub fn of<'b: 'a>(z: Operand<'b>, room: &'a mut Option<Unpacked<'b>>) -> Self {
        match (z.as_double(), z.as_complex()) {
            (Some(x), _) => x.into(),
            (_, Some(z)) => Self::new(Real::Flonum(z.re), Real::Flonum(z.im)),
            _ => Self::of_exact(z, room),
        }
    }

    #[inline(never)]
    fn of_exact<'b: 'a>(z: Operand<'b>, room: &'a mut Option<Unpacked<'b>>) -> Self {
        Self::of_unpacked(room.insert(z.unpack()))
    }

    pub fn of_unpacked(number: &'a Unpacked) -> Self {
        match number {
            Unpacked::Flonum(x) => (*x).into(),
            Unpacked::Exact(x) => Self::real(simplest_form(x)),
            Unpacked::Complex(z) => Self::new(Real::Flonum(z.re), Real::Flonum(z.im)),
            Unpacked::ExactComplex(x, y) => {
                Self { is_exact_complex: true, ..Self::new(simplest_form(x), simplest_form(y)) }
            }
        }
    }

    #[inline]
    pub fn real(re: Real<'a>) -> Self {
        Self { re, im: Real::Flonum(0.0), is_real: true, is_exact_complex: false }
    }

    /// x + iy, which does not count as real even if y is zero.
    #[inline]
    pub fn new(re: Real<'a>, im: Real<'a>) -> Self {
        Self { re, im, is_real: false, is_exact_complex: false }
    }

    /// A quick formula's answer, if it takes the two parts and has one.
    #[inline]
    pub(super) fn quickly<T>(
        self,
        formula: impl FnOnce(DoubleDouble, DoubleDouble) -> Option<T>,
    ) -> Option<T> {
        formula(self.re.quick()?, self.im.quick()?)
    }

    /// The function's value, if this is a real number at which it has one.
    #[inline]
    pub(super) fn of_real_or(
        self,
        function: RealFunction,
        otherwise: impl FnOnce() -> Result<Inexact>,
    ) -> Result<Inexact> {
        let argument = if self.is_real { self.re.quick() } else { None };
        argument.and_then(function).map_or_else(otherwise, |value| Ok(Inexact::Real(value)))
    }

    /// The value, if it is real and a flonum.
    #[inline]
    pub fn flonum(self) -> Option<f64> {
        match self.re {
            Real::Flonum(x) if self.is_real => Some(x),
            _ => None,
        }
    }

    #[inline(never)]
    pub(super) fn wide(self) -> WideComplex {
        WideComplex::new(self.re.wide(), self.im.wide())
    }

    /// ln |z|.
    #[inline(never)]
    pub(super) fn ln_magnitude(self, work: &Work) -> Result<Wide> {
        if self.is_real {
            return Ok(self.re.wide().abs().ln_with_excess(self.re.excess(work)?));
        }
        Ok(self.wide().norm().ln_with_excess(self.norm_excess(work)?).shifted(-1))
    }

    /// |z|^2 - 1, to full precision however near z is to the unit circle.
    ///
    /// As in Hull, Fairgrieve and Tang's logarithm, 1 is taken from the larger square first. With flonum parts
    /// the squares and that difference are then exact, and only the last sum rounds.
    pub(super) fn norm_excess(self, work: &Work) -> Result<Wide> {
        let WideComplex { re: x, im: y } = self.wide();
        let (large, small) = if (x.abs() - y.abs()).has_minus_sign() { (y, x) } else { (x, y) };
        let estimate = (large.square() - Wide::ONE) + small.square();
        if !estimate.is_under(-2) || matches!((self.re, self.im), (Real::Flonum(_), Real::Flonum(_))) {
            return Ok(estimate);
        }
        let (x, y, work) = (self.re.to_ratio()?, self.im.to_ratio()?, &work.unlimited());
        let re = x.numerator().mul(y.denominator(), work)?.square(work)?;
        let im = y.numerator().mul(x.denominator(), work)?.square(work)?;
        let one = x.denominator().mul(y.denominator(), work)?.square(work)?;
        Ok(wide_quotient(&re.add(&im, work)?.sub(&one, work)?, &one))
    }
}
