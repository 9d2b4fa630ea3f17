//! Whole quotients and remainders: the six families of R7RS and SRFI 141.

use super::declaration::*;
use super::outcome::Conformed;
use super::real_division::{divide_doubles, divide_numbers};
use crate::handle::Signed;
use crate::tower::Rounding::{self, Balanced, Ceiling, Euclidean, Floor, Round, Truncate};
use crate::tower::Wanted;

declare! {
    /// The same as `truncate-quotient`.
    "quotient" snum_quotient(a: Operand, b: Operand) -> Number
        = quotient(Truncate), glance quotient_at_a_glance(Truncate);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-3";

    /// The same as `truncate-remainder`.
    "remainder" snum_remainder(a: Operand, b: Operand) -> Number
        = remainder(Truncate), glance remainder_at_a_glance(Truncate);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-1";

    /// The same as `floor-remainder`.
    "modulo" snum_modulo(a: Operand, b: Operand) -> Number
        = remainder(Floor), glance remainder_at_a_glance(Floor);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "1";

    /// The quotient, rounded down; then the remainder.
    "floor/" snum_floor_div(a: Operand, b: Operand) -> Pair
        = divide(Floor), glance divide_at_a_glance(Floor);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-4 1";

    /// The quotient, rounded down.
    "floor-quotient" snum_floor_quotient(a: Operand, b: Operand) -> Number
        = quotient(Floor), glance quotient_at_a_glance(Floor);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-4";

    /// What is left after `floor-quotient`.
    "floor-remainder" snum_floor_remainder(a: Operand, b: Operand) -> Number
        = remainder(Floor), glance remainder_at_a_glance(Floor);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "1";

    /// The quotient, rounded towards zero; then the remainder.
    "truncate/" snum_truncate_div(a: Operand, b: Operand) -> Pair
        = divide(Truncate), glance divide_at_a_glance(Truncate);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-3 -1";

    /// The quotient, rounded towards zero.
    "truncate-quotient" snum_truncate_quotient(a: Operand, b: Operand) -> Number
        = quotient(Truncate), glance quotient_at_a_glance(Truncate);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-3";

    /// What is left after `truncate-quotient`.
    "truncate-remainder" snum_truncate_remainder(a: Operand, b: Operand) -> Number
        = remainder(Truncate), glance remainder_at_a_glance(Truncate);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-1";

    /// The quotient, rounded up; then the remainder.
    "ceiling/" snum_ceiling_div(a: Operand, b: Operand) -> Pair
        = divide(Ceiling), glance divide_at_a_glance(Ceiling);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-3 -1";

    /// The quotient, rounded up.
    "ceiling-quotient" snum_ceiling_quotient(a: Operand, b: Operand) -> Number
        = quotient(Ceiling), glance quotient_at_a_glance(Ceiling);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-3";

    /// What is left after `ceiling-quotient`.
    "ceiling-remainder" snum_ceiling_remainder(a: Operand, b: Operand) -> Number
        = remainder(Ceiling), glance remainder_at_a_glance(Ceiling);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-1";

    /// The quotient, rounded to the nearest, and a tie to even; then the remainder.
    "round/" snum_round_div(a: Operand, b: Operand) -> Pair
        = divide(Round), glance divide_at_a_glance(Round);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-4 1";

    /// The quotient, rounded to the nearest, and a tie to even.
    "round-quotient" snum_round_quotient(a: Operand, b: Operand) -> Number
        = quotient(Round), glance quotient_at_a_glance(Round);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-4";

    /// What is left after `round-quotient`.
    "round-remainder" snum_round_remainder(a: Operand, b: Operand) -> Number
        = remainder(Round), glance remainder_at_a_glance(Round);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "1";

    /// The quotient, chosen so that the remainder is not negative; then the remainder.
    "euclidean/" snum_euclidean_div(a: Operand, b: Operand) -> Pair
        = divide(Euclidean), glance divide_at_a_glance(Euclidean);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-4 1";

    /// The quotient, chosen so that the remainder is not negative.
    "euclidean-quotient" snum_euclidean_quotient(a: Operand, b: Operand) -> Number
        = quotient(Euclidean), glance quotient_at_a_glance(Euclidean);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-4";

    /// What is left after `euclidean-quotient`.
    "euclidean-remainder" snum_euclidean_remainder(a: Operand, b: Operand) -> Number
        = remainder(Euclidean), glance remainder_at_a_glance(Euclidean);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "1";

    /// The quotient, chosen so that -|b|/2 <= remainder < |b|/2; then the remainder.
    "balanced/" snum_balanced_div(a: Operand, b: Operand) -> Pair
        = divide(Balanced), glance divide_at_a_glance(Balanced);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-3 -1";

    /// The quotient, chosen so that -|b|/2 <= remainder < |b|/2.
    "balanced-quotient" snum_balanced_quotient(a: Operand, b: Operand) -> Number
        = quotient(Balanced), glance quotient_at_a_glance(Balanced);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-3";

    /// What is left after `balanced-quotient`.
    "balanced-remainder" snum_balanced_remainder(a: Operand, b: Operand) -> Number
        = remainder(Balanced), glance remainder_at_a_glance(Balanced);
    fails NotReal, NotInteger, NotFinite, DivisionByZero; example "-7 2" => "-1";
}

