//! A block that is being written. Its header is filled in when it is sealed.

use super::block::{Block, HEADER_WORDS, Header, UNCOUNTED, describe};
use super::layout::Layout;
use crate::error::{Error, Result};
use crate::limbs::{Limb, memory};
use crate::work::Work;
use std::marker::PhantomData;
use std::ptr::NonNull;
use std::sync::atomic::{AtomicU64, Ordering};

/// On the heap, or in memory that is lent for `'a`. Its count, which tells them apart, is already written.
pub struct UniqueBlock<'a> {
    header: NonNull<Header>,
    /// It fits the header's 32 bits.
    capacity: usize,
    memory: PhantomData<&'a ()>,
}

/// More spare words than this are given back, unless they are a small part of the block.
const FEW_WORDS: usize = 32;

/// A block shorter than this needs no check of its length, and no polling as it is first written.
const SHORT_WORDS: usize = 1 << 16;

/// The words to allocate, if the header can record the capacity.
#[inline]
fn with_header(capacity: usize) -> Result<usize> {
    capacity.checked_add(HEADER_WORDS).filter(|_| u32::try_from(capacity).is_ok()).ok_or(Error::TooLarge)
}

/// As `copy_from_slice`. A few limbs are not worth a call of `memcpy`.
#[inline]
pub fn copy_limbs(to: &mut [Limb], from: &[Limb]) {
    match (to, from) {
        ([to], &[limb]) => *to = limb,
        (to, from) if from.len() >= 2 && from.len() <= 4 && to.len() == from.len() => {
            let last = from.len() - 2;
            to[..2].copy_from_slice(&from[..2]);
            to[last..last + 2].copy_from_slice(&from[last..last + 2]);
        }
        (to, from) => to.copy_from_slice(from),
    }
}

impl<'a> UniqueBlock<'a> {
    #[inline]
    pub fn new(capacity: usize) -> Result<Self> {
        let header = memory::allocate(with_header(capacity)?)?.cast();
        // SAFETY: `malloc` has just given that much aligned memory.
        Ok(unsafe { Self::within(header, capacity, 1) })
    }

    /// As `new`, but faults a vast block in, polling, since one pass over it could not.
    #[inline]
    pub fn polling(capacity: usize, work: &Work) -> Result<Self> {
        #[cold]
        #[inline(never)]
        fn long(capacity: usize, work: &Work) -> Result<NonNull<Header>> {
            let mut block = UniqueBlock::new(capacity)?;
            memory::fault_in(block.words(), work)?;
            Ok(std::mem::ManuallyDrop::new(block).header)
        }
        if capacity < SHORT_WORDS {
            return Self::new(capacity);
        }
        Ok(Self { header: long(capacity, work)?, capacity, memory: PhantomData })
    }

    /// # Safety
    /// `header` is aligned, and begins room for a header and `capacity` initialised words, which nothing
    /// else uses for `'a`. The capacity fits in 32 bits. `references` is one only for memory from `malloc`.
    #[inline]
    pub unsafe fn within(header: NonNull<Header>, capacity: usize, references: u64) -> Self {
        // SAFETY: the caller's promise. The count comes first in a header.
        unsafe { header.cast().write(AtomicU64::new(references)) };
        Self { header, capacity, memory: PhantomData }
    }

    /// Takes a block over for writing, if the caller's reference is the only one.
    ///
    /// # Safety
    /// The caller owns a reference, and on success gives it up, with every borrow made through it.
    #[inline]
    pub unsafe fn reopen(block: Block) -> Option<Self> {
        let header = block.header();
        (header.references.load(Ordering::Acquire) == 1).then(|| Self {
            header: block.start(),
            capacity: header.len as usize + usize::from(header.spare),
            memory: PhantomData,
        })
    }

    #[inline]
    fn is_on_heap(&self) -> bool {
        // SAFETY: the count has been written, and nothing else refers to the block.
        unsafe { self.header.cast::<u64>().read() != UNCOUNTED }
    }

    #[inline]
    pub fn words(&mut self) -> &mut [Limb] {
        // SAFETY: `capacity` initialised words follow the header, and `self` owns them.
        unsafe { std::slice::from_raw_parts_mut(self.header.add(1).cast().as_ptr(), self.capacity) }
    }

    /// Finishes the block with its first `len` words. The caller owns its one reference.
    #[inline]
    #[allow(
        clippy::cast_possible_truncation,
        reason = "the capacity fits, and so do the spare words that are kept"
    )]
    pub fn seal(self, layout: Layout, flags: u8, len: usize) -> Block<'a> {
        let block = std::mem::ManuallyDrop::new(self);
        let (mut header, mut spare) = (block.header, block.capacity.wrapping_sub(len));
        if spare > FEW_WORDS {
            // SAFETY: `self` is forgotten.
            (header, spare) = unsafe { give_back(header, len, block.capacity) };
        }
        // SAFETY: the memory begins with room for a header, and nothing else refers to it.
        unsafe {
            describe(header, len as u32, spare as u16, layout, flags);
            Block::new(header)
        }
    }

    /// Enlarges a block that is on the heap.
    pub fn grow(&mut self, capacity: usize) -> Result<()> {
        assert!(self.is_on_heap());
        // SAFETY: `self` owns the memory and forgets its old address, and the size has been checked.
        self.header = unsafe { memory::reallocate(self.header.cast(), with_header(capacity)?) }?.cast();
        self.capacity = capacity;
        Ok(())
    }
}

/// The block's address and spare words, once it has no more of them than are worth keeping.
///
/// # Safety
/// The caller owns the block, whose count is written, and uses only the result.
#[cold]
#[inline(never)]
unsafe fn give_back(header: NonNull<Header>, len: usize, capacity: usize) -> (NonNull<Header>, usize) {
    let spare = capacity.checked_sub(len).expect("a block holds no more than its capacity");
    // SAFETY: the caller's promise.
    if spare <= (len / 4).min(u16::MAX.into()) || unsafe { header.cast::<u64>().read() } == UNCOUNTED {
        return (header, spare);
    }
    // SAFETY: the caller's promise, for a block on the heap. If this fails it only stays larger than it says.
    let shrunk = unsafe { memory::reallocate(header.cast(), HEADER_WORDS + len) };
    (shrunk.map_or(header, NonNull::cast), 0)
}

impl Drop for UniqueBlock<'_> {
    #[inline]
    fn drop(&mut self) {
        if self.is_on_heap() {
            // SAFETY: the memory came from `malloc`, and `self` is its only owner.
            unsafe { libc::free(self.header.as_ptr().cast()) }
        }
    }
}
