//! An array and one limb.

use super::arrays::{Array, run, short_or};
use super::general;
use crate::context::Context;
use crate::ffi::arithmetic::{Order, as_order};
use crate::ffi::status::{SNUM_OK, Status};
use crate::limbs::natural::{self, short};

/// Stores the order of `a` and one limb.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn snum_nat_compare_limb(
    ctx: Option<&Context>,
    order: *mut Order,
    a: *const u64,
    m: usize,
    limb: u64,
) -> Status {
    run(ctx, |work| {
        let (a, order) = (Array::new(a, m)?, Array::new(order, 1)?);
        // SAFETY: the host's promise, and the checks above.
        unsafe { order.start.write(as_order(natural::compare(a.read(), &[limb], work)?)) };
        Ok(())
    })
}

/// `a + limb`, in m + 1 limbs. `sum` may be `a`.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn snum_nat_add_limb(
    ctx: Option<&Context>,
    sum: *mut u64,
    a: *const u64,
    m: usize,
    limb: u64,
) -> Status {
    let short = || {
        let [sum, a] = Array::short_two([sum, a], m, 1, short::BY_LIMB)?;
        // SAFETY: the host's promise, and the checks above.
        unsafe { short::add_limb(sum.start, a.raw(), limb) };
        Some(SNUM_OK)
    };
    // SAFETY: the contract is the same.
    short_or(ctx, short, || unsafe { general::add_limb(ctx, sum, a, m, limb) })
}

/// `a - limb`, in m limbs, as `snum_nat_sub`. `difference` may be `a`.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn snum_nat_sub_limb(
    ctx: Option<&Context>,
    difference: *mut u64,
    a: *const u64,
    m: usize,
    limb: u64,
) -> Status {
    let short = || {
        let [difference, a] = Array::short_two([difference, a], m, 0, short::BY_LIMB)?;
        // SAFETY: the host's promise, and the checks above.
        unsafe { short::sub_limb(difference.start, a.raw(), limb) }.map(|()| SNUM_OK)
    };
    // SAFETY: the contract is the same.
    short_or(ctx, short, || unsafe { general::sub_limb(ctx, difference, a, m, limb) })
}

/// `a * limb`, in m + 1 limbs. `product` may be `a`.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn snum_nat_mul_limb(
    ctx: Option<&Context>,
    product: *mut u64,
    a: *const u64,
    m: usize,
    limb: u64,
) -> Status {
    let short = || {
        let [product, a] = Array::short_two([product, a], m, 1, short::BY_LIMB)?;
        // SAFETY: the host's promise, and the checks above.
        unsafe { short::mul_limb(product.start, a.raw(), limb) };
        Some(SNUM_OK)
    };
    // SAFETY: the contract is the same.
    short_or(ctx, short, || unsafe { general::mul_limb(ctx, product, a, m, limb) })
}

/// The quotient of `a` by `limb`, in m limbs, and the remainder in one. `quotient` may be `a`.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn snum_nat_div_limb(
    ctx: Option<&Context>,
    quotient: *mut u64,
    remainder: *mut u64,
    a: *const u64,
    m: usize,
    limb: u64,
) -> Status {
    run(ctx, |work| {
        let a = Array::new(a, m)?;
        let quotient = Array::new(quotient, m)?.at_or_apart_from(a)?;
        let remainder = Array::new(remainder, 1)?.apart_from(quotient)?.apart_from(a)?;
        // SAFETY: the host's promise, and the checks above. `a` is read apart only if it is not `quotient`.
        unsafe {
            let a = (a.start != quotient.start).then(|| a.read());
            remainder.start.write(natural::div_rem_limb(quotient.write(), a, limb, work)?);
        }
        Ok(())
    })
}

/// Stores the remainder of `a` by `limb`.
#[unsafe(no_mangle)]
#[must_use]
pub unsafe extern "C" fn snum_nat_mod_limb(
    ctx: Option<&Context>,
    remainder: *mut u64,
    a: *const u64,
    m: usize,
    limb: u64,
) -> Status {
    run(ctx, |work| {
        let a = Array::new(a, m)?;
        let remainder = Array::new(remainder, 1)?.apart_from(a)?;
        // SAFETY: the host's promise, and the checks above.
        unsafe { remainder.start.write(natural::rem_limb(a.read(), limb, work)?) };
        Ok(())
    })
}
