//! The finite fields GF(2), GF(4), GF(2⁴) and GF(2⁸). Addition is XOR in all of them.

use serde::{Deserialize, Serialize};
use std::fmt;

/// A field whose elements are the numbers below its [order](Self::order), read
/// as polynomials over GF(2).
///
/// ```
/// use butterfly_lab::coding::Field;
/// assert_eq!(Field::Gf256.multiply(0x57, 0x83), 0xc1);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Field {
    /// Single bits.
    Gf2,
    /// Pairs of bits, modulo x² + x + 1.
    Gf4,
    /// Half bytes, modulo x⁴ + x + 1.
    Gf16,
    /// Bytes, modulo the AES polynomial x⁸ + x⁴ + x³ + x + 1.
    #[default]
    Gf256,
}

static GF4: Logarithms = Logarithms::new(4, 0x7);
static GF16: Logarithms = Logarithms::new(16, 0x13);
static GF256: Logarithms = Logarithms::new(256, 0x11b);

impl Field {
    /// Every field, from the smallest.
    pub const ALL: [Self; 4] = [Self::Gf2, Self::Gf4, Self::Gf16, Self::Gf256];

    /// The number of elements, q.
    pub fn order(self) -> usize {
        match self {
            Self::Gf2 => 2,
            Self::Gf4 => 4,
            Self::Gf16 => 16,
            Self::Gf256 => 256,
        }
    }

    /// The field with `order` elements.
    pub fn with_order(order: usize) -> Option<Self> {
        Self::ALL.into_iter().find(|field| field.order() == order)
    }

    /// Every symbol in `byte` times the element `factor`. An element is a byte
    /// whose other symbols are zero, so this is also the product of two elements.
    pub fn multiply(self, factor: u8, byte: u8) -> u8 {
        let factor = self.element(factor);
        match self {
            Self::Gf2 => factor * byte,
            Self::Gf4 => [0, 2, 4, 6].into_iter().fold(0, |product, shift| {
                product | GF4.product(factor, byte >> shift & 3) << shift
            }),
            Self::Gf16 => GF16.product(factor, byte >> 4) << 4 | GF16.product(factor, byte & 15),
            Self::Gf256 => GF256.product(factor, byte),
        }
    }

    /// The element whose product with `element` is 1. Zero has none.
    pub fn inverse(self, element: u8) -> Option<u8> {
        let element = self.element(element);
        (element != 0).then(|| match self {
            Self::Gf2 => 1,
            Self::Gf4 => GF4.inverse(element),
            Self::Gf16 => GF16.inverse(element),
            Self::Gf256 => GF256.inverse(element),
        })
    }

    /// Multiplies `bytes` by `factor`.
    pub(super) fn scale(self, bytes: &mut [u8], factor: u8) {
        for byte in bytes {
            *byte = self.multiply(factor, *byte);
        }
    }

    /// Adds `factor` times `bytes` to `sum`.
    pub(super) fn add_multiple(self, sum: &mut [u8], factor: u8, bytes: &[u8]) {
        if factor != 0 {
            for (sum, &byte) in sum.iter_mut().zip(bytes) {
                *sum ^= self.multiply(factor, byte);
            }
        }
    }

    /// The scalar product of two vectors of elements.
    pub(super) fn dot(self, one: &[u8], other: &[u8]) -> u8 {
        let pairs = one.iter().zip(other);
        pairs.fold(0, |sum, (&a, &b)| sum ^ self.multiply(a, b))
    }

    fn element(self, byte: u8) -> u8 {
        byte & (self.order() - 1) as u8
    }
}

impl fmt::Display for Field {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::Gf2 => "GF(2)",
            Self::Gf4 => "GF(4)",
            Self::Gf16 => "GF(2⁴)",
            Self::Gf256 => "GF(2⁸)",
        })
    }
}

/// Logarithms to the base x + 1, which generates each of the larger fields.
struct Logarithms {
    period: usize,
    log: [u8; 256],
    /// Twice as long as the period, so that a sum of logarithms needs no remainder.
    power: [u8; 512],
}

impl Logarithms {
    const fn new(order: usize, polynomial: usize) -> Self {
        let (period, mut log, mut power) = (order - 1, [0; 256], [0; 512]);
        let (mut exponent, mut value) = (0, 1);
        while exponent < period {
            log[value] = exponent as u8;
            power[exponent] = value as u8;
            power[exponent + period] = value as u8;
            value ^= value << 1;
            if value >= order {
                value ^= polynomial;
            }
            exponent += 1;
        }
        Self { period, log, power }
    }

    fn log(&self, element: u8) -> usize {
        self.log[usize::from(element)].into()
    }

    fn product(&self, a: u8, b: u8) -> u8 {
        if a == 0 || b == 0 {
            return 0;
        }
        self.power[self.log(a) + self.log(b)]
    }

    fn inverse(&self, element: u8) -> u8 {
        self.power[self.period - self.log(element)]
    }
}
