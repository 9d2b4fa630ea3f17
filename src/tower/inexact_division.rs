//! Whole quotients and remainders of reals, at least one a flonum. Where SRFI 70's formula does not serve, the
//! true values are found on the stack, over a common denominator in which the flonum's power of two is a shift.

use super::double_division::are_whole;
use super::ieee;
use super::integer::decompose;
use super::rounding::Rounding;
use crate::error::Result;
use crate::handle::{Integer, Operand, RealOperand, Signed, Workspace};
use crate::limbs::arch::keep_as_written;
use crate::limbs::memory::with_scratch;
use crate::limbs::{self, Limb};
use crate::work::Work;

/// An integer times a power of two.
#[derive(Clone, Copy)]
struct Shifted<'a>(Signed<'a>, u64);

impl<'a> Shifted<'a> {
    #[inline]
    #[allow(clippy::cast_possible_truncation, reason = "a double bounds the shift")]
    fn len(self) -> usize {
        (limbs::bit_length(self.0.limbs) + self.1).div_ceil(64) as usize
    }

    /// Its limbs, padded to the length of `out`, where they are put unless they will do as they are.
    #[inline]
    fn write(self, out: &'a mut [Limb]) -> Signed<'a> {
        if self.1 == 0 && self.0.limbs.len() == out.len() {
            return self.0;
        }
        let (skipped, bits, mut below) = ((self.1 / 64) as usize, self.1 % 64, 0);
        for (index, out) in out.iter_mut().enumerate() {
            let limb = self.0.limbs.get(index.wrapping_sub(skipped)).copied().unwrap_or(0);
            (*out, below) = (limb << bits | below, limb >> 1 >> (63 - bits));
            keep_as_written();
        }
        Signed { negative: self.0.negative, limbs: out }
    }
}

impl Operand<'_> {
    /// The quotient and the remainder, if both are finite doubles, one at least a flonum, and the divisor is normal.
    #[inline(always)]
    pub fn divide_as_doubles(
        self,
        divisor: Operand,
        rounding: Rounding,
        takes_fractions: bool,
        wants_remainder: bool,
    ) -> Option<(f64, f64)> {
        let (x, y) = match self.as_flonum() {
            Some(x) => (x, divisor.as_double()?),
            None => (self.as_double()?, divisor.as_flonum()?),
        };
        (x.is_finite() && y.is_normal() && (takes_fractions || are_whole(x, y)))
            .then(|| rounding.divide_doubles(x, y, wants_remainder))
    }
}

impl RealOperand<'_> {
    /// The same for a flonum and a ratio in the word, if the formula serves.
    #[inline]
    pub fn divide_with_word_ratio(self, divisor: RealOperand, rounding: Rounding) -> Option<(f64, f64)> {
        match self.as_flonum() {
            Some(x) => rounding.formula(x, divisor.as_word_ratio()?.approximate()),
            None => rounding.formula(self.as_word_ratio()?.approximate(), divisor.as_flonum()?),
        }
    }

    /// Both are finite, at least one is inexact, and the divisor is not zero.
    #[inline]
    pub fn divide_inexactly(
        self,
        divisor: RealOperand,
        rounding: Rounding,
        wants_remainder: bool,
        work: &Work,
    ) -> Result<(f64, f64)> {
        let is_of_flonum = self.is_flonum();
        let (flonum, other) = if is_of_flonum { (self, divisor) } else { (divisor, self) };
        let flonum = flonum.as_flonum().unwrap_or(0.0);
        let in_order = |other: f64| if is_of_flonum { (flonum, other) } else { (other, flonum) };
        if let Some((x, y)) = other.as_double().map(in_order) {
            return Ok(rounding.divide_doubles(x, y, wants_remainder));
        }
        let are_whole = other.is_exact_integer() && ieee::is_integer(flonum);
        let rounded = if are_whole { None } else { Some(in_order(other.to_f64(work)?)) };
        // An exact dividend that is rounded to zero has lost too much.
        let is_kept = |&(x, _): &(f64, f64)| is_of_flonum || x != 0.0;
        if let Some(values) = rounded.filter(is_kept).and_then(|(x, y)| rounding.formula(x, y)) {
            return Ok(values);
        }
        let (quotient, remainder) = match self.vast_step(divisor, rounding) {
            Some(step) if step == 0 || !wants_remainder => (step.into(), flonum + 0.0),
            _ => Division::new(rounding, flonum, is_of_flonum, wants_remainder).with(other, work)?,
        };
        let sign = if flonum.is_sign_negative() == other.has_minus_sign() { 1.0 } else { -1.0 };
        let kept = |(x, y): (f64, f64)| rounding.kept_in_range(remainder, x, y);
        Ok((quotient.copysign(sign), rounded.filter(|_| wants_remainder).map_or(remainder, kept)))
    }
}