/// A fixnum by a fixnum, or by an integer so long that the quotient is zero.
#[inline]
pub(super) fn divide_at_a_glance(rounding: Rounding, a: Handle, b: Handle) -> Option<(Word, Word)> {
    let x = a.as_fixnum()?;
    let Some(y) = b.as_fixnum() else {
        return rounding
            .divide_by_vast(x.cmp(&0), b)
            .filter(|&step| step == 0)
            .and(Some(Word::ZERO).zip(a.as_word()));
    };
    let (quotient, remainder) = rounding.divide_words(x, y)?;
    Word::fixnum(quotient).zip(Word::fixnum(remainder))
}

#[inline]
pub(super) fn quotient_at_a_glance(rounding: Rounding, a: Handle, b: Handle) -> Option<Word> {
    let x = a.as_fixnum()?;
    match b.as_fixnum() {
        Some(y) => Word::fixnum(rounding.divide_words(x, y)?.0),
        None => rounding.divide_by_vast(x.cmp(&0), b).map(Word::small),
    }
}

#[inline]
pub(super) fn remainder_at_a_glance(rounding: Rounding, a: Handle, b: Handle) -> Option<Word> {
    let x = a.as_fixnum()?;
    match b.as_fixnum() {
        Some(y) => Word::fixnum(rounding.divide_words(x, y)?.1),
        None => rounding.divide_by_vast(x.cmp(&0), b).filter(|&step| step == 0).and(a.as_word()),
    }
}

#[inline]
pub(super) fn are_integers(a: Operand, b: Operand) -> bool {
    a.is_exact_integer() && b.is_exact_integer() && !b.is_exactly(0)
}

/// Which of a division's values a procedure gives. The rule is compiled once for each choice.
trait Giving {
    const WANTED: Wanted;
    type Values<'a>;

    fn pick<'a>(both: (Answer<'a>, Answer<'a>)) -> Self::Values<'a>;
}

struct Both;
struct Quotient;
struct Remainder;

impl Giving for Both {
    const WANTED: Wanted = Wanted::Both;
    type Values<'a> = (Answer<'a>, Answer<'a>);

    #[inline]
    fn pick<'a>(both: (Answer<'a>, Answer<'a>)) -> Self::Values<'a> {
        both
    }
}

impl Giving for Quotient {
    const WANTED: Wanted = Wanted::Quotient;
    type Values<'a> = Answer<'a>;

    #[inline]
    fn pick<'a>(both: (Answer<'a>, Answer<'a>)) -> Answer<'a> {
        both.0
    }
}

