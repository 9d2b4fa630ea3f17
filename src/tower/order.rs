//! The order and equality of operands, by their true values, so that both are transitive.

use super::ieee;
use super::ratio::{estimate_order, ranks_by_top_limbs};
use crate::error::Result;
use crate::handle::{Form, Handle, Operand, Quirks, RealOperand, Signed};
use crate::limbs::arch::keep_as_written;
use crate::work::Work;
use std::cmp::Ordering;

#[inline]
fn greater_unless(negative: bool) -> Ordering {
    if negative { Ordering::Less } else { Ordering::Greater }
}

impl Handle<'_> {
    /// What `decide` makes of the order of reals, where that takes no call. `None` for
    /// anything else, for NaN, and for most ties.
    #[inline(always)]
    pub fn compare_at_a_glance<T>(self, other: Handle, decide: impl Fn(Ordering) -> T) -> Option<T> {
        /// Longer numbers are worth a loop that passes over equal limbs faster.
        const SHORT: usize = 32;
        // Complements are in the opposite order. Signs are as good as random, so no branch may depend on them.
        let by_sizes = |negative: bool, x: u64, y: u64| {
            let mask = u64::from(negative).wrapping_neg();
            Some(decide((x ^ mask).cmp(&(y ^ mask))))
        };
        if let Some(a) = self.as_word() {
            if let Some(b) = other.as_word() {
                if let Some((x, y)) = a.fixnums(b) {
                    return Some(decide(x.cmp(&y)));
                }
                if let Some((x, y)) = a.flonums(b) {
                    return ieee::compare(x, y).map(decide);
                }
            } else if let Some(b) = other.as_stored_bignum() {
                return a.as_fixnum().and(by_sizes(b.negative, 0, 1));
            }
        } else if let Some(Signed { negative, limbs: a }) = self.as_stored_bignum() {
            let (x, y) = match other.as_stored_bignum() {
                Some(b) if b.negative == negative && b.limbs.len() == a.len() => {
                    let mut pairs = a.iter().copied().zip(b.limbs.iter().copied());
                    let top = pairs.next_back()?;
                    if top.0 != top.1 {
                        top
                    } else {
                        (a.len() <= SHORT).then(|| pairs.rfind(|(x, y)| x != y))??
                    }
                }
                Some(b) if b.negative == negative => (a.len() as u64, b.limbs.len() as u64),
                Some(_) => (1, 0),
                None => other.as_fixnum().map(|_| (1, 0))?,
            };
            return by_sizes(negative, x, y);
        } else {
            // A jump through a table would cost a bignum more than its one test.
            keep_as_written();
            if let Some(a) = self.as_block_ratio() {
                let b = other.as_block_ratio()?;
                let (x, y) =
                    if a.is_negative() == b.is_negative() { ranks_by_top_limbs(a, b)? } else { (1, 0) };
                return by_sizes(a.is_negative(), x, y);
            }
        }
        // Rounding in any direction keeps order, and no mode makes unequal doubles of equal ones or turns two
        // around. So only a tie needs more.
        let ((x, None), (y, None)) = (self.as_doubles()?, other.as_doubles()?) else { return None };
        x.partial_cmp(&y).filter(|order| order.is_ne()).map(decide)
    }

    /// Scheme's `=`, for most words, and for blocks that are plainly unequal.
    #[inline]
    pub fn equals_at_a_glance(self, other: Handle) -> Option<bool> {
        if self.as_word().is_some() && other.as_word().is_some() {
            return self.compare_at_a_glance(other, Ordering::is_eq);
        }
        self.is_unequal_at_a_glance(other).then_some(false)
    }
}

