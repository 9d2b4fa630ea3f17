//! An exact integer of any size, seen as a sign and limbs.

use super::block::{Block, address_of, pointer_at};
use super::layout::Layout;
use super::owned::Owned;
use super::tagged::Handle;
use crate::limbs::Limb;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::num::NonZeroU64;

/// Two words, so that it travels in registers. Cloning and negating never copy limbs.
pub struct Integer<'a> {
    /// The magnitude when it has at most one limb, and otherwise the address of its limbs.
    payload: u64,
    /// The count of limbs, above the flags.
    shape: NonZeroU64,
    /// Limbs that no counted reference keeps alive are on loan for `'a`.
    loan: PhantomData<&'a [Limb]>,
}

/// An integer's sign and trimmed magnitude, wherever they are kept.
#[derive(Clone, Copy)]
pub struct Signed<'a> {
    pub negative: bool,
    pub limbs: &'a [Limb],
}

/// Always set, which leaves `Result` a value to mark an error with.
const PRESENT: NonZeroU64 = NonZeroU64::MIN;
const NEGATIVE: u64 = 2;
/// The limbs are all the words of an integer block.
const WHOLE_BLOCK: u64 = 4;
/// This value holds a reference to that block.
const REFERENCE: u64 = 8;
const FLAG_BITS: u32 = 4;

impl<'a> Integer<'a> {
    pub const ZERO: Self = Self::from_limb(false, 0);
    pub const ONE: Self = Self::from_limb(false, 1);

    #[inline]
    const fn new(payload: u64, len: usize, negative: bool, flags: u64) -> Self {
        let shape = (len as u64) << FLAG_BITS | (negative as u64 * NEGATIVE) | flags | PRESENT.get();
        Self { payload, shape: NonZeroU64::new(shape).unwrap(), loan: PhantomData }
    }

    #[inline]
    pub const fn from_limb(negative: bool, magnitude: Limb) -> Self {
        Self::new(magnitude, (magnitude != 0) as usize, negative && magnitude != 0, 0)
    }

    /// Reads trimmed limbs where they lie.
    #[inline]
    pub fn lend_limbs(negative: bool, limbs: &'a [Limb]) -> Self {
        match *limbs {
            [] => Self::ZERO,
            [limb] => Self::new(limb, 1, negative, 0),
            _ => Self::new(address_of(limbs.as_ptr()), limbs.len(), negative, 0),
        }
    }

    /// The integer that a handle holds, if it holds one.
    #[inline]
    pub fn lend(handle: Handle<'a>) -> Option<Self> {
        if let Some(value) = handle.as_fixnum() {
            return Some(value.into());
        }
        let block = handle.as_block().filter(|block| block.is_integer())?;
        // SAFETY: they are the block's own limbs and layout.
        Some(unsafe {
            Self::lend_bignum(Signed { negative: block.is_negative(0), limbs: block.words() }, block.layout())
        })
    }

    /// # Safety
    /// These are the sign and limbs of a block with that layout.
    #[inline]
    pub(super) unsafe fn lend_bignum(Signed { negative, limbs }: Signed<'a>, layout: Layout) -> Self {
        if let [limb] = *limbs {
            return Self::new(limb, 1, negative, 0);
        }
        let flags = if layout == Layout::Integer { WHOLE_BLOCK } else { 0 };
        Self::new(address_of(limbs.as_ptr()), limbs.len(), negative, flags)
    }

    /// Takes over a reference to an integer block of `len` limbs, at least two.
    #[inline]
    pub(super) fn from_reference(block: Block<'a>, len: usize, negative: bool) -> Self {
        Self::new(address_of(block.start().as_ptr().wrapping_add(1)), len, negative, WHOLE_BLOCK | REFERENCE)
    }

