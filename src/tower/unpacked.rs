//! A number's parts and exactness, whatever its kind.

use super::{Complex, Integer, Ratio, Real, Unpacked};
use crate::error::Result;
use crate::work::Work;

impl<'a> Unpacked<'a> {
    /// The real part, and the imaginary part unless the number is real.
    #[inline]
    pub fn parts(&self) -> (Real<'_>, Option<Real<'_>>) {
        match self {
            Self::Exact(x) => (Real::Exact(x), None),
            Self::Flonum(x) => (Real::Flonum(*x), None),
            Self::ExactComplex(re, im) => (Real::Exact(re), Some(Real::Exact(im))),
            Self::Complex(z) => (Real::Flonum(z.re), Some(Real::Flonum(z.im))),
        }
    }

    /// Both parts, with an exact zero for a real number's imaginary one.
    pub fn both_parts(&self) -> [Real<'_>; 2] {
        static ZERO: Ratio = Ratio::ZERO;
        let (re, im) = self.parts();
        [re, im.unwrap_or(Real::Exact(&ZERO))]
    }

    #[inline]
    pub fn as_real(&self) -> Option<Real<'_>> {
        let (re, im) = self.parts();
        im.is_none().then_some(re)
    }

    #[inline]
    pub fn as_exact_real(&self) -> Option<&Ratio<'a>> {
        if let Self::Exact(x) = self { Some(x) } else { None }
    }

    #[inline]
    pub fn as_exact_integer(&self) -> Option<&Integer<'a>> {
        self.as_exact_real()?.as_integer()
    }

    pub fn is_exact(&self) -> bool {
        matches!(self, Self::Exact(_) | Self::ExactComplex(..))
    }

    #[inline(never)]
    pub fn is_zero(&self) -> bool {
        self.both_parts().into_iter().all(Real::is_zero)
    }

    #[inline(never)]
    pub fn is_finite(&self) -> bool {
        self.both_parts().into_iter().all(Real::is_finite)
    }

    pub fn is_exactly(&self, value: i64) -> bool {
        self.as_exact_integer().and_then(Integer::to_i64) == Some(value)
    }

    #[inline(never)]
    pub fn to_inexact(&self, work: &Work) -> Result<Self> {
        Ok(match self.parts() {
            (re, None) => re.to_f64(work)?.into(),
            (re, Some(im)) => Complex { re: re.to_f64(work)?, im: im.to_f64(work)? }.into(),
        })
    }

    pub fn to_exact(&'a self) -> Result<Self> {
        Ok(super::Gaussian::of(self)?.into())
    }

    pub fn neg(&self) -> Self {
        match self {
            Self::Exact(x) => x.neg().into(),
            Self::Flonum(x) => (-x).into(),
            Self::ExactComplex(re, im) => Self::ExactComplex(re.neg(), im.neg()),
            Self::Complex(z) => Complex { re: -z.re, im: -z.im }.into(),
        }
    }
}
