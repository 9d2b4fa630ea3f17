//! The handle: a word, or the address of a block.

use super::block::{Block, Header, address_of, pointer_at};
use super::layout::Layout;
use super::quirks::Quirks;
use super::word::{SNUM_WORD_BLOCK_MASK, Word};
use crate::error::{Error, Fault};
use crate::limbs::arch::{rarely, select, to_double};
use std::marker::PhantomData;

/// A number, a boolean or an error. The all-zero word is none of them, and acts as an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Handle<'a> {
    bits: u64,
    // A handle to a block is only made while that block lives, and stays in place, for `'a`.
    block: PhantomData<&'a ()>,
}

/// What a handle holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Kind {
    /// An error, or the all-zero word.
    Error = 0,
    /// `#t` or `#f`.
    Boolean = 1,
    /// An exact integer from `SNUM_FIXNUM_MIN` to `SNUM_FIXNUM_MAX`.
    Fixnum = 2,
    /// Any other exact integer.
    Bignum = 3,
    /// An exact rational that is not an integer.
    Ratio = 4,
    /// `1/0` or `-1/0`.
    ExactInfinity = 5,
    /// `0/0`.
    ExactNan = 6,
    /// A double, infinities and NaN included.
    Flonum = 7,
    /// Two exact parts.
    ExactComplex = 8,
    /// Two doubles.
    InexactComplex = 9,
}

impl From<Word> for Handle<'_> {
    #[inline]
    fn from(word: Word) -> Self {
        Self { bits: word.0, block: PhantomData }
    }
}

impl<'a> Handle<'a> {
    /// # Safety
    /// The bits are those of a handle that is valid for `'a`.
    #[inline]
    pub(super) unsafe fn from_bits(bits: u64) -> Self {
        Self { bits, block: PhantomData }
    }

    #[inline]
    pub(super) fn of_block(block: Block<'a>) -> Self {
        Self { bits: block.address(), block: PhantomData }
    }

    /// The same word, no longer tied to a lifetime.
    ///
    /// # Safety
    /// Any block that it points to must stay in place for as long as the result is used.
    #[inline]
    pub unsafe fn detach(self) -> Handle<'static> {
        Handle { bits: self.bits, block: PhantomData }
    }

    /// The bits, for tests of tags. No such test holds of a block's address.
    #[inline]
    pub(super) fn tags(self) -> Word {
        Word(self.bits)
    }

    #[inline]
    pub fn as_word(self) -> Option<Word> {
        (self.bits & SNUM_WORD_BLOCK_MASK != 0).then_some(Word(self.bits))
    }

    #[inline]
    pub(super) fn as_block(self) -> Option<Block<'a>> {
        if self.as_word().is_some() {
            return None;
        }
        if self.bits == 0 {
            rarely();
            return None;
        }
        // SAFETY: any other word with this tag is the address of a block that lives for `'a`.
        unsafe { Block::at(self.bits) }
    }

    /// Its block's header, or one of no length and no flags, found with no branch.
    #[inline]
    pub(super) fn header_or_blank(self) -> &'a Header {
        static BLANK: Header = Header::uncounted(Layout::NotNumber, 0, 0);
        let blank = address_of(&BLANK);
        let address = select(self.bits == 0, blank, select(self.as_word().is_some(), blank, self.bits));
        // SAFETY: it is the address of the blank, or of a block that lives for `'a`.
        unsafe { &*pointer_at(address) }
    }

    #[inline]
    pub fn as_fixnum(self) -> Option<i64> {
        self.tags().as_fixnum()
    }

    /// A flonum, whether it is in the word or in a block.
    #[inline]
    pub fn as_flonum(self) -> Option<f64> {
        let block = || self.as_block().filter(|block| block.layout() == Layout::Flonum);
        // SAFETY: a block with that layout has one word.
        self.tags().as_flonum().or_else(|| block().map(|block| unsafe { block.doubles::<1>() }[0]))
    }

    /// The nearest doubles to a number that every dialect has, if it is inexact or whole in its word: the
    /// real part, and the imaginary part unless it is real.
    #[inline]
    pub fn as_doubles(self) -> Option<(f64, Option<f64>)> {
        if let Some(word) = self.as_word() {
            if let Some(x) = word.as_flonum() {
                return Some((x, None));
            }
            let Some(n) = word.as_fixnum() else {
                return word
                    .as_ratio()
                    .map(|ratio| (to_double(ratio.numerator) / to_double(ratio.denominator as i64), None));
            };
            return Some((to_double(n), None));
        }
        let block = self.as_block()?;
        // SAFETY: a block with each of these layouts has the words that are read.
        unsafe {
            match block.layout() {
                Layout::Flonum => Some((block.doubles::<1>()[0], None)),
                Layout::Complex if !block.has_any(Quirks::ALL) => {
                    let [re, im] = block.doubles();
                    Some((re, Some(im)))
                }
                _ => None,
            }
        }
    }

    #[inline]
    pub(super) fn layout(self) -> Layout {
        match self.as_word() {
            Some(word) => word.layout(),
            None => self.as_block().map_or(Layout::NotNumber, Block::layout),
        }
    }

    #[inline]
    pub fn has_any(self, quirks: Quirks) -> bool {
        match self.as_word() {
            Some(word) => word.has_any(quirks),
            None => self.as_block().is_some_and(|block| block.has_any(quirks)),
        }
    }

    /// A bignum's sign and limbs, where they lie.
    #[inline]
    pub fn as_limbs(self) -> Option<(bool, &'a [u64])> {
        self.as_block().filter(|block| block.is_integer()).map(|block| (block.is_negative(0), block.words()))
    }

    #[inline]
    pub fn as_boolean(self) -> Option<bool> {
        self.tags().as_boolean()
    }

    #[inline]
    pub fn is_error(self) -> bool {
        self.tags().is_error() || self.bits == 0
    }

    #[inline]
    pub fn as_fault(self) -> Option<Fault> {
        self.is_error().then(|| self.tags().untag_fault())
    }

    #[inline]
    pub fn as_error(self) -> Option<Error> {
        self.as_fault().map(Fault::error)
    }

    pub fn kind(self) -> Kind {
        match self.layout() {
            Layout::Fixnum => Kind::Fixnum,
            Layout::Integer | Layout::View => Kind::Bignum,
            Layout::WordRatio if self.has_any(Quirks::EXACT_NAN) => Kind::ExactNan,
            Layout::WordRatio if self.tags().is_over_zero() => Kind::ExactInfinity,
            Layout::WordRatio | Layout::Ratio => Kind::Ratio,
            Layout::WordFlonum | Layout::Flonum => Kind::Flonum,
            Layout::Complex => Kind::InexactComplex,
            Layout::ExactComplex => Kind::ExactComplex,
            Layout::NotNumber if self.as_boolean().is_some() => Kind::Boolean,
            Layout::NotNumber => Kind::Error,
        }
    }

    /// The address of the value's block, or null for a word.
    pub fn block_address(self) -> *const u8 {
        self.as_block().map_or(std::ptr::null(), Block::pointer)
    }

    /// The bytes that a copy of the block needs. A view has no block to copy.
    pub fn block_size(self) -> usize {
        self.as_block().filter(|block| block.layout() != Layout::View).map_or(0, Block::size)
    }

    /// The bytes that the library has allocated for the value.
    pub fn heap_size(self) -> usize {
        self.as_block().filter(|block| block.is_counted()).map_or(0, Block::allocated_size)
    }
}
