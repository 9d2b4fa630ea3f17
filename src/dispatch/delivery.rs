//! What an entry returns: a handle, two of them, or C's `bool`.

use crate::context::Context;
use crate::error::{Error, Fault};
use crate::handle::{Answer, HostHeap, Owned, Word};
use std::convert::Infallible;

/// Two results, each to be released. On failure both are the error.
#[derive(Debug)]
#[repr(C)]
pub struct Values {
    pub first: Owned,
    pub second: Owned,
}

impl From<(Word, Word)> for Values {
    #[inline]
    fn from((first, second): (Word, Word)) -> Self {
        Self { first: first.into(), second: second.into() }
    }
}

impl From<Error> for Values {
    fn from(error: Error) -> Self {
        Self::error(error)
    }
}

pub trait Delivery: Sized {
    fn failure(fault: Fault) -> Self;

    /// Moves its blocks into the host's heap.
    fn place(self, heap: &HostHeap) -> Self;

    #[inline]
    fn error(error: Error) -> Self {
        Self::failure(error.into())
    }
}

impl Delivery for Owned {
    #[inline]
    fn failure(fault: Fault) -> Self {
        fault.into()
    }

    #[inline(always)]
    fn place(self, heap: &HostHeap) -> Self {
        heap.place(self).unwrap_or_else(Self::from)
    }
}

impl Delivery for Values {
    #[inline]
    fn failure(fault: Fault) -> Self {
        Self { first: fault.into(), second: fault.into() }
    }

    #[inline]
    fn place(self, heap: &HostHeap) -> Self {
        heap.place_pair(self.first, self.second)
            .map_or_else(Self::error, |(first, second)| Self { first, second })
    }
}

impl Delivery for bool {
    #[inline]
    fn failure(_: Fault) -> Self {
        false
    }

    #[inline]
    fn place(self, _: &HostHeap) -> Self {
        self
    }
}

/// What a quick rule gives, which an entry returns as a `D`.
pub trait Finish<D> {
    fn finish(self, context: &Context) -> D;
}

/// For a procedure with no quick rule.
impl<D> Finish<D> for Infallible {
    fn finish(self, _: &Context) -> D {
        match self {}
    }
}

/// A rule's packed outcome, which an entry returns as a `D`.
pub trait Packed<D> {
    /// Whether a host's heap is any concern of it.
    const MAY_HAVE_BLOCKS: bool;

    /// # Safety
    /// As `Answer::into_owned`.
    unsafe fn deliver(self) -> D;
}

impl Packed<Owned> for Answer<'_> {
    const MAY_HAVE_BLOCKS: bool = true;

    #[inline]
    unsafe fn deliver(self) -> Owned {
        // SAFETY: the caller's promise.
        unsafe { self.into_owned() }
    }
}

impl Packed<Values> for (Answer<'_>, Answer<'_>) {
    const MAY_HAVE_BLOCKS: bool = true;

    #[inline]
    unsafe fn deliver(self) -> Values {
        // SAFETY: the caller's promise.
        unsafe { Values { first: self.0.into_owned(), second: self.1.into_owned() } }
    }
}

macro_rules! packed_without_blocks {
    ($($packed:ty => $delivery:ty),*) => {$(
        impl Packed<$delivery> for $packed {
            const MAY_HAVE_BLOCKS: bool = false;

            #[inline]
            unsafe fn deliver(self) -> $delivery {
                self.into()
            }
        }
    )*};
}

packed_without_blocks!(Word => Owned, bool => Owned, bool => bool);
