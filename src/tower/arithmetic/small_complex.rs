//! Exact complex arithmetic while every part is a ratio of machine words.

use super::operation::Operation::{self, Add, Div, Mul, Sub};
use crate::handle::{Form, Operand, SmallRatio};

/// The real part and the imaginary one, which may be zero.
pub type SmallComplex = (SmallRatio, SmallRatio);

#[inline(never)]
fn parts(z: Operand) -> Option<SmallComplex> {
    match z.form() {
        Form::ExactComplex(parts) => parts.small_ratios(),
        _ => Some((z.as_small_ratio()?, SmallRatio { numerator: 0, denominator: 1 })),
    }
}

impl Operation {
    /// `None` if a part or an intermediate does not fit, and for a zero divisor.
    pub(super) fn on_small_complex(self, z: Operand, w: Operand) -> Option<SmallComplex> {
        let ((a, b), (c, d)) = (parts(z)?, parts(w)?);
        let dot = |x, y, by: Self, u, v| by.small(Mul.small(x, y)?, Mul.small(u, v)?);
        match self {
            Add | Sub => Some((self.small(a, c)?, self.small(b, d)?)),
            Mul => Some((dot(a, c, Sub, b, d)?, dot(a, d, Add, b, c)?)),
            Div => {
                let norm = dot(c, c, Add, d, d)?;
                Some((Div.small(dot(a, c, Add, b, d)?, norm)?, Div.small(dot(b, c, Sub, a, d)?, norm)?))
            }
        }
    }

    #[inline]
    fn small(self, x: SmallRatio, y: SmallRatio) -> Option<SmallRatio> {
        #[inline(never)]
        fn on_fractions(operation: Operation, x: SmallRatio, y: SmallRatio) -> Option<SmallRatio> {
            operation.on_small_ratios(x, y)?.as_small()
        }
        let whole = match self {
            _ if x.denominator | y.denominator != 1 => return on_fractions(self, x, y),
            Add => x.numerator.checked_add(y.numerator),
            Sub => x.numerator.checked_sub(y.numerator),
            Mul => x.numerator.checked_mul(y.numerator),
            Div => return on_fractions(self, x, y),
        };
        Some(SmallRatio { numerator: whole.filter(|&whole| whole != i64::MIN)?, denominator: 1 })
    }
}
