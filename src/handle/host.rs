//! Results in a host's own heap.
//!
//! A result is always finished first, and the host is asked for a block only when no operand will be
//! read again. So the host may collect, and move the operands, as it allocates.

use super::block::{Block, Header, UNCOUNTED, address_of, describe};
use super::layout::Layout;
use super::owned::Owned;
use super::tagged::Handle;
use super::word::Word;
use crate::error::{Error, Result};
use crate::limbs::Limb;
use std::ffi::c_void;
use std::ptr::{self, NonNull};

#[derive(Clone, Copy, Debug)]
pub struct HostHeap {
    pub allocate: extern "C" fn(*mut c_void, usize, *mut Handle<'static>) -> *mut c_void,
    /// An address that only the host reads; an integer, so that contexts stay `Sync`.
    pub user_data: usize,
}

/// Copies words that have just been stored. A few go singly, as they were stored: a wider load would wait for them
/// to reach the cache. Whether a result has a top limb is a coin's toss, so the choice goes by its `capacity`.
///
/// # Safety
/// `to` has room for the words, apart from them. `capacity` is at least their count.
#[inline]
unsafe fn copy_fresh(to: *mut Limb, words: &[Limb], capacity: usize) {
    // SAFETY: the caller's promise, for places below the length.
    unsafe {
        let from = words.as_ptr();
        let copy = |index: usize| to.add(index).write_volatile(*from.add(index));
        match (words.len(), capacity) {
            (len @ 1.., ..=4) => [0, (len - 1) / 2, len / 2, len - 1].into_iter().for_each(copy),
            (len @ 4.., ..=8) => (0..4).for_each(|index| [index, len - 4 + index].into_iter().for_each(copy)),
            (len @ 8.., ..=24) => {
                let copy_eight = |index: usize| to.add(index).copy_from_nonoverlapping(from.add(index), 8);
                copy_eight(0);
                if capacity > 16 {
                    copy_eight((len - 8) / 2);
                }
                copy_eight(len - 8);
            }
            (len, _) => to.copy_from_nonoverlapping(from, len),
        }
    }
}

/// Memory that can hold a block.
#[inline]
fn aligned(memory: *mut c_void, if_null: Error) -> Result<NonNull<Header>> {
    let header = NonNull::new(memory.cast::<Header>()).ok_or(if_null)?;
    if header.is_aligned() { Ok(header) } else { Err(Error::Misaligned) }
}

impl HostHeap {
    /// Moves `value` into the host's heap.
    #[inline]
    pub fn place(&self, value: Owned) -> Result<Owned> {
        self.place_beside(value, &mut Word::FALSE.into())
    }

    /// Moves both into the host's heap. The first is a root while the host allocates the second.
    #[inline]
    pub fn place_pair(&self, first: Owned, second: Owned) -> Result<(Owned, Owned)> {
        let mut pending = self.place(first)?.into_reference();
        let second = self.place_beside(second, &mut pending)?;
        // SAFETY: it is a word, or a block that the host keeps.
        Ok((unsafe { Owned::from_handle(pending) }, second))
    }

    #[inline(always)]
    fn place_beside(&self, value: Owned, pending: &mut Handle<'static>) -> Result<Owned> {
        let Some(block) = value.handle().as_block() else { return Ok(value) };
        // SAFETY: a result is never a view, and every other layout keeps its words in the block.
        let words = unsafe { block.words_as(Layout::Integer) };
        let memory = (self.allocate)(
            ptr::with_exposed_provenance_mut(self.user_data),
            size_of::<Header>() + size_of_val(words),
            pending,
        );
        let header = aligned(memory, Error::OutOfMemory)?;
        let Header { layout, flags, len, spare, .. } = *block.header();
        // SAFETY: the host promises `size` fresh bytes, which it keeps, and they are aligned.
        unsafe {
            header.cast::<u64>().write(UNCOUNTED);
            describe(header, len, 0, layout, flags);
            copy_fresh(header.add(1).cast().as_ptr(), words, words.len() + usize::from(spare));
            Ok(Owned::from_reference(Block::new(header)))
        }
    }
}

impl Owned {
    /// The handle of a block that the host has moved or copied to `memory`.
    ///
    /// # Safety
    /// `memory` is null, or holds a copy of a block that stays there while the handle is used. If that was
    /// a library's block, nothing else is using the copy.
    pub unsafe fn from_hosts_block(memory: *mut c_void) -> Result<Self> {
        let header = aligned(memory, Error::NullPointer)?;
        // SAFETY: the caller's promise.
        let block = unsafe { Block::at(address_of(header.as_ptr())) }.ok_or(Error::NullPointer)?;
        if block.layout() == Layout::View {
            return Err(Error::InvalidHandle);
        }
        if block.is_counted() {
            let Header { layout, flags, len, .. } = *block.header();
            // SAFETY: the caller's promise that this copy is not in use.
            unsafe { header.write(Header::uncounted(layout, flags, len)) };
        }
        Ok(Self::from_reference(block))
    }
}
