//! The road, for each number of arguments: `enter`, and then `take`.
//!
//! The detours follow C's convention, which tells the compiler that they cannot unwind. So it jumps to
//! them, and code that calls nothing else needs no stack frame.

use super::array::array;
use super::delivery::{Delivery, Finish, Packed};
use super::guard::guard;
use super::hosting::hosted;
use super::screening::{Check, screen};
use crate::context::Context;
use crate::error::{Error, Fault, Result};
use crate::handle::{Handle, Quirks};
use crate::limbs::arch::rarely;
use crate::procedures::parameter::{Many, Parameter};

/// # Safety
/// The argument lives for `'a`, or at least while this runs.
unsafe fn check<'a, P: Parameter<'a>>(argument: Handle<'static>, screened: Quirks) -> Option<Error> {
    P::take(argument, screened).err()
}

/// One of `COUNT` arguments. Procedures with many are rare, and share the code for it.
#[inline]
fn take_one<'a, P: Parameter<'a>, const COUNT: usize>(argument: Handle<'a>, screened: Quirks) -> Result<P> {
    #[inline(never)]
    fn shared<'a, P: Parameter<'a>>(argument: Handle<'a>, screened: Quirks) -> Option<P> {
        P::take(argument, screened).ok()
    }
    if P::IS_LONG && COUNT > 2 {
        shared(argument, screened).ok_or(Error::NotNumber)
    } else {
        P::take(argument, screened)
    }
}

/// Runs a rule, and delivers its answer.
///
/// # Safety
/// If the answer may have blocks, the context has no host's heap. Only `hosted` then gives it a room.
#[inline]
pub(super) unsafe fn run<P: Packed<D>, D: Delivery>(
    context: &Context,
    rule: impl FnOnce() -> Result<P, Fault>,
) -> D {
    #[cold]
    #[inline(never)]
    #[allow(improper_ctypes_definitions, reason = "only Rust calls it")]
    extern "C" fn fail<D: Delivery>(context: &Context, fault: Fault) -> D {
        D::failure(context.report(fault))
    }
    guard(
        || match rule() {
            // SAFETY: `hosted` places the result before its room goes.
            Ok(packed) => unsafe { packed.deliver() },
            Err(fault) => fail(context, fault),
        },
        || D::error(Error::Internal),
    )
}

#[inline]
fn screened<D: Delivery>(
    context: &Context,
    arguments: &[Handle],
    signature: (&[Check], usize),
    again: impl Fn(&[Handle]) -> D,
) -> D {
    let mut delivery = None;
    let outcome = guard(
        || screen(context, arguments, signature, &mut |seen| delivery = Some(again(seen))),
        || Err(Error::Internal.into()),
    );
    delivery.unwrap_or_else(|| D::failure(outcome.err().unwrap_or(Error::Internal.into())))
}

macro_rules! handle {
    ($argument:ident) => {
        Handle
    };
}

