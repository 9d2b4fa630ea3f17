//! A real number, or one part of a complex one, of either exactness.

use super::ieee;
use crate::error::Result;
use crate::handle::Ratio;
use crate::work::Work;
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug)]
pub enum Real<'a> {
    Exact(&'a Ratio<'a>),
    Flonum(f64),
}

impl<'a> Real<'a> {
    pub fn is_exact(self) -> bool {
        matches!(self, Self::Exact(_))
    }

    pub fn is_finite(self) -> bool {
        self.test(Ratio::is_finite, f64::is_finite)
    }

    pub fn is_nan(self) -> bool {
        self.test(Ratio::is_nan, f64::is_nan)
    }

    pub fn is_zero(self) -> bool {
        self.test(Ratio::is_zero, ieee::is_zero)
    }

    pub fn is_positive(self) -> bool {
        self.test(|x| x.signum() > 0, ieee::is_positive)
    }

    pub fn is_negative(self) -> bool {
        self.test(Ratio::is_negative, ieee::is_negative)
    }

    /// As `is_negative`, and true of `-0.0`.
    pub fn has_minus_sign(self) -> bool {
        self.test(Ratio::is_negative, f64::is_sign_negative)
    }

    pub fn is_integer(self) -> bool {
        self.test(|x| x.as_integer().is_some(), ieee::is_integer)
    }

    #[inline]
    fn test(self, exact: impl Fn(&Ratio<'a>) -> bool, inexact: impl Fn(f64) -> bool) -> bool {
        match self {
            Self::Exact(x) => exact(x),
            Self::Flonum(x) => inexact(x),
        }
    }

    pub fn to_f64(self, work: &Work) -> Result<f64> {
        match self {
            Self::Exact(x) => x.to_f64(work),
            Self::Flonum(x) => Ok(x),
        }
    }

    #[inline(never)]
    pub fn to_ratio(self) -> Result<Ratio<'a>> {
        match self {
            Self::Exact(x) => Ok(x.clone()),
            Self::Flonum(x) => Ratio::from_f64(x),
        }
    }

    /// The order of the true values; `None` if either is NaN.
    pub fn compare(self, other: Real, work: &Work) -> Result<Option<Ordering>> {
        match (self, other) {
            (Self::Exact(a), Real::Exact(b)) => a.compare(b, work),
            (Self::Exact(a), Real::Flonum(b)) => a.compare_f64(b, work),
            (Self::Flonum(a), Real::Exact(b)) => Ok(b.compare_f64(a, work)?.map(Ordering::reverse)),
            (Self::Flonum(a), Real::Flonum(b)) => Ok(ieee::compare(a, b)),
        }
    }
}
