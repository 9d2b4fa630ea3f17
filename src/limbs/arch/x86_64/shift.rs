//! Shifts on SSE2: two limbs of the result from two loads that lie one limb apart.

use super::{cpu, shift_avx2};
use crate::limbs::arch::hints::keep_as_written;
use crate::limbs::arch::portable::split_limb;
use crate::limbs::{Limb, SMALL};
use std::arch::x86_64::*;

/// # Safety
/// As for `portable::shift`.
#[inline]
pub unsafe fn shift<const TO_LEFT: bool>(out: *mut Limb, a: *const Limb, len: usize, bits: u32) -> Limb {
    // SAFETY: each way has the length and the instructions that it needs.
    unsafe {
        match len {
            2..=4 if !SMALL => two_pairs::<TO_LEFT>(out, a, len, bits),
            5.. if cpu::has_avx2_fma() => shift_avx2::shift::<TO_LEFT>(out, a, len, bits),
            _ => on_sse2::<TO_LEFT>(out, a, len, bits),
        }
    }
}

/// How far the bits that stay in a limb are shifted, and those that move to its neighbour.
#[derive(Clone, Copy)]
struct Counts<const TO_LEFT: bool> {
    stays: __m128i,
    moves: __m128i,
}

#[allow(unused_unsafe, reason = "intrinsics on registers are safe only from Rust 1.87")]
impl<const TO_LEFT: bool> Counts<TO_LEFT> {
    #[inline]
    fn new(bits: u32) -> Self {
        // SAFETY: every x86-64 has SSE2.
        unsafe { Self { stays: _mm_cvtsi32_si128(bits as i32), moves: _mm_cvtsi32_si128(64 - bits as i32) } }
    }

    /// Two limbs of the result, from those in their places and those `beside` them.
    #[inline]
    fn cut(self, limbs: __m128i, beside: __m128i) -> __m128i {
        // SAFETY: every x86-64 has SSE2.
        unsafe {
            if TO_LEFT {
                _mm_or_si128(_mm_sll_epi64(limbs, self.stays), _mm_srl_epi64(beside, self.moves))
            } else {
                _mm_or_si128(_mm_srl_epi64(limbs, self.stays), _mm_sll_epi64(beside, self.moves))
            }
        }
    }

    /// The two at the end where zeros come in.
    #[inline]
    fn cut_last(self, limbs: __m128i) -> __m128i {
        // SAFETY: every x86-64 has SSE2.
        self.cut(limbs, unsafe {
            if TO_LEFT { _mm_slli_si128::<8>(limbs) } else { _mm_srli_si128::<8>(limbs) }
        })
    }
}

/// A pair from each end, with no branch on the length. They overlap for three limbs; for two, the first is
/// wrong and the second replaces it.
///
/// # Safety
/// As for `shift`, and `len` is from 2 to 4.
#[inline]
unsafe fn two_pairs<const TO_LEFT: bool>(out: *mut Limb, a: *const Limb, len: usize, bits: u32) -> Limb {
    let (counts, high) = (Counts::<TO_LEFT>::new(bits), len - 2);
    let (first, beside, last) =
        if TO_LEFT { (high, high.saturating_sub(1), 0) } else { (0, high.min(1), high) };
    // SAFETY: each pair starts at or below `len - 2`, and all is read before anything is written.
    unsafe {
        let two = |at| _mm_loadu_si128(a.add(at).cast());
        let (_, spill) = split_limb::<TO_LEFT>(*a.add(if TO_LEFT { len - 1 } else { 0 }), bits);
        for (at, pair) in [(first, counts.cut(two(first), two(beside))), (last, counts.cut_last(two(last)))] {
            _mm_storeu_si128(out.add(at).cast(), pair);
        }
        spill
    }
}

/// # Safety
/// As for `shift`.
#[inline(never)]
unsafe fn on_sse2<const TO_LEFT: bool>(out: *mut Limb, a: *const Limb, len: usize, bits: u32) -> Limb {
    // SAFETY: the contract is the same.
    if len == 0 { 0 } else { unsafe { short_shift::<TO_LEFT>(out, a, len, bits) } }
}

/// Two limbs at a turn, from the end at which bits leave; the last turn has zeros to shift in.
///
/// # Safety
/// As for `shift`, and `len` is not zero.
#[inline]
pub unsafe fn short_shift<const TO_LEFT: bool>(
    out: *mut Limb,
    a: *const Limb,
    len: usize,
    bits: u32,
) -> Limb {
    // SAFETY: a turn with more than two limbs left reads three of them and writes the outer two, which no
    // later turn reads. The last reads and writes just what is left.
    unsafe {
        let (counts, zero) = (Counts::<TO_LEFT>::new(bits), _mm_setzero_si128());
        let (two, one) = (|at| _mm_loadu_si128(a.add(at).cast()), |at| _mm_loadl_epi64(a.add(at).cast()));
        let spill = _mm_cvtsi128_si64(counts.cut(zero, one(if TO_LEFT { len - 1 } else { 0 }))) as Limb;
        let mut left = len;
        while left > 2 {
            let (at, beside) = if TO_LEFT { (left - 2, left - 3) } else { (len - left, len - left + 1) };
            _mm_storeu_si128(out.add(at).cast(), counts.cut(two(at), two(beside)));
            left -= 2;
            keep_as_written();
        }
        let at = if TO_LEFT { 0 } else { len - left };
        if left == 2 {
            _mm_storeu_si128(out.add(at).cast(), counts.cut_last(two(at)));
        } else {
            _mm_storel_epi64(out.add(at).cast(), counts.cut(one(at), zero));
        }
        spill
    }
}
