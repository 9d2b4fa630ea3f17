//! Kernels that make one pass over their operands (Knuth, TAOCP volume 2, section 4.3.1).
//!
//! These are the safe faces of the loops in `arch`.

mod add;
mod mul_limb;
mod shift;

pub use add::{add, add_assign, add_limb, sub, sub_assign, sub_from, sub_limb};
pub use mul_limb::{add_mul_limb, mul_limb, mul_limb_assign, sub_mul_limb};
pub use shift::{shift_left, shift_left_assign, shift_right, shift_right_assign};

use super::Limb;
use crate::limbs::groups::Groups;
use std::cmp::Ordering;

/// Compares numbers of equal length, or two trimmed numbers.
#[inline]
pub fn compare(a: &[Limb], b: &[Limb]) -> Ordering {
    match (a.last(), b.last()) {
        _ if a.len() != b.len() => a.len().cmp(&b.len()),
        (Some(x), Some(y)) if x != y => x.cmp(y),
        _ => compare_below_top(a, b),
    }
}

#[inline(never)]
fn compare_below_top(a: &[Limb], b: &[Limb]) -> Ordering {
    let len = if a.len() > 2 * RUN { without_equal_runs(a, b) } else { a.len() };
    a[..len].iter().rev().cmp(b[..len].iter().rev())
}

/// Limbs that are tested for equality together.
const RUN: usize = 8;

/// The length that is left of two numbers of equal length, without the runs at the top in which they agree.
#[inline]
fn without_equal_runs(a: &[Limb], b: &[Limb]) -> usize {
    let runs = a.rgroups::<RUN>().1.iter().rev().zip(b.rgroups::<RUN>().1.iter().rev());
    let equal = runs.take_while(|(a, b)| (0..RUN).fold(0, |bits, i| bits | a[i] ^ b[i]) == 0);
    a.len() - RUN * equal.count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limbs::testing::{Random, SHAPES, reference};
    use num_bigint::BigUint;

    /// Calls `check` on pairs of equal length, in every pair of shapes, and for every way through
    /// the unrolled loops.
    pub fn for_each_pair(mut check: impl FnMut(&[Limb], &[Limb])) {
        let mut random = Random(1);
        for len in (0..=70).chain([127, 128, 129, 300]) {
            for (first, second) in SHAPES.into_iter().flat_map(|first| SHAPES.map(|second| (first, second))) {
                check(&random.operand(len, first), &random.operand(len, second));
            }
        }
    }

    /// The value of `top` as the limb that follows `limbs`.
    pub fn above(limbs: &[Limb], top: Limb) -> BigUint {
        BigUint::from(top) << (64 * limbs.len())
    }

    #[test]
    fn compares_by_value() {
        for_each_pair(|a, b| {
            assert_eq!(compare(a, b), reference(a).cmp(&reference(b)));
            let shorter = &b[b.len() / 2..];
            assert_eq!(compare(a, shorter), reference(a).cmp(&reference(shorter)));
        });
    }

    #[test]
    fn the_highest_difference_decides_wherever_it_is() {
        for len in 1..=5 * RUN {
            let a = vec![5; len];
            assert_eq!(compare(&a, &a), Ordering::Equal);
            for at in 0..len {
                let mut b = a.clone();
                b[..at].fill(0);
                b[at] = 6;
                assert_eq!((compare(&a, &b), compare(&b, &a)), (Ordering::Less, Ordering::Greater));
            }
        }
    }
}
