//! A number as a rule gets it: still packed in its word, with its layout at hand.

use super::answer::Answer;
use super::block::Block;
use super::integer::{Integer, Signed};
use super::layout::Layout;
use super::parts::Parts;
use super::quirks::Quirks;
use super::tagged::Handle;
use super::unpacked::{Complex, Ratio, Unpacked};
use super::word::{SmallRatio, Word};
use crate::error::{Error, Result};
use crate::limbs::arch::rarely;
use std::marker::PhantomData;
use std::ops::Deref;

/// The word of a handle that is valid for `'a`, and the layout of the number that it holds.
#[derive(Clone, Copy, Debug)]
pub struct Operand<'a> {
    bits: u64,
    layout: Layout,
    loan: PhantomData<&'a ()>,
}

/// An operand that is real, or a NaN.
#[derive(Clone, Copy, Debug)]
pub struct RealOperand<'a>(Operand<'a>);

/// An operand by its kind. Looking costs only what is looked at.
pub enum Form<'a> {
    Fixnum(i64),
    Flonum(f64),
    /// A ratio in the word. Its denominator is zero for the exact infinities and NaN.
    WordRatio(SmallRatio),
    Bignum(Signed<'a>),
    /// A finite ratio in a block.
    BlockRatio(Parts<'a>),
    Complex(Complex),
    ExactComplex(Parts<'a>),
}

impl<'a> Handle<'a> {
    /// The number that it holds, whichever dialects have that.
    #[inline]
    pub fn number(self) -> Result<Operand<'a>> {
        Operand::new(self, Quirks::NONE).ok_or_else(|| self.why_not_a_number())
    }

    /// A bignum that is no view, which is found in the fewest steps.
    #[inline]
    pub fn as_stored_bignum(self) -> Option<Signed<'a>> {
        let block = self.as_block().filter(|block| block.layout() == Layout::Integer)?;
        // SAFETY: that is its layout.
        Some(Signed { negative: block.is_negative(0), limbs: unsafe { block.words_as(Layout::Integer) } })
    }

    #[inline]
    pub fn as_block_ratio(self) -> Option<Parts<'a>> {
        let block = self.as_block().filter(|block| block.layout() == Layout::Ratio)?;
        // SAFETY: it is checked to be one.
        Some(unsafe { Parts::new(block) })
    }

    #[cold]
    pub fn why_not_a_number(self) -> Error {
        self.as_error().unwrap_or(if self.as_boolean().is_some() {
            Error::NotNumber
        } else {
            Error::InvalidHandle
        })
    }
}

impl<'a> Operand<'a> {
    pub const ONE: Self = Self { bits: Word::ONE.0, layout: Layout::Fixnum, loan: PhantomData };

    /// The number that a handle holds, unless it has one of the `screened` quirks.
    #[cfg_attr(feature = "small", inline(always))]
    #[cfg_attr(not(feature = "small"), inline)]
    pub fn new(handle: Handle<'a>, screened: Quirks) -> Option<Self> {
        Self::up_to(Layout::ExactComplex, handle, screened)
    }

    #[cfg_attr(feature = "small", inline(always))]
    #[cfg_attr(not(feature = "small"), inline)]
    fn up_to(last: Layout, handle: Handle<'a>, screened: Quirks) -> Option<Self> {
        let refused = || {
            rarely();
            None
        };
        let layout = match handle.as_word() {
            Some(word) if word.layout() > last || word.has_any(screened) => return refused(),
            Some(word) => word.layout(),
            None => {
                let block = handle.as_block()?;
                // Only a complex number's block can have a quirk.
                let is_refused =
                    if last > Layout::Flonum { block.has_any(screened) } else { block.layout() > last };
                if is_refused {
                    return refused();
                }
                block.layout()
            }
        };
        Some(Self { bits: handle.tags().0, layout, loan: PhantomData })
    }

