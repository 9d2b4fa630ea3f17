//! Working memory that reports a failed allocation instead of aborting.

use super::Limb;
use super::arch::freeze;
use crate::error::{Error, Result};
use crate::work::Work;
use std::alloc::Layout;
use std::mem::MaybeUninit;
use std::ops::{Deref, DerefMut};
use std::ptr::NonNull;

/// The most limbs that `with_scratch` keeps on the stack.
const STACK_LIMBS: usize = 256;

/// From this size glibc maps every block afresh, so that each use pays for its page faults.
const FRESH_LIMBS: usize = (32 << 20) / size_of::<Limb>();

/// Room for `count` limbs of arbitrary contents, to be given back with `libc::free`.
#[inline]
pub fn allocate(count: usize) -> Result<NonNull<Limb>> {
    let memory = if count < FRESH_LIMBS {
        // SAFETY: `malloc` takes any size. It is never zero, for which `malloc` may return null.
        unsafe { libc::malloc(count.max(1) * size_of::<Limb>()) }.cast()
    } else {
        allocate_fresh(count)
    };
    freeze(memory);
    NonNull::new(memory).ok_or(Error::OutOfMemory)
}

/// Asks for huge pages, which are much quicker to fault in. Null on failure.
#[cold]
#[inline(never)]
fn allocate_fresh(count: usize) -> *mut Limb {
    let Ok(layout) = Layout::array::<Limb>(count) else { return std::ptr::null_mut() };
    // SAFETY: `malloc` takes any size.
    let memory = unsafe { libc::malloc(layout.size()) };
    #[cfg(target_os = "linux")]
    if !memory.is_null() {
        const HUGE_PAGE: usize = 2 << 20;
        let skipped = memory.addr().wrapping_neg() % HUGE_PAGE;
        let size = (layout.size() - skipped) / HUGE_PAGE * HUGE_PAGE;
        // SAFETY: the range lies within the allocation, and this advice changes no contents. A refusal is harmless.
        unsafe { libc::madvise(memory.byte_add(skipped), size, libc::MADV_HUGEPAGE) };
    }
    memory.cast()
}

/// Faults in the pages of a very large block, polling, so that one pass over it is then short.
#[inline]
pub fn fault_in(limbs: &mut [Limb], work: &Work) -> Result<()> {
    #[cold]
    #[inline(never)]
    fn touch_pages(limbs: &mut [Limb], work: &Work) -> Result<()> {
        const PAGE_LIMBS: usize = 4096 / size_of::<Limb>();
        limbs.chunks_mut(512 * PAGE_LIMBS).try_for_each(|stretch| {
            stretch.iter_mut().step_by(PAGE_LIMBS).for_each(|limb| *limb = 0);
            work.poll()
        })
    }
    if limbs.len() >= FRESH_LIMBS && work.interrupt.is_some() { touch_pages(limbs, work) } else { Ok(()) }
}

/// Resizes room from `allocate`, which keeps its contents. On failure it is untouched.
///
/// # Safety
/// The caller owns `memory`, and on success uses only the result. `count` is not zero.
pub unsafe fn reallocate(memory: NonNull<Limb>, count: usize) -> Result<NonNull<Limb>> {
    let layout = Layout::array::<Limb>(count).map_err(|_| Error::OutOfMemory)?;
    // SAFETY: the caller's promise.
    let moved = unsafe { libc::realloc(memory.as_ptr().cast(), layout.size()) }.cast();
    freeze(moved);
    NonNull::new(moved).ok_or(Error::OutOfMemory)
}

/// Limbs on the heap, of arbitrary contents at first.
pub struct Scratch {
    start: NonNull<Limb>,
    len: usize,
}

impl Scratch {
    #[inline]
    pub fn new(len: usize) -> Result<Self> {
        Ok(Self { start: allocate(len)?, len })
    }
}

impl Deref for Scratch {
    type Target = [Limb];

    #[inline]
    fn deref(&self) -> &[Limb] {
        // SAFETY: `allocate` gave `len` initialised limbs, which live until `drop`.
        unsafe { std::slice::from_raw_parts(self.start.as_ptr(), self.len) }
    }
}

impl DerefMut for Scratch {
    #[inline]
    fn deref_mut(&mut self) -> &mut [Limb] {
        // SAFETY: as in `deref`, and `self` is their only owner.
        unsafe { std::slice::from_raw_parts_mut(self.start.as_ptr(), self.len) }
    }
}

impl Drop for Scratch {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the memory came from `allocate` and is freed only here.
        unsafe { libc::free(self.start.as_ptr().cast()) }
    }
}

/// Runs `task` with `len` limbs of arbitrary contents: on the stack when they are few.
#[inline]
pub fn with_scratch<T>(len: usize, task: impl FnOnce(&mut [Limb]) -> Result<T>) -> Result<T> {
    let mut stack = MaybeUninit::<[Limb; STACK_LIMBS]>::uninit();
    let mut heap;
    let scratch = if len <= STACK_LIMBS {
        let start = stack.as_mut_ptr().cast::<Limb>();
        freeze(start);
        // SAFETY: the array has at least `len` limbs, which `freeze` initialised.
        unsafe { std::slice::from_raw_parts_mut(start, len) }
    } else {
        heap = Scratch::new(len)?;
        &mut heap[..]
    };
    task(scratch)
}

/// As `with_scratch`, for `len` bytes.
pub fn with_scratch_bytes<T>(len: usize, task: impl FnOnce(&mut [u8]) -> Result<T>) -> Result<T> {
    with_scratch(len.div_ceil(size_of::<Limb>()), |limbs| {
        // SAFETY: the limbs cover `len` initialised bytes, and any bytes are valid limbs.
        task(unsafe { std::slice::from_raw_parts_mut(limbs.as_mut_ptr().cast(), len) })
    })
}
