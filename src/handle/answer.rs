//! What a rule gives: a packed number, or the reader's `#f`, that owes nothing to the operands.

use super::block::Block;
use super::layout::Layout;
use super::owned::Owned;
use super::quirks::Quirks;
use super::tagged::Handle;
use super::unique::copy_limbs;
use super::word::Word;
use super::workspace::Workspace;
use crate::error::{Error, Fault, Result};
use crate::limbs::Limb;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;

/// A word, a reference to a library's block, or a block in the room of a workspace that is lent for `'a`.
/// It is never the all-zero word. It holds bits, since a `Handle`, being a C struct, is returned in memory.
pub struct Answer<'a>(u64, PhantomData<&'a Workspace>);

impl<'a> Answer<'a> {
    /// Takes over the one reference of a block that was just sealed, or one that was just taken.
    #[inline]
    pub(super) fn from_reference(block: Block<'a>) -> Self {
        Self(block.address(), PhantomData)
    }

    #[inline]
    pub(super) fn from_words<const N: usize>(
        layout: Layout,
        flags: u8,
        words: [Limb; N],
        work: &'a Workspace,
    ) -> Result<Self, Fault> {
        let mut block = work.block(N)?;
        block.words().copy_from_slice(&words);
        Ok(Self::from_reference(block.seal(layout, flags, N)))
    }

    /// As `from_words`, for any number of them. A vast copy can be interrupted.
    #[inline(never)]
    pub(super) fn from_slice(
        layout: Layout,
        flags: u8,
        words: &[Limb],
        work: &'a Workspace,
    ) -> Result<Self, Fault> {
        let mut block = work.block(words.len())?;
        copy_limbs(block.words(), words);
        Ok(Self::from_reference(block.seal(layout, flags, words.len())))
    }

    /// The value of a handle, whatever its size: its block is shared if it is the library's, and else copied.
    #[inline]
    pub fn of(handle: Handle, work: &'a Workspace) -> Result<Self, Fault> {
        #[inline(never)]
        fn copy<'a>(block: Block, work: &'a Workspace) -> Result<Answer<'a>, Fault> {
            Answer::from_slice(block.stored_layout(), block.header().flags, block.words(), work)
        }
        match (handle.as_word(), handle.as_block()) {
            (Some(word), _) => Ok(word.into()),
            (_, Some(block)) if block.retain() => Ok(Self(block.address(), PhantomData)),
            (_, Some(block)) => copy(block, work),
            (None, None) => Err(Error::InvalidHandle.into()),
        }
    }

    #[inline]
    pub fn flonum(value: f64, work: &'a Workspace) -> Result<Self, Fault> {
        #[inline(never)]
        fn out_of_line(value: f64, work: &Workspace) -> Result<Answer<'_>, Fault> {
            if value.is_nan() { Ok(Word::NAN.into()) } else { Answer::flonum_in_block(value, work) }
        }
        match Word::flonum_unless_nan(value) {
            Some(word) => Ok(word.into()),
            None => out_of_line(value, work),
        }
    }

    /// For a double that does not fit its word.
    #[inline]
    pub fn flonum_in_block(value: f64, work: &'a Workspace) -> Result<Self, Fault> {
        Self::from_words(Layout::Flonum, 0, [value.to_bits()], work)
    }

    #[inline]
    pub fn handle(&self) -> Handle<'_> {
        // SAFETY: the reference or the room keeps its block while `self` is borrowed.
        unsafe { Handle::from_bits(self.0) }
    }

    #[inline]
    pub fn has_any(&self, quirks: Quirks) -> bool {
        match self.handle().as_word() {
            Some(word) => word.has_any(quirks),
            // SAFETY: an answer that is not whole in its word is the address of a block.
            None => unsafe { Block::at(self.0).unwrap_unchecked() }.has_any(quirks),
        }
    }

    /// # Safety
    /// If the workspace has a room, the result is placed in the host's heap or dropped before the room is.
    #[inline]
    pub unsafe fn into_owned(self) -> Owned {
        // SAFETY: the reference passes to the result; for a block in a room, the caller's promise.
        unsafe { Owned::from_handle(ManuallyDrop::new(self).handle()) }
    }
}

impl From<Answer<'static>> for Owned {
    #[inline]
    fn from(answer: Answer<'static>) -> Self {
        // SAFETY: no room lasts for ever.
        unsafe { answer.into_owned() }
    }
}

impl From<Word> for Answer<'_> {
    #[inline]
    fn from(word: Word) -> Self {
        Self(word.0, PhantomData)
    }
}

impl Drop for Answer<'_> {
    #[inline]
    fn drop(&mut self) {
        /// Out of line, since an answer is mostly dropped on the way to an error.
        #[inline(never)]
        extern "C" fn release(handle: Handle) {
            if let Some(block) = handle.as_block() {
                // SAFETY: the caller holds one reference, if the block counts them, and is going away.
                unsafe { block.release() }
            }
        }
        if self.handle().as_word().is_none() {
            release(self.handle());
        }
    }
}
