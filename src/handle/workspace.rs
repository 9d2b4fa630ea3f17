//! Where a call builds its answer. One that is bound for a host's heap is built on the stack if it is
//! short, since it will be copied anyway.

use super::block::{Block, HEADER_WORDS, Header, UNCOUNTED, address_of, pointer_at};
use super::unique::UniqueBlock;
use crate::error::Result;
use crate::limbs::{Limb, arch};
use crate::work::Work;
use std::cell::{Cell, UnsafeCell};
use std::mem::MaybeUninit;
use std::ops::{Deref, DerefMut};
use std::ptr::NonNull;
use std::sync::atomic::AtomicU64;

const ROOM_WORDS: usize = 160;

/// Stack memory for a few short blocks, which are never freed one by one.
#[repr(C)]
pub struct Room {
    /// The words that are still free, which are handed out from the top down.
    free: Cell<usize>,
    /// Of a type that is aligned to 8 bytes on every target.
    words: UnsafeCell<[AtomicU64; ROOM_WORDS]>,
}

impl Room {
    /// Runs `task` with an empty room. Only the count is written, where a constructor would clear it all.
    #[inline]
    pub fn with<T>(task: impl FnOnce(&Room) -> T) -> T {
        let mut memory = MaybeUninit::<Room>::uninit();
        let room = memory.as_mut_ptr();
        arch::freeze(room.cast());
        // SAFETY: `freeze` has given every byte a value, and any will do for these fields.
        let room = unsafe { &*room };
        room.free.set(ROOM_WORDS);
        task(room)
    }

    /// From the room if there is one with space, and otherwise from the heap.
    #[inline]
    pub(super) fn block<'a>(room: Option<&'a Self>, capacity: usize, work: &Work) -> Result<UniqueBlock<'a>> {
        match room.and_then(|room| room.take(capacity)) {
            Some(block) => Ok(block),
            None => UniqueBlock::polling(capacity, work),
        }
    }

    #[inline]
    fn take(&self, capacity: usize) -> Option<UniqueBlock<'_>> {
        let free = self.free.get().checked_sub(capacity.saturating_add(HEADER_WORDS))?;
        self.free.set(free);
        let start = self.words.get().cast::<Limb>().wrapping_add(free).cast::<Header>();
        // SAFETY: these words lie within the room, are aligned, and are handed out only once.
        Some(unsafe { UniqueBlock::within(NonNull::new_unchecked(start), capacity, UNCOUNTED) })
    }
}

/// A call's limits, and its room if it has one.
#[derive(Debug)]
pub struct Workspace {
    work: Work,
    /// The room's address, or zero. A workspace with a room never leaves its thread.
    room: u64,
}

impl Workspace {
    pub const fn new(work: Work) -> Self {
        Self { work, room: 0 }
    }

    /// # Safety
    /// The result stays on this thread, and is dropped before `room` is moved or dropped.
    #[inline]
    pub unsafe fn with_room(&self, room: &Room) -> Self {
        Self { work: self.work, room: address_of(room) }
    }

    /// Runs `task` with a room of its own, where short intermediates cost no allocation.
    #[inline]
    pub fn with_scratch_room<T>(work: Work, task: impl FnOnce(&Workspace) -> T) -> T {
        // SAFETY: `task` only borrows the workspace, and no layer starts a thread.
        Room::with(|room| task(&unsafe { Self::new(work).with_room(room) }))
    }

    #[inline]
    pub(super) fn room(&self) -> Option<&Room> {
        // SAFETY: `with_room`'s promise.
        unsafe { pointer_at::<Room>(self.room).as_ref() }
    }

    #[inline]
    pub(super) fn block(&self, capacity: usize) -> Result<UniqueBlock<'_>> {
        Room::block(self.room(), capacity, self)
    }

    /// Whether the block is in this workspace's room.
    #[inline]
    pub(super) fn holds(&self, block: Block) -> bool {
        self.room != 0 && block.address().wrapping_sub(self.room) < size_of::<Room>() as u64
    }
}

/// A clone has no room, since it might outlive it.
impl Clone for Workspace {
    fn clone(&self) -> Self {
        Self::new(self.work)
    }
}

impl Deref for Workspace {
    type Target = Work;

    #[inline]
    fn deref(&self) -> &Work {
        &self.work
    }
}

impl DerefMut for Workspace {
    fn deref_mut(&mut self) -> &mut Work {
        &mut self.work
    }
}
