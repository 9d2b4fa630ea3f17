//! Radices that are powers of two, in linear time: eight digits of `bits` bits are `bits` whole bytes.

use super::ascii::{eight_binary, value_of_eight, value_of_one};
use crate::error::{Error, Result};
use crate::limbs::arch::keep_as_written;
use crate::limbs::groups::Groups;
use crate::limbs::{Limb, SMALL, bit_length, trim};
use crate::work::Work;

/// Groups of eight digits between two polls of the host.
const POLL_GROUPS: usize = 1 << 18;

/// Calls `$function` with a constant for `$bits` in the radices of Scheme's syntax.
macro_rules! specialised {
    ($function:ident($($argument:expr),+; $bits:expr)) => {
        match $bits {
            1 if !SMALL => $function($($argument),+, 1),
            3 if !SMALL => $function($($argument),+, 3),
            4 if !SMALL => $function($($argument),+, 4),
            bits => $function($($argument),+, bits),
        }
    };
}

pub fn write(out: &mut [u8], a: &[Limb], bits: u32, work: &Work) -> Result<usize> {
    let count = specialised!(digit_count(a; bits))?;
    let (head, groups) = out[..count].rgroups_mut();
    let mut top = [[0; 8]];
    write_groups(&mut top, a, groups.len(), bits);
    head.copy_from_slice(&top[0][8 - head.len()..]);
    for (batch, groups) in groups.rchunks_mut(POLL_GROUPS).enumerate() {
        if batch > 0 {
            work.poll()?;
        }
        write_groups(groups, a, batch * POLL_GROUPS, bits);
    }
    Ok(count)
}

#[inline]
fn digit_count(a: &[Limb], bits: u32) -> Result<usize> {
    usize::try_from(bit_length(a).div_ceil(bits.into()).max(1)).map_err(|_| Error::OutOfMemory)
}

/// Fills `groups` from its end, with the digits of `a` from group `first` up.
#[inline(never)]
fn write_groups(groups: &mut [[u8; 8]], a: &[Limb], first: usize, bits: u32) {
    #[inline(always)]
    fn each(groups: &mut [[u8; 8]], a: &[Limb], first: usize, bits: u32) {
        for (index, group) in groups.iter_mut().rev().enumerate() {
            let byte = (first + index) * bits as usize;
            let limb = |above: usize| a.get(byte / 8 + above).map_or(0, |&limb| u128::from(limb));
            let pair = if bits.is_power_of_two() { limb(0) } else { limb(1) << 64 | limb(0) };
            *group = eight_binary((pair >> (byte % 8 * 8)) as u64, bits);
        }
    }
    specialised!(each(groups, a, first; bits))
}

pub fn read(out: &mut [Limb], digits: &[u8], bits: u32, work: &Work) -> Result<usize> {
    let mut len = 0;
    // Sixty-four digits are `bits` whole limbs, and so is each batch but the last.
    for (index, batch) in digits.rchunks(8 * POLL_GROUPS).enumerate() {
        if index > 0 {
            work.poll()?;
        }
        len += specialised!(pack(&mut out[len..], batch; bits));
    }
    Ok(trim(&out[..len]).len())
}

/// Writes the limbs that hold `digits`, and gives their count.
#[inline(always)]
fn pack(out: &mut [Limb], digits: &[u8], bits: u32) -> usize {
    let (mut digits, mut len) = (digits, 0);
    // Where a limb is a whole number of groups, nothing is left pending between limbs.
    while let (false, 4 | 1, Some(start)) = (SMALL, bits, digits.len().checked_sub(64 / bits as usize)) {
        let groups = digits[start..].groups().0.iter();
        out[len] = groups.fold(0, |limb, &group| limb << (8 * bits) | value_of_eight(group, 1 << bits));
        (digits, len) = (&digits[..start], len + 1);
    }
    let (head, groups) = digits.rgroups();
    let (mut pending, mut pending_bits) = (0, 0);
    let mut push = |value: Limb, width: u32| {
        pending |= value << pending_bits;
        pending_bits += width;
        if pending_bits >= 64 {
            pending_bits -= 64;
            (out[len], len, pending) = (pending, len + 1, value >> (width - pending_bits));
        }
    };
    for &group in groups.iter().rev() {
        push(value_of_eight(group, 1 << bits), 8 * bits);
        keep_as_written();
    }
    let value = head
        .iter()
        .inspect(|_| keep_as_written())
        .fold(0, |value, &digit| value << bits | value_of_one(digit, 1 << bits));
    push(value, head.len() as u32 * bits);
    if pending_bits > 0 {
        (out[len], len) = (pending, len + 1);
    }
    len
}
