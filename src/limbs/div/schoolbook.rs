//! Long division, a limb of the quotient to a row: Knuth's algorithm D (TAOCP volume 2, 4.3.1).
//!
//! The divisor has at least two limbs and its top bit set. The dividend is as long as quotient and
//! divisor together, and its top limbs are below the divisor.

use super::digit::{Guess, Leading, MARGIN, uncertain_digit};
use crate::limbs::Limb;
use crate::limbs::arch::{RowDivisor, Rows, rarely};
use crate::limbs::linear::sub_mul_limb;
use crate::limbs::word::{high, join, product};

/// The top two limbs of a partial remainder, and the guess that they give.
pub struct Top {
    pub value: u128,
    pub guess: Guess,
}

impl Top {
    #[inline]
    pub fn new(value: u128, leading: Leading) -> Self {
        Self { value, guess: leading.guess(value) }
    }

    /// Takes the largest multiple of the divisor from the partial remainder, and gives the multiplier.
    ///
    /// The partial remainder goes on with `next` and `low`, and is left in `self` and `low`. The
    /// divisor is `leading` and `divisor_low`.
    #[inline(always)]
    pub fn row(
        &mut self,
        (next, low): (Limb, &mut [Limb]),
        (leading, divisor_low): (Leading, &[Limb]),
        sub_mul: impl Fn(&mut [Limb], &[Limb], Limb) -> Limb,
    ) -> Limb {
        let before = self.value;
        let digit = self.guess.certain().unwrap_or_else(|| uncertain_digit(before, next, leading.value));
        let rest = join(before as Limb, next).wrapping_sub(leading.value.wrapping_mul(digit.into()));
        let likely_borrow = divisor_low.last().map_or(0, |&limb| high(product(limb, digit)));
        self.guess = leading.guess(rest.wrapping_sub(likely_borrow.into()));

        let negative;
        (self.value, negative) = rest.overflowing_sub(sub_mul(low, divisor_low, digit).into());
        if negative {
            rarely();
            self.guess = Guess::NONE;
            // When the tops were equal the digit is right, and `rest` had only wrapped round.
            if before != leading.value {
                let carry = add_back(low, divisor_low);
                self.value = self.value.wrapping_add(leading.value).wrapping_add(carry.into());
                return digit - 1;
            }
        }
        digit
    }
}

/// Inlined whole, so that a short `acc` need not leave its registers.
#[inline]
fn add_back(acc: &mut [Limb], a: &[Limb]) -> Limb {
    acc.iter_mut().zip(a).fold(0, |carry, (acc, &limb)| {
        let sum = u128::from(*acc) + u128::from(limb) + u128::from(carry);
        *acc = sum as Limb;
        high(sum)
    })
}

/// Leaves the remainder in the low limbs of `a`.
pub fn divide(quotient: &mut [Limb], a: &mut [Limb], divisor: &[Limb], leading: Leading) {
    let divisor_low = &divisor[..divisor.len() - 2];
    RowDivisor::with(
        divisor_low,
        leading.value,
        leading.reciprocal,
        #[inline(always)]
        |prepared| rows(quotient, a, (leading, divisor_low), prepared),
    );
}

/// With `prepared`, the processor's own loop takes the rows whose digit is certain.
#[inline]
pub fn rows(
    quotient: &mut [Limb],
    a: &mut [Limb],
    (leading, divisor_low): (Leading, &[Limb]),
    prepared: Option<&RowDivisor>,
) {
    let (mut left, low_len) = (quotient.len(), divisor_low.len());
    assert!(a.len() == left + low_len + 2);
    let mut top = Top::new(join(a[a.len() - 1], a[a.len() - 2]), leading);
    while left != 0 {
        if let (Some(prepared), Some(_)) = (prepared, top.guess.certain()) {
            let after = prepared.certain_rows::<MARGIN>(
                Rows { top: top.value, guess: top.guess.0, left },
                quotient,
                a,
            );
            (top, left) = (Top { value: after.top, guess: Guess(after.guess) }, after.left);
            continue;
        }
        left -= 1;
        let below = (a[left + low_len], &mut a[left..left + low_len]);
        quotient[left] = top.row(below, (leading, divisor_low), sub_mul_limb);
    }
    (a[low_len + 1], a[low_len]) = (high(top.value), top.value as Limb);
}