    #[inline]
    pub fn handle(self) -> Handle<'a> {
        // SAFETY: an operand keeps the bits and the lifetime of its handle.
        unsafe { Handle::from_bits(self.bits) }
    }

    #[inline]
    pub fn as_word(self) -> Option<Word> {
        self.handle().as_word()
    }

    /// # Safety
    /// The layout is that of a block.
    #[inline]
    unsafe fn block(self) -> Block<'a> {
        // SAFETY: such a layout was read from the block at this address.
        unsafe { Block::at(self.bits).unwrap_unchecked() }
    }

    #[inline]
    pub fn has_any(self, quirks: Quirks) -> bool {
        if self.is_complex() {
            // SAFETY: a complex number is a block.
            unsafe { self.block() }.has_any(quirks)
        } else {
            Word(self.bits).has_any(quirks)
        }
    }

    /// Whether it is `1/0`, `-1/0` or `0/0`.
    #[inline]
    pub fn is_over_zero(self) -> bool {
        Word(self.bits).is_over_zero()
    }

    #[cfg_attr(feature = "small", inline(always))]
    #[cfg_attr(not(feature = "small"), inline)]
    pub fn form(self) -> Form<'a> {
        let word = Word(self.bits);
        // SAFETY: each use of the block is under a layout that has one, with the words that it reads.
        unsafe {
            let parts = || Parts::new(self.block());
            match self.layout {
                Layout::Fixnum => Form::Fixnum(self.bits as i64 >> 1),
                Layout::Integer | Layout::View => Form::Bignum(self.signed()),
                Layout::WordRatio | Layout::NotNumber => Form::WordRatio(word.untag_ratio()),
                Layout::Ratio => Form::BlockRatio(parts()),
                Layout::WordFlonum => Form::Flonum(word.untag_flonum()),
                Layout::Flonum => Form::Flonum(self.block().doubles::<1>()[0]),
                Layout::Complex => {
                    let [re, im] = self.block().doubles();
                    Form::Complex(Complex { re, im })
                }
                Layout::ExactComplex => Form::ExactComplex(parts()),
            }
        }
    }

    /// # Safety
    /// It is a bignum.
    #[inline]
    unsafe fn signed(self) -> Signed<'a> {
        // SAFETY: the caller's promise.
        unsafe { Signed { negative: self.block().is_negative(0), limbs: self.block().words_as(self.layout) } }
    }

    #[inline]
    pub fn is_exact(self) -> bool {
        !matches!(self.layout, Layout::WordFlonum | Layout::Flonum | Layout::Complex)
    }

    #[inline]
    pub fn is_exact_integer(self) -> bool {
        self.layout <= Layout::View
    }

    #[inline]
    pub fn is_flonum(self) -> bool {
        matches!(self.layout, Layout::WordFlonum | Layout::Flonum)
    }

    /// Whether it has an imaginary part.
    #[inline]
    pub fn is_complex(self) -> bool {
        matches!(self.layout, Layout::Complex | Layout::ExactComplex)
    }

    #[inline]
    pub fn as_real(self) -> Option<RealOperand<'a>> {
        (self.layout <= Layout::Flonum).then_some(RealOperand(self))
    }

    #[inline]
    pub fn real(self) -> Result<RealOperand<'a>> {
        self.as_real().ok_or(Error::NotReal)
    }

    #[inline]
    pub fn as_fixnum(self) -> Option<i64> {
        (self.layout == Layout::Fixnum).then_some(self.bits as i64 >> 1)
    }

    #[inline]
    pub fn as_flonum(self) -> Option<f64> {
        if self.layout == Layout::WordFlonum {
            return Some(Word(self.bits).untag_flonum());
        }
        // SAFETY: a block with that layout has one word.
        (self.layout == Layout::Flonum).then(|| unsafe { self.block().doubles::<1>() }[0])
    }

    #[inline]
    pub fn as_complex(self) -> Option<Complex> {
        // SAFETY: a block with that layout has two words.
        let [re, im] = (self.layout == Layout::Complex).then(|| unsafe { self.block().doubles() })?;
        Some(Complex { re, im })
    }

    #[inline]
    pub fn as_block_ratio(self) -> Option<Parts<'a>> {
        // SAFETY: that is the layout of a block.
        (self.layout == Layout::Ratio).then(|| unsafe { Parts::new(self.block()) })
    }

    /// A ratio in the word. Its denominator is zero for the exact infinities and NaN.
    #[inline]
    pub fn as_word_ratio(self) -> Option<SmallRatio> {
        (self.layout == Layout::WordRatio).then(|| Word(self.bits).untag_ratio())
    }

    #[inline]
    pub fn as_bignum(self) -> Option<Signed<'a>> {
        // SAFETY: it is checked to be one.
        matches!(self.layout, Layout::Integer | Layout::View).then(|| unsafe { self.signed() })
    }

    #[inline]
    pub fn as_exact_integer(self) -> Option<Integer<'a>> {
        match self.layout {
            Layout::Fixnum => Some((self.bits as i64 >> 1).into()),
            Layout::Integer | Layout::View => {
                // SAFETY: it is a bignum, and with the first layout its limbs are a whole block's.
                Some(unsafe { Integer::lend_bignum(self.signed(), self.layout) })
            }
            _ => None,
        }
    }

    #[inline]
    pub fn exact_integer(self) -> Result<Integer<'a>> {
        self.as_exact_integer().ok_or(Error::NotExactInteger)
    }

    /// A finite exact real, fixnums included, whose parts are words.
    #[inline]
    pub fn as_small_ratio(self) -> Option<SmallRatio> {
        if let Some(numerator) = self.as_fixnum() {
            return Some(SmallRatio { numerator, denominator: 1 });
        }
        match self.as_word_ratio() {
            Some(ratio) => (ratio.denominator != 0).then_some(ratio),
            None => self.as_block_ratio()?.small_ratio(),
        }
    }

    /// Any exact real, with its limbs on loan.
    #[inline]
    pub fn as_exact_real(self) -> Option<Ratio<'a>> {
        match self.form() {
            Form::WordRatio(ratio) => Some(ratio.into()),
            Form::BlockRatio(parts) => Some(parts.ratio()),
            _ => self.as_exact_integer().map(Ratio::from),
        }
    }

    /// The number taken apart, with its limbs on loan.
    #[inline(never)]
    pub fn unpack(self) -> Unpacked<'a> {
        match self.form() {
            Form::Flonum(value) => value.into(),
            Form::Complex(z) => z.into(),
            Form::ExactComplex(parts) => {
                let (re, im) = parts.ratios();
                Unpacked::ExactComplex(re, im)
            }
            _ => self.as_exact_real().unwrap_or(Ratio::NAN).into(),
        }
    }
}

