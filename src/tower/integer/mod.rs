//! Exact integers. Only `pow` checks the size limit: callers of the rest `admit` what may grow.

mod add;
mod bitwise;
mod bytes;
mod compare;
mod divide;
mod field;
mod float;
mod gcd;
mod logarithm;
mod modular;
mod multiply;
mod nth_root;
mod power;
mod round;
mod shift;
mod square_root;

pub use crate::limbs::gcd::gcd_limb as word_gcd;
pub use bitwise::Logic;
pub use bytes::ByteOrder;
pub use field::Field;
pub use float::{decompose, round_to_f64, scaled_exactly};
pub use square_root::word_sqrt;

use crate::error::Result;
use crate::handle::{Integer, Memory};
use crate::limbs;
use crate::work::Work;

/// The low limb and the high one.
#[inline]
#[allow(clippy::cast_possible_truncation, reason = "both halves are kept")]
pub fn halves(value: u128) -> [u64; 2] {
    [value as u64, (value >> 64) as u64]
}

/// The limb that holds a bit; past the end of any integer, if that is beyond the address space.
#[inline]
fn limb_index(bit: u64) -> usize {
    usize::try_from(bit / 64).unwrap_or(usize::MAX - 1)
}

impl<'a> Integer<'a> {
    /// As `from_u128`, in the given memory.
    #[inline]
    fn from_two_limbs(negative: bool, magnitude: u128, memory: impl Memory<'a>) -> Result<Self> {
        let [low, high] = halves(magnitude);
        if high == 0 {
            return Ok(Self::from_limb(negative, low));
        }
        let mut draft = memory.long_draft(2)?;
        draft.limbs().copy_from_slice(&[low, high]);
        Ok(draft.finish(negative))
    }

    pub fn from_u128(negative: bool, magnitude: u128) -> Result<Self> {
        Self::from_two_limbs(negative, magnitude, &Work::DEFAULT)
    }

    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        self.as_limb().filter(|_| !self.is_negative())
    }

    /// The magnitude as a count of bits. Beyond 64 bits, all counts are alike: past the end of any integer.
    #[inline]
    pub fn saturated_magnitude(&self) -> u64 {
        self.as_limb().unwrap_or(u64::MAX)
    }

    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        let magnitude = self.as_limb()?;
        if self.is_negative() { 0_i64.checked_sub_unsigned(magnitude) } else { magnitude.try_into().ok() }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.limb_count() == 0
    }

    #[inline]
    pub fn is_one(&self) -> bool {
        self.to_u64() == Some(1)
    }

    #[inline]
    pub fn is_odd(&self) -> bool {
        self.limbs().first().is_some_and(|low| low & 1 == 1)
    }

    /// -1, 0 or 1.
    #[inline]
    pub fn signum(&self) -> i64 {
        if self.is_negative() { -1 } else { i64::from(!self.is_zero()) }
    }

    /// The number of bits in the magnitude.
    #[inline]
    pub fn bit_length(&self) -> u64 {
        limbs::bit_length(self.limbs())
    }

    /// `None` for zero.
    #[inline]
    pub fn trailing_zeros(&self) -> Option<u64> {
        let index = self.limbs().iter().position(|&limb| limb != 0)?;
        Some(64 * index as u64 + u64::from(self.limbs()[index].trailing_zeros()))
    }

    #[inline]
    pub fn neg(&self) -> Self {
        self.clone().with_sign(!self.is_negative())
    }

    #[inline]
    pub fn abs(&self) -> Self {
        self.clone().with_sign(false)
    }
}
