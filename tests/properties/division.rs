//! The six families of R7RS and SRFI 141: n = dq + r, with the promised sign and range of r.

use crate::generate::{finite_flonum, integer, rational, real_kinds, short_rational};
use crate::harness::{EXTENDED, R7RS, SCHEMES, Scheme, check, for_each_pair, numbers};
use crate::model::{Part, compare, nearest_double, power, round_to_even};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use proptest::prelude::*;
use snum::{Error, Number};

const FAMILIES: [&str; 6] = ["floor", "ceiling", "truncate", "round", "euclidean", "balanced"];

/// SRFI 141's definition of each quotient.
fn model_quotient(family: &str, n: &BigRational, d: &BigRational) -> BigInt {
    let (top, bottom) = (n.numer() * d.denom() * d.numer().signum(), n.denom() * d.numer().abs());
    match (family, d.is_positive()) {
        ("floor", _) | ("euclidean", true) => top.div_floor(&bottom),
        ("ceiling", _) | ("euclidean", false) => Integer::div_ceil(&top, &bottom),
        ("truncate", _) => top / bottom,
        ("round", _) => round_to_even(&top, &bottom),
        (_, true) => (top * 2_u32 + &bottom).div_floor(&(bottom * 2)),
        (_, false) => Integer::div_ceil(&(top * 2_u32 - &bottom), &(bottom * 2)),
    }
}

fn is_promised(family: &str, r: &BigRational, n: &BigRational, d: &BigRational) -> bool {
    let against_half = compare(&(r.abs() * BigInt::from(2)), &d.abs());
    let has_sign = |positive: bool| r.is_zero() || r.is_positive() == positive;
    compare(&r.abs(), &d.abs()).is_lt()
        && match family {
            "floor" => has_sign(d.is_positive()),
            "ceiling" => has_sign(d.is_negative()),
            "truncate" => has_sign(n.is_positive()),
            "euclidean" => has_sign(true),
            "round" => against_half.is_le(),
            _ => against_half.is_lt() || against_half.is_eq() && r.is_negative(),
        }
}

fn divide(scheme: &Scheme, family: &str, n: &Number, d: &Number) -> [Number; 2] {
    scheme.call_for_two(&format!("{family}/"), &[n, d])
}

fn check_exactly(n: BigRational, d: BigRational) {
    if d.is_zero() {
        return;
    }
    let arguments = [&Number::from(&n), &Number::from(&d)];
    for family in FAMILIES {
        let q = model_quotient(family, &n, &d);
        let r = &n - &d * &q;
        assert!(is_promised(family, &r, &n, &d));
        let expected = vec![Number::from(q).into(), Number::from(r).into()];
        for scheme in SCHEMES.iter() {
            let is_taken = !scheme.follows_a_report() || n.is_integer() && d.is_integer();
            let outcome = is_taken.then(|| expected.clone()).ok_or(Error::NotInteger);
            scheme.expect_outcome(&format!("{family}/"), &arguments, outcome);
        }
    }
}

#[test]
fn integers_divide_as_defined() {
    check(1600, (integer(), integer()), |(n, d)| check_exactly(n.into(), d.into()));
}

#[test]
fn ratios_divide_as_defined() {
    check(600, (rational(), rational()), |(n, d)| check_exactly(n, d));
}

#[test]
fn whole_and_half_quotients_and_their_neighbours_divide_as_defined() {
    let divisor = prop_oneof![integer().prop_map(BigRational::from), short_rational()];
    check(1000, (integer(), divisor, -1..=1), |(halves, d, offset)| {
        check_exactly(&d * halves + BigInt::from(offset), d * BigInt::from(2));
    });
}

