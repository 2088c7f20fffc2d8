//! Network files as other programs write them, and share links.
