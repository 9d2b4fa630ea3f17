//! A host's arrays, checked before any is read.

use crate::context::Context;
use crate::dispatch::within;
use crate::error::{Error, Result};
use crate::ffi::status::{Status, status};
use crate::limbs::arch::{keep_as_written, rarely};
use crate::work::Work;
use std::ptr::{NonNull, slice_from_raw_parts};

/// No array of limbs is longer, so that sums of lengths and sizes in bytes cannot overflow.
pub const MOST_LIMBS: usize = if usize::BITS > 32 { u32::MAX as usize } else { usize::MAX / 16 };

#[inline]
pub fn run(context: Option<&Context>, body: impl FnOnce(&Work) -> Result<()>) -> Status {
    status(within(
        context,
        #[inline(always)]
        |context| body(&context.work),
    ))
}

/// The short road has no stack frame and cannot panic. It leaves every fault for the general one to name.
#[inline(always)]
pub fn short_or(
    context: Option<&Context>,
    short: impl FnOnce() -> Option<Status>,
    general: impl FnOnce() -> Status,
) -> Status {
    context.and_then(|_| short()).unwrap_or_else(general)
}

/// Aligned, not null, and of a length that is possible.
#[derive(Clone, Copy)]
pub struct Array<T> {
    pub start: *mut T,
    len: usize,
}

/// Keeps the making of an error off the road that good calls take.
#[inline]
fn refuse<T>(error: Error) -> Result<T> {
    rarely();
    Err(error)
}

impl<T: Copy> Array<T> {
    /// It may be null when it is empty.
    #[inline]
    pub fn new(start: *const T, len: usize) -> Result<Self> {
        if len > if size_of::<T>() == 1 { isize::MAX.unsigned_abs() } else { MOST_LIMBS } {
            return refuse(Error::OutOfRange);
        }
        if start.is_null() || !start.is_aligned() {
            rarely();
            return match len {
                0 => Ok(Self { start: NonNull::dangling().as_ptr(), len }),
                _ => refuse(if start.is_null() { Error::NullPointer } else { Error::Misaligned }),
            };
        }
        Ok(Self { start: start.cast_mut(), len })
    }

    /// `None` unless it is good, and has from one to `most` values.
    #[inline]
    pub fn short(start: *const T, len: usize, most: usize) -> Option<Self> {
        (len.wrapping_sub(1) < most && !start.is_null() && start.is_aligned())
            .then_some(Self { start: start.cast_mut(), len })
    }

    /// As `short`, for an output with `extra` limbs more than `a`, which may be written over it.
    #[inline]
    pub fn short_two([out, a]: [*const T; 2], m: usize, extra: usize, most: usize) -> Option<[Self; 2]> {
        Self::short_three::<true>([out, a, a], [m, m], extra, most).map(|[out, a, _]| [out, a])
    }

    /// As `short`, for an output with `extra` limbs more than `a`, and a `b` that is no longer than `a`.
    /// The output may start where either does only if `IN_PLACE`.
    /// A short sum is some twenty instructions, so each test here is held to two or three.
    #[inline]
    pub fn short_three<const IN_PLACE: bool>(
        [out, a, b]: [*const T; 3],
        [m, n]: [usize; 2],
        extra: usize,
        most: usize,
    ) -> Option<[Self; 3]> {
        let require = |holds: bool| {
            if !holds {
                rarely();
                return None;
            }
            keep_as_written();
            Some(())
        };
        require(m.wrapping_sub(1) < most)?;
        require(n.wrapping_sub(1) < m)?;
        require((out.addr() | a.addr() | b.addr()) % align_of::<T>() == 0)?;
        [out, a, b].into_iter().try_for_each(|start| require(!start.is_null()))?;
        let array = |start: *const T, len| Self { start: start.cast_mut(), len };
        let (out, a, b) = (array(out, m + extra), array(a, m), array(b, n));
        let last = out.start.wrapping_add(out.len - 1).addr();
        for input in [a, b] {
            let reach = size_of::<T>() * (out.len - 1 + input.len);
            if last.wrapping_sub(input.start.addr()) < reach {
                rarely();
                require(IN_PLACE && input.start == out.start)?;
            }
            keep_as_written();
        }
        Some([out, a, b])
    }

    /// Itself, if it shares no byte with `other`.
    #[inline]
    pub fn apart_from<U: Copy>(self, other: Array<U>) -> Result<Self> {
        if self.overlaps(other) { refuse(Error::Overlap) } else { Ok(self) }
    }

    /// Itself, if it starts where `other` does or is apart from it.
    #[inline]
    pub fn at_or_apart_from(self, other: Self) -> Result<Self> {
        if !self.overlaps(other) {
            return Ok(self);
        }
        rarely();
        if self.start == other.start { Ok(self) } else { Err(Error::Overlap) }
    }

    #[inline]
    fn overlaps<U: Copy>(self, other: Array<U>) -> bool {
        let (size, other_size) = (self.len * size_of::<T>(), other.len * size_of::<U>());
        let last = self.start.addr().wrapping_add(size).wrapping_sub(1);
        last.wrapping_sub(other.start.addr()) < (size + other_size).wrapping_sub(1)
            && size != 0
            && other_size != 0
    }

    #[inline]
    pub fn raw(self) -> *const [T] {
        slice_from_raw_parts(self.start, self.len)
    }

    /// # Safety
    /// The host has this many values here, and nothing writes them while the result is used.
    #[inline]
    pub unsafe fn read<'a>(self) -> &'a [T] {
        // SAFETY: the caller's promise, with `new`'s checks.
        unsafe { &*self.raw() }
    }

    /// # Safety
    /// The host has room for this many values here, and nothing else uses it while the result is used.
    #[inline]
    pub unsafe fn write<'a>(self) -> &'a mut [T] {
        // SAFETY: the caller's promise, with `new`'s checks.
        unsafe { &mut *self.raw().cast_mut() }
    }
}
