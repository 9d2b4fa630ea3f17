//! Comparisons, sums and differences of two arrays.

use super::arrays::{Array, MOST_LIMBS, short_or};
use super::general;
use crate::context::Context;
use crate::ffi::arithmetic::{Order, as_order};
use crate::ffi::status::{SNUM_OK, Status};
use crate::limbs::natural::short;

/// Stores the order of two natural numbers. In each `snum_nat_` function, a number is an array of the host's,
/// least significant limb first, which may be empty or have high zeros. An output is filled to its stated length,
/// and overlaps no other array unless the comment allows it. The size limit does not apply.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn snum_nat_compare(
    ctx: Option<&Context>,
    order: *mut Order,
    a: *const u64,
    m: usize,
    b: *const u64,
    n: usize,
) -> Status {
    let short = || {
        let (a, b, order) =
            (Array::short(a, m, MOST_LIMBS)?, Array::short(b, n, MOST_LIMBS)?, Array::short(order, 1, 1)?);
        // SAFETY: the host's promise, and the checks above.
        unsafe { order.start.write(as_order(short::compare(a.read(), b.read())?)) };
        Some(SNUM_OK)
    };
    // SAFETY: the contract is the same.
    short_or(ctx, short, || unsafe { general::compare(ctx, order, a, m, b, n) })
}

/// `a + b`, in max(m, n) + 1 limbs. `sum` may be `a` or `b`.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn snum_nat_add(
    ctx: Option<&Context>,
    sum: *mut u64,
    a: *const u64,
    m: usize,
    b: *const u64,
    n: usize,
) -> Status {
    // SAFETY: the contract is the same.
    unsafe { if m == n { add(ctx, sum, a, m, b, m) } else { add_unequal(ctx, sum, a, m, b, n) } }
}

/// `a - b`, in m limbs, where m >= n. `difference` may be `a` or `b`. If `b` is the greater, it is
/// `SNUM_ERROR_NEGATIVE`, and both are as they were.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn snum_nat_sub(
    ctx: Option<&Context>,
    difference: *mut u64,
    a: *const u64,
    m: usize,
    b: *const u64,
    n: usize,
) -> Status {
    // SAFETY: the contract is the same.
    unsafe {
        if m == n { sub(ctx, difference, a, m, b, m) } else { sub_unequal(ctx, difference, a, m, b, n) }
    }
}

// Each is compiled twice, since equal lengths take fewer checks and registers. All have their exports' contracts.

#[inline]
unsafe fn add(
    ctx: Option<&Context>,
    sum: *mut u64,
    a: *const u64,
    m: usize,
    b: *const u64,
    n: usize,
) -> Status {
    // SAFETY: the contract is the same.
    let general = || unsafe { general::add(ctx, sum, a, m, b, n) };
    short_or(
        ctx,
        #[inline(always)]
        || {
            let [sum, a, b] = Array::short_three::<true>([sum, a, b], [m, n], 1, short::SUM)?;
            // SAFETY: the host's promise, and the checks above.
            unsafe { short::add(sum.start, a.raw(), b.raw()) };
            Some(SNUM_OK)
        },
        general,
    )
}

#[inline(never)]
unsafe extern "C" fn add_unequal(
    ctx: Option<&Context>,
    sum: *mut u64,
    a: *const u64,
    m: usize,
    b: *const u64,
    n: usize,
) -> Status {
    let ((a, m), (b, n)) = if m < n { ((b, n), (a, m)) } else { ((a, m), (b, n)) };
    // SAFETY: the contract is the same.
    unsafe { add(ctx, sum, a, m, b, n) }
}

#[inline]
unsafe fn sub(
    ctx: Option<&Context>,
    difference: *mut u64,
    a: *const u64,
    m: usize,
    b: *const u64,
    n: usize,
) -> Status {
    // SAFETY: the contract is the same.
    let general = || unsafe { general::sub(ctx, difference, a, m, b, n) };
    short_or(
        ctx,
        #[inline(always)]
        || {
            let [difference, a, b] = Array::short_three::<true>([difference, a, b], [m, n], 0, short::SUM)?;
            // SAFETY: the host's promise, and the checks above.
            Some(unsafe {
                if short::sub(difference.start, a.raw(), b.raw()) {
                    SNUM_OK
                } else {
                    general::undo_sub(difference.start, a.start, m, b.start, n)
                }
            })
        },
        general,
    )
}

#[inline(never)]
unsafe extern "C" fn sub_unequal(
    ctx: Option<&Context>,
    difference: *mut u64,
    a: *const u64,
    m: usize,
    b: *const u64,
    n: usize,
) -> Status {
    // SAFETY: the contract is the same.
    unsafe { sub(ctx, difference, a, m, b, n) }
}