impl RealOperand<'_> {
    /// `None` if either is NaN.
    #[inline(always)]
    pub fn compare(self, other: RealOperand, work: &Work) -> Result<Option<Ordering>> {
        if self.is_exact() && other.is_exact() {
            return self.compare_exact(other, work);
        }
        match (self.as_flonum(), other.as_flonum()) {
            (Some(x), Some(y)) => Ok(ieee::compare(x, y)),
            (None, Some(y)) => self.compare_with_flonum(y, work),
            (Some(x), None) => Ok(other.compare_with_flonum(x, work)?.map(Ordering::reverse)),
            (None, None) => Ok(None),
        }
    }

    /// For an exact `self`.
    #[inline(never)]
    fn compare_with_flonum(self, y: f64, work: &Work) -> Result<Option<Ordering>> {
        /// More units in the last place than an approximation is out by, in any rounding mode.
        const DOUBT: u64 = 8;
        let approximation = match self.form() {
            Form::Fixnum(n) => return Ok(ieee::compare_word(n, y)),
            Form::Bignum(integer) => Some(integer.to_f64()),
            Form::WordRatio(ratio) => Some(ratio.approximate()),
            Form::BlockRatio(parts) => parts.small_ratio().map(|ratio| ratio.approximate()),
            _ => None,
        };
        match approximation {
            Some(x) if ieee::rank(x).abs_diff(ieee::rank(y)) > DOUBT => Ok(ieee::compare(x, y)),
            _ => self.compare_true_values(y, work),
        }
    }

    #[inline(never)]
    fn compare_true_values(self, y: f64, work: &Work) -> Result<Option<Ordering>> {
        self.to_ratio()?.compare_f64(y, work)
    }

    #[inline(never)]
    fn compare_exact(self, other: RealOperand, work: &Work) -> Result<Option<Ordering>> {
        let estimate = match (self.as_block_ratio(), other.as_block_ratio()) {
            (Some(a), Some(b)) if a.is_negative() != b.is_negative() => Some(greater_unless(a.is_negative())),
            (Some(a), Some(b)) => estimate_order(a.signed(), b.signed())
                .map(|order| if a.is_negative() { order.reverse() } else { order }),
            _ => match (self.as_bignum(), other.as_bignum()) {
                (Some(a), Some(b)) => Some(a.compare(b)),
                (Some(a), None) => other.is_within_fixnums().then(|| greater_unless(a.negative)),
                (None, Some(b)) => self.is_within_fixnums().then(|| greater_unless(!b.negative)),
                (None, None) => self.as_small_ratio().zip(other.as_small_ratio()).map(|(a, b)| a.compare(b)),
            },
        };
        estimate.map_or_else(|| self.compare_ratios(other, work), |order| Ok(Some(order)))
    }

    /// True of any fixnum, and of a small ratio, which is below 2^62 in magnitude as it is no integer.
    #[inline]
    fn is_within_fixnums(self) -> bool {
        self.as_small_ratio().is_some()
    }

    #[inline(never)]
    fn compare_ratios(self, other: RealOperand, work: &Work) -> Result<Option<Ordering>> {
        self.to_ratio()?.compare(&other.to_ratio()?, work)
    }
}

impl Operand<'_> {
    /// Scheme's `=`.
    #[inline(always)]
    pub fn equals(self, other: Operand, work: &Work) -> Result<bool> {
        if self.is_exact() && other.is_exact() {
            // An exact number has one form.
            return Ok(self.handle().is_same(other.handle()) && !self.has_any(Quirks::EXACT_NAN));
        }
        let is_equal = |order: Option<Ordering>| order == Some(Ordering::Equal);
        if self.is_complex() != other.is_complex() {
            let complex = if self.is_complex() { self } else { other };
            return if complex.has_any(Quirks::ZERO_IMAGINARY) {
                self.equals_by_parts(other, work)
            } else {
                Ok(false)
            };
        }
        let Some((a, b)) = self.as_real().zip(other.as_real()) else {
            let Some((z, w)) = self.as_complex().zip(other.as_complex()) else {
                return self.equals_by_parts(other, work);
            };
            return Ok(is_equal(ieee::compare(z.re, w.re)) && is_equal(ieee::compare(z.im, w.im)));
        };
        let (inexact, other) = if a.is_flonum() { (a, b) } else { (b, a) };
        let x = inexact.as_flonum().unwrap_or(f64::NAN);
        Ok(is_equal(match other.form() {
            Form::Flonum(y) => ieee::compare(x, y),
            Form::Fixnum(n) => ieee::compare_word(n, x),
            // A double's denominator is a power of two, and below 2^62 it is no bignum.
            Form::WordRatio(ratio) if ratio.denominator & ratio.denominator.wrapping_sub(1) != 0 => None,
            Form::Bignum(_) if x.abs() < (1_u64 << 62) as f64 => None,
            _ => other.compare_with_flonum(x, work)?,
        }))
    }

    #[inline(never)]
    fn equals_by_parts(self, other: Operand, work: &Work) -> Result<bool> {
        let (a, b) = (self.unpack(), other.unpack());
        let ([x, y], [u, v]) = (a.both_parts(), b.both_parts());
        Ok(y.compare(v, work)? == Some(Ordering::Equal) && x.compare(u, work)? == Some(Ordering::Equal))
    }
}
