//! The forms that most numbers have, which every dialect reads alike: `-12`, and in radix 10 `-3/4` and `-1.25`.

use super::Radix;
use super::nearest::{nearest_to_short_decimal, without_leading_zeros};
use super::read_real::read_integer;
use crate::error::{Fault, Result};
use crate::handle::{Answer, Workspace};
use crate::limbs::radix::count_digits;
use crate::tower::Ratio;

/// The plain number at the start of `text`, if `ends` accepts the text after it.
#[inline]
pub fn read_plain<'a>(
    text: &[u8],
    radix: Radix,
    work: &'a Workspace,
    mut ends: impl FnMut(&[u8]) -> bool,
) -> Option<Result<Answer<'a>, Fault>> {
    let negative = text.first() == Some(&b'-');
    let (first, rest) = split_digits(&text[usize::from(negative)..], radix)?;
    if ends(rest) {
        return Some(
            read_integer(first, radix, work)
                .map_err(Fault::from)
                .and_then(|integer| integer.with_sign(negative).pack(work)),
        );
    }
    let ([mark @ (b'/' | b'.'), rest @ ..], Radix::DECIMAL) = (rest, radix) else { return None };
    let (second, _) = split_digits(rest, radix).filter(|(_, rest)| ends(rest))?;
    if *mark == b'.' {
        let magnitude = nearest_to_short_decimal(first, second, 0)?;
        return Some(Answer::flonum(if negative { -magnitude } else { magnitude }, work));
    }
    (!without_leading_zeros(second).is_empty()).then(|| {
        let top = read_integer(first, radix, work)?.with_sign(negative);
        Ratio::new(&top, &read_integer(second, radix, work)?, work)?.pack(work)
    })
}

#[inline]
fn split_digits(text: &[u8], radix: Radix) -> Option<(&[u8], &[u8])> {
    Some(text.split_at(count_digits(text, radix.0))).filter(|(digits, _)| !digits.is_empty())
}
