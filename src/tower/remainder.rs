//! Whole quotients and remainders of exact reals.

use super::double_division::EXACT_BELOW;
use super::ieee;
use super::ratio::{Unreduced, WideRatio};
use super::rounding::Rounding;
use crate::error::{Fault, Result};
use crate::handle::{Answer, Handle, Integer, RealOperand, Word, Workspace};
use std::cmp::Ordering;

impl RealOperand<'_> {
    /// Both are exact and finite, and the divisor is not zero.
    #[inline(never)]
    pub fn whole_quotient<'a>(
        self,
        divisor: RealOperand,
        rounding: Rounding,
        work: &'a Workspace,
    ) -> Result<Answer<'a>, Fault> {
        if let Some((quotient, _)) = self.divide_small(divisor, rounding) {
            return quotient.pack(work);
        }
        if let Some(step) = self.vast_step(divisor, rounding) {
            return Ok(Word::small(step).into());
        }
        let (x, y) = (self.to_ratio()?, divisor.to_ratio()?);
        Workspace::with_scratch_room(**work, |room| x.quotient(&y, rounding, room)?.pack(work))
    }

    /// As `whole_quotient`, which is zero here unless it is wanted; and then what is left.
    #[inline(never)]
    pub fn divide_exactly<'a>(
        self,
        divisor: RealOperand,
        rounding: Rounding,
        wants_quotient: bool,
        work: &'a Workspace,
    ) -> Result<(Answer<'a>, Answer<'a>), Fault> {
        let pack = |quotient: Integer| if wants_quotient { quotient } else { Integer::ZERO }.pack(work);
        if let Some((quotient, left)) = self.divide_small(divisor, rounding) {
            let quotient = if wants_quotient { quotient.pack(work)? } else { Word::ZERO.into() };
            return Ok((quotient, left.reduced().pack(work)?));
        }
        if self.vast_step(divisor, rounding) == Some(0) {
            return Ok((Word::ZERO.into(), self.pack(work)?));
        }
        let (x, y) = (self.to_ratio()?, divisor.to_ratio()?);
        Workspace::with_scratch_room(**work, |room| {
            let (quotient, left) = x.divide(&y, rounding, room)?;
            Ok((pack(quotient)?, left.pack(work)?))
        })
    }

    #[inline]
    fn divide_small(self, divisor: RealOperand, rounding: Rounding) -> Option<(WideRatio, Unreduced)> {
        self.as_small_ratio()?.divide(divisor.as_small_ratio()?, rounding)
    }

    /// As `Rounding::divide_by_vast`, for a dividend of any kind.
    #[inline]
    pub(super) fn vast_step(self, divisor: RealOperand, rounding: Rounding) -> Option<i32> {
        divisor.as_bignum()?;
        let sign = match self.as_flonum() {
            Some(x) => Some(ieee::rank(x)).filter(|_| x.abs() < EXACT_BELOW)?,
            None => self.as_small_ratio()?.numerator,
        };
        rounding.divide_by_vast(sign.cmp(&0), divisor.handle())
    }
}

impl Rounding {
    /// The quotient, which is 0, 1 or -1, of a dividend with that sign and no larger than a fixnum, if the
    /// divisor is an integer too long for a limb.
    #[inline]
    pub fn divide_by_vast(self, sign: Ordering, divisor: Handle) -> Option<i32> {
        let (negative, _) = divisor.as_limbs().filter(|(_, limbs)| limbs.len() > 1)?;
        let moves_away = self.moves_away_by_sign(sign.is_lt(), negative).unwrap_or(false);
        Some(i32::from(moves_away) * sign as i32 * if negative { -1 } else { 1 })
    }
}
