//! Typed indices. They count from 0 and are shown to people counting from 1.

use serde::{Deserialize, Serialize};

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub struct $name(pub usize);

        impl $name {
            /// The number that people see: the place in the file, from 1.
            pub fn number(self) -> usize {
                self.0 + 1
            }
        }
    };
}

id!(
    /// A node's place in its network.
    NodeId
);
id!(
    /// A link's place in its network.
    LinkId
);
id!(
    /// A session's place in its scenario.
    SessionId
);
