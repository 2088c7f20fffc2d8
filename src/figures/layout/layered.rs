//! The top-down layout of an acyclic part, after Sugiyama.

use super::geometry::bounds;
use super::layers::Layers;
use super::part::Part;
use crate::network::Point;

const ROUNDS: usize = 60;
/// The least height of a drawing, in widths, so that a wide row keeps its links steep.
const LEAST_HEIGHT: f64 = 0.6;

/// Positions with every link pointing down, or `None` if `part` has a cycle.
pub fn layout(part: &Part) -> Option<Vec<Point>> {
    let layers = Layers::new(part)?;
    let xs = across(&layers, part.size());
    let mut points = vec![Point::default(); part.size()];
    for (depth, row) in layers.rows.iter().enumerate() {
        for &node in row.iter().filter(|&&item| item < part.size()) {
            points[node] = Point {
                x: xs[node],
                y: depth as f64,
            };
        }
    }
    let size = bounds(&points).1;
    let stretch = (LEAST_HEIGHT * size.x / size.y.max(1.0)).max(1.0);
    points.iter_mut().for_each(|point| point.y *= stretch);
    part.tidy(Point { x: 0.8, y: 0.0 }, &mut points);
    Some(points)
}

/// Moves each item toward its neighbours while its row keeps order and spacing.
/// All rows move at once, so that a symmetric network stays symmetric.
fn across(layers: &Layers, nodes: usize) -> Vec<f64> {
    let widest = layers.rows.iter().map(Vec::len).max().unwrap_or(1) as f64;
    let spacings: Vec<_> = layers
        .rows
        .iter()
        .map(|row| spacing(row, nodes, widest))
        .collect();
    let mut xs = vec![0.0; layers.above.len()];
    for _ in 0..ROUNDS {
        let wish = |item: usize| {
            let others = layers.above[item].iter().chain(&layers.below[item]);
            let mean =
                others.clone().map(|&other| xs[other]).sum::<f64>() / others.count().max(1) as f64;
            (xs[item] + 2.0 * mean) / 3.0
        };
        let wishes: Vec<_> = (0..xs.len()).map(wish).collect();
        for (row, &spacing) in layers.rows.iter().zip(&spacings) {
            settle(row, spacing, &wishes, &mut xs);
        }
    }
    xs
}

/// Short rows of nodes spread out over most of the widest, as textbooks draw them.
fn spacing(row: &[usize], nodes: usize, widest: f64) -> f64 {
    let has_stand_ins = row.iter().any(|&item| item >= nodes);
    let share = if has_stand_ins {
        1.0
    } else {
        widest / row.len().max(1) as f64
    };
    1.4 * share.clamp(1.0, 2.0)
}

/// The places nearest to the wishes that keep the order and `spacing`, found
/// by pooling neighbours that would collide.
fn settle(row: &[usize], spacing: f64, wishes: &[f64], xs: &mut [f64]) {
    let mut pools: Vec<(f64, usize)> = Vec::new();
    for (place, &item) in row.iter().enumerate() {
        let (mut sum, mut count) = (wishes[item] - spacing * place as f64, 1);
        while let Some((left_sum, left_count)) =
            pools.pop_if(|left| left.0 / left.1 as f64 > sum / count as f64)
        {
            sum += left_sum;
            count += left_count;
        }
        pools.push((sum, count));
    }
    let offsets = pools
        .iter()
        .flat_map(|&(sum, count)| std::iter::repeat_n(sum / count as f64, count));
    for ((place, &item), offset) in row.iter().enumerate().zip(offsets) {
        xs[item] = offset + spacing * place as f64;
    }
}
