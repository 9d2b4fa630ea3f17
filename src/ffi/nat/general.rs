//! The general road of the exports that also have a short one. Each function is its export's twin, with
//! C's convention, so that the export can jump to it.

use super::arrays::{Array, run};
use crate::context::Context;
use crate::error::Result;
use crate::ffi::arithmetic::{Order, as_order};
use crate::ffi::status::Status;
use crate::limbs::natural::{self, passes};
use std::ptr::slice_from_raw_parts;

/// Each twin takes the context, its output, `a` and its length, and then the parameters that it lists.
macro_rules! twins {
    (($out:ident, $a:ident, $m:ident, $work:ident) $($name:ident<$output:ty>($($parameter:ident: $type:ty),*) $body:block)+) => {$(
        #[inline(never)]
        pub unsafe extern "C" fn $name(
            ctx: Option<&Context>, $out: *mut $output, $a: *const u64, $m: usize, $($parameter: $type),*
        ) -> Status {
            run(ctx, |$work| {
                let $a = Array::new($a, $m)?;
                // SAFETY: the host's promise; and each body checks its arrays before it uses them.
                unsafe { $body }
            })
        }
    )+};
}

twins! {
    (out, a, m, work)

    compare<Order>(b: *const u64, n: usize) {
        let (b, out) = (Array::new(b, n)?, Array::new(out, 1)?);
        natural::compare(a.read(), b.read(), work).map(|order| out.start.write(as_order(order)))
    }
    add<u64>(b: *const u64, n: usize) {
        let b = Array::new(b, n)?;
        passes::add(over(out, m.max(n) + 1, [a, b])?, a.raw(), b.raw(), work)
    }
    sub<u64>(b: *const u64, n: usize) {
        let b = Array::new(b, n)?;
        passes::sub(over(out, m, [a, b])?, a.raw(), b.raw(), work)
    }
    add_limb<u64>(limb: u64) { passes::add_limb(over(out, m + 1, [a])?, a.raw(), limb, work) }
    sub_limb<u64>(limb: u64) { passes::sub_limb(over(out, m, [a])?, a.raw(), limb, work) }
    mul_limb<u64>(limb: u64) { passes::mul_limb(over(out, m + 1, [a])?, a.raw(), limb, work) }
    shift_left<u64>(bits: u64) {
        let count = in_limbs(bits);
        passes::shift_left(over(out, count.0.saturating_add(m + 1), [a])?, a.raw(), count, work)
    }
    shift_right<u64>(bits: u64) {
        let count = in_limbs(bits);
        passes::shift_right(over(out, m.saturating_sub(count.0), [a])?, a.raw(), count, work)
    }
    mul<u64>(b: *const u64, n: usize) {
        let b = Array::new(b, n)?;
        natural::mul(Array::new(out, m + n)?.apart_from(a)?.apart_from(b)?.write(), a.read(), b.read(), work)
    }
    square<u64>() { natural::square(Array::new(out, 2 * m)?.apart_from(a)?.write(), a.read(), work) }
}

/// An output that may be written over any of `inputs`.
#[inline]
fn over<const N: usize>(out: *mut u64, len: usize, inputs: [Array<u64>; N]) -> Result<*mut u64> {
    inputs.into_iter().try_fold(Array::new(out, len)?, Array::at_or_apart_from).map(|out| out.start)
}

/// After a short difference that borrowed.
#[cold]
#[inline(never)]
pub unsafe extern "C" fn undo_sub(
    difference: *mut u64,
    a: *const u64,
    m: usize,
    b: *const u64,
    n: usize,
) -> Status {
    // SAFETY: the short road checked the arrays.
    let error =
        unsafe { passes::undo_sub(difference, slice_from_raw_parts(a, m), slice_from_raw_parts(b, n)) };
    // A caller that knew the code would call this, where it can otherwise jump and need no frame.
    std::hint::black_box(error.code())
}

/// Whole limbs, and the bits that are left over.
#[inline]
pub fn in_limbs(bits: u64) -> (usize, u32) {
    (usize::try_from(bits / 64).unwrap_or(usize::MAX), (bits % 64) as u32)
}
