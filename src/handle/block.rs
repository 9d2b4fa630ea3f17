//! The heap block: a header and then words, with no pointer inside, so that `memcpy` can move it.

use super::layout::Layout;
use super::quirks::Quirks;
use crate::limbs::Limb;
use crate::limbs::arch::is_only_thread;
use std::marker::PhantomData;
use std::ptr::{self, NonNull};
use std::sync::atomic::{AtomicU64, Ordering};

/// Raised whenever a block's bytes change their meaning. The low byte tells the byte order.
pub const LAYOUT_ID: u32 = 1 << 8 | if cfg!(target_endian = "little") { 1 } else { 2 };

#[repr(C)]
pub struct Header {
    /// `UNCOUNTED` in a block that the library does not free: a host's, or one on the stack.
    pub references: AtomicU64,
    /// The words in use after the header.
    pub len: u32,
    /// Words allocated beyond those, into which an accumulator grows.
    pub spare: u16,
    pub layout: Layout,
    /// Bit n is set when integer part n is negative. The high four bits are the `Quirks`.
    pub flags: u8,
}

pub const UNCOUNTED: u64 = 0;
pub const HEADER_WORDS: usize = size_of::<Header>() / size_of::<Limb>();

impl Header {
    #[inline]
    pub const fn uncounted(layout: Layout, flags: u8, len: u32) -> Self {
        Self { references: AtomicU64::new(UNCOUNTED), len, spare: 0, layout, flags }
    }
}

/// Writes all of a header but its count, in one store: a later load that spanned two would wait for the cache.
///
/// # Safety
/// `header` is aligned room for one, which nothing else is using.
#[inline]
pub unsafe fn describe(header: NonNull<Header>, len: u32, spare: u16, layout: Layout, flags: u8) {
    let fields = [(len.into(), 32), (spare.into(), 16), (layout as u64, 8), (flags.into(), 8)];
    let join = |word: u64, &(field, bits): &(u64, u32)| word << bits | field;
    let word =
        if cfg!(target_endian = "big") { fields.iter().fold(0, join) } else { fields.iter().rfold(0, join) };
    // SAFETY: the caller's promise. Those fields, in that order, fill the second word.
    unsafe { header.cast::<u64>().add(1).write(word) }
}

/// The pointer whose address was widened to `address`.
#[inline]
#[allow(clippy::cast_possible_truncation, reason = "it was a usize")]
pub fn pointer_at<T>(address: u64) -> *mut T {
    ptr::with_exposed_provenance_mut(address as usize)
}

#[inline]
pub fn address_of<T>(pointer: *const T) -> u64 {
    pointer.expose_provenance() as u64
}

/// A block that lives for `'a`.
#[derive(Clone, Copy)]
pub struct Block<'a>(NonNull<Header>, PhantomData<&'a Header>);

impl<'a> Block<'a> {
    /// # Safety
    /// `header` begins a block that lives and stays unchanged for `'a`.
    #[inline]
    pub unsafe fn new(header: NonNull<Header>) -> Self {
        Self(header, PhantomData)
    }

    /// # Safety
    /// `address` is zero, or that of a block that lives and stays unchanged for `'a`.
    #[inline]
    pub unsafe fn at(address: u64) -> Option<Self> {
        NonNull::new(pointer_at(address)).map(|header| Self(header, PhantomData))
    }

    /// # Safety
    /// `address` is that of the first word of a block that lives and stays unchanged for `'a`.
    #[inline]
    pub unsafe fn around_words(address: u64) -> Self {
        // SAFETY: the header lies just before the words, and no block is at address zero.
        unsafe { Self::new(NonNull::new_unchecked(pointer_at(address - size_of::<Header>() as u64))) }
    }

    #[inline]
    pub fn header(self) -> &'a Header {
        // SAFETY: the block lives for `'a`, and only its atomic count changes while it is shared.
        unsafe { self.0.as_ref() }
    }

    #[inline]
    pub fn start(self) -> NonNull<Header> {
        self.0
    }

    pub fn pointer(self) -> *const u8 {
        self.0.as_ptr().cast()
    }

    #[inline]
    pub fn address(self) -> u64 {
        address_of(self.0.as_ptr())
    }

    #[inline]
    pub fn layout(self) -> Layout {
        self.header().layout
    }

    /// The layout of a copy.
    #[inline]
    pub fn stored_layout(self) -> Layout {
        if self.is_integer() { Layout::Integer } else { self.layout() }
    }

    #[inline]
    pub fn is_integer(self) -> bool {
        matches!(self.layout(), Layout::Integer | Layout::View)
    }

    #[inline]
    pub fn is_negative(self, part: usize) -> bool {
        self.header().flags >> part & 1 != 0
    }

    #[inline]
    pub fn has_any(self, quirks: Quirks) -> bool {
        Quirks(self.header().flags).meets(quirks)
    }

    #[inline]
    fn after_header(self) -> *const Limb {
        self.0.as_ptr().wrapping_add(1).cast()
    }

    #[inline]
    pub fn words(self) -> &'a [Limb] {
        // SAFETY: that is its layout.
        unsafe { self.words_as(self.layout()) }
    }

    #[inline]
    pub fn top_word(self) -> Limb {
        // SAFETY: no block is empty, and a view is made only of a bignum.
        unsafe { *self.words().last().unwrap_unchecked() }
    }

    /// As `words`, for a caller that has the layout at hand.
    ///
    /// # Safety
    /// `layout` is `View` if the block's is, and not otherwise.
    #[inline]
    pub unsafe fn words_as(self, layout: Layout) -> &'a [Limb] {
        // SAFETY: a word follows every header. `len` initialised words start there, or at the address that
        // a view holds there, and the maker of a view keeps them for `'a`.
        unsafe {
            let here = self.after_header();
            let start = if layout == Layout::View { pointer_at(*here) } else { here };
            std::slice::from_raw_parts(start, self.header().len as usize)
        }
    }

    /// # Safety
    /// The block has that many words after its header.
    #[inline]
    pub unsafe fn doubles<const N: usize>(self) -> [f64; N] {
        // SAFETY: the caller's promise, and any bits are a double.
        unsafe { *self.after_header().cast() }
    }

    #[inline]
    pub fn size(self) -> usize {
        size_of::<Header>() + size_of_val(self.words())
    }

    pub fn allocated_size(self) -> usize {
        self.size() + usize::from(self.header().spare) * size_of::<Limb>()
    }

    #[inline]
    pub fn is_counted(self) -> bool {
        self.header().references.load(Ordering::Relaxed) != UNCOUNTED
    }

    /// Takes another reference, and says whether the block counts them.
    #[inline]
    pub fn retain(self) -> bool {
        let references = &self.header().references;
        match references.load(Ordering::Relaxed) {
            UNCOUNTED => return false,
            count if is_only_thread() => references.store(count + 1, Ordering::Relaxed),
            _ => _ = references.fetch_add(1, Ordering::Relaxed),
        }
        true
    }

    /// # Safety
    /// The caller gives up one reference, and does not use the block through it again.
    #[inline]
    pub unsafe fn release(self) {
        let references = &self.header().references;
        // With one reference no other thread can reach the block, so the slow atomic update is not needed.
        match references.load(Ordering::Acquire) {
            1 => {}
            UNCOUNTED => return,
            count if is_only_thread() => return references.store(count - 1, Ordering::Relaxed),
            _ if references.fetch_sub(1, Ordering::AcqRel) != 1 => return,
            _ => {}
        }
        // SAFETY: that was the last reference to memory from `memory::allocate`.
        unsafe { libc::free(self.0.as_ptr().cast()) }
    }
}
