//! How numbers are stored: the tagged word, the heap block, and the values unpacked from them.
//!
//! A `Handle` is any word, and an `Owned` one holds a reference. A rule reads `Operand`s, which are
//! handles known to be numbers, and gives an `Answer`.

mod answer;
mod block;
mod draft;
mod host;
mod identity;
mod integer;
mod layout;
mod local;
mod operand;
mod owned;
mod packing;
mod parts;
mod quirks;
mod tagged;
mod unique;
mod unpacked;
mod word;
mod workspace;

pub use answer::Answer;
pub use block::LAYOUT_ID;
pub use draft::{Draft, EitherMemory, Memory, Written, trimmed_len};
pub use host::HostHeap;
pub use integer::{Integer, Signed};
pub use local::LocalBlock;
pub use operand::{Form, Operand, RealOperand};
pub use owned::Owned;
pub use packing::PlainComplex;
pub use parts::Parts;
pub use quirks::Quirks;
pub use tagged::{Handle, Kind};
pub use unpacked::{Complex, Ratio, Unpacked};
pub use word::{SmallRatio, Word};
pub use workspace::{Room, Workspace};
