//! Calls whose results go into a host's heap.

use super::delivery::Delivery;
use crate::context::Context;
use crate::handle::Room;

/// Makes the call in a context like this one, but with a room on the stack instead of the host's heap, and
/// then moves the result there. The context's own callback thus runs after the last look at an argument.
#[inline]
pub fn hosted<D: Delivery>(context: &Context, call: impl FnOnce(&Context) -> D) -> D {
    let Some(heap) = &context.host_heap else { return call(context) };
    Room::with(|room| {
        // SAFETY: `call` only borrows the workspace, and its result is placed before the room goes.
        let work = unsafe { context.work.with_room(room) };
        let local = Context { work, host_heap: None, ..*context };
        call(&local).place(heap)
    })
}
