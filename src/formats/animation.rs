//! A looping GIF, which slide programs play without a plug-in.

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};
use std::cmp::Reverse;

/// The palette's last entry means "as in the frame before".
const UNCHANGED: u8 = 255;
/// Colours that agree in their first five bits of red, green and blue share a bin.
const BINS: usize = 1 << 15;

type Rgb = [u8; 3];

/// An animation that grows frame by frame.
pub struct Animation {
    encoder: Encoder<Vec<u8>>,
    width: u16,
    height: u16,
    /// The frame before, as it was given.
    earlier: Vec<Rgb>,
}

impl Animation {
    /// One with no frames yet, of this size in pixels.
    pub fn new(width: u16, height: u16) -> Result<Self, EncodingError> {
        let mut encoder = Encoder::new(Vec::new(), width, height, &[])?;
        encoder.set_repeat(Repeat::Infinite)?;
        Ok(Self {
            encoder,
            width,
            height,
            earlier: Vec::new(),
        })
    }

    /// Adds a frame of red, green, blue and an ignored opacity, which stays for `seconds`.
    pub fn add(&mut self, rgba: &[u8], seconds: f64) -> Result<(), EncodingError> {
        let pixels: Vec<Rgb> = rgba
            .chunks_exact(4)
            .map(|it| [it[0], it[1], it[2]])
            .collect();
        let palette = palette(&pixels);
        let mut entry_of_bin = vec![None; BINS];
        let entry = |(at, pixel): (usize, &Rgb)| {
            if self.earlier.get(at) == Some(pixel) {
                return UNCHANGED;
            }
            *entry_of_bin[bin(*pixel)].get_or_insert_with(|| nearest(&palette, *pixel))
        };
        let buffer: Vec<_> = pixels.iter().enumerate().map(entry).collect();
        let mut table = palette.concat();
        table.resize(3 * (usize::from(UNCHANGED) + 1), 0);
        self.earlier = pixels;
        self.encoder.write_frame(&Frame {
            width: self.width,
            height: self.height,
            delay: (100.0 * seconds).round() as u16,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            palette: Some(table),
            buffer: buffer.into(),
            ..Frame::default()
        })
    }

    /// The file.
    pub fn finish(self) -> Result<Vec<u8>, EncodingError> {
        self.encoder.into_inner()
    }
}

fn bin([red, green, blue]: Rgb) -> usize {
    usize::from(red >> 3) << 10 | usize::from(green >> 3) << 5 | usize::from(blue >> 3)
}

/// The mean colours of the fullest bins. A slide is mostly flat colour, which this keeps as it
/// is from frame to frame; a quantiser for photographs makes it flicker.
fn palette(pixels: &[Rgb]) -> Vec<Rgb> {
    let mut bins = vec![(0u32, [0u32; 3]); BINS];
    for &pixel in pixels {
        let (count, sums) = &mut bins[bin(pixel)];
        *count += 1;
        for (sum, value) in sums.iter_mut().zip(pixel) {
            *sum += u32::from(value);
        }
    }
    bins.retain(|&(count, _)| count > 0);
    bins.sort_by_key(|&(count, _)| Reverse(count));
    bins.truncate(UNCHANGED.into());
    let mean = |&(count, sums): &(u32, [u32; 3])| sums.map(|sum| ((sum + count / 2) / count) as u8);
    bins.iter().map(mean).collect()
}

fn nearest(palette: &[Rgb], colour: Rgb) -> u8 {
    let distance = |entry: &Rgb| -> u32 {
        let gaps = entry
            .iter()
            .zip(colour)
            .map(|(a, b)| u32::from(a.abs_diff(b)));
        gaps.map(|gap| gap * gap).sum()
    };
    let best = (0..).zip(palette).min_by_key(|(_, entry)| distance(entry));
    best.map_or(0, |(index, _): (u16, _)| index as u8)
}
