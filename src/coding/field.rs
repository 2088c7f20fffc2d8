//! The finite fields: those in which addition is XOR, and the smallest odd ones.

use serde::{Deserialize, Serialize};
use std::fmt;

/// A field whose elements are the numbers below its [order](Self::order). Where that is even,
/// they are read as polynomials over GF(2).
///
/// ```
/// use butterfly_lab::coding::Field;
/// assert_eq!(Field::Gf256.multiply(0x57, 0x83), 0xc1);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Field {
    /// Single bits.
    Gf2,
    /// Modulo 3.
    Gf3,
    /// Pairs of bits, modulo x² + x + 1.
    Gf4,
    /// Modulo 5.
    Gf5,
    /// Modulo 7.
    Gf7,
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
    /// The fields whose elements fill a byte evenly, so that they can code a message.
    pub const BINARY: [Self; 4] = [Self::Gf2, Self::Gf4, Self::Gf16, Self::Gf256];
    /// The fields in which one can compute by hand.
    pub const SMALL: [Self; 5] = [Self::Gf2, Self::Gf3, Self::Gf4, Self::Gf5, Self::Gf7];

    /// The number of elements, q.
    pub fn order(self) -> usize {
        match self {
            Self::Gf2 => 2,
            Self::Gf3 => 3,
            Self::Gf4 => 4,
            Self::Gf5 => 5,
            Self::Gf7 => 7,
            Self::Gf16 => 16,
            Self::Gf256 => 256,
        }
    }

    /// The one of [`Self::BINARY`] with `order` elements.
    pub fn binary(order: usize) -> Option<Self> {
        Self::BINARY.into_iter().find(|it| it.order() == order)
    }

    /// The one of [`Self::SMALL`] with `order` elements.
    pub fn small(order: usize) -> Option<Self> {
        Self::SMALL.into_iter().find(|it| it.order() == order)
    }

    /// Whether addition is XOR, and so the same as subtraction.
    pub fn is_binary(self) -> bool {
        self.order().is_power_of_two()
    }

    /// The sum of two elements, or in a binary field of two bytes.
    pub fn add(self, one: u8, other: u8) -> u8 {
        if self.is_binary() {
            one ^ other
        } else {
            self.element(one + other)
        }
    }

    /// The element whose sum with `element` is 0.
    pub fn negative(self, element: u8) -> u8 {
        if self.is_binary() {
            element
        } else {
            self.element(self.order() as u8 - element)
        }
    }

    /// Every symbol in `byte` times the element `factor`. An element is a byte
    /// whose other symbols are zero, so this is also the product of two elements.
    pub fn multiply(self, factor: u8, byte: u8) -> u8 {
        let factor = self.element(factor);
        match self {
            Self::Gf2 => factor * byte,
            Self::Gf3 | Self::Gf5 | Self::Gf7 => self.element(factor * byte),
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
            // By Fermat's little theorem, it is the power q − 2.
            Self::Gf3 | Self::Gf5 | Self::Gf7 => {
                (2..self.order()).fold(1, |power, _| self.multiply(power, element))
            }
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
                *sum = self.add(*sum, self.multiply(factor, byte));
            }
        }
    }

    /// The scalar product of two vectors of elements.
    pub fn dot(self, one: &[u8], other: &[u8]) -> u8 {
        let pairs = one.iter().zip(other);
        pairs.fold(0, |sum, (&a, &b)| self.add(sum, self.multiply(a, b)))
    }

    fn element(self, byte: u8) -> u8 {
        match self {
            Self::Gf3 => byte % 3,
            Self::Gf5 => byte % 5,
            Self::Gf7 => byte % 7,
            Self::Gf2 | Self::Gf4 | Self::Gf16 | Self::Gf256 => byte & (self.order() - 1) as u8,
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Gf16 => formatter.write_str("GF(2⁴)"),
            Self::Gf256 => formatter.write_str("GF(2⁸)"),
            small => write!(formatter, "GF({})", small.order()),
        }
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
