//! The one panic guard.

use std::panic::{AssertUnwindSafe, catch_unwind};

/// Runs `body`, or gives what `on_panic` does. It costs nothing unless something does panic.
#[inline]
pub fn guard<T>(body: impl FnOnce() -> T, on_panic: impl FnOnce() -> T) -> T {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|payload| {
        discard(payload);
        on_panic()
    })
}

/// Out of line, and known not to unwind, so that each guarded function carries only a call.
#[cold]
#[inline(never)]
#[allow(improper_ctypes_definitions, reason = "only Rust calls it")]
extern "C" fn discard(payload: Box<dyn std::any::Any + Send>) {
    drop(payload);
}
