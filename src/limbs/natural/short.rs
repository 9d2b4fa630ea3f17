//! `passes` for a few limbs, with no poll, and most in plain loops. `None` leaves the case to `passes`,
//! with the operands as they were.
//!
//! # Safety
//! As in `passes`, and no array is empty.

use crate::limbs::Limb;
use crate::limbs::arch;
use crate::limbs::mul::schoolbook_product;
use crate::limbs::word::{add_or_sub, high, join, mul_add};
use std::cmp::Ordering;

// The lengths up to which these are the quicker.
pub const SUM: usize = 32;
pub const BY_LIMB: usize = 12;
pub const PRODUCT: usize = 12;
pub const SHIFT: usize = 12;

/// For equal lengths, if the top few limbs decide.
#[inline]
pub fn compare(a: &[Limb], b: &[Limb]) -> Option<Ordering> {
    const FEW: usize = 12;
    if a.len() != b.len() {
        return None;
    }
    let mut pairs = a.iter().zip(b).rev().take(FEW);
    pairs.find(|(a, b)| a != b).map(|(a, b)| a.cmp(b)).or((a.len() <= FEW).then_some(Ordering::Equal))
}

/// `b` is no longer than `a`.
#[inline]
pub unsafe fn add(out: *mut Limb, a: *const [Limb], b: *const [Limb]) {
    // SAFETY: the module's contract.
    unsafe { *out.add(a.len()) = combine::<false>(out, a, b) }
}

/// `b` is no longer than `a`. False if it is the greater, and `passes::undo_sub` must follow.
#[inline]
pub unsafe fn sub(out: *mut Limb, a: *const [Limb], b: *const [Limb]) -> bool {
    // SAFETY: the module's contract.
    unsafe { combine::<true>(out, a, b) == 0 }
}

#[inline]
unsafe fn combine<const SUBTRACT: bool>(out: *mut Limb, a: *const [Limb], b: *const [Limb]) -> Limb {
    // SAFETY: the module's contract.
    unsafe {
        let carry = arch::short_chain::<SUBTRACT>(out, a.cast(), b.cast(), b.len());
        ripple::<SUBTRACT>(out, a, b.len(), carry)
    }
}

#[inline]
pub unsafe fn add_limb(out: *mut Limb, a: *const [Limb], limb: Limb) {
    // SAFETY: the module's contract.
    unsafe { *out.add(a.len()) = by_limb::<false>(out, a, limb) }
}

/// If the top limb shows that the difference is not negative.
#[inline]
pub unsafe fn sub_limb(out: *mut Limb, a: *const [Limb], limb: Limb) -> Option<()> {
    // SAFETY: the module's contract.
    unsafe {
        let least_top = if a.len() == 1 { limb } else { 1 };
        (*a.cast::<Limb>().add(a.len() - 1) >= least_top).then(|| _ = by_limb::<true>(out, a, limb))
    }
}

/// The carry seldom passes the second limb, and the rest is then a copy.
#[inline]
unsafe fn by_limb<const SUBTRACT: bool>(out: *mut Limb, a: *const [Limb], limb: Limb) -> Limb {
    let (len, start) = (a.len(), a.cast::<Limb>());
    // SAFETY: the module's contract, for places below `len`.
    unsafe {
        if len <= 2 {
            return ripple::<SUBTRACT>(out, a, 0, limb);
        }
        let pair = join(*start.add(1), *start);
        let (pair, carry) =
            if SUBTRACT { pair.overflowing_sub(limb.into()) } else { pair.overflowing_add(limb.into()) };
        (*out, *out.add(1)) = (pair as Limb, high(pair));
        if carry {
            arch::rarely();
            return ripple::<SUBTRACT>(out, a, 2, 1);
        }
        *out.add(len - 1) = *start.add(len - 1);
        let mut at = 2;
        while at + 2 <= len {
            *out.add(at).cast::<[Limb; 2]>() = *start.add(at).cast::<[Limb; 2]>();
            at += 2;
            arch::keep_as_written();
        }
    }
    0
}

#[inline]
unsafe fn ripple<const SUBTRACT: bool>(
    out: *mut Limb,
    a: *const [Limb],
    start: usize,
    mut carry: Limb,
) -> Limb {
    for index in start..a.len() {
        // SAFETY: the module's contract.
        unsafe {
            let (limb, overflow) = add_or_sub::<SUBTRACT>(*a.cast::<Limb>().add(index), carry);
            (*out.add(index), carry) = (limb, overflow.into());
        }
        arch::keep_as_written();
    }
    carry
}

#[inline]
pub unsafe fn mul_limb(out: *mut Limb, a: *const [Limb], factor: Limb) {
    let mut carry = 0;
    // SAFETY: the module's contract.
    unsafe {
        for index in 0..a.len() {
            (*out.add(index), carry) = mul_add(*a.cast::<Limb>().add(index), factor, carry, 0);
            arch::keep_as_written();
        }
        *out.add(a.len()) = carry;
    }
}

/// `b` is no longer than `a`, and `out` is as long as both together.
#[inline]
pub fn mul(out: &mut [Limb], a: &[Limb], b: &[Limb]) {
    schoolbook_product(out, a, b);
}

/// By less than a limb.
#[inline]
pub unsafe fn shift_left(out: *mut Limb, a: *const [Limb], bits: u32) {
    // SAFETY: the module's contract.
    unsafe { *out.add(a.len()) = arch::short_shift::<true>(out, a.cast(), a.len(), bits) }
}

/// By less than a limb.
#[inline]
pub unsafe fn shift_right(out: *mut Limb, a: *const [Limb], bits: u32) {
    // SAFETY: the module's contract.
    unsafe { arch::short_shift::<false>(out, a.cast(), a.len(), bits) };
}
