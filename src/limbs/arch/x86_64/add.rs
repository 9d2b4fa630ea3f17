//! Sums and differences on `adc` and `sbb`. The loops count with `lea` and `dec`, which leave the
//! carry flag alone.

use super::{add_avx2, cpu};
use crate::limbs::Limb;
use crate::limbs::thresholds::{UNROLLED_ADD, VECTOR_ADD};
use std::arch::asm;

/// `out = a ± b`. Gives the carry or borrow. Short operands take a few instructions in the caller.
///
/// # Safety
/// Each pointer is valid for `len` limbs, and each input is either `out` or apart from it.
#[inline]
pub unsafe fn chain<const SUBTRACT: bool>(
    out: *mut Limb,
    a: *const Limb,
    b: *const Limb,
    len: usize,
) -> Limb {
    if !(1..UNROLLED_ADD).contains(&len) {
        // SAFETY: the processor has AVX2 where that is used, and the contract is otherwise the same.
        return unsafe {
            if len >= VECTOR_ADD && cpu::has_avx2_fma() {
                add_avx2::chain::<SUBTRACT>(out, a, b, len)
            } else {
                unrolled::<SUBTRACT>(out, a, b, len)
            }
        };
    }
    let carry;
    // SAFETY: `len` is not zero, so the loop touches exactly that many limbs of each.
    unsafe {
        asm!(
            "xor {index:e}, {index:e}",
            "2:",
            "mov {limb}, [{a} + 8*{index}]",
            ".if {subtract}\n sbb {limb}, [{b} + 8*{index}]\n .else\n adc {limb}, [{b} + 8*{index}]\n .endif",
            "mov [{out} + 8*{index}], {limb}",
            "inc {index}",
            "dec {left}",
            "jnz 2b",
            "adc {left:e}, {left:e}",
            out = in(reg) out, a = in(reg) a, b = in(reg) b,
            left = inout(reg) len => carry, index = out(reg) _, limb = out(reg) _,
            subtract = const SUBTRACT as u8,
            options(nostack),
        );
    }
    carry
}

/// # Safety
/// As for `chain`.
#[inline(never)]
unsafe fn unrolled<const SUBTRACT: bool>(out: *mut Limb, a: *const Limb, b: *const Limb, len: usize) -> Limb {
    // SAFETY: the contract is the same.
    if len == 0 { 0 } else { unsafe { short_chain::<SUBTRACT>(out, a, b, len) } }
}

/// Eight limbs to a turn, which may end after any of them: that needs no setting up.
///
/// # Safety
/// As for `chain`, and `len` is not zero.
#[inline]
pub unsafe fn short_chain<const SUBTRACT: bool>(
    out: *mut Limb,
    a: *const Limb,
    b: *const Limb,
    len: usize,
) -> Limb {
    let carry;
    // SAFETY: the count falls by one with each limb, and the loop ends when it is zero.
    unsafe {
        asm!(
            "xor {at:e}, {at:e}",
            "2:",
            ".irp place, 0, 1, 2, 3, 4, 5, 6, 7",
            "mov {limb}, [{a} + {at} + 8*\\place]",
            ".if {subtract}\n sbb {limb}, [{b} + {at} + 8*\\place]\n .else\n adc {limb}, [{b} + {at} + 8*\\place]\n .endif",
            "mov [{out} + {at} + 8*\\place], {limb}",
            "dec {left}",
            "jz 3f",
            ".endr",
            "lea {at}, [{at} + 64]",
            "jmp 2b",
            "3:",
            "adc {left:e}, {left:e}",
            out = in(reg) out, a = in(reg) a, b = in(reg) b, at = out(reg) _,
            left = inout(reg) len => carry, limb = out(reg) _,
            subtract = const SUBTRACT as u8,
            options(nostack),
        );
    }
    carry
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limbs::arch::portable;
    use crate::limbs::testing::{Random, SHAPES, skip};

    type Loop = unsafe fn(*mut Limb, *const Limb, *const Limb, usize) -> Limb;

    fn check(loops: [Loop; 2]) {
        let mut random = Random(1);
        for (len, pair) in (0..=70).flat_map(|len| (0..25).map(move |pair| (len, pair))) {
            let (a, b) = (random.operand(len, SHAPES[pair / 5]), random.operand(len, SHAPES[pair % 5]));
            let run = |kernel: Loop| {
                let mut out = vec![7; len];
                // SAFETY: the three are apart and of equal length, and the callers checked the processor.
                (unsafe { kernel(out.as_mut_ptr(), a.as_ptr(), b.as_ptr(), len) }, out)
            };
            assert_eq!(loops.map(run), [run(portable::chain::<false>), run(portable::chain::<true>)]);
        }
    }

    #[test]
    fn each_loop_matches_the_portable_one_at_every_length() {
        check([unrolled::<false>, unrolled::<true>]);
        if !cpu::has_avx2_fma() {
            return skip("sums on AVX2, which is not in use");
        }
        check([add_avx2::chain::<false>, add_avx2::chain::<true>]);
    }
}
