//! A double's digits in any radix.

use super::Radix;
use crate::limbs::radix::digit_count_bound;

#[cfg(not(feature = "small"))]
pub use by_num_rational::Scale;
#[cfg(feature = "small")]
pub use by_tower::Scale;

/// Whether a `Scale` may have this power of the radix: one that the digits of some double reach.
pub fn is_within_reach(places: i64, radix: Radix) -> bool {
    places.unsigned_abs() <= digit_count_bound(1074 + 64, radix.0) as u64
}

/// The exponent of a power of the radix that is at most `2^bits`, and within three digits of it.
pub fn exponent_below(bits: i64, radix: Radix) -> i64 {
    let digits = digit_count_bound(bits.unsigned_abs(), radix.0) as i64;
    if bits < 0 { -digits - 1 } else { digits - 2 }
}

/// It aborts when an allocation fails, and cannot be interrupted. So it gets only work whose size a double
/// bounds, which the C library's reserve can always serve.
#[cfg(not(feature = "small"))]
mod by_num_rational {
    use super::Radix;
    use crate::error::Result;
    use crate::handle::Draft;
    use crate::tower::Integer;
    use num_bigint::BigUint;
    use num_rational::Ratio;
    use num_traits::Zero;

    /// `2^twos * radix^places`. It is never reduced, since its uses only divide.
    pub struct Scale(Ratio<BigUint>);

    impl Scale {
        /// `twos` is about a double's exponent, and `places` is within reach.
        pub fn new(twos: i64, radix: Radix, places: i64) -> Result<Self> {
            let part = |twos: i64, places: i64| {
                // A word at a time, since `pow` brings much code for what is at most a few dozen words.
                let (radix, mut power) = (u64::from(radix.0), BigUint::from(1_u8));
                let most = u64::MAX.ilog(radix);
                for left in (1..=places.max(0) as u32).rev().step_by(most as usize) {
                    power *= radix.pow(left.min(most));
                }
                power << twos.max(0) as u32
            };
            Ok(Self(Ratio::new_raw(part(twos, places), part(-twos, -places))))
        }

        /// The whole part of `factor` times the scale, and whether that is all of it.
        pub fn floor_of(&self, factor: u64) -> Result<(Integer<'static>, bool)> {
            let product = Ratio::new_raw(self.0.numer() * factor, self.0.denom().clone());
            let whole = product.to_integer();
            let mut draft = Draft::new(whole.iter_u64_digits().len())?;
            draft.limbs().iter_mut().zip(whole.iter_u64_digits()).for_each(|(limb, digit)| *limb = digit);
            Ok((draft.finish(false), product.fract().is_zero()))
        }
    }
}

/// The same, for a build that cannot spare num-bigint's 60 KiB.
#[cfg(feature = "small")]
mod by_tower {
    use super::Radix;
    use crate::error::Result;
    use crate::tower::Integer;
    use crate::work::Work;

    const WORK: &Work = &Work::DEFAULT;

    pub struct Scale(Integer<'static>, Integer<'static>);

    impl Scale {
        pub fn new(twos: i64, radix: Radix, places: i64) -> Result<Self> {
            let part = |twos: i64, places: i64| {
                Integer::from(u64::from(radix.0))
                    .pow(places.max(0) as u64, WORK)?
                    .shift_left(twos.max(0) as u64, WORK)
            };
            Ok(Self(part(twos, places)?, part(-twos, -places)?))
        }

        pub fn floor_of(&self, factor: u64) -> Result<(Integer<'static>, bool)> {
            let (whole, rest) = self.0.mul(&factor.into(), WORK)?.div_rem(&self.1, WORK)?;
            Ok((whole, rest.is_zero()))
        }
    }
}
