//! SRFI 151's counts and single bits.

use super::declaration::*;
use crate::tower::Logic;

declare! {
    /// The number of bits that differ from the sign bit.
    "bit-count" snum_bit_count(i: Integer) -> Fixnum = bit_count, words bit_count_word;
    example "-13" => "2";

    /// The number of bits below the endless run of sign bits.
    "integer-length" snum_integer_length(i: Integer) -> Fixnum = integer_length, words integer_length_word;
    example "-272" => "9";

    /// The index of the lowest bit that is set, and -1 for zero.
    "first-set-bit" snum_first_set_bit(i: Integer) -> Fixnum = first_set_bit;
    example "40" => "3";

    /// Whether that bit of `i` is set.
    "bit-set?" snum_is_bit_set(index: Natural, i: Integer) -> Boolean = is_bit_set, words is_bit_set_words;
    example "1 3" => "#t";

    /// Whether any bit that is set in `test` is set in `i`.
    "any-bit-set?" snum_is_any_bit_set(test: Integer, i: Integer) -> Boolean
        = is_any_bit_set, words is_any_bit_set_words;
    example "3 6" => "#t";

    /// Whether every bit that is set in `test` is set in `i`.
    "every-bit-set?" snum_is_every_bit_set(test: Integer, i: Integer) -> Boolean
        = is_every_bit_set, words is_every_bit_set_words;
    example "7 6" => "#f";

    /// `i` with that bit set if `bit` is `#t`, and clear if it is `#f`.
    "copy-bit" snum_copy_bit(index: Natural, i: Integer, bit: bool) -> Number = copy_bit, words copy_bit_words;
    example "2 0 #t" => "4";

    /// `i` with two of its bits exchanged.
    "bit-swap" snum_bit_swap(index1: Natural, index2: Natural, i: Integer) -> Number = bit_swap;
    example "0 2 4" => "1";

    /// The integer whose bits are these booleans, the lowest first.
    "bits" snum_bits(bit: Many<bool>) -> Number = from_bits;
    example "#f #t #t" => "6";
}

/// No integer has anywhere near 2^62 bits.
#[inline]
fn count(bits: i64) -> Result<Word> {
    Word::fixnum(bits).ok_or(Error::Internal)
}

pub(super) fn bit_count(_: &Context, i: Integer) -> Result<Word> {
    count(i.bit_count() as i64)
}

fn bit_count_word(i: Word) -> Option<Word> {
    let i = i.as_fixnum()?;
    Word::fixnum((i ^ i >> 63).count_ones().into())
}

#[inline]
pub(super) fn integer_length(_: &Context, i: Integer) -> Result<Word> {
    count(i.twos_complement_length() as i64)
}

#[inline]
pub(super) fn integer_length_word(i: Word) -> Option<Word> {
    let i = i.as_fixnum()?;
    Word::fixnum((i64::BITS - (i ^ i >> 63).leading_zeros()).into())
}

#[inline]
pub(super) fn first_set_bit(_: &Context, i: Integer) -> Result<Word> {
    count(i.trailing_zeros().map_or(-1, |zeros| zeros as i64))
}

#[inline]
pub(super) fn is_bit_set(_: &Context, index: Natural, i: Integer) -> bool {
    i.bit(index.saturated())
}

#[inline]
pub(super) fn is_bit_set_words(index: Word, i: Word) -> Option<Word> {
    let (index, i) = index.fixnums(i).filter(|&(index, _)| index >= 0)?;
    Some(Word::boolean(i >> index.min(63) & 1 == 1))
}

fn is_any_bit_set(_: &Context, test: Integer, i: Integer) -> bool {
    test.combines_to_any(&i, Logic::AND)
}

fn is_any_bit_set_words(test: Word, i: Word) -> Option<Word> {
    test.fixnums(i).map(|(test, i)| Word::boolean(test & i != 0))
}

fn is_every_bit_set(_: &Context, test: Integer, i: Integer) -> bool {
    !test.combines_to_any(&i, Logic::ANDC2)
}

fn is_every_bit_set_words(test: Word, i: Word) -> Option<Word> {
    test.fixnums(i).map(|(test, i)| Word::boolean(test & !i == 0))
}

pub(super) fn copy_bit<'a>(
    context: &Context,
    index: Natural,
    i: Integer<'a>,
    bit: bool,
) -> Result<Integer<'a>> {
    i.with_bit(index.saturated(), bit, &context.work)
}

fn copy_bit_words(index: Word, i: Word, bit: Word) -> Option<Word> {
    let (index, i) = index.fixnums(i).filter(|(index, _)| (0..62).contains(index))?;
    Word::fixnum(i & !(1 << index) | i64::from(bit.as_boolean()?) << index)
}

fn bit_swap<'a>(context: &Context, index1: Natural, index2: Natural, i: Integer<'a>) -> Result<Integer<'a>> {
    let (first, second) = (index1.saturated(), index2.saturated());
    i.with_bit(first, i.bit(second), &context.work)?.with_bit(second, i.bit(first), &context.work)
}

fn from_bits(_: &Context, bits: Many<bool>) -> Result<Integer<'static>> {
    Integer::from_bits(bits.iter())
}
