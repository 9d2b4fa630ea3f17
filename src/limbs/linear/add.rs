//! Sums and differences (Knuth, TAOCP volume 2, algorithms 4.3.1 A and S).

use crate::limbs::Limb;
use crate::limbs::arch::{chain, keep_as_written};
use crate::limbs::word::add_or_sub;

const ADD: bool = false;
const SUB: bool = true;

/// `out = a + b`, where `out.len() == a.len() >= b.len()`. Gives the carry.
#[inline]
pub fn add(out: &mut [Limb], a: &[Limb], b: &[Limb]) -> Limb {
    combine::<ADD>(out, a, b)
}

/// `out = a - b`, where `out.len() == a.len() >= b.len()`. Gives the borrow.
#[inline]
pub fn sub(out: &mut [Limb], a: &[Limb], b: &[Limb]) -> Limb {
    combine::<SUB>(out, a, b)
}

/// `a += b`, where `b` is no longer than `a`. Gives the carry.
#[inline]
pub fn add_assign(a: &mut [Limb], b: &[Limb]) -> Limb {
    combine_assign::<ADD>(a, b)
}

/// `a -= b`, where `b` is no longer than `a`. Gives the borrow.
#[inline]
pub fn sub_assign(a: &mut [Limb], b: &[Limb]) -> Limb {
    combine_assign::<SUB>(a, b)
}

/// `a = b - a`, for equal lengths. Gives the borrow.
#[inline]
pub fn sub_from(a: &mut [Limb], b: &[Limb]) -> Limb {
    assert!(a.len() == b.len());
    let a = a.as_mut_ptr();
    // SAFETY: both have `b.len()` limbs, and the output is exactly one of the inputs.
    unsafe { chain::<SUB>(a, b.as_ptr(), a, b.len()) }
}

/// `a += limb`. Gives the carry, which is `limb` itself when `a` is empty.
#[inline]
pub fn add_limb(a: &mut [Limb], limb: Limb) -> Limb {
    ripple::<ADD>(a, limb)
}

/// `a -= limb`. Gives the borrow, which is `limb` itself when `a` is empty.
#[inline]
pub fn sub_limb(a: &mut [Limb], limb: Limb) -> Limb {
    ripple::<SUB>(a, limb)
}

#[inline]
fn ripple<const SUBTRACT: bool>(a: &mut [Limb], mut carry: Limb) -> Limb {
    for limb in a {
        let overflow;
        (*limb, overflow) = add_or_sub::<SUBTRACT>(*limb, carry);
        if !overflow {
            return 0;
        }
        carry = 1;
    }
    carry
}

#[inline(always)]
fn combine<const SUBTRACT: bool>(out: &mut [Limb], a: &[Limb], b: &[Limb]) -> Limb {
    assert!(out.len() == a.len() && a.len() >= b.len());
    // SAFETY: each has at least `b.len()` limbs, and `out` is borrowed exclusively.
    let carry = unsafe { chain::<SUBTRACT>(out.as_mut_ptr(), a.as_ptr(), b.as_ptr(), b.len()) };
    if a.len() == b.len() {
        carry
    } else {
        copy_and_ripple::<SUBTRACT>(&mut out[b.len()..], &a[b.len()..], carry)
    }
}

#[inline]
fn copy_and_ripple<const SUBTRACT: bool>(out: &mut [Limb], a: &[Limb], mut carry: Limb) -> Limb {
    // A few limbs cost less than a call of `memcpy`.
    if a.len() > 4 {
        out.copy_from_slice(a);
        return ripple::<SUBTRACT>(out, carry);
    }
    for (out, &limb) in out.iter_mut().zip(a) {
        let (result, overflow) = add_or_sub::<SUBTRACT>(limb, carry);
        (*out, carry) = (result, overflow.into());
        keep_as_written();
    }
    carry
}

#[inline(never)]
fn combine_assign<const SUBTRACT: bool>(a: &mut [Limb], b: &[Limb]) -> Limb {
    let (low, high) = a.split_at_mut(b.len());
    let low = low.as_mut_ptr();
    // SAFETY: both have `b.len()` limbs, and the output is exactly one of the inputs.
    ripple::<SUBTRACT>(high, unsafe { chain::<SUBTRACT>(low, low, b.as_ptr(), b.len()) })
}

#[cfg(test)]
mod tests {
    use super::super::tests::{above, for_each_pair};
    use super::*;
    use crate::limbs::testing::reference;

    #[test]
    fn sums_and_differences_match_the_reference() {
        for_each_pair(|a, b| {
            for b in [b, &b[..b.len() / 2], &b[..b.len().saturating_sub(1)]] {
                let (mut out, mut in_place) = (vec![7; a.len()], a.to_vec());
                let carry = add(&mut out, a, b);
                assert_eq!(reference(&out) + above(a, carry), reference(a) + reference(b));
                assert_eq!((add_assign(&mut in_place, b), &in_place), (carry, &out));

                let borrow = sub(&mut out, a, b);
                assert_eq!(reference(&out) + reference(b), reference(a) + above(a, borrow));
                in_place.copy_from_slice(a);
                assert_eq!((sub_assign(&mut in_place, b), &in_place), (borrow, &out));
            }
            let mut out = b.to_vec();
            let borrow = sub_from(&mut out, a);
            assert_eq!(reference(&out) + reference(b), reference(a) + above(a, borrow));
        });
    }

    #[test]
    fn a_carry_may_start_and_stop_anywhere() {
        const LEN: usize = 35;
        for start in 0..LEN {
            for stop in start + 1..=LEN {
                let (mut a, mut b, mut out) = ([5; LEN], [0; LEN], [7; LEN]);
                a[start..stop].fill(Limb::MAX);
                b[start] = 1;
                let carry = add(&mut out, &a, &b);
                assert_eq!(reference(&out) + above(&a, carry), reference(&a) + reference(&b));
                assert_eq!((sub_assign(&mut out, &b), out), (carry, a));
            }
        }
    }

    #[test]
    fn single_limbs_ripple() {
        for_each_pair(|a, b| {
            let limb = b.first().copied().unwrap_or(5);
            let mut out = a.to_vec();
            let carry = add_limb(&mut out, limb);
            assert_eq!(reference(&out) + above(a, carry), reference(a) + limb);
            assert_eq!((sub_limb(&mut out, limb), &out[..]), (carry, a));
        });
    }

    #[test]
    fn the_portable_loop_matches_the_reference() {
        use crate::limbs::arch::portable::chain;
        for_each_pair(|a, b| {
            let mut out = vec![7; a.len()];
            // SAFETY: the three are apart and of equal length.
            let carry = unsafe { chain::<ADD>(out.as_mut_ptr(), a.as_ptr(), b.as_ptr(), a.len()) };
            assert_eq!(reference(&out) + above(a, carry), reference(a) + reference(b));
            // SAFETY: as above.
            let borrow = unsafe { chain::<SUB>(out.as_mut_ptr(), a.as_ptr(), b.as_ptr(), a.len()) };
            assert_eq!(reference(&out) + reference(b), reference(a) + above(a, borrow));
        });
    }
}
