//! Roots of any degree, from 1 up, of integers that are not negative.

use crate::error::Result;
use crate::handle::{Draft, Integer};
use crate::limbs::memory::with_scratch;
use crate::limbs::{root, trim};
use crate::work::Work;

/// Length from which a test of residues costs less than the root that it may spare.
const RESIDUE_TEST_LIMBS: usize = 24;

impl Integer<'_> {
    /// The greatest integer whose power `degree` is at most `self`, and what is left.
    pub fn root_rem(&self, degree: u64, work: &Work) -> Result<(Self, Self)> {
        let work = &work.unlimited();
        if degree == 1 || self.is_zero() {
            return Ok((self.clone(), Self::ZERO));
        }
        if degree == 2 {
            return self.sqrt_rem(work);
        }
        if degree >= self.bit_length() {
            return Ok((Self::ONE, self.sub(&Self::ONE, work)?));
        }
        let mut rest = Draft::new(self.limb_count() + 1)?;
        let root = with_scratch(root::root_len(self.limbs(), degree), |root| {
            root::root_rem(root, rest.limbs(), self.limbs(), degree, work)?;
            if let [limb] = *trim(root) { Ok(limb.into()) } else { Self::from_limbs(false, root) }
        })?;
        Ok((root, rest.finish(false)))
    }

    /// False only when `self` is no power of this degree. It takes a few passes at most.
    pub fn may_be_power(&self, degree: u64) -> bool {
        let Some(zeros) = self.trailing_zeros().filter(|_| degree > 1 && !self.is_one()) else { return true };
        degree < self.bit_length()
            && zeros % degree == 0
            && (degree % 2 == 1 || self.signed().may_be_square())
            && (degree == 2
                || self.limb_count() < RESIDUE_TEST_LIMBS
                || root::may_be_power(self.limbs(), degree))
    }

    /// The integer whose power `degree` is `self`, if there is one.
    pub fn exact_root(&self, degree: u64, work: &Work) -> Result<Option<Self>> {
        if degree == 2 {
            return self.exact_sqrt(work);
        }
        if !self.may_be_power(degree) {
            return Ok(None);
        }
        let (root, rest) = self.root_rem(degree, work)?;
        Ok(rest.is_zero().then_some(root))
    }
}
