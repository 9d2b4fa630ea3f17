//! Types, properties and sameness.

use super::declaration::*;

declare! {
    /// Whether it is a number of the dialect.
    "number?" snum_is_number(obj: Object) -> Test = is_number;
    example "#t" => "#f";

    /// The same as `number?`.
    "complex?" snum_is_complex(obj: Object) -> Test = is_number;
    example "3+4i" => "#t";

    /// Whether it is a real number. Dialects differ on NaN, and on an inexact zero imaginary part.
    "real?" snum_is_real(obj: Object) -> Test = is_real;
    example "+inf.0" => "#t";

    /// Whether it is a finite real.
    "rational?" snum_is_rational(obj: Object) -> Test = is_rational;
    example "1/0" => "#f";

    /// Whether it is an integer, of either exactness.
    "integer?" snum_is_integer(obj: Object) -> Test = is_integer;
    example "3.0" => "#t";

    /// Whether it is both exact and an integer.
    "exact-integer?" snum_is_exact_integer(obj: Object) -> Test = is_exact_integer;
    example "3.0" => "#f";

    /// Whether the number is exact.
    "exact?" snum_is_exact(z: Operand) -> Boolean = has(Operand::is_exact);
    example "1/3" => "#t";

    /// Whether the number is inexact.
    "inexact?" snum_is_inexact(z: Operand) -> Boolean = has(|z| !z.is_exact());
    example "3.0" => "#t";

    /// Whether no part is infinite or NaN.
    "finite?" snum_is_finite(z: Operand) -> Boolean = has_finiteness(Operand::is_finite);
    fails NotReal; example "3.0+inf.0i" => "#f";

    /// Whether either part is infinite.
    "infinite?" snum_is_infinite(z: Operand) -> Boolean = has_finiteness(Operand::is_infinite);
    fails NotReal; example "-1/0" => "#t";

    /// Whether either part is NaN.
    "nan?" snum_is_nan(z: Operand) -> Boolean = has_finiteness(Operand::is_nan);
    fails NotReal; example "0/0" => "#t";

    /// Whether the number is zero, of either exactness or sign.
    "zero?" snum_is_zero(z: Operand) -> Boolean = has(Operand::is_zero);
    example "-0.0" => "#t";

    /// Whether `x` is above zero.
    "positive?" snum_is_positive(x: RealOperand) -> Boolean = has_sign(RealOperand::is_positive);
    example "0" => "#f";

    /// Whether `x` is below zero.
    "negative?" snum_is_negative(x: RealOperand) -> Boolean = has_sign(RealOperand::is_negative);
    example "-0.0" => "#f";

    /// Whether the integer, of either exactness, is odd.
    "odd?" snum_is_odd(n: Operand) -> Boolean = has_parity(true);
    fails NotInteger; example "3.0" => "#t";

    /// Whether the integer, of either exactness, is even.
    "even?" snum_is_even(n: Operand) -> Boolean = has_parity(false);
    fails NotInteger; example "0" => "#t";

    /// Whether both are the same number with the same exactness, or the same boolean. All NaNs of one
    /// exactness are, and `0.0` and `-0.0` are not. A host compares its other objects itself, since they
    /// would all arrive as `#f`.
    "eqv?" snum_is_eqv(a: MaybeKey, b: MaybeKey) -> Test = is_eqv, glance is_eqv_at_a_glance;
    example "2 2.0" => "#f";

    /// A fixnum that is not negative, and is equal for values that are `eqv?`. It may differ between
    /// releases, and does not resist chosen collisions.
    "eqv-hash" snum_eqv_hash(obj: Key) -> Fixnum = eqv_hash;
    example "1/2" => "a fixnum";
}

#[inline]
fn is_number(_: &Context, Object(number): Object) -> bool {
    number.is_some()
}

#[inline]
pub(super) fn is_real(context: &Context, Object(number): Object) -> bool {
    number.and_then(Operand::as_real).is_some_and(|x| context.rules.nan_is_real || !x.is_nan())
}

#[inline]
fn is_rational(_: &Context, Object(number): Object) -> bool {
    number.and_then(Operand::as_real).is_some_and(|x| x.is_finite())
}

#[inline]
fn is_integer(_: &Context, Object(number): Object) -> bool {
    number.is_some_and(Operand::is_integer)
}

#[inline]
fn is_exact_integer(_: &Context, Object(number): Object) -> bool {
    number.is_some_and(Operand::is_exact_integer)
}

#[inline]
fn has<'a>(_: &Context, property: impl Fn(Operand<'a>) -> bool, z: Operand<'a>) -> bool {
    property(z)
}

#[inline]
fn has_finiteness<'a>(
    context: &Context,
    property: impl Fn(Operand<'a>) -> bool,
    z: Operand<'a>,
) -> Result<bool, Fault> {
    let is_taken = context.rules.asks_finiteness_of_non_reals || z.as_real().is_some();
    if is_taken { Ok(property(z)) } else { Err(Error::NotReal.at(1)) }
}

#[inline]
fn has_sign<'a>(
    context: &Context,
    sign: impl Fn(RealOperand<'a>) -> bool,
    x: RealOperand<'a>,
) -> Result<bool, Fault> {
    if !context.rules.nan_is_real && x.is_nan() { Err(Error::NotReal.at(1)) } else { Ok(sign(x)) }
}

#[inline]
fn has_parity(_: &Context, odd: bool, n: Operand) -> Result<bool, Fault> {
    n.is_odd().map(|is_odd| is_odd == odd).ok_or(Error::NotInteger).at(1)
}

#[inline]
fn is_eqv(_: &Context, MaybeKey(a): MaybeKey, MaybeKey(b): MaybeKey) -> bool {
    !a.is_error() && a.is_same(b)
}

#[inline]
fn is_eqv_at_a_glance(a: Handle, b: Handle) -> Option<bool> {
    if a.differs_at_a_glance(b) {
        return Some(false);
    }
    let (a, b) = a.as_word().zip(b.as_word())?;
    (a.as_flonum().is_some() || a.as_rational().is_some()).then_some(a == b)
}

fn eqv_hash(_: &Context, Key(key): Key) -> Result<Word> {
    Word::signed(false, key.hash() >> 3).ok_or(Error::Internal)
}
