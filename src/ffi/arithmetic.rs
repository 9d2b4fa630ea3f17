//! Arithmetic in forms that no Scheme procedure has: accumulating, and a comparison with four outcomes.

use super::status::{Status, status, store};
use crate::context::Context;
use crate::dispatch::{accumulate, entries, inspect};
use crate::error::Error;
use crate::handle::{Handle, Owned};
use crate::tower::Operation;
use std::cmp::Ordering;

/// `(+ total z)`, which releases `total`, on failure too, and reuses its block where it can:
/// `total = snum_accumulate_add(ctx, total, z)`.
#[unsafe(no_mangle)]
pub extern "C" fn snum_accumulate_add(ctx: Option<&Context>, total: Owned, z: Handle) -> Owned {
    accumulate(ctx, Operation::Add, total, z, entries::snum_add)
}

/// `(- total z)`, which releases `total` as `snum_accumulate_add` does.
#[unsafe(no_mangle)]
pub extern "C" fn snum_accumulate_sub(ctx: Option<&Context>, total: Owned, z: Handle) -> Owned {
    accumulate(ctx, Operation::Sub, total, z, entries::snum_sub)
}

/// `(* total z)`, which releases `total` as `snum_accumulate_add` does.
#[unsafe(no_mangle)]
pub extern "C" fn snum_accumulate_mul(ctx: Option<&Context>, total: Owned, z: Handle) -> Owned {
    accumulate(ctx, Operation::Mul, total, z, entries::snum_mul)
}

/// How two reals compare.
#[derive(Clone, Copy)]
#[repr(i32)]
pub enum Order {
    Less = -1,
    Equal = 0,
    Greater = 1,
    /// One of them is NaN.
    Unordered = 2,
}

#[inline]
pub(super) fn as_order(order: Ordering) -> Order {
    match order {
        Ordering::Less => Order::Less,
        Ordering::Equal => Order::Equal,
        Ordering::Greater => Order::Greater,
    }
}

/// Stores the order of two reals, by their true values. On failure `*order` is unchanged.
#[unsafe(no_mangle)]
#[must_use]
pub extern "C" fn snum_compare(
    ctx: Option<&Context>,
    a: Handle,
    b: Handle,
    order: Option<&mut Order>,
) -> Status {
    if a.is_error() || b.is_error() {
        return status(Err(a.as_error().or(b.as_error()).unwrap_or(Error::Internal)));
    }
    store(ctx, a, order, |_, a| {
        let found = inspect(ctx, b, |context, b| {
            let (a, b) = a.as_real().zip(b.as_real()).ok_or(Error::NotReal)?;
            a.compare(b, &context.work)
        });
        Ok(found?.map_or(Order::Unordered, as_order))
    })
}
