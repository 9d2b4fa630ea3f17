//! What the kernels tell the compiler, where it would otherwise choose worse instructions.

use crate::limbs::Limb;

/// Empty assembly where Rust has `asm!`, and otherwise its nearest substitute.
macro_rules! opaque {
    ($assembly:expr, $otherwise:expr) => {{
        #[cfg(any(target_arch = "x86_64", target_arch = "x86", target_arch = "aarch64"))]
        // SAFETY: the block holds no instruction.
        unsafe {
            $assembly
        };
        #[cfg(not(any(target_arch = "x86_64", target_arch = "x86", target_arch = "aarch64")))]
        std::hint::black_box($otherwise);
    }};
}

/// Gives fresh memory arbitrary but fixed contents, without the cost of clearing it: the compiler
/// must assume that the empty assembly wrote there.
#[inline]
pub fn freeze(memory: *mut Limb) {
    opaque!(std::arch::asm!("/* {0} */", in(reg) memory, options(nostack, preserves_flags)), memory)
}

/// A double's bits. The compiler cannot trace them back, and so cannot turn a test of them into a comparison
/// of doubles, which the processor's modes may mislead.
#[inline(always)]
pub fn bits_of(value: f64) -> u64 {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    {
        let mut bits = value.to_bits();
        // SAFETY: the block holds no instruction.
        unsafe {
            std::arch::asm!("/* {0} */", inout(reg) bits, options(pure, nomem, nostack, preserves_flags))
        };
        bits
    }
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    std::hint::black_box(value.to_bits())
}

/// Marks a branch as rare, so that it stays a branch and off the critical path.
#[cold]
#[inline(always)]
pub fn rarely() {
    opaque!(std::arch::asm!("", options(nomem, nostack, preserves_flags)), 0)
}

/// Keeps a loop of few turns from being unrolled, and the tests on either side from being merged.
#[inline]
pub fn keep_as_written() {
    opaque!(std::arch::asm!("", options(nomem, nostack, preserves_flags)), 0)
}

/// A choice that no predictor can learn, and so should not be a branch.
#[inline]
#[clippy::msrv = "1.89"]
pub fn select<T>(condition: bool, if_true: T, if_false: T) -> T {
    #[cfg(rust_1_89)]
    return std::hint::select_unpredictable(condition, if_true, if_false);
    #[cfg(not(rust_1_89))]
    if condition { if_true } else { if_false }
}

/// `n as f64`. SSE2 converts into part of a register, and so waits for whatever last wrote the rest. The compiler
/// clears the register only if that was in the same function, which chains a call to the one before it.
#[inline]
pub fn to_double(n: i64) -> f64 {
    #[cfg(all(target_arch = "x86_64", not(target_feature = "avx")))]
    {
        let x;
        // SAFETY: the block touches only its registers.
        unsafe {
            std::arch::asm!(
                "xorps {x}, {x}",
                "cvtsi2sd {x}, {n}",
                x = out(xmm_reg) x, n = in(reg) n,
                options(pure, nomem, nostack, preserves_flags),
            )
        };
        x
    }
    #[cfg(not(all(target_arch = "x86_64", not(target_feature = "avx"))))]
    (n as f64)
}

/// `x.sqrt()`, in the register that holds `x`, for the same reason.
#[inline]
pub fn square_root(x: f64) -> f64 {
    #[cfg(all(target_arch = "x86_64", not(target_feature = "avx")))]
    {
        let mut x = x;
        // SAFETY: the block touches only its register.
        unsafe {
            std::arch::asm!("sqrtsd {0}, {0}", inout(xmm_reg) x, options(pure, nomem, nostack, preserves_flags))
        };
        x
    }
    #[cfg(not(all(target_arch = "x86_64", not(target_feature = "avx"))))]
    x.sqrt()
}
