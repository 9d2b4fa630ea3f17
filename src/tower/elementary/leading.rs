//! An exact number in the two floating precisions, from its leading bits alone, so in constant time.

use crate::handle::{Operand, SmallRatio};
use crate::limbs::arch::to_double;
use crate::tower::double_double::{DoubleDouble, power_of_two, quickest};
use crate::tower::wide::Wide;
use crate::tower::{Integer, Ratio};

/// An integer of up to this many bits, and a quotient of two, suits the quick formulas.
const QUICK_BITS: u64 = 900;

#[inline(never)]
pub fn wide_quotient(dividend: &Integer, divisor: &Integer) -> Wide {
    wide_integer(dividend) / wide_integer(divisor)
}

#[inline(never)]
pub fn wide_ratio(ratio: &Ratio) -> Wide {
    wide_quotient(ratio.numerator(), ratio.denominator())
}

#[inline(never)]
pub fn wide_integer(integer: &Integer) -> Wide {
    if integer.is_zero() {
        return Wide::ZERO;
    }
    let (fraction, exponent) = leading_fraction(integer);
    Wide::new(fraction, exponent)
}

/// An integer other than zero, as a fraction from 1 to 2 in magnitude and a power of two.
fn leading_fraction(integer: &Integer) -> (DoubleDouble, i64) {
    let (bits, exponent) = integer.leading_bits();
    (DoubleDouble::from_leading_bits(bits).scaled(integer.signum() as f64), exponent + 127)
}

/// An integer of up to 53 bits.
#[inline]
pub fn short(integer: &Integer) -> Option<f64> {
    let magnitude = integer.as_limb().filter(|&limb| limb <= 1 << f64::MANTISSA_DIGITS)? as i64;
    Some(to_double(if integer.is_negative() { -magnitude } else { magnitude }))
}

/// An exact number as the quick formulas take it, if they do.
pub fn quick_ratio(ratio: &Ratio) -> Option<DoubleDouble> {
    let quick_integer = |integer: &Integer| match short(integer) {
        Some(flonum) => Some(flonum.into()),
        None if integer.bit_length() > QUICK_BITS => None,
        None => {
            let (fraction, exponent) = leading_fraction(integer);
            Some(fraction.scaled(power_of_two(exponent)))
        }
    };
    let mut x = quick_integer(ratio.numerator())?;
    if !ratio.denominator().is_one() {
        let divisor = quick_integer(ratio.denominator())?;
        x = quickest!(|multiplier, x, divisor| multiplier.div(x, divisor));
    }
    as_exact(x)
}

/// A zero low word would claim that the number is a flonum, so one far inside the error stands in.
#[inline]
fn as_exact(x: DoubleDouble) -> Option<DoubleDouble> {
    let low = if x.low == 0.0 { x.high * power_of_two(-110) } else { x.low };
    ((x.high.abs() - 1.0).abs() > power_of_two(-20)).then_some(DoubleDouble::new(x.high, low))
}

impl Operand<'_> {
    /// A flonum, or a short fixnum or ratio, as the quick formulas take it.
    #[inline]
    pub fn quick_argument(self) -> Option<DoubleDouble> {
        #[inline(never)]
        fn of_ratio(ratio: SmallRatio) -> Option<DoubleDouble> {
            if ratio.denominator & ratio.denominator.wrapping_sub(1) == 0 {
                return (ratio.denominator != 0).then(|| ratio.approximate().into());
            }
            let (numerator, denominator) = (to_double(ratio.numerator), to_double(ratio.denominator as i64));
            as_exact(quickest!(
                |multiplier, numerator, denominator| multiplier.div(numerator.into(), denominator.into())
            ))
        }
        match self.as_double() {
            Some(x) => Some(x.into()),
            None => of_ratio(self.as_word_ratio()?),
        }
    }
}
