//! Magnifies the stretches of an axis where nodes crowd, as cities do on a map.

const KNOTS: usize = 9;
/// How far the nodes move from where they are toward even spacing.
const STRENGTH: f64 = 0.6;

/// An increasing, piecewise linear map that keeps the two ends of an axis in place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Magnifier {
    from: [f64; KNOTS],
    to: [f64; KNOTS],
}

impl Magnifier {
    /// The map that changes nothing.
    pub const PLAIN: Self = Self {
        from: [0.0; KNOTS],
        to: [0.0; KNOTS],
    };

    /// The magnifier for nodes at `values`, of which there is at least one.
    pub fn new(values: &[f64]) -> Self {
        let mut values = values.to_vec();
        values.sort_by(f64::total_cmp);
        let (low, high) = (values[0], values[values.len() - 1]);
        let quantile = |knot: usize| values[knot * (values.len() - 1) / (KNOTS - 1)];
        let toward_even = |strength: f64| {
            std::array::from_fn(|knot| {
                (1.0 - strength) * quantile(knot)
                    + strength * (low + (high - low) * knot as f64 / (KNOTS - 1) as f64)
            })
        };
        // A slight pull keeps the knots apart where many nodes share a value.
        Self {
            from: toward_even(0.01),
            to: toward_even(STRENGTH),
        }
    }

    pub fn show(&self, value: f64) -> f64 {
        interpolate(&self.from, &self.to, value)
    }

    pub fn locate(&self, value: f64) -> f64 {
        interpolate(&self.to, &self.from, value)
    }
}

fn interpolate(from: &[f64; KNOTS], to: &[f64; KNOTS], value: f64) -> f64 {
    let piece = (1..KNOTS).find(|&knot| from[knot - 1] <= value && value < from[knot]);
    piece.map_or(value, |knot| {
        to[knot - 1]
            + (to[knot] - to[knot - 1]) * ((value - from[knot - 1]) / (from[knot] - from[knot - 1]))
    })
}
