//! Keeps the C library's private copy of Rust's runtime from printing or aborting. A Rust program
//! that uses the crate keeps its own panic hook and allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::UnsafeCell;
use std::sync::atomic::Ordering::{Acquire, Release};
use std::sync::atomic::{AtomicBool, AtomicUsize};

#[used]
#[cfg_attr(not(any(windows, target_vendor = "apple")), unsafe(link_section = ".init_array"))]
#[cfg_attr(windows, unsafe(link_section = ".CRT$XCU"))]
#[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_init_func,mod_init_funcs"))]
static ON_LOAD: extern "C" fn() = {
    extern "C" fn silence_panics() {
        // A closure that holds nothing takes no memory, so unloading leaks nothing.
        std::panic::set_hook(Box::new(|_| {}));
    }
    silence_panics
};

/// Only `text::scale` and a caught panic use Rust's allocator. A call holds at most ten blocks of this size,
/// as tests/allocator.rs checks, and frees them before it returns.
const SLOT_BYTES: usize = 640;
const SLOTS: usize = 16;

#[repr(align(16))]
struct Slot(UnsafeCell<[u8; SLOT_BYTES]>);

/// The system's allocator, and static slots for when it fails. Threads take turns with the slots, so that
/// any number of them can finish.
struct WithReserve {
    slots: [Slot; SLOTS],
    taken: [AtomicBool; SLOTS],
    /// The thread whose turn it is, or zero.
    turn: AtomicUsize,
}

/// Never zero. Thread-local storage would not do, since its first use may allocate.
fn this_thread() -> usize {
    unsafe extern "system" {
        #[cfg(unix)]
        safe fn pthread_self() -> usize;
        #[cfg(windows)]
        safe fn GetCurrentThreadId() -> u32;
    }
    #[cfg(unix)]
    return pthread_self();
    #[cfg(windows)]
    return GetCurrentThreadId() as usize;
    #[cfg(not(any(unix, windows)))]
    return 1;
}

impl WithReserve {
    #[cold]
    fn take_slot(&self) -> *mut u8 {
        let thread = this_thread();
        while self.turn.compare_exchange(0, thread, Acquire, Acquire).is_err_and(|other| other != thread) {
            std::thread::yield_now();
        }
        let free = self.taken.iter().position(|taken| !taken.swap(true, Acquire));
        free.map_or(std::ptr::null_mut(), |index| self.slots[index].0.get().cast())
    }

    #[cold]
    fn return_slot(&self, taken: &AtomicBool) {
        taken.store(false, Release);
        if !self.taken.iter().any(|taken| taken.load(Acquire)) {
            self.turn.store(0, Release);
        }
    }
}

// SAFETY: a slot is used only by the thread that set its flag.
unsafe impl Sync for WithReserve {}

// SAFETY: each block is the system's, or a slot that is large and aligned enough and has one owner.
unsafe impl GlobalAlloc for WithReserve {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise about `layout`.
        let memory = unsafe { System.alloc(layout) };
        if !memory.is_null() || layout.size() > SLOT_BYTES || layout.align() > align_of::<Slot>() {
            return memory;
        }
        self.take_slot()
    }

    #[inline(never)]
    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        match self.taken.get(memory.addr().wrapping_sub(self.slots.as_ptr().addr()) / size_of::<Slot>()) {
            Some(taken) => self.return_slot(taken),
            // SAFETY: a block outside the slots came from the system, with this layout.
            None => unsafe { System.dealloc(memory, layout) },
        }
    }
}

#[global_allocator]
static ALLOCATOR: WithReserve = WithReserve {
    slots: [const { Slot(UnsafeCell::new([0; SLOT_BYTES])) }; SLOTS],
    taken: [const { AtomicBool::new(false) }; SLOTS],
    turn: AtomicUsize::new(0),
};
