//! Delivering what a quick rule gave. A word is returned at once, and the rest is a jump away.

use super::delivery::{Finish, Values};
use super::guard::guard;
use super::hosting::hosted;
use super::road::run;
use crate::context::Context;
use crate::error::{Error, Fault, Result};
use crate::handle::{Answer, Complex, Owned, Word};
use crate::limbs::arch::rarely;
use crate::procedures::outcome::Outcome;
use crate::tower::Quick;

/// Delivers a value that borrows nothing.
#[inline]
fn boxed<T: Copy + for<'a> Outcome<'a, Answer<'a>>>(context: &Context, value: T) -> Owned {
    #[inline(never)]
    fn to_host<T: for<'a> Outcome<'a, Answer<'a>>>(context: &Context, value: T) -> Owned {
        // SAFETY: `hosted` gives a context with no host's heap.
        hosted(context, |local| unsafe { run(local, || value.answer(local)) })
    }
    if context.host_heap.is_some() {
        rarely();
        return to_host(context, value);
    }
    // SAFETY: the context has no host's heap.
    unsafe { run(context, || value.answer(context)) }
}

/// A double that is known not to fit its word.
#[derive(Clone, Copy)]
struct Boxed(f64);

impl<'a> Outcome<'a, Answer<'a>> for Boxed {
    #[inline]
    fn answer(self, context: &'a Context) -> Result<Answer<'a>, Fault> {
        Answer::flonum_in_block(self.0, &context.work)
    }
}

#[inline(never)]
extern "C" fn flonum(context: &Context, x: f64) -> Owned {
    boxed(context, Boxed(x))
}

#[inline(never)]
extern "C" fn complex(context: &Context, re: f64, im: f64) -> Owned {
    #[cold]
    #[inline(never)]
    extern "C" fn with_care(context: &Context, re: f64, im: f64) -> Owned {
        boxed(context, Complex { re, im })
    }
    match (Complex { re, im }).as_plain() {
        Some(z) => boxed(context, z),
        None => with_care(context, re, im),
    }
}

#[inline(never)]
#[allow(
    improper_ctypes_definitions,
    reason = "only Rust calls it; the convention says that it cannot unwind"
)]
extern "C" fn formula(
    context: &Context,
    function: fn(Complex, Complex) -> Complex,
    x: f64,
    y: f64,
    u: f64,
    v: f64,
) -> Owned {
    match guard(|| Some(function(Complex { re: x, im: y }, Complex { re: u, im: v })), || None) {
        Some(z) => complex(context, z.re, z.im),
        None => Error::Internal.into(),
    }
}

impl Finish<Owned> for Quick {
    #[inline]
    fn finish(self, context: &Context) -> Owned {
        match self {
            Self::Word(word) => word.into(),
            Self::Flonum(x) => Word::flonum(x).map_or_else(|| flonum(context, x), Owned::from),
            Self::Complex(z) => complex(context, z.re, z.im),
            Self::Formula(function, z, w) => formula(context, function, z.re, z.im, w.re, w.im),
        }
    }
}

impl Finish<Owned> for Word {
    #[inline]
    fn finish(self, _: &Context) -> Owned {
        self.into()
    }
}

impl Finish<Values> for (Word, Word) {
    #[inline]
    fn finish(self, _: &Context) -> Values {
        self.into()
    }
}

impl Finish<bool> for bool {
    #[inline]
    fn finish(self, _: &Context) -> bool {
        self
    }
}
