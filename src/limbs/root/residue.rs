//! Ruling out powers by residues (Cohen, "A Course in Computational Algebraic Number Theory", section 1.7).
//! Squares are tested modulo a power of two and factors of 2^48 - 1, which need no division.

use crate::limbs::Limb;
use crate::limbs::arch::divide_wide;
use crate::limbs::div::rem_limb;
use crate::limbs::groups::Groups;
use crate::limbs::word::product;

/// False only for a number that is not a square. About one in a thousand of those passes.
#[inline]
pub fn may_be_square(a: &[Limb]) -> bool {
    let Some(&lowest) = a.iter().find(|&&limb| limb != 0) else { return true };
    // A square is an even power of two times one more than a multiple of eight.
    let twos = lowest.trailing_zeros();
    twos % 2 == 0 && (lowest >> twos) % 8 == 1 && has_square_residues(a)
}

#[inline(never)]
fn has_square_residues(a: &[Limb]) -> bool {
    let residue = fold(a);
    is_square_modulo::<{ 7 * 9 * 5 }>(residue)
        && is_square_modulo::<{ 13 * 17 }>(residue)
        && is_square_modulo::<97>(residue)
        && is_square_modulo::<241>(residue)
        && is_square_modulo::<257>(residue)
}

/// A number congruent to `a` modulo 2^48 - 1, in which three limbs are worth one.
fn fold(a: &[Limb]) -> Limb {
    let (triples, rest) = a.groups::<3>();
    let mut sums = [0u128; 3];
    let mut add =
        |limbs: &[Limb]| sums.iter_mut().zip(limbs).for_each(|(sum, &limb)| *sum += u128::from(limb));
    triples.iter().for_each(|triple| add(triple));
    add(rest);
    let narrow = |x: u128| [x, x >> 48, x >> 96].iter().map(|&piece| piece as Limb % (1 << 48)).sum::<Limb>();
    narrow(sums.iter().zip([0, 16, 32]).map(|(&sum, shift)| u128::from(narrow(sum)) << shift).sum())
}

#[inline]
fn is_square_modulo<const MODULUS: Limb>(residue: Limb) -> bool {
    let squares: &[u64; 5] = &const {
        let (mut bits, mut root) = ([0; 5], 0);
        while root < MODULUS {
            let square = root * root % MODULUS;
            bits[square as u32 as usize / 64] |= 1 << (square % 64);
            root += 1;
        }
        bits
    };
    let residue = residue % MODULUS;
    squares[residue as u32 as usize / 64] >> (residue % 64) & 1 != 0
}

/// False only for a number that is no power of this degree, which is at least 2 and less than its bits.
///
/// Modulo a prime that is one more than a multiple of the degree, only one residue in that many is such a
/// power. One pass over `a` serves as many primes as have a product that fits a limb.
pub fn may_be_power(a: &[Limb], degree: u64) -> bool {
    let is_prime = |n: &Limb| (2..).take_while(|d| d * d <= *n).all(|d| n % d != 0);
    let mut primes = (1..).map(|multiple| multiple * degree + 1).filter(is_prime).peekable();
    (0..if a.len() < 1000 { 1 } else { 3 }).all(|_| {
        let (mut batch, mut count, mut modulus) = ([0; 16], 0, 1 as Limb);
        while let Some(prime) = primes.next_if(|&prime| modulus.checked_mul(prime).is_some()) {
            (batch[count], count, modulus) = (prime, count + 1, modulus * prime);
        }
        let residue = rem_limb(a, modulus);
        batch[..count].iter().all(|&prime| power_modulo(residue % prime, (prime - 1) / degree, prime) <= 1)
    })
}

fn power_modulo(base: Limb, exponent: u64, modulus: Limb) -> Limb {
    let multiply = |a, b| divide_wide(product(a, b), modulus).1;
    (0..exponent.ilog2()).rev().fold(base, |power, bit| {
        if exponent >> bit & 1 == 1 { multiply(multiply(power, power), base) } else { multiply(power, power) }
    })
}
