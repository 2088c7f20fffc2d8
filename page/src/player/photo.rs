//! A small picture to send as a payload. It is in no link, but a hand-out may hold it.

use std::rc::Rc;

/// Red, green and blue of each pixel, row by row.
#[derive(Clone, Debug, PartialEq)]
pub struct Photo(pub Rc<[u8]>);

impl Photo {
    pub const WIDTH: usize = 144;
    /// It divides evenly into 2, 4, 8, 16 or 32 strips.
    pub const HEIGHT: usize = 96;
    pub const PIXELS: usize = Self::WIDTH * Self::HEIGHT;

    /// Its pixels with a fourth byte each, for full opacity.
    pub fn opaque(&self) -> Rc<[u8]> {
        let pixels = self.0.chunks(3);
        pixels
            .flat_map(|it| [it[0], it[1], it[2], u8::MAX])
            .collect()
    }
}
