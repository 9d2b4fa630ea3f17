//! Exact complex arithmetic.

mod logarithm;
mod power;
mod root;

use super::{Integer, Ratio, Unpacked};
use crate::error::Result;
use crate::work::Work;

/// Two exact parts, either of which may be zero.
#[derive(Clone, Debug)]
pub struct Gaussian<'a> {
    pub re: Ratio<'a>,
    pub im: Ratio<'a>,
}

impl<'a> Gaussian<'a> {
    /// The true value of any number.
    #[inline(never)]
    pub fn of(number: &'a Unpacked) -> Result<Self> {
        let [re, im] = number.both_parts();
        Ok(Self { re: re.to_ratio()?, im: im.to_ratio()? })
    }

    fn is_finite(&self) -> bool {
        self.re.is_finite() && self.im.is_finite()
    }

    fn map(&self, change: impl Fn(&Ratio<'a>) -> Result<Ratio<'a>>) -> Result<Self> {
        Ok(Self { re: change(&self.re)?, im: change(&self.im)? })
    }

    /// The square of the magnitude. It is only ever an intermediate, so it may pass the size limit.
    #[inline(never)]
    pub fn norm(&self, work: &Work) -> Result<Ratio<'a>> {
        let work = &work.unlimited();
        self.re.mul(&self.re, work)?.add(&self.im.mul(&self.im, work)?, work)
    }

    pub fn mul(&self, other: &Self, work: &Work) -> Result<Self> {
        // A real factor has no imaginary zero to meet an infinity.
        for (real, complex) in [(self, other), (other, self)] {
            if real.im.is_zero() {
                return complex.map(|part| part.mul(&real.re, work));
            }
        }
        let re = self.re.mul(&other.re, work)?.sub(&self.im.mul(&other.im, work)?, work)?;
        let im = self.re.mul(&other.im, work)?.add(&self.im.mul(&other.re, work)?, work)?;
        Ok(Self { re, im })
    }

    pub fn div(&self, other: &Self, work: &Work) -> Result<Self> {
        if other.im.is_zero() {
            return self.map(|part| part.div(&other.re, work));
        }
        let norm = other.norm(work)?;
        if norm.is_infinite() && self.is_finite() {
            return Ok(Ratio::ZERO.into());
        }
        let conjugate = Self { re: other.re.clone(), im: other.im.neg() };
        self.mul(&conjugate, &work.unlimited())?.map(|part| part.div(&norm, work))
    }

    /// A finite number as a Gaussian integer over the least denominator that serves both parts.
    fn split(&self, work: &Work) -> Result<(Self, Integer<'a>)> {
        let work = &work.unlimited();
        let denominator = self.re.denominator().lcm(self.im.denominator(), work)?;
        Ok((self.mul(&Ratio::from(denominator.clone()).into(), work)?, denominator))
    }

    #[inline(never)]
    fn over(&self, denominator: Integer<'a>, work: &Work) -> Result<Self> {
        self.div(&Ratio::from(denominator).into(), work)
    }
}

impl<'a> From<Ratio<'a>> for Gaussian<'a> {
    fn from(re: Ratio<'a>) -> Self {
        Self { re, im: Ratio::ZERO }
    }
}

impl<'a> From<Gaussian<'a>> for Unpacked<'a> {
    fn from(z: Gaussian<'a>) -> Self {
        if z.im.is_zero() { Self::Exact(z.re) } else { Self::ExactComplex(z.re, z.im) }
    }
}
