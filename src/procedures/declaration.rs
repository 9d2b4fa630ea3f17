//! `declare!`, and the names that every file of rules uses. `build.rs` reads the same declarations, and
//! makes each one's export, table row, header comment, entry in the reference and line in the hosts' lists.

#[allow(unused_imports, reason = "not every library uses every name")]
pub use {
    super::outcome::Outcome,
    super::parameter::{Key, Many, MaybeKey, Natural, Object},
    crate::context::Context,
    crate::error::{Blame, Error, Fault, Result},
    crate::handle::{Answer, Complex, Form, Handle, Integer, Operand, Ratio, RealOperand, Unpacked, Word},
};

/// What may follow a declaration's arrow, and what its rule's outcome is packed to.
#[allow(dead_code, reason = "not every build has a library that uses each")]
pub mod gives {
    use crate::handle::{Answer, Word};

    pub type Number<'a> = Answer<'a>;
    /// A number that the hosts bind to the name itself, such as `fl-pi`.
    pub type Constant<'a> = Answer<'a>;
    /// A number that never needs a block.
    pub type Fixnum<'a> = Word;
    /// Two numbers.
    pub type Pair<'a> = (Answer<'a>, Answer<'a>);
    /// `#t`, `#f` or an error.
    pub type Boolean<'a> = bool;
    /// C's `bool`, for a predicate that takes any object and so cannot fail.
    pub type Test<'a> = bool;
}

/// What a quick rule gives, for each of those.
pub mod quickly {
    use crate::handle::Word;

    pub type Number = crate::tower::Quick;
    pub type Fixnum = Word;
    pub type Pair = (Word, Word);
    pub type Boolean = Word;
    pub type Test = bool;
}

/// Declares procedures:
///
/// ```text
/// /// The greatest integer that is not above `x`.
/// "floor" snum_floor(x: RealOperand) -> Number = round(Floor), glance round_at_a_glance(Floor);
/// fails NotFinite; example "-4.3" => "-5.0";
/// ```
///
/// The rule is called with the context, the settings in its parentheses, and the arguments. The optional
/// quick rule gets its settings and the arguments: as `Word`s after `words`, and as unchecked `Handle`s after
/// `glance`. It gives what the other would in every dialect, or `None` to leave the call to that.
/// `fails` lists the errors that the rule itself gives. The example is in the default dialect.
macro_rules! declare {
    ($(
        $(#[doc = $doc:literal])+
        $name:literal $c_name:ident $parameters:tt -> $gives:ident
            = $($rule:ident)::+ $(($($setting:expr),*))?
            $(, $route:ident $($words:ident)::+ $(($($word_setting:expr),*))?)?;
        $(fails $($error:ident),+;)?
        example $arguments:literal => $value:literal;
    )*) => {$(
        $(#[doc = $doc])+
        pub mod $c_name {
            use super::*;

            const _: &[Error] = &[$($(Error::$error),+)?];
            declare!(@rule $parameters $gives [$($rule)::+] [$($($setting),*)?]);
            $(declare!(@quick $route $parameters $gives [$($words)::+] [$($($word_setting),*)?]);)?
        }
    )*};
    (@rule ($($parameter:ident: $type:ty),*) $gives:ident [$($rule:tt)+] [$($setting:expr),*]) => {
        #[inline]
        pub fn rule<'a>(
            context: &'a Context,
            $($parameter: $type),*
        ) -> Result<$crate::procedures::declaration::gives::$gives<'a>, Fault> {
            $($rule)+(context, $($setting,)* $($parameter),*).answer(context)
        }
    };
    (@quick $route:ident ($($parameter:ident: $type:ty),*) $gives:ident [$($rule:tt)+] [$($setting:expr),*]) => {
        #[inline]
        #[allow(clippy::useless_conversion, reason = "only some rules need it")]
        pub fn quick(
            $($parameter: $crate::handle::Handle),*
        ) -> Option<$crate::procedures::declaration::quickly::$gives> {
            if cfg!(feature = "small") {
                return None;
            }
            $($rule)+($($setting,)* $(declare!(@$route $parameter)),*).map(Into::into)
        }
    };
    (@words $argument:ident) => {
        $argument.as_word()?
    };
    (@glance $argument:ident) => {
        $argument
    };
}

pub(crate) use declare;
