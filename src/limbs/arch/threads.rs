//! Whether the process has other threads. Without them, a reference count needs no atomic update.

/// True only if this thread is the process's only one, and all that earlier ones did can be seen.
#[inline]
pub fn is_only_thread() -> bool {
    // SAFETY: glibc's manual lets any thread read the flag at any time.
    unsafe { glibc_flag().as_ref() }.is_some_and(|&flag| flag != 0)
}

/// The flag's address, or null before glibc 2.32. Stable Rust can name a symbol weakly only in assembly.
#[inline]
fn glibc_flag() -> *const u8 {
    #[allow(unused_mut, unused_assignments, reason = "it depends on the target")]
    let mut flag = std::ptr::null();
    #[cfg(all(
        target_os = "linux",
        target_env = "gnu",
        target_arch = "x86_64",
        target_pointer_width = "64"
    ))]
    // SAFETY: it reads a slot of the table that the loader has filled.
    unsafe {
        std::arch::asm!(
            ".weak __libc_single_threaded",
            "mov {0}, qword ptr [rip + __libc_single_threaded@GOTPCREL]",
            out(reg) flag,
            options(pure, nomem, nostack, preserves_flags),
        )
    };
    #[cfg(all(
        target_os = "linux",
        target_env = "gnu",
        target_arch = "aarch64",
        target_pointer_width = "64"
    ))]
    // SAFETY: as above.
    unsafe {
        std::arch::asm!(
            ".weak __libc_single_threaded",
            "adrp {0}, :got:__libc_single_threaded",
            "ldr {0}, [{0}, :got_lo12:__libc_single_threaded]",
            out(reg) flag,
            options(pure, nomem, nostack, preserves_flags),
        )
    };
    flag
}
