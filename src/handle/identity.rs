//! Sameness and hashing. Every number has one form, so its words decide both.

use super::block::Block;
use super::layout::Layout;
use super::quirks::Quirks;
use super::tagged::Handle;
use crate::limbs::arch::rarely;

/// Everything in a header that is part of the value, the length aside.
#[inline]
fn shape(block: Block) -> u64 {
    (block.stored_layout() as u64) << 8 | u64::from(block.header().flags)
}

#[inline]
fn are_plain(left: Block, right: Block) -> bool {
    !Quirks(left.header().flags | right.header().flags).meets(Quirks::ALL)
}

#[inline]
fn ends_differ(left: Block, right: Block) -> bool {
    left.header().len != right.header().len || left.top_word() != right.top_word()
}

/// Whether it is an integer whose top limb is not that of the double with these bits.
#[inline]
fn is_other_integer(block: Block, bits: u64) -> bool {
    let top_bit = (bits >> 52).wrapping_sub(1023) % 64;
    block.is_integer() && block.top_word() != (bits << 11 | 1 << 63) >> (63 - top_bit)
}

/// For blocks with no quirk.
#[inline]
fn are_unequal(left: Block, right: Block) -> bool {
    if left.layout().max(right.layout()) < Layout::Flonum || left.layout() == right.layout() {
        return ends_differ(left, right);
    }
    let (low, high) = if left.layout() <= right.layout() { (left, right) } else { (right, left) };
    match high.layout() {
        Layout::Flonum => is_other_integer(low, high.top_word()),
        _ => low.layout() <= Layout::Flonum,
    }
}

impl Handle<'_> {
    /// Whether both hold the same number with the same exactness, or are the same word.
    #[inline]
    pub fn is_same(self, other: Handle) -> bool {
        #[inline(never)]
        extern "C" fn have_same_contents(left: Handle, right: Handle) -> bool {
            let (Some(left), Some(right)) = (left.as_block(), right.as_block()) else { return false };
            // Most blocks that differ do so at once, which spares a call of `memcmp`.
            shape(left) == shape(right)
                && left.top_word() == right.top_word()
                && left.words() == right.words()
        }
        match (self.as_block(), other.as_block()) {
            (Some(left), Some(right)) => {
                left.header().len == right.header().len && have_same_contents(self, other)
            }
            _ => self.tags() == other.tags(),
        }
    }

    /// True only if they are not the same in any dialect, and a block's header or top word shows that.
    #[inline]
    pub fn differs_at_a_glance(self, other: Handle) -> bool {
        // A word has a blank header, which spares a branch for each operand.
        let [left, right] = [self, other].map(Handle::header_or_blank);
        if Quirks(left.flags | right.flags).meets(Quirks::ALL) {
            rarely();
            return false;
        }
        left.len != right.len
            || left.layout.max(Layout::View) != right.layout.max(Layout::View)
            || self
                .as_block()
                .zip(other.as_block())
                .is_some_and(|(left, right)| left.top_word() != right.top_word())
    }

    /// True only if both are numbers of every dialect, one at least in a block, and a header or a top word shows
    /// that their values differ. An exact number has one form, and so has a flonum but for zero.
    #[inline]
    pub fn is_unequal_at_a_glance(self, other: Handle) -> bool {
        let (block, other) = match (self.as_block(), other.as_block()) {
            (Some(left), Some(right)) => return are_plain(left, right) && are_unequal(left, right),
            (Some(block), None) => (block, other.tags()),
            (None, Some(block)) => (block, self.tags()),
            (None, None) => return false,
        };
        // A flonum's block holds no magnitude that a word does.
        !block.has_any(Quirks::ALL)
            && match other.as_flonum() {
                Some(x) => block.layout() >= Layout::Flonum || is_other_integer(block, x.to_bits()),
                None => other.as_rational().is_some(),
            }
    }

    /// A hash on which `is_same` values agree.
    pub fn hash(self) -> u64 {
        // Multiply-and-fold, with the fractional bits of the golden ratio and of pi as constants.
        #[allow(clippy::cast_possible_truncation, reason = "both halves are used")]
        fn mix(state: u64, word: u64) -> u64 {
            let product = u128::from(state ^ word ^ 0x243f_6a88_85a3_08d3) * 0x9e37_79b9_7f4a_7c15;
            (product >> 64) as u64 ^ product as u64
        }
        let state = match self.as_block() {
            Some(block) => block.words().iter().fold(mix(0, shape(block)), |state, &word| mix(state, word)),
            None => mix(0, self.tags().0),
        };
        mix(state, 0)
    }
}
