//! The road for functions that are no procedure of a table: conversions, text and storage.

use super::delivery::Delivery;
use super::guard::guard;
use super::hosting::hosted;
use super::road::run;
use super::screening::as_seen;
use crate::context::Context;
use crate::error::{Error, Fault, Result};
use crate::handle::{Answer, Handle, LocalBlock, Operand, Owned};

/// Runs `body` inside the panic guard.
#[inline]
pub fn within<T>(context: Option<&Context>, body: impl FnOnce(&Context) -> Result<T>) -> Result<T> {
    let context = context.ok_or(Error::NullPointer)?;
    guard(|| body(context), || Err(Error::Internal))
}

/// Runs `body`, and puts its answer where the context says. A host allocates only after `body` has returned.
#[inline]
pub fn deliver(
    context: Option<&Context>,
    body: impl for<'a> FnOnce(&'a Context) -> Result<Answer<'a>, Fault>,
) -> Owned {
    let Some(context) = context else { return Owned::error(Error::NullPointer) };
    // SAFETY: `hosted` gives a context with no host's heap.
    hosted(context, |local| unsafe { run(local, || body(local)) })
}

/// Reads something out of a number, as the dialect sees it.
#[inline]
pub fn inspect<T>(
    context: Option<&Context>,
    value: Handle,
    look: impl FnOnce(&Context, Operand) -> Result<T>,
) -> Result<T> {
    #[cold]
    #[inline(never)]
    fn seen<'a>(context: &Context, value: Handle<'a>, room: &'a mut LocalBlock) -> Result<Operand<'a>> {
        as_seen(context, value, room).number()
    }
    within(context, |context| {
        let room = &mut LocalBlock::new();
        look(context, Operand::new(value, context.screened).map_or_else(|| seen(context, value, room), Ok)?)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_an_error_value() {
        let result = deliver(Some(&Context::default()), |_| panic!("a fault in the library"));
        assert_eq!(result.handle().as_error(), Some(Error::Internal));
    }
}
