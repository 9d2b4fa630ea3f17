//! Comparisons. All go by true values, so they are transitive.

use super::declaration::*;
use Relation::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual};
use std::cmp::Ordering;

declare! {
    /// Whether they are equal.
    "=" snum_eq(a: Operand, b: Operand) -> Boolean = equal, glance equal_at_a_glance;
    example "1/2 0.5" => "#t";

    /// Whether all are equal.
    "=" snum_eq_n(z: Many<Operand, 2>) -> Boolean = all_equal;
    example "1 1.0 2" => "#f";

    /// Whether `a` is less than `b`.
    "<" snum_lt(a: RealOperand, b: RealOperand) -> Boolean
        = relate(Less), glance relate_at_a_glance(Less);
    example "1/3 0.5" => "#t";

    /// Whether each is less than the next.
    "<" snum_lt_n(x: Many<RealOperand, 2>) -> Boolean = relate_all(Less);
    example "1 2 3" => "#t";

    /// Whether `a` is greater than `b`.
    ">" snum_gt(a: RealOperand, b: RealOperand) -> Boolean
        = relate(Greater), glance relate_at_a_glance(Greater);
    example "1/0 1e308" => "#t";

    /// Whether each is greater than the next.
    ">" snum_gt_n(x: Many<RealOperand, 2>) -> Boolean = relate_all(Greater);
    example "3 2 1" => "#t";

    /// Whether `a` is at most `b`.
    "<=" snum_le(a: RealOperand, b: RealOperand) -> Boolean
        = relate(LessOrEqual), glance relate_at_a_glance(LessOrEqual);
    example "2 2.0" => "#t";

    /// Whether each is at most the next.
    "<=" snum_le_n(x: Many<RealOperand, 2>) -> Boolean = relate_all(LessOrEqual);
    example "1 1 2" => "#t";

    /// Whether `a` is at least `b`.
    ">=" snum_ge(a: RealOperand, b: RealOperand) -> Boolean
        = relate(GreaterOrEqual), glance relate_at_a_glance(GreaterOrEqual);
    example "2 -2" => "#t";

    /// Whether each is at least the next.
    ">=" snum_ge_n(x: Many<RealOperand, 2>) -> Boolean = relate_all(GreaterOrEqual);
    example "2 1 1" => "#t";
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
}

impl Relation {
    #[inline]
    pub fn includes(self, order: Ordering) -> bool {
        match self {
            Equal => order.is_eq(),
            Less => order.is_lt(),
            Greater => order.is_gt(),
            LessOrEqual => order.is_le(),
            GreaterOrEqual => order.is_ge(),
        }
    }
}

#[inline]
fn relate_at_a_glance(relation: Relation, a: Handle, b: Handle) -> Option<Word> {
    a.compare_at_a_glance(b, |order| Word::boolean(relation.includes(order)))
}

#[inline]
fn equal_at_a_glance(a: Handle, b: Handle) -> Option<Word> {
    a.equals_at_a_glance(b).map(Word::boolean)
}

#[inline(always)]
fn equal(context: &Context, a: Operand, b: Operand) -> Result<bool> {
    a.equals(b, &context.work)
}

#[inline(always)]
fn relate(context: &Context, relation: Relation, a: RealOperand, b: RealOperand) -> Result<bool, Fault> {
    match a.compare(b, &context.work)? {
        Some(order) => Ok(relation.includes(order)),
        None if context.rules.nan_is_real => Ok(false),
        None => Err(Error::NotReal.at(if a.is_nan() { 1 } else { 2 })),
    }
}

/// Whether `holds` of each neighbouring pair. All are looked at, whatever the answer.
fn chain(
    context: &Context,
    count: usize,
    holds: impl Fn(usize) -> Result<bool, Fault>,
) -> Result<bool, Fault> {
    (0..count - 1).try_fold(true, |all, index| {
        if index > 0 {
            context.work.poll()?;
        }
        Ok(all & holds(index)?)
    })
}

fn all_equal(context: &Context, z: Many<Operand, 2>) -> Result<bool, Fault> {
    chain(context, z.len(), |index| Ok(equal(context, z.get(index), z.get(index + 1))?))
}

#[inline(never)]
fn relate_all(context: &Context, relation: Relation, x: Many<RealOperand, 2>) -> Result<bool, Fault> {
    chain(context, x.len(), |index| {
        let (a, b) = (x.get(index), x.get(index + 1));
        match a.as_fixnum().zip(b.as_fixnum()) {
            Some((a, b)) => Ok(relation.includes(a.cmp(&b))),
            None => relate(context, relation, a, b)
                .map_err(|fault| fault.error().at(index + 1 + usize::from(!a.is_nan()))),
        }
    })
}
