//! Digits and their values, eight at a time in the bytes of a word, the first digit in the lowest byte.

use super::base::{Base, DECIMAL};
use crate::limbs::Limb;
use crate::limbs::groups::Groups;

const ONES: u64 = 0x0101_0101_0101_0101;
const TOP_BITS: u64 = 0x80 * ONES;
const ZEROS: u64 = b'0' as u64 * ONES;

/// Masks of the low half of every 16 bits, and of every 32.
const PAIRS: u64 = 0x00ff_00ff_00ff_00ff;
const FOURS: u64 = 0x0000_ffff_0000_ffff;

/// The length of the leading run of digits in `text`.
#[inline]
pub fn count_digits(text: &[u8], radix: u32) -> usize {
    // Sets the top bit of each 7-bit byte that is among the `count` from `first`.
    let among = |word: u64, first: u8, count: u32| {
        let from = |least: u64| word + (0x80 - least) * ONES;
        from(first.into()) & !from(u64::from(first) + u64::from(count))
    };
    let (words, tail) = text.groups();
    for (index, &word) in words.iter().enumerate() {
        let word = u64::from_le_bytes(word);
        let mut valid = among(word & !TOP_BITS, b'0', radix.min(10));
        if radix > 10 {
            valid |= among(word & !TOP_BITS | (0x20 * ONES), b'a', radix.min(36) - 10);
        }
        let invalid = (!valid | word) & TOP_BITS;
        if invalid != 0 {
            return 8 * index + invalid.trailing_zeros() as usize / 8;
        }
    }
    let is_digit = |&&byte: &&u8| {
        u32::from(byte.wrapping_sub(b'0')) < radix.min(10)
            || u32::from((byte | 0x20).wrapping_sub(b'a')) + 10 < radix
    };
    8 * words.len() + tail.iter().take_while(is_digit).count()
}

#[inline]
fn values(word: u64, radix: u32) -> u64 {
    // A digit's low five bits are 16 more than its value, and a letter's are 9 less.
    if radix <= 10 {
        word & (0x0f * ONES)
    } else {
        ((word & (0x1f * ONES)) + (word >> 6 & ONES) * 25).wrapping_sub(16 * ONES)
    }
}

#[inline]
pub fn value_of_one(digit: u8, radix: u32) -> Limb {
    values(digit.into(), radix) & 0xff
}

/// The value of eight valid digits.
#[inline(always)]
pub fn value_of_eight(digits: [u8; 8], radix: u32) -> Limb {
    let (word, radix) = (values(u64::from_le_bytes(digits), radix), u64::from(radix));
    let word = if radix <= 16 {
        (word.wrapping_mul(radix << 8 | 1) >> 8) & PAIRS
    } else {
        (word & PAIRS) * radix + (word >> 8 & PAIRS)
    };
    let word = (word & FOURS) * (radix * radix) + (word >> 16 & FOURS);
    (word & 0xffff_ffff) * (radix * radix * radix * radix) + (word >> 32)
}

/// The value of valid digits, which must fit a limb.
#[inline(always)]
pub fn value_of(digits: &[u8], radix: u32) -> Limb {
    let (head, words) = digits.rgroups();
    let fourth_power = Limb::from(radix * radix * radix * radix);
    let value = head.iter().fold(0, |value, &digit| value * Limb::from(radix) + value_of_one(digit, radix));
    words
        .iter()
        .fold(value, |value, &word| value * (fourth_power * fourth_power) + value_of_eight(word, radix))
}

/// The eight digits, of `bits` bits each, in the low bits of `value`.
#[inline(always)]
pub fn eight_binary(value: u64, bits: u32) -> [u8; 8] {
    let halve = |word: u64, width: u32, repeat: u64, stride: u32| {
        let mask = ((1 << width) - 1) * repeat;
        (word >> width & mask) | (word & mask) << stride
    };
    let word = halve(halve(halve(value, 4 * bits, 1, 32), 2 * bits, 1 << 32 | 1, 16), bits, PAIRS & ONES, 8);
    let letters = if bits < 4 { 0 } else { (word + 0x76 * ONES) >> 7 & ONES };
    (word + ZEROS + letters * u64::from(b'a' - b'0' - 10)).to_le_bytes()
}

/// The digits of a value under 10^8. Each step halves every field, dividing by a reciprocal.
#[inline]
fn eight_decimal(value: u32) -> [u8; 8] {
    let word = u64::from(value / 10_000) | u64::from(value % 10_000) << 32;
    let hundreds = (word * 10_486) >> 20 & 0x7f_0000_007f;
    let word = hundreds | (word - 100 * hundreds) << 16;
    let tens = (word * 103) >> 10 & 0x000f_000f_000f_000f;
    ((tens | (word - 10 * tens) << 8) + ZEROS).to_le_bytes()
}

/// Fills `out`, which is `base.chunk_digits` long, with the digits of a chunk.
#[inline(always)]
pub fn write_chunk(out: &mut [u8], chunk: Limb, base: &Base) {
    if base.radix == DECIMAL.radix {
        const EIGHT: Limb = 100_000_000;
        let (upper, top) = (chunk / EIGHT, (chunk / (EIGHT * EIGHT)) as u32);
        out[..3].copy_from_slice(&[top / 100, top / 10 % 10, top % 10].map(|digit| b'0' + digit as u8));
        out[3..11].copy_from_slice(&eight_decimal((upper - Limb::from(top) * EIGHT) as u32));
        out[11..19].copy_from_slice(&eight_decimal((chunk % EIGHT) as u32));
        return;
    }
    // The chunk over the power, rounded up to 64 bits, is close enough to have the chunk's digits. Its two
    // halves are peeled off side by side, since each digit waits for the one before.
    let first = base.divide(chunk << base.shift, 0).0 + 1;
    let mut fractions = [first, first.wrapping_mul(base.half_power)];
    let mut next = |half: usize| {
        let scaled = u128::from(fractions[half]) * u128::from(base.radix);
        fractions[half] = scaled as Limb;
        LETTERS[usize::from((scaled >> 64) as u8) % LETTERS.len()]
    };
    let (upper, lower) = out.split_at_mut(out.len() / 2);
    for (upper, lower) in upper.iter_mut().zip(&mut *lower) {
        (*upper, *lower) = (next(0), next(1));
    }
    if let Some(odd) = lower.get_mut(upper.len()) {
        *odd = next(1);
    }
}

/// Padded to a power of two, which spares a bounds check.
const LETTERS: &[u8; 64] = b"0123456789abcdefghijklmnopqrstuvwxyz????????????????????????????";
