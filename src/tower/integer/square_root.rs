//! Square roots of integers that are not negative.

use super::halves;
use crate::error::Result;
use crate::handle::{Draft, Integer, Signed};
use crate::limbs::arch::to_double;
use crate::limbs::root;
use crate::work::Work;

impl Integer<'_> {
    /// The greatest integer whose square is at most `self`, and what is left.
    pub fn sqrt_rem(&self, work: &Work) -> Result<(Self, Self)> {
        if let Some(limb) = self.as_limb() {
            let root = word_sqrt(limb);
            return Ok((root.into(), (limb - root * root).into()));
        }
        let len = self.limb_count().div_ceil(2);
        let (mut root, mut remainder) = (Draft::new(len)?, Draft::new(len + 1)?);
        root::sqrt_rem(root.limbs(), remainder.limbs(), self.limbs(), work)?;
        Ok((root.finish(false), remainder.finish(false)))
    }

    /// The integer whose square is `self`, if there is one.
    #[inline]
    pub fn exact_sqrt(&self, work: &Work) -> Result<Option<Self>> {
        if !self.signed().may_be_square() {
            return Ok(None);
        }
        let (root, remainder) = self.sqrt_rem(work)?;
        Ok(remainder.is_zero().then_some(root))
    }
}

impl Signed<'_> {
    /// The double nearest to the root of a magnitude that is no square.
    #[inline(never)]
    pub fn irrational_sqrt(self) -> f64 {
        // Scaled by a power of four to 107 or 108 bits, its root has a double's 53 bits and one more.
        let (bits, exponent) = self.leading_bits();
        let dropped = 20 + (exponent & 1);
        let [low, high] = halves(bits >> dropped);
        let leading = to_double((high << 19 | low >> 45) as i64) * (1_u64 << 45) as f64;
        #[allow(clippy::cast_possible_truncation, reason = "the root is near 2^54")]
        let mut root = leading.sqrt() as i64;
        // The estimate is a few units out, so the low limb of its error tells all.
        let mut error = (low as i64).wrapping_sub(root.wrapping_mul(root));
        while error < 0 {
            (root, error) = (root - 1, error + 2 * root - 1);
        }
        while error > 2 * root {
            (root, error) = (root + 1, error - 2 * root - 1);
        }
        // An irrational root is never a tie. Its leading bit adds one to the exponent field.
        let field = 1076 + (exponent + dropped) / 2 - 1;
        if field > 2045 { f64::INFINITY } else { f64::from_bits(((field << 52) + ((root + 1) >> 1)) as u64) }
    }

    /// False only when the magnitude is no square. Much cheaper than a root.
    #[inline]
    pub fn may_be_square(self) -> bool {
        root::may_be_square(self.limbs)
    }
}

/// The greatest integer whose square is at most `value`. The processor's root is at most one out.
#[inline]
pub fn word_sqrt(value: u64) -> u64 {
    #[allow(clippy::cast_possible_truncation, reason = "it is at most 2^32")]
    let root = ((value as f64).sqrt() as i64 as u64).min(u32::MAX.into());
    match value.checked_sub(root * root) {
        Some(rest) => root + u64::from(rest > 2 * root),
        None => root - 1,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Integers one either side of the midpoint of two doubles, and of its square, at every scale.
    #[test]
    fn the_last_bit_decides_a_near_tie() -> Result<()> {
        let work = &Work::DEFAULT;
        for odd in [(1_u64 << 53) + 1, (1 << 53) + 3, 0x2b_7e15_1628_aed3, (1 << 54) - 1] {
            for scale in 1..1000 {
                let midpoint = Integer::from(odd).shift_left(scale, work)?;
                for side in [-1_i64, 1] {
                    let nearest = odd.wrapping_add_signed(side) as f64 * 2_f64.powi(scale as i32);
                    assert_eq!(midpoint.add(&side.into(), work)?.to_f64(), nearest);
                    assert_eq!(
                        midpoint.square(work)?.add(&side.into(), work)?.signed().irrational_sqrt(),
                        nearest
                    );
                }
            }
        }
        Ok(())
    }

    #[test]
    fn word_roots_are_those_of_the_standard_library() {
        let roots = (0..32).flat_map(|bits| [1 << bits, (2 << bits) - 1, (3_u64 << bits) / 2]);
        for value in roots.flat_map(|root: u64| [root * root - 1, root * root, root * root + 2 * root]) {
            assert_eq!(word_sqrt(value), value.isqrt());
        }
    }
}
