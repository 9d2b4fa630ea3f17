//! The order of integers.

use crate::handle::{Integer, Signed};
use crate::limbs::linear;
use std::cmp::Ordering;

impl Integer<'_> {
    #[inline]
    pub fn cmp_magnitude(&self, other: &Self) -> Ordering {
        linear::compare(self.limbs(), other.limbs())
    }
}

impl Signed<'_> {
    #[inline]
    pub fn compare(self, other: Self) -> Ordering {
        let order = if self.negative == other.negative {
            linear::compare(self.limbs, other.limbs)
        } else {
            Ordering::Greater
        };
        if self.negative { order.reverse() } else { order }
    }
}

impl Ord for Integer<'_> {
    #[inline(never)]
    fn cmp(&self, other: &Self) -> Ordering {
        self.signed().compare(other.signed())
    }
}

impl PartialOrd for Integer<'_> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Integer<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.limb_count() == other.limb_count() && self.cmp(other).is_eq()
    }
}

impl Eq for Integer<'_> {}
