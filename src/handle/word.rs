//! The tagged word. Inline callers compile this layout in, so it never changes.
//!
//! | low bits    | the rest                                                   |
//! |-------------|------------------------------------------------------------|
//! | `1`         | a 63-bit fixnum                                            |
//! | `10`        | a self-tagged flonum                                       |
//! | `0100`      | a 28-bit denominator, then a signed 32-bit numerator       |
//! | `0000 1100` | nothing: `#f`                                              |
//! | `0001 1100` | nothing: `#t`                                              |
//! | `0010 1100` | a 32-bit error code, then the faulty argument, if asked for |
//! | `000`       | the address of a block, unless the whole word is zero      |

use super::layout::Layout;
use super::quirks::Quirks;
use crate::error::{Error, Fault};
use crate::limbs::arch::{rarely, to_double};

/// A word with this bit set is a fixnum: its value is the word shifted right by one.
pub const SNUM_WORD_FIXNUM_TAG: u64 = 0x1;
/// Selects the bits that mark a flonum held in the word.
pub const SNUM_WORD_FLONUM_MASK: u64 = 0x3;
/// Marks a flonum held in the word.
pub const SNUM_WORD_FLONUM_TAG: u64 = 0x2;
/// Added to a double's bits before they are rotated into a word.
pub const SNUM_WORD_FLONUM_OFFSET: u64 = 0x2800_0000_0000_0000;
/// How far a double's bits are rotated left.
pub const SNUM_WORD_FLONUM_ROTATION: u32 = 4;
/// These bits are all zero in the address of a heap block.
pub const SNUM_WORD_BLOCK_MASK: u64 = 0x7;
/// The word of `#f`.
pub const SNUM_WORD_FALSE: u64 = 0x0c;
/// The word of `#t`.
pub const SNUM_WORD_TRUE: u64 = 0x1c;
/// Selects the bits that mark an error.
pub const SNUM_WORD_ERROR_MASK: u64 = 0xff;
/// Marks an error.
pub const SNUM_WORD_ERROR_TAG: u64 = 0x2c;
/// The greatest fixnum.
pub const SNUM_FIXNUM_MAX: i64 = 0x3fff_ffff_ffff_ffff;
/// The least fixnum.
pub const SNUM_FIXNUM_MIN: i64 = -SNUM_FIXNUM_MAX - 1;

const RATIO_MASK: u64 = 0xf;
const RATIO_TAG: u64 = 0x4;
const RATIO_TAG_BITS: u32 = 4;
const DENOMINATOR_BITS: u32 = 28;
const ERROR_CODE_SHIFT: u32 = 8;
const ERROR_ARGUMENT_SHIFT: u32 = 40;

/// A value that is whole in its word: it has no block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word(pub(super) u64);

/// A ratio in lowest terms whose parts are below 2^63 in magnitude.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SmallRatio {
    pub numerator: i64,
    pub denominator: u64,
}

/// One NaN only, so that equal words and `eqv?` agree.
const NAN_BITS: u64 = 0x7ff8 << 48;

#[inline]
pub(super) fn canonical_bits(value: f64) -> u64 {
    if value.is_nan() { NAN_BITS } else { value.to_bits() }
}

impl Word {
    pub const FALSE: Self = Self(SNUM_WORD_FALSE);
    pub const ZERO: Self = Self::small(0);
    pub const ONE: Self = Self::small(1);
    pub(super) const NAN: Self = Self::tag_flonum(NAN_BITS);

    #[inline]
    pub const fn small(value: i32) -> Self {
        Self(((value as i64) << 1) as u64 | SNUM_WORD_FIXNUM_TAG)
    }

    #[inline]
    pub fn boolean(value: bool) -> Self {
        Self(if value { SNUM_WORD_TRUE } else { SNUM_WORD_FALSE })
    }

    /// An argument too far along to be recorded is left out.
    #[inline]
    pub fn fault(fault: Fault) -> Self {
        let argument = fault.argument() as u64;
        let argument = if argument >> (64 - ERROR_ARGUMENT_SHIFT) == 0 { argument } else { 0 };
        let code = u64::from(fault.code());
        Self(argument << ERROR_ARGUMENT_SHIFT | code << ERROR_CODE_SHIFT | SNUM_WORD_ERROR_TAG)
    }

    #[inline]
    pub fn fixnum(value: i64) -> Option<Self> {
        value.checked_add(value).map(|doubled| Self(doubled as u64 | SNUM_WORD_FIXNUM_TAG))
    }

    /// The integer with this sign and magnitude, if it is a fixnum.
    #[inline]
    pub fn signed(negative: bool, magnitude: u64) -> Option<Self> {
        let value = if negative { magnitude.wrapping_neg() } else { magnitude };
        (magnitude <= if negative { SNUM_FIXNUM_MIN } else { SNUM_FIXNUM_MAX }.unsigned_abs())
            .then_some(Self(value << 1 | SNUM_WORD_FIXNUM_TAG))
    }

    /// Self-tagging (Melançon, Feeley and Serrano). The offset makes two exponent bits read `10` for
    /// magnitudes from 2^-127 to 2^129, below 2^-895 and from 2^897; the rotation makes them the tag.
    #[inline]
    pub fn flonum(value: f64) -> Option<Self> {
        Some(Self::tag_flonum(canonical_bits(value))).filter(|word| word.as_flonum().is_some())
    }

    #[inline]
    const fn tag_flonum(bits: u64) -> Self {
        Self(bits.wrapping_add(SNUM_WORD_FLONUM_OFFSET).rotate_left(SNUM_WORD_FLONUM_ROTATION))
    }