impl<'a> RealOperand<'a> {
    /// As `Operand::new`, for a real.
    #[cfg_attr(feature = "small", inline(always))]
    #[cfg_attr(not(feature = "small"), inline)]
    pub fn new(handle: Handle<'a>, screened: Quirks) -> Option<Self> {
        Operand::up_to(Layout::Flonum, handle, screened).map(Self)
    }

    /// Whether it is negative or `-0.0`. The one NaN has no minus sign.
    #[inline]
    pub fn has_minus_sign(self) -> bool {
        if let Some(x) = self.as_flonum() {
            return x.is_sign_negative();
        }
        // The word of a fixnum or a ratio has the number's sign.
        match self.as_word() {
            Some(word) => (word.0 as i64) < 0,
            // SAFETY: any other number is a block.
            None => unsafe { self.block() }.is_negative(0),
        }
    }
}

impl<'a> Deref for RealOperand<'a> {
    type Target = Operand<'a>;

    #[inline]
    fn deref(&self) -> &Operand<'a> {
        &self.0
    }
}

impl Answer<'_> {
    /// The number, to work on further.
    #[inline]
    pub fn operand(&self) -> Operand<'_> {
        Operand { bits: self.handle().tags().0, layout: self.handle().layout(), loan: PhantomData }
    }
}
