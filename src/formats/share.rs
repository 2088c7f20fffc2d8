//! The pieces of a share link: a packed network, and escaped words.

use crate::network::{Draft, NetworkError, limits};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

/// Why a link's network cannot be read.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum LinkError {
    #[error("its network is damaged or cut short; ask for the whole link")]
    Damaged,
    #[error("its network inflates past the limit of {} MB", limits::BYTES / 1_000_000)]
    TooLarge,
    #[error("{0}")]
    Network(#[from] NetworkError),
}

/// The scenario file, deflated with a checksum, in characters that a URL keeps.
pub fn pack(network: &Draft) -> String {
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(
        network.to_json().as_bytes(),
        6,
    ))
}

/// Undoes [`pack`].
pub fn unpack(packed: &str) -> Result<Draft, LinkError> {
    let deflated = URL_SAFE_NO_PAD
        .decode(packed)
        .map_err(|_| LinkError::Damaged)?;
    let json =
        decompress_to_vec_zlib_with_limit(&deflated, limits::BYTES).map_err(|error| match error
            .status
        {
            TINFLStatus::HasMoreOutput => LinkError::TooLarge,
            _ => LinkError::Damaged,
        })?;
    Ok(Draft::from_json(
        std::str::from_utf8(&json).map_err(|_| LinkError::Damaged)?,
    )?)
}

/// `text` with every byte that could mean something in a URL written as `%XX`.
pub fn escape(text: &str) -> String {
    let byte = |byte: u8| {
        if byte.is_ascii_alphanumeric() || b"-_.,".contains(&byte) {
            char::from(byte).to_string()
        } else {
            format!("%{byte:02X}")
        }
    };
    text.bytes().map(byte).collect()
}

/// Undoes [`escape`]. A `%` that starts no escape stands for itself.
pub fn unescape(text: &str) -> String {
    let mut parts = text.split('%');
    let mut bytes = Vec::from(parts.next().unwrap_or_default());
    for part in parts {
        match part
            .get(..2)
            .filter(|digits| !digits.starts_with('+'))
            .and_then(|digits| u8::from_str_radix(digits, 16).ok())
        {
            Some(byte) => bytes.extend([byte].iter().chain(&part.as_bytes()[2..])),
            None => bytes.extend(b"%".iter().chain(part.as_bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into()
}