    /// As `flonum`, in fewer instructions.
    #[inline]
    pub fn flonum_unless_nan(value: f64) -> Option<Self> {
        if value.is_nan() { None } else { Self::flonum(value) }
    }

    /// The ratio, or the integer that it is, if that fits in a word.
    #[inline]
    pub fn ratio(ratio: SmallRatio) -> Option<Self> {
        if ratio.denominator == 1 {
            return Self::fixnum(ratio.numerator);
        }
        let numerator =
            i32::try_from(ratio.numerator).ok().filter(|_| ratio.denominator >> DENOMINATOR_BITS == 0)?;
        Some(Self((numerator as u64) << 32 | ratio.denominator << RATIO_TAG_BITS | RATIO_TAG))
    }

    #[inline]
    pub fn as_fixnum(self) -> Option<i64> {
        (self.0 & SNUM_WORD_FIXNUM_TAG != 0).then_some(self.0 as i64 >> 1)
    }

    /// Both, if both are fixnums.
    #[inline]
    pub fn fixnums(self, other: Self) -> Option<(i64, i64)> {
        (self.0 & other.0 & SNUM_WORD_FIXNUM_TAG != 0).then_some((self.0 as i64 >> 1, other.0 as i64 >> 1))
    }

    #[inline]
    pub fn as_flonum(self) -> Option<f64> {
        (self.0 & SNUM_WORD_FLONUM_MASK == SNUM_WORD_FLONUM_TAG).then(|| self.untag_flonum())
    }

    #[inline]
    pub(super) fn untag_flonum(self) -> f64 {
        f64::from_bits(self.0.rotate_right(SNUM_WORD_FLONUM_ROTATION).wrapping_sub(SNUM_WORD_FLONUM_OFFSET))
    }

    /// A flonum, or the nearest double to a fixnum.
    #[inline]
    pub fn to_f64(self) -> Option<f64> {
        if self.0 & SNUM_WORD_FIXNUM_TAG != 0 {
            return Some(to_double(self.0 as i64 >> 1));
        }
        if self.0 & SNUM_WORD_FLONUM_TAG != 0 { Some(self.untag_flonum()) } else { None }
    }

    /// Both, if both are flonums.
    #[inline]
    pub fn flonums(self, other: Self) -> Option<(f64, f64)> {
        let differences = (self.0 ^ SNUM_WORD_FLONUM_TAG) | (other.0 ^ SNUM_WORD_FLONUM_TAG);
        (differences & SNUM_WORD_FLONUM_MASK == 0).then(|| (self.untag_flonum(), other.untag_flonum()))
    }

    /// A fixnum or a finite ratio.
    #[inline]
    pub fn as_rational(self) -> Option<SmallRatio> {
        self.as_fixnum().map(|numerator| SmallRatio { numerator, denominator: 1 }).or_else(|| self.as_ratio())
    }

    /// A finite ratio that is not an integer.
    #[inline]
    pub fn as_ratio(self) -> Option<SmallRatio> {
        self.has_ratio_tag().then(|| self.untag_ratio()).filter(|ratio| ratio.denominator != 0)
    }

    #[inline]
    pub(super) fn has_ratio_tag(self) -> bool {
        self.0 & RATIO_MASK == RATIO_TAG
    }

    #[inline]
    pub(super) fn untag_ratio(self) -> SmallRatio {
        SmallRatio { numerator: self.0 as i64 >> 32, denominator: (self.0 & 0xffff_ffff) >> RATIO_TAG_BITS }
    }

    /// Whether it is `1/0`, `-1/0` or `0/0`.
    #[inline]
    pub(super) fn is_over_zero(self) -> bool {
        self.0 << 32 == RATIO_TAG << 32
    }

    #[inline]
    pub(super) fn has_any(self, quirks: Quirks) -> bool {
        if !self.is_over_zero() {
            return false;
        }
        rarely();
        Quirks::over_zero(self.0 == RATIO_TAG).meets(quirks)
    }

    #[inline]
    pub(super) fn layout(self) -> Layout {
        static BY_TAG: [Layout; 16] = {
            let (mut layouts, mut tag) = ([Layout::NotNumber; 16], 0);
            while tag < 16 {
                layouts[(tag % 16) as usize] = match tag {
                    _ if tag & SNUM_WORD_FIXNUM_TAG != 0 => Layout::Fixnum,
                    _ if tag & SNUM_WORD_FLONUM_MASK == SNUM_WORD_FLONUM_TAG => Layout::WordFlonum,
                    RATIO_TAG => Layout::WordRatio,
                    _ => Layout::NotNumber,
                };
                tag += 1;
            }
            layouts
        };
        BY_TAG[(self.0 & RATIO_MASK) as usize]
    }

    #[inline]
    pub fn as_boolean(self) -> Option<bool> {
        matches!(self.0, SNUM_WORD_TRUE | SNUM_WORD_FALSE).then_some(self.0 == SNUM_WORD_TRUE)
    }

    #[inline]
    pub(super) fn is_error(self) -> bool {
        self.0 & SNUM_WORD_ERROR_MASK == SNUM_WORD_ERROR_TAG
    }

    pub(super) fn untag_fault(self) -> Fault {
        let field = |shift: u32| u32::try_from(self.0 >> shift & 0xffff_ffff).unwrap_or(0);
        match Error::from_code(field(ERROR_CODE_SHIFT)) {
            Some(error) => Fault::new(error, field(ERROR_ARGUMENT_SHIFT)),
            None => Error::InvalidHandle.into(),
        }
    }
}
