//! Products of natural numbers: schoolbook, Karatsuba, Toom-Cook, then the transform in `ntt`.

mod blocks;
mod karatsuba;
mod plan;
mod schoolbook;
mod toom;

pub use super::longer_first;
pub(super) use schoolbook::product as schoolbook_product;

use super::memory::with_scratch;
use super::thresholds::{PRODUCTS_PER_POLL, SMALL_PRODUCT};
use super::{Limb, ntt};
use crate::error::Result;
use crate::work::Work;
use plan::Plan;

/// `out = a * b`, where neither is empty and `out` is as long as both together. Squares when `a`
/// and `b` are the same slice.
#[inline(never)]
pub fn mul(out: &mut [Limb], a: &[Limb], b: &[Limb], work: &Work) -> Result<()> {
    let (long, short) = longer_first(a, b);
    mul_ordered(out, long, short, work)
}

/// As `mul`, with the longer operand first, and the choice of a short kernel in the caller.
#[inline]
pub fn mul_ordered(out: &mut [Limb], long: &[Limb], short: &[Limb], work: &Work) -> Result<()> {
    if long.len() >= SMALL_PRODUCT || long.len() * short.len() >= SMALL_PRODUCT {
        return mul_long(out, long, short, work);
    }
    schoolbook::product(out, long, short);
    Ok(())
}

/// `out = a * a`, where `a` is not empty and `out` is twice as long.
#[inline]
pub fn square(out: &mut [Limb], a: &[Limb], work: &Work) -> Result<()> {
    mul_ordered(out, a, a, work)
}

#[inline(never)]
fn mul_long(out: &mut [Limb], long: &[Limb], short: &[Limb], work: &Work) -> Result<()> {
    let plan = Plan::fastest(std::ptr::eq(long, short));
    if plan.is_one_step(long.len(), short.len()) {
        plan.schoolbook(out, long, short);
        Ok(())
    } else if plan.yields_to_transform(long.len(), short.len()) {
        ntt::mul(out, long, short, work)
    } else {
        mul_by_plan(out, long, short, plan, work)
    }
}

/// Allocates all the scratch at once, and cuts up a very long operand so as to poll.
#[inline(never)]
fn mul_by_plan(out: &mut [Limb], long: &[Limb], short: &[Limb], plan: Plan, work: &Work) -> Result<()> {
    let needed = plan.scratch_len(long.len(), short.len());
    if long.len().saturating_mul(short.len()) <= PRODUCTS_PER_POLL || long.len() <= 8 * short.len() {
        return with_scratch(needed, |scratch| plan.mul(out, long, short, scratch, work));
    }
    let count = long.len().div_ceil((PRODUCTS_PER_POLL / short.len()).max(8 * short.len()));
    with_scratch(short.len() + needed, |scratch| {
        blocks::mul(out, long, short, count, scratch, |out, block, scratch| {
            work.poll()?;
            plan.mul(out, block, short, scratch, work)
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::Error;
    use crate::limbs::testing::{Random, Shape, check_product, check_square, check_written, impatient, skip};

    #[test]
    fn products_of_any_lengths_match_the_reference() {
        let lengths = [1, 2, 3, 8, 12, 13, 40, SMALL_PRODUCT - 1, SMALL_PRODUCT, 700, 3000];
        for first in lengths {
            check_square(first, |out, a| square(out, a, &Work::DEFAULT).unwrap());
            for second in lengths {
                check_product(first, second, |out, a, b| mul(out, a, b, &Work::DEFAULT).unwrap());
            }
        }
    }

    #[test]
    fn products_match_on_both_sides_of_the_change_to_the_transform() {
        if crate::limbs::SMALL {
            return skip("the change to the transform, which the small build lacks");
        }
        let multiply = |out: &mut [Limb], a: &[Limb], b: &[Limb]| mul(out, a, b, &Work::DEFAULT).unwrap();
        let first = |squaring, long: fn(usize) -> usize| {
            let found = (1..5000).find(|&len| Plan::fastest(squaring).yields_to_transform(long(len), len));
            let len = found.expect("the transform takes over below 5000 limbs");
            [len - 1, len].into_iter()
        };
        first(true, |len| len).for_each(|len| check_square(len, |out, a| multiply(out, a, a)));
        first(false, |len| len).for_each(|len| check_product(len, len, multiply));
        first(false, |len| 9 * len).for_each(|len| check_product(9 * len, len, multiply));
    }

    #[test]
    fn operands_may_be_zero_or_share_a_start() {
        let a = Random(2).operand(900, Shape::Uniform);
        for len in [1, 5, 60, 600] {
            for b in [&a[..len], &vec![0; len]] {
                check_written(&a, b, |out| mul(out, &a, b, &Work::DEFAULT).unwrap());
            }
        }
    }

    #[test]
    fn a_product_of_two_long_operands_can_be_stopped() {
        let a = Random(4).operand(40_000, Shape::Uniform);
        assert_eq!(mul(&mut vec![0; 79_999], &a, &a[1..], &impatient()), Err(Error::Interrupted));
    }

    #[test]
    fn a_very_long_operand_is_cut_up_and_can_be_stopped() {
        let mut random = Random(3);
        for short in [1, 5, 30] {
            let a = random.operand(PRODUCTS_PER_POLL / short + 5, Shape::Runs);
            let b = random.operand(short, Shape::AllOnes);
            check_written(&a, &b, |out| {
                assert_eq!(mul(out, &a, &b, &impatient()), Err(Error::Interrupted));
                mul(out, &a, &b, &Work::DEFAULT).unwrap();
            });
        }
    }
}