    /// The bignum that `value` holds, with its reference, if it is a long one of the library's.
    #[inline]
    pub fn from_owned(value: Owned) -> Result<Self, Owned> {
        let is_long = |block: Block| block.layout() == Layout::Integer && block.words().len() > 1;
        if !value.handle().as_block().is_some_and(|block| is_long(block) && block.is_counted()) {
            return Err(value);
        }
        let block = value.into_reference().as_block().expect("it was a block a moment ago");
        Ok(Self::from_reference(block, block.words().len(), block.is_negative(0)))
    }

    #[inline]
    fn has(&self, flag: u64) -> bool {
        self.shape.get() & flag != 0
    }

    /// The block whose limbs these are, if they are a whole block's.
    #[inline]
    pub(super) fn block(&self) -> Option<Block<'_>> {
        // SAFETY: that is what the flag means, and a reference or a loan keeps the block while `self` lives.
        self.has(WHOLE_BLOCK).then(|| unsafe { Block::around_words(self.payload) })
    }

    /// Hands over the reference that it holds, if it holds one and `wanted` is true of its block.
    #[inline]
    pub(super) fn into_reference(self, wanted: impl FnOnce(Block) -> bool) -> Result<Block<'a>, Self> {
        if !self.has(REFERENCE) {
            return Err(self);
        }
        // SAFETY: the reference, which the caller takes over, keeps the block; or else the loan does.
        let block = unsafe { Block::around_words(self.payload) };
        if wanted(block) { Ok((ManuallyDrop::new(self), block).1) } else { Err(self) }
    }

    #[inline]
    #[allow(clippy::cast_possible_truncation, reason = "it was a usize")]
    pub fn limb_count(&self) -> usize {
        (self.shape.get() >> FLAG_BITS) as usize
    }

    /// The magnitude, trimmed.
    #[inline]
    pub fn limbs(&self) -> &[Limb] {
        let len = self.limb_count();
        let start = if len <= 1 { &raw const self.payload } else { pointer_at(self.payload) };
        // SAFETY: one limb is the payload itself; more are kept alive by a reference or a loan.
        unsafe { std::slice::from_raw_parts(start, len) }
    }

    #[inline]
    pub fn signed(&self) -> Signed<'_> {
        Signed { negative: self.is_negative(), limbs: self.limbs() }
    }

    /// The magnitude, if it fits in one limb.
    #[inline]
    pub fn as_limb(&self) -> Option<Limb> {
        (self.limb_count() <= 1).then_some(self.payload)
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        self.has(NEGATIVE)
    }

    /// The same magnitude with the given sign.
    #[inline]
    pub fn with_sign(mut self, negative: bool) -> Self {
        let sign = u64::from(negative && self.limb_count() != 0) * NEGATIVE;
        self.shape = PRESENT | (self.shape.get() & !NEGATIVE | sign);
        self
    }
}

impl From<i64> for Integer<'_> {
    #[inline]
    fn from(value: i64) -> Self {
        Self::from_limb(value < 0, value.unsigned_abs())
    }
}

impl From<u64> for Integer<'_> {
    #[inline]
    fn from(value: u64) -> Self {
        Self::from_limb(false, value)
    }
}

impl Clone for Integer<'_> {
    #[inline]
    fn clone(&self) -> Self {
        /// Out of line, as the release is.
        #[inline(never)]
        extern "C" fn retain(limbs: u64) {
            // SAFETY: the caller holds a reference to the block of these limbs.
            unsafe { Block::around_words(limbs) }.retain();
        }
        if self.has(REFERENCE) {
            retain(self.payload);
        }
        Self { ..*self }
    }
}

impl Drop for Integer<'_> {
    #[inline]
    fn drop(&mut self) {
        /// Out of line, since every `?` may drop several integers. It cannot unwind, and C's convention says so.
        #[inline(never)]
        extern "C" fn release(limbs: u64) {
            // SAFETY: the caller holds one reference to the block of these limbs, and is going away.
            unsafe { Block::around_words(limbs).release() }
        }
        if self.has(REFERENCE) {
            release(self.payload);
        }
    }
}

impl std::fmt::Debug for Integer<'_> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}{:x?}", if self.is_negative() { "-" } else { "" }, self.limbs())
    }
}
