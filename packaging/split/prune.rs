//! Cuts the references to what the C library never uses. Its panic hook is silent, which the compiler cannot know.

use crate::encoding::Encoding;
use crate::object::*;
use std::collections::BTreeMap;

/// A function that returns zero, for each processor on which the split archive is tested.
pub fn return_zero(encoding: Encoding) -> Option<&'static [u8]> {
    const EM_386: usize = 3;
    const EM_S390: usize = 22;
    const EM_X86_64: usize = 62;
    const EM_AARCH64: usize = 183;
    match (encoding.machine, encoding.word) {
        // xor eax, eax; ret
        (EM_386, 4) | (EM_X86_64, 8) => Some(&[0x31, 0xc0, 0xc3]),
        // mov w0, #0; ret
        (EM_AARCH64, 8) => Some(&[0x00, 0x00, 0x80, 0x52, 0xc0, 0x03, 0x5f, 0xd6]),
        // lghi %r2, 0; br %r14
        (EM_S390, 8) => Some(&[0xa7, 0x29, 0x00, 0x00, 0x07, 0xfe]),
        _ => None,
    }
}

/// The standard library's own hook never runs, its DWARF reader, decompressor and demangler are reached through one
/// `Display::fmt`, and only a failed assertion uses an integer's `Debug::fmt`. They become `Ok(())`. Should their
/// names change, the library only grows, which `make size` shows.
pub fn panic_messages(object: &mut Object, return_zero: &[u8]) {
    for section in &mut object.sections {
        let name = &section.name;
        let has = |parts: [&str; 2]| parts.iter().all(|part| name.contains(part));
        let unused =
            [["9panicking", "12default_hook"], ["DisplayBacktrace", "3fmt"], ["4core3fmt3num", "5Debug3fmt"]];
        if name.starts_with(".text") && unused.into_iter().any(has) {
            section.contents = Contents { bytes: return_zero.to_vec(), relocations: Vec::new() };
            section.size = return_zero.len();
            section.frames.clear();
            section.symbols.clear();
        }
    }
}

/// Each place that can panic has a `Location`: a file name's address and length, a line and a column.
/// One that names no file serves them all.
pub fn panic_locations(object: &mut Object) {
    let is_location: Vec<bool> = object.sections.iter().map(|it| is_location(object, it).is_some()).collect();
    let Some(kept) = is_location.iter().position(|&is_location| is_location) else { return };
    let blank = &mut object.sections[kept].contents;
    blank.bytes.fill(0);
    blank.relocations[0].addend = 0;
    blank.relocations[0].target = Target::Place { section: kept, offset: 0 };
    object.retarget(|section, offset| (if is_location[section] { kept } else { section }, offset));
}

fn is_location(object: &Object, candidate: &Section) -> Option<()> {
    let (encoding, word, bytes) = (object.encoding, object.encoding.word, &candidate.contents.bytes);
    let [Relocation { offset: 0, target: Target::Place { section, offset }, addend, .. }] =
        candidate.contents.relocations[..]
    else {
        return None;
    };
    (candidate.name.starts_with(".data.rel.ro") && bytes.len() == 2 * word + 8).then_some(())?;
    let start = offset.checked_add(addend as usize)?.checked_add(encoding.index(bytes, 0, word))?;
    let file =
        object.sections[section].contents.bytes.get(start..)?.get(..encoding.index(bytes, word, word))?;
    file.ends_with(b".rs").then_some(())
}

/// Gives each mergeable string or constant a section of its own, so that it goes only where it is used.
pub fn separate_constants(object: &mut Object) {
    let mut pieces = BTreeMap::new();
    for index in 0..object.sections.len() {
        let pool = &mut object.sections[index];
        let (flags, unit) = (pool.flags, pool.entry_size);
        if flags & SHF_MERGE == 0 {
            continue;
        }
        (pool.flags, pool.entry_size) = (flags & !(SHF_MERGE | SHF_STRINGS), 0);
        if flags & SHF_ALLOC == 0 || !object.has_addends {
            continue;
        }
        let bytes = std::mem::take(&mut pool.contents.bytes);
        let (pattern, mut start) = (Section { symbols: Vec::new(), ..pool.clone() }, 0);
        for end in (unit..=bytes.len()).step_by(unit) {
            if flags & SHF_STRINGS == 0 || bytes[end - unit..end].iter().all(|&byte| byte == 0) {
                pieces.insert((index, start), object.sections.len());
                let contents = Contents { bytes: bytes[start..end].to_vec(), relocations: Vec::new() };
                object.sections.push(Section { size: end - start, contents, ..pattern.clone() });
                start = end;
            }
        }
    }
    object.retarget(|section, offset| match pieces.range((section, 0)..=(section, offset)).next_back() {
        Some((&(_, start), &piece)) => (piece, offset - start),
        None => (section, offset),
    });
}
