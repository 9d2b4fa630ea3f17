//! `(rnrs arithmetic bitwise)`. Its `bitwise-not`, `-and`, `-ior`, `-xor` and `-if` are the core library's.
//! A field is the bits from `start` up to, but not including, `end`.

use crate::procedures::bit_field::{extract, extract_words, field, reverse};
use crate::procedures::bits::{self, first_set_bit, integer_length, integer_length_word};
use crate::procedures::bitwise::{shift, shift_words};
use crate::procedures::declaration::*;

declare! {
    /// The number of bits that are set; for a negative `i`, the complement of the number that are clear.
    "bitwise-bit-count" snum_r6rs_bit_count(i: Integer) -> Number = bit_count;
    example "-6" => "-3";

    /// The same as `integer-length`.
    "bitwise-length" snum_r6rs_length(i: Integer) -> Fixnum = integer_length, words integer_length_word;
    example "-256" => "8";

    /// The same as `first-set-bit`.
    "bitwise-first-bit-set" snum_r6rs_first_bit_set(i: Integer) -> Fixnum = first_set_bit;
    example "-4" => "2";

    /// Whether that bit of `i` is set.
    "bitwise-bit-set?" snum_r6rs_is_bit_set(i: Integer, index: Natural) -> Boolean
        = is_bit_set, words is_bit_set_words;
    example "4 2" => "#t";

    /// `i` with that bit made `bit`, which is 0 or 1.
    "bitwise-copy-bit" snum_r6rs_copy_bit(i: Integer, index: Natural, bit: Natural) -> Number = copy_bit;
    fails OutOfRange; example "0 2 1" => "4";

    /// The same as `bit-field`.
    "bitwise-bit-field" snum_r6rs_bit_field(i: Integer, start: Natural, end: Natural) -> Number
        = extract, words extract_words;
    fails OutOfRange; example "874 4 9" => "22";

    /// `i` with the lowest bits of `source` in the field.
    "bitwise-copy-bit-field"
    snum_r6rs_copy_bit_field(i: Integer, start: Natural, end: Natural, source: Integer) -> Number = copy_field;
    fails OutOfRange; example "1 2 5 15" => "29";

    /// The same as `arithmetic-shift`.
    "bitwise-arithmetic-shift" snum_r6rs_arithmetic_shift(i: Integer, count: Integer) -> Number
        = shift, words shift_words;
    example "-5 -1" => "-3";

    /// `i` moved left.
    "bitwise-arithmetic-shift-left" snum_r6rs_arithmetic_shift_left(i: Integer, count: Natural) -> Number
        = shift_left, words shift_words_by(1);
    example "3 2" => "12";

    /// `i` moved right, rounding down.
    "bitwise-arithmetic-shift-right" snum_r6rs_arithmetic_shift_right(i: Integer, count: Natural) -> Number
        = shift_right, words shift_words_by(-1);
    example "-7 1" => "-4";

    /// `i` with the field's bits rotated by `count` towards the high ones.
    "bitwise-rotate-bit-field"
    snum_r6rs_rotate_bit_field(i: Integer, start: Natural, end: Natural, count: Natural) -> Number = rotate;
    fails OutOfRange; example "6 0 4 1" => "12";

    /// The same as `bit-field-reverse`.
    "bitwise-reverse-bit-field" snum_r6rs_reverse_bit_field(i: Integer, start: Natural, end: Natural) -> Number
        = reverse;
    fails OutOfRange; example "82 1 4" => "88";
}

fn bit_count(_: &Context, i: Integer) -> i64 {
    let unlike_the_sign = i.bit_count() as i64;
    if i.is_negative() { !unlike_the_sign } else { unlike_the_sign }
}

fn is_bit_set(context: &Context, i: Integer, index: Natural) -> bool {
    bits::is_bit_set(context, index, i)
}

fn is_bit_set_words(i: Word, index: Word) -> Option<Word> {
    bits::is_bit_set_words(index, i)
}

fn copy_bit<'a>(
    context: &Context,
    i: Integer<'a>,
    index: Natural,
    bit: Natural,
) -> Result<Integer<'a>, Fault> {
    match bit.saturated() {
        bit @ (0 | 1) => Ok(bits::copy_bit(context, index, i, bit == 1)?),
        _ => Err(Error::OutOfRange.at(3)),
    }
}

fn copy_field<'a>(
    context: &Context,
    i: Integer<'a>,
    start: Natural<'a>,
    end: Natural<'a>,
    source: Integer<'a>,
) -> Result<Integer<'a>, Fault> {
    Ok(field(context, start, end, 3)?.replaced(&i, &source, &context.work)?)
}

fn shift_left<'a>(context: &'a Context, i: Integer, count: Natural) -> Result<Answer<'a>, Fault> {
    shift(context, i, count.0)
}

fn shift_right<'a>(context: &'a Context, i: Integer<'a>, count: Natural) -> Result<Integer<'a>> {
    i.shift_right(count.saturated(), &context.work)
}

#[inline]
fn shift_words_by(direction: i64, i: Word, count: Word) -> Option<Word> {
    shift_words(i, Word::fixnum(direction * count.as_fixnum().filter(|&count| count >= 0)?)?)
}

fn rotate<'a>(
    context: &Context,
    i: Integer<'a>,
    start: Natural<'a>,
    end: Natural<'a>,
    count: Natural<'a>,
) -> Result<Integer<'a>, Fault> {
    Ok(field(context, start, end, 3)?.rotated(&i, &count, &context.work)?)
}
