//! Text to source packets and back. A frame is a length byte, the text, and zeros.

use super::{CodingError, limits};

/// How a generation's source packets hold text.
#[derive(Clone, Copy)]
pub(super) enum Framing {
    /// One frame, cut into equal parts.
    Split,
    /// One frame in each packet, so that each can be read alone.
    Separate,
}

impl Framing {
    /// Each message's text, if all its source packets are `known`.
    pub(super) fn read(self, known: Vec<Option<Vec<u8>>>) -> Vec<Option<String>> {
        match self {
            Self::Split => vec![join(&known).and_then(|frame| unframe(&frame))],
            Self::Separate => known.iter().map(|frame| unframe(frame.as_ref()?)).collect(),
        }
    }
}

/// `text` as `size` source packets of one length.
pub(super) fn split(text: &str, size: usize) -> Result<Vec<Vec<u8>>, CodingError> {
    let length = (1 + text.len()).div_ceil(size.max(1));
    let frame = frame(text, length * size)?;
    Ok(frame.chunks(length).map(<[u8]>::to_vec).collect())
}

/// Two texts as two source packets of one length.
pub(super) fn separate(a: &str, b: &str) -> Result<Vec<Vec<u8>>, CodingError> {
    let length = 1 + a.len().max(b.len());
    Ok(vec![frame(a, length)?, frame(b, length)?])
}

fn frame(text: &str, length: usize) -> Result<Vec<u8>, CodingError> {
    if text.len() > limits::MESSAGE_BYTES {
        return Err(CodingError::MessageTooLong(text.len()));
    }
    let mut frame = vec![text.len() as u8];
    frame.extend_from_slice(text.as_bytes());
    frame.resize(length, 0);
    Ok(frame)
}

fn join(parts: &[Option<Vec<u8>>]) -> Option<Vec<u8>> {
    let mut frame = Vec::new();
    for part in parts {
        frame.extend_from_slice(part.as_ref()?);
    }
    Some(frame)
}

fn unframe(frame: &[u8]) -> Option<String> {
    let (&length, rest) = frame.split_first()?;
    String::from_utf8(rest.get(..length.into())?.to_vec()).ok()
}
