//! What can be asked of any operand without unpacking it.

use super::ieee;
use crate::error::Result;
use crate::handle::{Complex, Form, Operand, Quirks, Ratio, RealOperand, SmallRatio, Word};
use crate::limbs::arch::to_double;
use crate::work::Work;

impl Operand<'_> {
    #[inline]
    pub fn is_exactly(self, value: i32) -> bool {
        self.as_word() == Some(Word::small(value))
    }

    #[inline]
    pub fn is_exact_nan(self) -> bool {
        self.as_word() == Word::ratio(SmallRatio { numerator: 0, denominator: 0 })
    }

    #[inline]
    pub fn is_zero(self) -> bool {
        if self.is_exact() {
            return self.is_exactly(0);
        }
        let is_origin = |z: Complex| ieee::is_zero(z.re) & ieee::is_zero(z.im);
        self.as_word()
            .and_then(Word::as_flonum)
            .map_or_else(|| self.as_complex().is_some_and(is_origin), ieee::is_zero)
    }

    #[inline]
    pub fn is_finite(self) -> bool {
        const NON_FINITE: Quirks =
            Quirks::EXACT_INFINITY.with(Quirks::EXACT_NAN, true).with(Quirks::NON_FINITE_COMPLEX, true);
        self.as_flonum().map_or_else(|| !self.has_any(NON_FINITE), f64::is_finite)
    }

    #[inline]
    pub fn is_infinite(self) -> bool {
        self.has_part(Quirks::EXACT_INFINITY, f64::is_infinite)
    }

    #[inline]
    pub fn is_nan(self) -> bool {
        self.has_part(Quirks::EXACT_NAN, f64::is_nan)
    }

    #[inline]
    fn has_part(self, exact: Quirks, inexact: impl Fn(f64) -> bool) -> bool {
        match (self.as_flonum(), self.as_complex()) {
            (Some(x), _) => inexact(x),
            (_, Some(z)) => inexact(z.re) | inexact(z.im),
            _ => self.has_any(exact),
        }
    }

    /// Of either exactness.
    #[inline]
    pub fn is_integer(self) -> bool {
        self.as_flonum().map_or_else(|| self.is_exact_integer(), ieee::is_integer)
    }

    /// A whole number, of either exactness, that is in the range of fixnums.
    #[inline]
    pub fn as_whole_word(self) -> Option<i64> {
        self.as_flonum().map_or_else(|| self.as_fixnum(), ieee::as_word)
    }

    /// A flonum, or a fixnum that is one too.
    #[inline]
    pub fn as_double(self) -> Option<f64> {
        let is_short = |value: &i64| value.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS;
        self.as_flonum().or_else(|| self.as_fixnum().filter(is_short).map(to_double))
    }

    /// `None` unless it is an integer.
    #[inline]
    pub fn is_odd(self) -> Option<bool> {
        match (self.as_bignum(), self.as_flonum()) {
            (Some(integer), _) => Some(integer.limbs.first().is_some_and(|low| low & 1 == 1)),
            (_, Some(x)) => ieee::is_integer(x).then(|| ieee::is_odd(x)),
            _ => self.as_fixnum().map(|value| value & 1 == 1),
        }
    }
}

impl<'a> RealOperand<'a> {
    #[inline]
    pub fn is_positive(self) -> bool {
        let of_exact = || !self.has_minus_sign() & !self.is_exactly(0) & !self.is_exact_nan();
        self.as_flonum().map_or_else(of_exact, ieee::is_positive)
    }

    #[inline]
    pub fn is_negative(self) -> bool {
        self.as_flonum().map_or_else(|| self.has_minus_sign(), ieee::is_negative)
    }

    /// The nearest double.
    #[inline]
    pub fn to_f64(self, work: &Work) -> Result<f64> {
        match self.form() {
            Form::Fixnum(value) => Ok(to_double(value)),
            Form::Flonum(x) => Ok(x),
            Form::WordRatio(ratio) => Ok(ratio.approximate()),
            Form::Bignum(integer) => Ok(integer.to_f64()),
            _ => self.ratio_to_f64(work),
        }
    }

    #[inline(never)]
    fn ratio_to_f64(self, work: &Work) -> Result<f64> {
        match self.as_small_ratio().filter(|ratio| ratio.is_rounded_once()) {
            Some(ratio) => Ok(ratio.approximate()),
            None => self.to_ratio()?.to_f64(work),
        }
    }

    /// The true value.
    #[inline(never)]
    pub fn to_ratio(self) -> Result<Ratio<'a>> {
        self.as_flonum().map_or_else(|| Ok(self.as_exact_real().unwrap_or(Ratio::NAN)), Ratio::from_f64)
    }
}
