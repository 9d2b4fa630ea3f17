//! Square roots.

use super::declaration::*;
use super::function::conform_at_infinity;
use crate::limbs::arch::{square_root, to_double};
use crate::tower::elementary::{self, Point};
use crate::tower::integer::word_sqrt;
use crate::tower::{Gaussian, flonum, ieee};

declare! {
    /// The principal root, which is exact if it can be and `z` is.
    "sqrt" snum_sqrt(z: Operand) -> Number = sqrt, words sqrt_word;
    example "-3+4i" => "1+2i";

    /// The root rounded down, and then what is left.
    "exact-integer-sqrt" snum_exact_integer_sqrt(k: Natural) -> Pair
        = exact_integer_sqrt, words exact_integer_sqrt_word;
    example "17" => "4 1";
}

#[inline]
fn sqrt_word(z: Word) -> Option<Word> {
    let Some(n) = z.as_fixnum() else {
        return Word::flonum(square_root(z.as_flonum().filter(|&x| ieee::is_positive(x))?));
    };
    // Below 2^52 the root of an integer that is no square does not round to a whole number.
    let root = (0..1 << 52).contains(&n).then(|| square_root(to_double(n)))?;
    ieee::as_word(root).filter(|whole| whole * whole == n).map_or_else(|| Word::flonum(root), Word::fixnum)
}

fn sqrt<'a>(context: &'a Context, z: Operand) -> Result<Answer<'a>, Fault> {
    match (z.as_flonum(), z.as_bignum()) {
        (Some(x), _) if ieee::is_positive(x) => square_root(x).answer(context),
        (_, Some(n)) if !n.negative && !n.may_be_square() => n.irrational_sqrt().answer(context),
        _ => principal_root(context, z),
    }
}

#[inline(never)]
fn principal_root<'a>(context: &'a Context, z: Operand) -> Result<Answer<'a>, Fault> {
    if let Some(n) = z.as_exact_integer() {
        return integer_root(context, n);
    }
    if let Some(x) = z.quick_argument().filter(|_| is_short_non_square(z)) {
        if let Some(root) = flonum::sqrt(x.abs()) {
            return imaginary_if(context, x.high < 0.0, root);
        }
    }
    if z.is_exact_nan() {
        return z.answer(context);
    }
    if z.is_exact() && z.is_finite() {
        if let Some(root) = Gaussian::of(&z.unpack())?.exact_root(2, &context.work)? {
            return Unpacked::from(root).answer(context);
        }
    }
    conform_at_infinity(context, z, elementary::sqrt(Point::of(z, &mut None), &context.work)?).answer(context)
}

#[inline]
fn integer_root<'a>(context: &'a Context, n: Integer) -> Result<Answer<'a>, Fault> {
    let (is_negative, k) = (n.is_negative(), n.with_sign(false));
    let short_root = k.as_limb().filter(|&k| k < 1 << 52).map(|k| square_root(to_double(k as i64)));
    let exact = if short_root.is_none_or(ieee::is_integer) { k.exact_sqrt(&context.work)? } else { None };
    match (exact, is_negative) {
        (Some(root), false) => root.answer(context),
        (Some(root), true) => Unpacked::ExactComplex(Ratio::ZERO, root.into()).answer(context),
        (None, _) => {
            imaginary_if(context, is_negative, short_root.unwrap_or_else(|| k.signed().irrational_sqrt()))
        }
    }
}

#[inline]
fn imaginary_if(context: &Context, is_imaginary: bool, root: f64) -> Result<Answer<'_>, Fault> {
    if is_imaginary { Complex { re: 0.0, im: root }.answer(context) } else { root.answer(context) }
}

/// Whether `z` is a ratio in the word whose magnitude has no rational root.
#[inline]
fn is_short_non_square(z: Operand) -> bool {
    let is_square = |n: f64| ieee::is_integer(n.abs().sqrt());
    let ratio = z.as_word().and_then(Word::as_ratio);
    ratio.is_some_and(|x| !(is_square(x.numerator as f64) && is_square(x.denominator as f64)))
}

#[inline]
fn exact_integer_sqrt_word(k: Word) -> Option<(Word, Word)> {
    let k = u64::try_from(k.as_fixnum()?).ok()?;
    let root = word_sqrt(k);
    Word::signed(false, root).zip(Word::signed(false, k - root * root))
}

fn exact_integer_sqrt<'a>(context: &Context, k: Natural<'a>) -> Result<(Integer<'a>, Integer<'a>)> {
    k.sqrt_rem(&context.work)
}