/// Finds the true values, each rounded once. The quotient has no sign.
struct Division {
    rounding: Rounding,
    /// The flonum's sign, significand and power of two.
    negative: bool,
    significand: [Limb; 1],
    exponent: i64,
    /// Whether the flonum is the dividend.
    is_of_flonum: bool,
    wants_remainder: bool,
}

impl Division {
    #[inline]
    fn new(rounding: Rounding, flonum: f64, is_of_flonum: bool, wants_remainder: bool) -> Self {
        let (negative, (significand, exponent)) = (flonum.is_sign_negative(), decompose(flonum));
        Self { rounding, negative, significand: [significand], exponent, is_of_flonum, wants_remainder }
    }

    #[inline]
    fn with(&self, exact: RealOperand, work: &Work) -> Result<(f64, f64)> {
        let significand = Signed { negative: self.negative, limbs: limbs::trim(&self.significand) };
        match exact.as_bignum() {
            Some(integer) => self.run(significand, integer, None, work),
            None => self.with_ratio(significand, exact, work),
        }
    }

    #[inline(never)]
    fn with_ratio(&self, significand: Signed, ratio: RealOperand, work: &Work) -> Result<(f64, f64)> {
        let (numerator, denominator) = ratio.to_ratio()?.into_parts();
        Workspace::with_scratch_room(work.unlimited(), |room| {
            let product = Integer::from(significand).mul(&denominator, room)?;
            let denominator = denominator.shift_left(self.exponent.min(0).unsigned_abs(), room)?;
            self.run(product.signed(), numerator.signed(), Some(&denominator), room)
        })
    }

    /// Divides the two numerators. Their denominator is a power of two, unless it is given.
    #[inline(never)]
    fn run(
        &self,
        of_flonum: Signed,
        of_exact: Signed,
        denominator: Option<&Integer>,
        work: &Work,
    ) -> Result<(f64, f64)> {
        let least = self.exponent.min(0);
        let (of_flonum, of_exact) =
            (Shifted(of_flonum, self.exponent.abs_diff(least)), Shifted(of_exact, least.unsigned_abs()));
        let (dividend, divisor) =
            if self.is_of_flonum { (of_flonum, of_exact) } else { (of_exact, of_flonum) };
        let divisor_len = divisor.len();
        let len = dividend.len().max(divisor_len);
        with_scratch(2 * len + divisor_len + 2, |scratch| {
            let (top, scratch) = scratch.split_at_mut(len);
            let (bottom, scratch) = scratch.split_at_mut(divisor_len);
            let (remainder, quotient) = scratch.split_at_mut(divisor_len);
            let (digits, carry) = quotient.split_at_mut(len - divisor_len + 1);
            let (dividend, divisor) = (dividend.write(top), divisor.write(bottom));
            work.poll_before_pass(len)?;
            let step = dividend.divide_into(divisor, self.rounding, (digits, remainder), work)?;
            carry[0] = step.carry;
            let quotient = Signed { negative: false, limbs: limbs::trim(quotient) }.to_f64();
            if !self.wants_remainder {
                return Ok((quotient, 0.0));
            }
            let left = Signed { negative: dividend.negative != step.is_taken, limbs: limbs::trim(remainder) };
            Ok((
                quotient,
                match denominator {
                    None => left.scaled_to_f64(least),
                    Some(denominator) => Integer::from(left).div_to_f64(denominator, &work.unlimited())?,
                },
            ))
        })
    }
}
