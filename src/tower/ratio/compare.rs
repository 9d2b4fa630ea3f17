//! The order of exact reals, among themselves and with doubles. NaN has no place in it.

use crate::error::Result;
use crate::handle::{Integer, Parts, Ratio, Signed};
use crate::limbs::arch::to_double;
use crate::tower::ieee;
use crate::work::Work;
use std::cmp::Ordering;

impl Ratio<'_> {
    pub fn compare(&self, other: &Self, work: &Work) -> Result<Option<Ordering>> {
        if self.is_nan() || other.is_nan() {
            return Ok(None);
        }
        if self.signum() != other.signum() || self.signum() == 0 {
            return Ok(Some(self.signum().cmp(&other.signum())));
        }
        let order = self.compare_magnitude(other, work)?;
        Ok(Some(if self.is_negative() { order.reverse() } else { order }))
    }

    fn compare_magnitude(&self, other: &Self, work: &Work) -> Result<Ordering> {
        let [a, b, c, d] = [self.numerator(), self.denominator(), other.numerator(), other.denominator()];
        if b.is_zero() || d.is_zero() {
            return Ok(b.is_zero().cmp(&d.is_zero()));
        }
        match estimate_order([a, b].map(Integer::signed), [c, d].map(Integer::signed)) {
            Some(order) => Ok(order),
            None if b == d => Ok(a.cmp_magnitude(c)),
            None => Ok(a.mul(d, work)?.cmp_magnitude(&c.mul(b, work)?)),
        }
    }

    /// Compares true values, which keeps comparison transitive.
    pub fn compare_f64(&self, value: f64, work: &Work) -> Result<Option<Ordering>> {
        // Rounding in any direction keeps order, so only a tie needs the exact values.
        match ieee::compare(self.to_f64(work)?, value) {
            Some(Ordering::Equal) => self.compare(&Self::from_f64(value)?, work),
            order => Ok(order),
        }
    }

    /// Whether both are written the same: NaN is itself.
    pub fn is_same(&self, other: &Self) -> bool {
        self.numerator() == other.numerator() && self.denominator() == other.denominator()
    }
}

/// Two numbers in the order of the ratios' magnitudes, if the cross products have as many limbs, and the top
/// limbs alone decide.
#[inline]
pub fn ranks_by_top_limbs(left: Parts, right: Parts) -> Option<(u64, u64)> {
    /// More than a product is out by, relatively, in any rounding mode.
    const ERROR: f64 = 16.0 * f64::EPSILON;
    (left.limb_excess() == right.limb_excess()).then_some(())?;
    // Each part, in halves of its top limb's unit, is from this to one more.
    let halves = |top: u64| to_double((top >> 1) as i64);
    let ([a, b], [c, d]) = (left.top_limbs().map(halves), right.top_limbs().map(halves));
    let (x, y) = (a * d, c * b);
    ((x - y).abs() > (x + y) * ERROR + 2.0 * (a + b + c + d + 1.0)).then_some((x.to_bits(), y.to_bits()))
}

/// The order of the magnitudes of two quotients with no zero part, unless it is a near tie.
#[inline]
pub fn estimate_order([a, b]: [Signed; 2], [c, d]: [Signed; 2]) -> Option<Ordering> {
    /// More units in the last place than both products are out by, in any rounding mode.
    const DOUBT: u64 = 64;
    let limb_gap = (a.limbs.len() + d.limbs.len()) as i64 - (c.limbs.len() + b.limbs.len()) as i64;
    // Positive doubles are ordered as their bits are, and a limb adds 64 to the exponent.
    let bits = |x: Signed, y: Signed| (top_limbs(x) * top_limbs(y)).to_bits() as i64;
    let excess = bits(a, d) - bits(c, b) + (limb_gap.clamp(-3, 3) << (52 + 6));
    (excess.unsigned_abs() > DOUBT).then(|| excess.cmp(&0))
}

/// The top limb, with the next as its fraction: from 1 to 2^64.
#[inline]
fn top_limbs(integer: Signed) -> f64 {
    match *integer.limbs {
        [.., next, top] => top as f64 + (next >> 1) as i64 as f64 / (1_u64 << 63) as f64,
        [top] => top as f64,
        [] => 0.0,
    }
}
