//! The pieces of a share link: a packed network or text, and escaped words.

use crate::network::{Draft, NetworkError, limits};
use crate::say;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Every byte but these could mean something in a URL.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'_')
    .remove(b'.')
    .remove(b',');

/// Why a link's network cannot be read.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum LinkError {
    #[error("{}", say!(file_link_damaged))]
    Damaged,
    #[error("{}", say!(file_link_too_large, megabytes = limits::BYTES / 1_000_000))]
    TooLarge,
    #[error("{0}")]
    Network(#[from] NetworkError),
}

/// The scenario file, [packed](pack_text).
pub fn pack(network: &Draft) -> String {
    pack_text(&network.to_json())
}

/// Undoes [`pack`].
pub fn unpack(packed: &str) -> Result<Draft, LinkError> {
    Ok(Draft::from_json(&unpack_text(packed)?)?)
}

/// `text`, deflated with a checksum, in characters that a URL keeps.
pub fn pack_text(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), 6))
}

/// Undoes [`pack_text`].
pub fn unpack_text(packed: &str) -> Result<String, LinkError> {
    let deflated = URL_SAFE_NO_PAD
        .decode(packed)
        .map_err(|_| LinkError::Damaged)?;
    let inflated = decompress_to_vec_zlib_with_limit(&deflated, limits::BYTES);
    let bytes = inflated.map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => LinkError::TooLarge,
        _ => LinkError::Damaged,
    })?;
    String::from_utf8(bytes).map_err(|_| LinkError::Damaged)
}

/// `text` with every byte that could mean something in a URL written as `%XX`.
pub fn escape(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).to_string()
}

/// Undoes [`escape`]. A `%` that starts no escape stands for itself.
pub fn unescape(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into()
}