#[test]
fn inexact_integers_give_the_exact_answer_rounded() {
    check(1000, (finite_flonum(), finite_flonum(), integer(), 0..4), |(x, y, exact, which)| {
        let n = if which == 0 { Number::from(&exact) } else { x.trunc().into() };
        let d = if which == 1 { Number::from(&exact) } else { y.trunc().into() };
        let [top, bottom] = [&n, &d].map(|z| Part::of(z).rational().unwrap());
        for family in FAMILIES.into_iter().filter(|_| !bottom.is_zero()) {
            let q = BigRational::from(model_quotient(family, &top, &bottom));
            let expected = [&q, &(&top - &bottom * &q)].map(nearest_double);
            for scheme in [&EXTENDED, &R7RS] {
                let results = divide(scheme, family, &n, &d);
                assert!(
                    results.iter().zip(expected).all(|(z, x)| !z.is_exact() && f64::try_from(z) == Ok(x)),
                    "{} gave {results:?}, not {expected:?}",
                    scheme.show(family, &[&n, &d])
                );
            }
        }
    });
}

#[test]
fn other_flonums_keep_the_sign_the_range_and_nearly_the_identity() {
    // A multiple that has been rounded puts the remainder next to an end of its range.
    let near_multiple = (finite_flonum(), -40..40, -1..=1_i64).prop_map(|(y, halves, step)| {
        (f64::from_bits((y / 2.0 * f64::from(halves)).to_bits().wrapping_add_signed(step)), y)
    });
    check(1200, prop_oneof![(finite_flonum(), finite_flonum()), near_multiple], |(x, y)| {
        let [Some(n), Some(d)] = [x, y].map(BigRational::from_float) else { return };
        if d.is_zero() || n.is_integer() && d.is_integer() {
            return;
        }
        let tolerance = (n.abs() + d.abs()) * power(2, -51);
        for family in FAMILIES {
            let [q, r] = divide(&EXTENDED, family, &x.into(), &y.into()).map(|z| Part::of(&z));
            let call = format!("({family}/ {x:e} {y:e}) gave {q:?} and {r:?}");
            let r = r.rational().expect(&call);
            assert!(is_promised(family, &r, &n, &d), "{call}");
            match q.rational() {
                Some(q) => {
                    let error = (&n - &d * &q - r).abs();
                    assert!(q.is_integer() && compare(&error, &tolerance).is_le(), "{call}");
                }
                None => assert_eq!(q.double(), x / y, "{call}"),
            }
        }
    });
}

#[test]
fn a_ratio_with_a_flonum_keeps_the_sign_and_the_range() {
    check(1200, (rational(), finite_flonum(), any::<bool>()), |(ratio, x, divides_ratio)| {
        let (a, b) = if divides_ratio { (ratio.into(), x.into()) } else { (x.into(), ratio.into()) };
        let [n, d] = [&a, &b].map(|z| Part::of(z).rational().unwrap());
        // Contagion rounds the divisor, so the range is the rounded one's.
        let rounded = Some(nearest_double(&d)).filter(|y| y.is_normal()).and_then(BigRational::from_float);
        let Some(rounded) = rounded.filter(|_| !n.is_integer() || !d.is_integer()) else { return };
        for family in FAMILIES {
            let [_, r] = divide(&EXTENDED, family, &a, &b);
            let is_kept = Part::of(&r).rational().is_some_and(|r| is_promised(family, &r, &n, &rounded));
            assert!(is_kept, "{} left {r}", EXTENDED.show(family, &[&a, &b]));
        }
    });
}

#[test]
fn a_quotient_that_rounds_away_may_gain_a_limb() {
    for (limbs, divisor_limbs) in (1..6).flat_map(|limbs| (0..limbs).map(move |fewer| (limbs, fewer))) {
        let (ones, unit) = (power(2, 64 * limbs) - BigInt::from(1), power(2, 64 * divisor_limbs));
        for (n, d) in [(&ones, &unit), (&-&ones, &unit), (&ones, &-&unit)] {
            check_exactly(n.clone(), d.clone());
            for family in FAMILIES {
                let [q, _] = divide(&EXTENDED, family, &n.into(), &nearest_double(d).into());
                assert_eq!(f64::try_from(&q), Ok(nearest_double(&model_quotient(family, n, d).into())));
            }
        }
    }
}

