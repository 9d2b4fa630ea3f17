//! Comparison goes by true values, whatever their exactness, and so is transitive.

use crate::generate::{kinds, near_double, rational, real_kinds};
use crate::harness::{SCHEMES, Scheme, check, for_each_pair};
use crate::model::{Part, nearest_double, next_down, next_up, parts, power};
use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use snum::{Dialect, Error, Number};
use std::cmp::Ordering;

type Relation = (&'static str, fn(Ordering) -> bool);

const ORDERINGS: [Relation; 4] =
    [("<", Ordering::is_lt), (">", Ordering::is_gt), ("<=", Ordering::is_le), (">=", Ordering::is_ge)];

fn expect_true_order(scheme: &Scheme, a: &Number, b: &Number) {
    let order = Part::of(a).compare(&Part::of(b));
    scheme.expect_truth("=", &[a, b], order == Some(Ordering::Equal));
    for (name, includes) in ORDERINGS {
        if order.is_none() && scheme.dialect() == Dialect::Srfi70 {
            scheme.expect_outcome(name, &[a, b], Err(Error::NotReal));
        } else {
            scheme.expect_truth(name, &[a, b], order.is_some_and(includes));
        }
    }
}

/// Numbers of both exactnesses that a conversion to double would confuse.
fn cluster() -> impl Strategy<Value = Vec<Number>> {
    (prop_oneof![near_double(), rational()], 33..50_i64).prop_map(|(x, fineness)| {
        let double = nearest_double(&x);
        let exact = [&x + &x * power(3, -fineness), x.floor(), x.ceil(), x];
        let exact = exact.into_iter().chain(BigRational::from_float(double)).map(Number::from);
        exact.chain([next_down(double), double, next_up(double)].map(Number::from)).collect()
    })
}

#[test]
fn every_pair_of_kinds_is_in_its_true_order() {
    check(80, (real_kinds(), real_kinds()), |(left, right)| for_each_pair(&left, &right, expect_true_order));
}

#[test]
fn near_ties_are_in_their_true_order() {
    check(200, cluster(), |numbers| for_each_pair(&numbers, &numbers, expect_true_order));
}

#[test]
fn ratios_that_share_their_top_limbs_are_in_their_true_order() {
    let low = || vec(select(&[0, 1, 1 << 63, u64::MAX][..]), 4);
    let tops = vec(prop_oneof![1..6_u64, any::<u64>().prop_map(|top| top | 1), Just(u64::MAX - 1)], 2);
    check(1500, (tops, low(), vec(0..=1_u64, 4), any::<bool>()), |(tops, low, steps, negative)| {
        let part =
            |index: usize| (BigInt::from(tops[index % 2].saturating_add(steps[index])) << 64) + low[index];
        let [a, b] = [0, 2].map(|index| BigRational::new(part(index), part(index + 1)));
        let [a, b] = [a, b].map(|x| Number::from(if negative { -x } else { x }));
        expect_true_order(&SCHEMES[0], &a, &b);
    });
}

#[test]
fn a_long_integer_equals_the_flonum_of_its_value_and_no_other() {
    for (bits, significand) in (62..1024).flat_map(|bits| [1.0, -1.5, 2.0 - f64::EPSILON].map(|x| (bits, x)))
    {
        let x = significand * 2_f64.powi(bits);
        let integer = BigRational::from_float(x).unwrap();
        for exact in
            [&integer + BigInt::from(1), -&integer, &integer * power(2, 64), integer].map(Number::from)
        {
            expect_true_order(&SCHEMES[0], &exact, &x.into());
            expect_true_order(&SCHEMES[0], &x.into(), &exact);
        }
    }
}

#[test]
fn comparison_is_transitive() {
    check(400, (cluster(), 0..SCHEMES.len()), |(numbers, dialect)| {
        for name in ["=", "<", "<="] {
            let row = |a| numbers.iter().map(|b| SCHEMES[dialect].holds(name, &[a, b])).collect();
            let table: Vec<Vec<bool>> = numbers.iter().map(row).collect();
            for of_a in &table {
                // Whatever b is related to, a is too.
                for (_, of_b) in of_a.iter().zip(&table).filter(|(holds, _)| **holds) {
                    assert!(of_a.iter().zip(of_b).all(|(a_to_c, b_to_c)| a_to_c >= b_to_c), "{name}");
                }
            }
        }
    });
}

#[test]
fn complex_numbers_are_equal_part_by_part_and_have_no_order() {
    check(40, kinds(), |mut numbers| {
        let widest = |z: &Number| &SCHEMES[if z.is_exact() { 0 } else { 3 }];
        let rounded: Vec<Number> = numbers.iter().map(|z| widest(z).call("inexact", &[z])).collect();
        numbers.extend(rounded);
        for_each_pair(&numbers, &numbers, |scheme, a, b| {
            let [mut z, mut w] = [a, b].map(parts);
            if z.len() + w.len() > 2 {
                scheme.expect_outcome("<", &[a, b], Err(Error::NotReal));
            }
            z.resize(2, Part::Flonum(0.0));
            w.resize(2, Part::Flonum(0.0));
            let is_equal = z.iter().zip(&w).all(|(x, y)| x.compare(y) == Some(Ordering::Equal));
            scheme.expect_truth("=", &[a, b], is_equal);
        });
    });
}

#[test]
fn max_and_min_pick_by_true_value_and_pass_nan_on() {
    check(60, (real_kinds(), real_kinds()), |(left, right)| {
        for_each_pair(&left, &right, |scheme, a, b| {
            let (x, y) = (Part::of(a), Part::of(b));
            for (name, wanted) in [("max", Ordering::Greater), ("min", Ordering::Less)] {
                // Of two zeros, the one with a minus sign is the less.
                let order = x.compare(&y).map(|order| order.then(x.double().total_cmp(&y.double())));
                let winner = if order.map_or(x.double().is_nan(), |order| order == wanted) { a } else { b };
                if a.is_exact() && b.is_exact() {
                    scheme.expect(name, &[a, b], winner.clone());
                } else {
                    scheme.expect(name, &[a, b], Part::of(winner).double());
                }
            }
        });
    });
}
