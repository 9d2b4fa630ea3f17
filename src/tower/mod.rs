//! Arithmetic on each kind of number. Knows no dialect.

mod arithmetic;
mod double_division;
mod double_double;
pub mod elementary;
pub mod flonum;
mod gaussian;
pub mod ieee;
mod inexact_division;
pub mod integer;
mod order;
mod properties;
mod quick;
pub mod ratio;
mod real;
mod remainder;
mod rounding;
mod unpacked;
mod wide;

pub use crate::handle::{Complex, Integer, Ratio, Unpacked};
pub use arithmetic::Operation;
pub use gaussian::Gaussian;
pub use integer::{Field, Logic};
pub use quick::Quick;
pub use real::Real;
pub use rounding::{Rounding, Wanted};