#[test]
fn a_long_inexact_quotient_is_the_true_one_rounded() {
    // A multiple of a power of two puts the quotient on a tie, or next to one, as often as not.
    let tie = (finite_flonum(), 20..130_i64, -1..=1_i64, any::<u64>()).prop_map(|(y, bits, step, digits)| {
        let odd = BigInt::from(digits >> 10 | 1 << 53 | 1);
        let d = BigRational::from_float(y).unwrap();
        (Number::from(&d * odd * power(2, bits - 53) + &d * BigInt::from(step) / BigInt::from(2)), y.into())
    });
    let flonum = || finite_flonum().prop_map(Number::from);
    let exact = || rational().prop_map(Number::from);
    let near = (finite_flonum(), finite_flonum(), 26..115_i32).prop_map(|(x, y, bits)| {
        let significand = f64::from_bits(x.to_bits() >> 63 << 63 | 1023 << 52 | x.to_bits() << 12 >> 12);
        (Number::from(y * 2_f64.powi(bits) * significand), y.into())
    });
    check(3000, prop_oneof![(flonum(), exact()), (exact(), flonum()), near, tie], |(a, b)| {
        let [Some(n), Some(d)] = [&a, &b].map(|z| Part::of(z).rational()) else { return };
        if d.is_zero() || compare(&n.abs(), &(d.abs() * power(2, 27))).is_lt() {
            return;
        }
        for family in FAMILIES {
            let q = BigRational::from(model_quotient(family, &n, &d));
            let [quotient, remainder] = [&q, &(&n - &d * &q)].map(nearest_double);
            let [got_quotient, got] = divide(&EXTENDED, family, &a, &b).map(|z| f64::try_from(&z).unwrap());
            // A remainder that is rounded onto the end of its range steps back.
            let is_at_end =
                [1.0, 2.0].iter().any(|parts| parts * remainder.abs() >= nearest_double(&d).abs());
            let is_right = got == remainder || is_at_end && got.to_bits() + 1 == remainder.to_bits();
            assert!(got_quotient == quotient && is_right, "{}", EXTENDED.show(family, &[&a, &b]));
        }
    });
}

#[test]
fn each_single_value_is_one_of_the_pair() {
    check(24, (real_kinds(), real_kinds()), |(left, right)| {
        for_each_pair(&left, &right, |scheme, n, d| {
            let expect_half = |name: &str, family: &str, index: usize| {
                let pair = scheme.apply(&format!("{family}/"), &[n, d]);
                // The other value may be one that the dialect lacks.
                if pair != Err(Error::Undefined) {
                    scheme.expect_outcome(name, &[n, d], pair.map(|pair| vec![pair[index].clone()]));
                }
            };
            for family in FAMILIES {
                expect_half(&format!("{family}-quotient"), family, 0);
                expect_half(&format!("{family}-remainder"), family, 1);
            }
            expect_half("quotient", "truncate", 0);
            expect_half("remainder", "truncate", 1);
            expect_half("modulo", "floor", 1);
        });
    });
}

#[test]
fn a_zero_divisor_or_an_infinite_dividend_is_an_error() {
    check(24, (real_kinds(), real_kinds()), |(left, right)| {
        for_each_pair(&left, &right, |scheme, n, d| {
            let is_undefined = scheme.holds("zero?", &[d]) || scheme.holds("infinite?", &[n]);
            for family in FAMILIES {
                let name = &format!("{family}/");
                let count = numbers(&scheme.apply(name, &[n, d])).count();
                let is_taken = !scheme.follows_a_report()
                    || [n, d].iter().all(|z| Part::of(z).rational().is_some_and(|x| x.is_integer()));
                assert_eq!(count == 2, is_taken && !is_undefined, "{}", scheme.show(name, &[n, d]));
            }
        });
    });
}
