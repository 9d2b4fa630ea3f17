//! The limbs of a result, written in the block that its handle will point to.

use super::block::Block;
use super::integer::Integer;
use super::layout::Layout;
use super::unique::UniqueBlock;
use super::workspace::{Room, Workspace};
use crate::error::{Error, Result};
use crate::limbs::arch::rarely;
use crate::limbs::{self, Limb};
use crate::work::Work;

/// Where an integer that may be used for `'a` is made: the heap for `&Work`, and for `&Workspace` its
/// room if it has one.
pub trait Memory<'a>: Copy {
    fn work(&self) -> &Work;

    /// The same, as the one type that long functions take so as to be compiled once.
    fn either(&self) -> EitherMemory<'a, '_>;

    /// `len` limbs of arbitrary contents, always in a block.
    fn long_draft(self, len: usize) -> Result<Draft<'a>>;

    /// As `long_draft`, with no block for a single limb.
    #[inline]
    fn draft(self, len: usize) -> Result<Draft<'a>> {
        if len > 1 { self.long_draft(len) } else { Ok(Draft { block: None, limb: 0, len }) }
    }
}

impl<'a> Memory<'a> for &Work {
    #[inline]
    fn either(&self) -> EitherMemory<'a, '_> {
        EitherMemory { work: self, room: None }
    }

    #[inline]
    fn work(&self) -> &Work {
        self
    }

    #[inline]
    fn long_draft(self, len: usize) -> Result<Draft<'a>> {
        Ok(Draft { block: Some(UniqueBlock::polling(len, self)?), limb: 0, len })
    }
}

impl<'a, 'w: 'a> Memory<'a> for &'w Workspace {
    #[inline]
    fn either(&self) -> EitherMemory<'a, '_> {
        EitherMemory { work: self, room: Workspace::room(self) }
    }

    #[inline]
    fn work(&self) -> &Work {
        self
    }

    #[inline]
    fn long_draft(self, len: usize) -> Result<Draft<'a>> {
        Ok(Draft { block: Some(self.block(len)?), limb: 0, len })
    }
}

#[derive(Clone, Copy)]
pub struct EitherMemory<'a, 'w> {
    work: &'w Work,
    room: Option<&'a Room>,
}

impl<'a> Memory<'a> for EitherMemory<'a, '_> {
    #[inline]
    fn either(&self) -> EitherMemory<'a, '_> {
        *self
    }

    #[inline]
    fn work(&self) -> &Work {
        self.work
    }

    #[inline]
    fn long_draft(self, len: usize) -> Result<Draft<'a>> {
        Ok(Draft { block: Some(Room::block(self.room, len, self.work)?), limb: 0, len })
    }
}

#[inline]
pub fn trimmed_len(limbs: &[Limb]) -> usize {
    // Whether the top limb is needed is a coin's toss, so no branch may depend on it.
    let len = limbs.len() - usize::from(limbs.last() == Some(&0));
    if limbs.get(len.wrapping_sub(1)) != Some(&0) {
        return len;
    }
    rarely();
    limbs::trim(limbs).len()
}

pub struct Draft<'a> {
    block: Option<UniqueBlock<'a>>,
    /// Stands in for a block when one limb is enough.
    limb: Limb,
    len: usize,
}

impl<'a> Draft<'a> {
    /// `len` limbs of arbitrary contents, on the heap.
    #[inline]
    pub fn new(len: usize) -> Result<Self> {
        Ok(Self { block: if len > 1 { Some(UniqueBlock::new(len)?) } else { None }, limb: 0, len })
    }

    #[inline]
    pub fn limbs(&mut self) -> &mut [Limb] {
        match &mut self.block {
            Some(block) => &mut block.words()[..self.len],
            None => &mut std::slice::from_mut(&mut self.limb)[..self.len],
        }
    }

    /// Leaves out the limbs from `len` up.
    #[inline]
    pub fn truncated(mut self, len: usize) -> Self {
        self.len = self.len.min(len);
        self
    }

    /// Trims the limbs, and gives the block up if one is enough.
    #[inline(always)]
    pub fn finish(mut self, negative: bool) -> Integer<'a> {
        let Some(mut block) = self.block.take() else {
            return Integer::from_limb(negative, if self.len == 0 { 0 } else { self.limb });
        };
        let len = trimmed_len(&block.words()[..self.len]);
        Written { block, len, negative }.integer()
    }
}

/// A draft in a block, once its limbs are written and trimmed.
pub struct Written<'a> {
    pub(super) block: UniqueBlock<'a>,
    pub(super) len: usize,
    pub(super) negative: bool,
}

impl<'a> Written<'a> {
    /// `len` limbs that `write` fills. It gives the count that is left when they are trimmed.
    #[inline(always)]
    pub fn new(
        memory: impl Memory<'a>,
        len: usize,
        negative: bool,
        write: impl FnOnce(&mut [Limb]) -> Result<usize>,
    ) -> Result<Self> {
        let mut block = memory.long_draft(len)?.block.ok_or(Error::Internal)?;
        Ok(Self { len: write(block.words())?, block, negative })
    }

    /// Gives the block up if one limb is enough.
    #[inline]
    pub fn integer(mut self) -> Integer<'a> {
        if self.len <= 1 {
            return Integer::from_limb(
                self.negative,
                self.block.words()[..self.len].first().map_or(0, |&limb| limb),
            );
        }
        Integer::from_reference(
            self.block.seal(Layout::Integer, self.negative.into(), self.len),
            self.len,
            self.negative,
        )
    }
}

impl<'a> Integer<'a> {
    /// A copy of limbs that need not be trimmed.
    pub fn from_limbs(negative: bool, limbs: &[Limb]) -> Result<Self> {
        let limbs = limbs::trim(limbs);
        let mut draft = Draft::new(limbs.len())?;
        draft.limbs().copy_from_slice(limbs);
        Ok(draft.finish(negative))
    }

    /// The same value with no loan: its limbs are shared with their block, or else copied.
    pub fn detached(self) -> Result<Integer<'static>> {
        match self.block() {
            Some(block) if block.retain() => {
                // SAFETY: the reference just taken keeps the block for as long as the result lives.
                let block = unsafe { Block::new(block.start()) };
                Ok(Integer::from_reference(block, self.limb_count(), self.is_negative()))
            }
            _ => Integer::from_limbs(self.is_negative(), self.limbs()),
        }
    }

    /// Its block, for writing, if nothing else refers to that.
    #[inline]
    pub(super) fn into_unique<'b>(self) -> std::result::Result<UniqueBlock<'b>, Self> {
        let mut unique = None;
        // SAFETY: `into_reference` gives the reference up exactly when this succeeds.
        let reopen = |block: Block| unsafe { UniqueBlock::reopen(block) };
        let outcome = self.into_reference(|block| {
            unique = reopen(block);
            unique.is_some()
        });
        outcome.map(|_| unique.expect("the block was reopened"))
    }

    /// Opens the magnitude for writing, followed by one limb of arbitrary contents. It is copied unless
    /// this is its only owner. A block that has to be made or enlarged gets room to grow.
    #[inline]
    pub fn into_draft(self) -> Result<Draft<'a>> {
        let len = self.limb_count();
        let roomy = len + 2 + (len / 8).min(1 << 15);
        let mut block = self.into_unique().or_else(|shared| {
            let mut block = UniqueBlock::new(roomy)?;
            block.words()[..len].copy_from_slice(shared.limbs());
            Ok::<_, Error>(block)
        })?;
        if block.words().len() == len {
            block.grow(roomy)?;
        }
        Ok(Draft { block: Some(block), limb: 0, len: len + 1 })
    }
}
