//! The sizes, in limbs, at which one algorithm gives way to the next. `make bench` shows their effect.

#![allow(dead_code, reason = "no one target uses them all")]

/// The kinds of processor that want different thresholds.
#[derive(Clone, Copy, PartialEq)]
pub enum Tier {
    Scalar,
    /// FMA on two doubles at a time: NEON.
    NarrowVector,
    /// FMA on four: AVX2.
    Vector,
    /// That, and products of 52-bit digits: AVX-512 IFMA.
    Ifma,
}

// Sums and products. Lengths are those of the shorter operand unless a comment says otherwise.

/// Sums leave their caller for the unrolled loop from here.
pub const UNROLLED_ADD: usize = 4;
/// Sums use AVX2 from here.
pub const VECTOR_ADD: usize = 16;

/// Without ADX, squares save enough products to pay for their extra passes from here.
pub const PORTABLE_SQUARE: usize = 8;
/// Fewer limb products than this go straight to the scalar schoolbook.
pub const SMALL_PRODUCT: usize = 169;
/// The longest operand that the IFMA schoolbook takes; it bounds the stack buffers.
pub const IFMA_LONGEST: usize = 390;
/// Limb products between polls when a very long operand meets a short one.
pub const PRODUCTS_PER_POLL: usize = 1 << 21;

/// Length from which each level of Toom's recursion polls, which only a build with no transform reaches.
pub const TOOM_POLLED: usize = 2048;

/// Where each algorithm starts, for one kind of schoolbook product beneath them.
pub struct MulThresholds {
    /// The IFMA schoolbook: the least length, and the least product of both lengths.
    pub ifma: Option<(usize, usize)>,
    pub karatsuba: usize,
    /// Toom's forms with three or four pieces against two.
    pub uneven_toom: usize,
    pub toom3: usize,
    /// The transform, where it also finds itself worthwhile: the least length, and the least sum of both.
    pub transform: (usize, usize),
}

/// Products over the scalar schoolbook.
pub const SCALAR_MUL: MulThresholds =
    MulThresholds { ifma: None, karatsuba: 26, uneven_toom: 56, toom3: 100, transform: (0, 0) };
/// Squares over the scalar schoolbook.
pub const SCALAR_SQUARE: MulThresholds =
    MulThresholds { karatsuba: 42, toom3: 140, transform: (0, 320), ..SCALAR_MUL };
/// Products over the IFMA schoolbook.
pub const IFMA_MUL: MulThresholds = MulThresholds {
    ifma: Some((4, 169)),
    karatsuba: 104,
    uneven_toom: 104,
    toom3: 180,
    transform: (200, 950),
};
/// Squares over the IFMA schoolbook.
pub const IFMA_SQUARE: MulThresholds =
    MulThresholds { ifma: Some((4, 256)), karatsuba: 176, toom3: 280, transform: (200, 1300), ..IFMA_MUL };

// The transform and radix conversion.

pub struct TransformThresholds {
    /// A product goes by transform when its shorter operand has this many limbs,
    pub short: usize,
    /// and its two operands have this many together.
    pub product: usize,
    /// A product modulo `2^(64 n) - 1` beats a whole one from this `n`.
    pub wrapped: usize,
}

/// With AVX2 and FMA.
pub const VECTOR_TRANSFORM: TransformThresholds =
    TransformThresholds { short: 56, product: 220, wrapped: 72 };
/// With IFMA too, which speeds up the other products. The gain starts here when a transform is reused.
pub const IFMA_TRANSFORM: TransformThresholds =
    TransformThresholds { short: 150, product: 560, wrapped: 250 };
/// With NEON. These are estimates, from vectors half as wide as AVX2's, and have not been timed.
pub const NARROW_TRANSFORM: TransformThresholds =
    TransformThresholds { short: 130, product: 600, wrapped: 200 };
/// With no vectors.
pub const PORTABLE_TRANSFORM: TransformThresholds =
    TransformThresholds { short: 500, product: 3400, wrapped: 1200 };

/// Length from which a number goes to decimal by a table of powers instead of repeated division.
pub const PRINT_TABLE: usize = 6;
/// The longest number that is printed in decimal with no splitting; the table's size, at most 71.
pub const PRINT_LEAF: usize = 64;
/// The same in other radices, which have no table.
pub const PRINT_LEAF_BY_DIVISION: usize = 14;
/// Nodes from which a level of the printing tree shares one reciprocal.
pub const PRINT_SHARING_NODES: usize = 4;
/// Length from which Horner's rule calls the multiplication kernel instead of looping inline.
pub const PARSE_KERNEL: usize = 12;
/// Chunks from which text is read by divide and conquer.
pub const PARSE_TREE: usize = 100;
/// The most chunks in a leaf of that tree.
pub const PARSE_LEAF: usize = 32;

// Division, greatest common divisors and square roots.