macro_rules! roads {
    ($($name:ident[$count:literal]($($argument:ident: $Parameter:ident),*);)*) => {$(
        #[allow(dead_code, unused_variables, reason = "one macro serves every count")]
        pub mod $name {
            use super::*;

            /// A procedure's general road. A context with a host's heap must not reach it, if its answer
            /// may have blocks.
            pub type General<D> = unsafe extern "C" fn(&Context, $(handle!($argument)),*) -> D;

            /// The answer of the quick rule, if it has one; and otherwise that of the general road.
            #[inline]
            pub fn enter<P: Packed<D>, Q: Finish<D>, D: Delivery>(
                context: Option<&Context>,
                $($argument: Handle,)*
                quick: impl FnOnce() -> Option<Q>,
                general: General<D>,
            ) -> D {
                #[inline(never)]
                extern "C" fn to_host<D: Delivery>(context: &Context, $($argument: Handle,)* general: General<D>) -> D {
                    // SAFETY: `hosted` gives a context with no host's heap.
                    hosted(context, |local| unsafe { general(local, $($argument),*) })
                }
                let Some(context) = context else {
                    rarely();
                    return D::error(Error::NullPointer);
                };
                if let Some(answer) = guard(quick, || None) {
                    return answer.finish(context);
                }
                if P::MAY_HAVE_BLOCKS && context.host_heap.is_some() {
                    rarely();
                    return to_host(context, $($argument,)* general);
                }
                // SAFETY: a context with a host's heap has just left.
                unsafe { general(context, $($argument),*) }
            }

            /// The body of `general`.
            ///
            /// # Safety
            /// As `General`.
            #[inline]
            pub unsafe fn take<'a, $($Parameter: Parameter<'a>,)* P: Packed<D>, D: Delivery>(
                context: &'a Context,
                $($argument: Handle<'a>,)*
                rule: impl FnOnce(&'a Context, $($Parameter),*) -> Result<P, Fault>,
                general: General<D>,
            ) -> D {
                #[cold]
                #[inline(never)]
                extern "C" fn to_screen<D: Delivery>(
                    context: &Context,
                    $($argument: Handle,)*
                    general: General<D>,
                    checks: &[Check; $count],
                ) -> D {
                    screened(context, &[$($argument),*], (checks, 0), |seen| match *seen {
                        // SAFETY: the context has been there already.
                        [$($argument),*] => unsafe { general(context, $($argument),*) },
                        _ => D::error(Error::Internal),
                    })
                }
                let checks = const { &[$(check::<$Parameter> as Check),*] };
                let leave = move || to_screen(context, $($argument,)* general, checks);
                $(let Ok($argument) = take_one::<$Parameter, $count>($argument, context.screened) else { return leave() };)*
                // SAFETY: the caller's promise.
                unsafe { run(context, || rule(context, $($argument),*)) }
            }
        }
    )*};
}

roads! {
    of_0[0]();
    of_1[1](a: A);
    of_2[2](a: A, b: B);
    of_3[3](a: A, b: B, c: C);
    of_4[4](a: A, b: B, c: C, d: E);
}

/// The same for a C array. In both, `start` is null or points to `count` handles, which only a host's
/// allocation callback may change.
pub mod of_many {
    use super::*;

    pub type General<D> = unsafe extern "C" fn(&Context, *const Handle, usize) -> D;

    /// # Safety
    /// As the module says.
    #[inline(never)]
    pub unsafe extern "C" fn enter<D: Delivery>(
        context: Option<&Context>,
        start: *const Handle,
        count: usize,
        general: General<D>,
    ) -> D {
        let Some(context) = context else { return D::error(Error::NullPointer) };
        // SAFETY: the caller's promise. The callback runs only after `general` has returned.
        hosted(context, |local| unsafe { general(local, start, count) })
    }

    /// # Safety
    /// As the module says, and the context has no host's heap.
    #[inline]
    pub unsafe fn take<'a, T: Parameter<'a>, const LEAST: usize, P: Packed<D>, D: Delivery>(
        context: &'a Context,
        start: *const Handle<'a>,
        count: usize,
        rule: impl FnOnce(&'a Context, Many<'a, T, LEAST>) -> Result<P, Fault>,
        general: General<D>,
    ) -> D {
        #[cold]
        #[inline(never)]
        fn to_screen<D: Delivery>(
            context: &Context,
            arguments: &[Handle],
            check: Check,
            least: usize,
            general: General<D>,
        ) -> D {
            // SAFETY: the pointer and count are a slice's, and the context has been there already.
            screened(context, arguments, (&[check], least), |seen| unsafe {
                general(context, seen.as_ptr(), seen.len())
            })
        }
        // SAFETY: the caller's promises.
        unsafe {
            match array(start, count).map(|arguments| (arguments, Many::take(arguments, context.screened))) {
                Ok((_, Some(arguments))) => run(context, || rule(context, arguments)),
                Ok((arguments, None)) => to_screen(context, arguments, check::<T>, LEAST, general),
                Err(error) => D::error(error),
            }
        }
    }
}
