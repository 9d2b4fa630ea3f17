//! All that depends on the processor, behind one interface.
//!
//! `portable` defines the interface, in plain Rust. A processor's folder exports all of that, and shadows
//! what it does better. The Cargo feature `portable` leaves the folders out, but for the modes.

#[cfg(all(target_arch = "aarch64", not(feature = "portable")))]
mod aarch64;
#[cfg_attr(
    any(target_arch = "x86_64", all(target_arch = "x86", target_feature = "sse2")),
    path = "x86_64/controls.rs"
)]
#[cfg_attr(target_arch = "aarch64", path = "aarch64/controls.rs")]
#[cfg_attr(
    not(any(
        target_arch = "x86_64",
        all(target_arch = "x86", target_feature = "sse2"),
        target_arch = "aarch64"
    )),
    path = "portable/controls.rs"
)]
mod controls;
#[cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(feature = "portable")))]
mod doubles;
mod hints;
pub mod lanes;
mod modes;
#[allow(dead_code, unused_imports, reason = "a processor's folder shadows some of it")]
pub mod portable;
mod threads;
#[cfg(all(target_arch = "x86_64", not(feature = "portable")))]
mod x86_64;

#[cfg(all(target_arch = "aarch64", not(feature = "portable")))]
pub use aarch64::*;
#[cfg(any(not(any(target_arch = "x86_64", target_arch = "aarch64")), feature = "portable"))]
pub use portable::*;
#[cfg(all(target_arch = "x86_64", not(feature = "portable")))]
pub use x86_64::*;

pub use hints::{bits_of, freeze, keep_as_written, rarely, select, square_root, to_double};
#[cfg(test)]
pub use modes::{has_default_modes, under_each_other_mode};
pub use modes::{with_default_modes, with_default_modes_polling};
pub use threads::is_only_thread;
