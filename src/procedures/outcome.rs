//! What a rule may give, and how that becomes an answer of the dialect.

use crate::context::Context;
use crate::error::{Fault, Result};
use crate::handle::{
    Answer, Complex, Integer, Operand, PlainComplex, Ratio, RealOperand, SmallRatio, Unpacked, Word,
};
use crate::tower::elementary::Inexact;

/// A rule's result that can be made a `Packed`: an answer, two of them, a word or a boolean.
pub trait Outcome<'a, Packed> {
    fn answer(self, context: &'a Context) -> Result<Packed, Fault>;
}

impl<'a, Packed, T: Outcome<'a, Packed>, E: Into<Fault>> Outcome<'a, Packed> for Result<T, E> {
    #[inline(always)]
    fn answer(self, context: &'a Context) -> Result<Packed, Fault> {
        self.map_err(E::into)?.answer(context)
    }
}

impl<'a, A, B> Outcome<'a, (Answer<'a>, Answer<'a>)> for (A, B)
where
    A: Outcome<'a, Answer<'a>>,
    B: Outcome<'a, Answer<'a>>,
{
    #[inline(always)]
    fn answer(self, context: &'a Context) -> Result<(Answer<'a>, Answer<'a>), Fault> {
        Ok((self.0.answer(context)?, self.1.answer(context)?))
    }
}

impl Outcome<'_, bool> for bool {
    #[inline]
    fn answer(self, _: &Context) -> Result<bool, Fault> {
        Ok(self)
    }
}

impl Outcome<'_, Word> for Word {
    #[inline]
    fn answer(self, _: &Context) -> Result<Word, Fault> {
        Ok(self)
    }
}

impl<'a> Outcome<'a, Answer<'a>> for Answer<'a> {
    #[inline(always)]
    fn answer(self, context: &'a Context) -> Result<Self, Fault> {
        #[cold]
        #[inline(never)]
        fn conform<'a>(answer: Answer, context: &'a Context) -> Result<Answer<'a>, Fault> {
            context.conform(answer.operand().unpack())?.pack(&context.work)
        }
        if self.has_any(context.screened) { conform(self, context) } else { Ok(self) }
    }
}

/// An answer that the dialect is known to have, which spares the hottest rules a second look.
pub struct Conformed<'a>(pub Answer<'a>);

impl<'a> Outcome<'a, Answer<'a>> for Conformed<'a> {
    #[inline(always)]
    fn answer(self, context: &'a Context) -> Result<Answer<'a>, Fault> {
        debug_assert!(!self.0.has_any(context.screened));
        Ok(self.0)
    }
}

/// `$pack` gives a number that every dialect has, or one that the `Answer` outcome then conforms.
macro_rules! outcomes {
    ($($type:ty: |$value:ident, $context:ident| $pack:expr;)*) => {$(
        impl<'a> Outcome<'a, Answer<'a>> for $type {
            #[inline(always)]
            fn answer(self, $context: &'a Context) -> Result<Answer<'a>, Fault> {
                let $value = self;
                Ok($pack?)
            }
        }
    )*};
}

outcomes! {
    i64: |value, context| Integer::from(value).pack(&context.work);
    u64: |value, context| Integer::from(value).pack(&context.work);
    f64: |value, context| Answer::flonum(value, &context.work);
    Integer<'_>: |value, context| value.pack(&context.work);
    SmallRatio: |value, context| value.pack(&context.work).answer(context);
    Ratio<'_>: |value, context| value.pack(&context.work).answer(context);
    Complex: |value, context| pack_complex(value, context);
    PlainComplex: |value, context| value.pack(&context.work);
    Operand<'_>: |value, context| value.pack(&context.work);
    RealOperand<'_>: |value, context| value.pack(&context.work);
    Inexact: |value, context| match value {
        Inexact::Real(x) => x.answer(context),
        Inexact::Complex(z) => pack_complex(z, context),
    };
    Unpacked<'_>: |value, context| match value {
        Unpacked::Flonum(x) => x.answer(context),
        other => pack_and_conform(other, context),
    };
}

#[inline(never)]
fn pack_complex(z: Complex, context: &Context) -> Result<Answer<'_>, Fault> {
    z.pack(&context.work).answer(context)
}

/// An exact infinity is conformed before it is packed, so that a part too long to keep can still be rounded.
#[inline(never)]
fn pack_and_conform<'a>(number: Unpacked, context: &'a Context) -> Result<Answer<'a>, Fault> {
    match number {
        Unpacked::Complex(z) => z.answer(context),
        Unpacked::Exact(ratio) => ratio.answer(context),
        other => Ok(context.conform(other)?.pack(&context.work)?),
    }
}