impl Giving for Remainder {
    const WANTED: Wanted = Wanted::Remainder;
    type Values<'a> = Answer<'a>;

    #[inline]
    fn pick<'a>(both: (Answer<'a>, Answer<'a>)) -> Answer<'a> {
        both.1
    }
}

/// For operands that `are_integers` has turned down.
#[inline(never)]
fn of_reals<'a, G: Giving>(
    context: &'a Context,
    rounding: Rounding,
    a: Operand,
    b: Operand,
) -> Result<G::Values<'a>, Fault> {
    /// Apart, so that doubles do not pay for its stack frame.
    #[inline(never)]
    fn of_others<'a, G: Giving>(
        context: &'a Context,
        rounding: Rounding,
        a: Operand,
        b: Operand,
    ) -> Result<G::Values<'a>, Fault> {
        divide_numbers(context, rounding, G::WANTED, a, b).map(G::pick)
    }
    match divide_doubles(context, rounding, G::WANTED, context.rules.divides_non_integers, [a, b]) {
        Some(values) => values.map(G::pick),
        None => of_others::<G>(context, rounding, a, b),
    }
}

#[inline]
pub(super) fn divide<'a>(
    context: &'a Context,
    rounding: Rounding,
    a: Operand,
    b: Operand,
) -> Result<(Answer<'a>, Answer<'a>), Fault> {
    #[inline(never)]
    fn of_integers<'a>(
        context: &'a Context,
        rounding: Rounding,
        a: Operand,
        b: Operand,
    ) -> Result<(Answer<'a>, Answer<'a>), Fault> {
        a.exact_integer()?.divide(&b.exact_integer()?, rounding, &context.work).answer(context)
    }
    if are_integers(a, b) {
        of_integers(context, rounding, a, b)
    } else {
        of_reals::<Both>(context, rounding, a, b)
    }
}

#[inline]
pub(super) fn quotient<'a>(
    context: &'a Context,
    rounding: Rounding,
    a: Operand,
    b: Operand,
) -> Result<Conformed<'a>, Fault> {
    #[inline(never)]
    fn of_integers<'a>(
        context: &'a Context,
        rounding: Rounding,
        a: Operand,
        b: Operand,
    ) -> Result<Answer<'a>, Fault> {
        a.exact_integer()?.quotient(&b.exact_integer()?, rounding, &context.work).answer(context)
    }
    if are_integers(a, b) {
        of_integers(context, rounding, a, b)
    } else {
        of_reals::<Quotient>(context, rounding, a, b)
    }
    .map(Conformed)
}

#[inline]
pub(super) fn remainder<'a>(
    context: &'a Context,
    rounding: Rounding,
    a: Operand,
    b: Operand,
) -> Result<Conformed<'a>, Fault> {
    #[inline(never)]
    fn of_integers<'a>(
        context: &'a Context,
        rounding: Rounding,
        a: Operand,
        b: Operand,
    ) -> Result<Answer<'a>, Fault> {
        a.exact_integer()?.remainder(&b.exact_integer()?, rounding, &context.work).answer(context)
    }
    #[inline(never)]
    fn by_fixnum(rounding: Rounding, negative: bool, limbs: &[u64], y: i64) -> i64 {
        let (negative, left) =
            Signed { negative, limbs }.remainder_by_limb(y < 0, y.unsigned_abs(), rounding);
        left as i64 * if negative { -1 } else { 1 }
    }
    if !are_integers(a, b) {
        return of_reals::<Remainder>(context, rounding, a, b).map(Conformed);
    }
    Ok(Conformed(match a.as_bignum().zip(b.as_fixnum()) {
        Some((long, y)) => {
            Word::fixnum(by_fixnum(rounding, long.negative, long.limbs, y)).ok_or(Error::Internal)?.into()
        }
        None => of_integers(context, rounding, a, b)?,
    }))
}