/// Dividend length from which a limb's reciprocal beats the hardware's division.
pub const LIMB_RECIPROCAL: usize = 12;
/// The same for its inverse, when the division is exact.
pub const LIMB_INVERSE: usize = 5;
/// Dividend length from which division by a limb runs in four lanes.
pub const LIMB_LANES: usize = 22;
/// The same when the division is exact, for which a single lane is quicker.
pub const EXACT_LIMB_LANES: usize = 110;
/// Length from which a remainder by a limb is folded, two limbs at a time.
pub const FOLD_PAIRS: usize = 5;
/// The same by a divisor of over 60 bits, which goes straight to short blocks.
pub const FOLD_WIDE: usize = 8;
/// Length from which it is folded in short blocks.
pub const FOLD_SHORT_BLOCKS: usize = 24;
/// Length from which folding in long blocks repays their table of powers.
pub const FOLD_LONG_BLOCKS: usize = 160;
/// Length from which a remainder by a small limb is folded with AVX2.
pub const FOLD_VECTOR: usize = 64;

/// Quotient length from which the reciprocal of a two-limb divisor beats the hardware's division.
pub const TWO_LIMB_RECIPROCAL: usize = 3;
/// Longest quotient that is found from the top limbs alone, with no shift of a long divisor.
pub const SHORT_QUOTIENT: usize = 4;
/// Divisor length from which that pays.
pub const SHORT_QUOTIENT_DIVISOR: usize = 32;
/// Quotient length from which the low part of a longer divisor is left to one multiplication.
pub const DIVIDE_TRUNCATED: usize = 12;
/// Length of quotient and divisor from which Burnikel and Ziegler's recursion beats the schoolbook.
pub const DIVIDE_RECURSIVE: usize = 48;
/// Length of quotient and divisor from which it pays to drop low limbs when no remainder is wanted.
pub const APPROXIMATE_RECURSIVE: usize = 10;
/// Length of quotient and divisor from which that repays a guard limb.
pub const QUOTIENT_GUARDED: usize = 14;
/// Length from which a reciprocal comes from Newton's iteration instead of a division.
pub const RECIPROCAL_NEWTON: usize = 200;
/// Length of quotient and divisor from which exact division works from the top instead of the bottom.
pub const EXACT_FROM_TOP: usize = 80;

/// Where Barrett's division starts, which depends on how quick the products without a transform are.
pub struct BarrettThresholds {
    /// Length of quotient and divisor from which it beats the recursion.
    pub even: usize,
    /// The same for a quotient several times the divisor's length, whose blocks share one reciprocal.
    pub long: usize,
    /// Length from which a wrapped product, or one with a kept transform, beats a plain one.
    pub wrapped: usize,
}

/// With the AVX2 transform.
pub const VECTOR_BARRETT: BarrettThresholds = BarrettThresholds { even: 400, long: 130, wrapped: 80 };
/// With IFMA products as well.
pub const IFMA_BARRETT: BarrettThresholds = BarrettThresholds { even: 900, long: 220, wrapped: 280 };
/// With the NEON transform; estimates, as its own are.
pub const NARROW_BARRETT: BarrettThresholds = BarrettThresholds { even: 1000, long: 350, wrapped: 220 };
/// With no vectors.
pub const PORTABLE_BARRETT: BarrettThresholds = BarrettThresholds { even: 5000, long: 2500, wrapped: 1500 };

impl Tier {
    #[inline]
    pub fn transform(self) -> &'static TransformThresholds {
        match self {
            Tier::Scalar => &PORTABLE_TRANSFORM,
            Tier::NarrowVector => &NARROW_TRANSFORM,
            Tier::Vector => &VECTOR_TRANSFORM,
            Tier::Ifma => &IFMA_TRANSFORM,
        }
    }

    #[inline]
    pub fn barrett(self) -> &'static BarrettThresholds {
        match self {
            Tier::Scalar => &PORTABLE_BARRETT,
            Tier::NarrowVector => &NARROW_BARRETT,
            Tier::Vector => &VECTOR_BARRETT,
            Tier::Ifma => &IFMA_BARRETT,
        }
    }
}

/// Length from which a half-gcd recurses.
pub const HALF_GCD_RECURSIVE: usize = 80;
/// Length from which a gcd uses half-gcds instead of Lehmer's steps.
pub const GCD_SUBQUADRATIC: usize = 260;

// Modular powers.

/// The most limbs in a window's table of odd powers, unless it holds only the base.
pub const POWER_TABLE: usize = 1 << 20;

impl Tier {
    /// Length from which Montgomery's reduction takes two products instead of a row for each limb.
    #[inline]
    pub fn reduction_by_products(self) -> usize {
        if self == Tier::Ifma { 28 } else { 160 }
    }

    /// Lengths at which the low half of a product is quicker in three parts than cut from the whole.
    #[inline]
    pub fn low_product_splits(self) -> std::ops::Range<usize> {
        if self == Tier::Ifma { 72..1000 } else { 12..400 }
    }
}
