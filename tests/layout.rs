//! Automatic positions, and spreading them on the screen.

mod support;

use butterfly_lab::figures::layout::{positions, spread};
use butterfly_lab::network::{Draft, Link, Node, NodeId, Point, presets};
use butterfly_lab::random::Random;
use proptest::{prop_assert, prop_assert_eq, proptest};
use support::{random_scenario, seeded};

fn network(size: usize, ends: impl IntoIterator<Item = (usize, usize)>) -> Draft {
    let node = |i| Node {
        name: format!("n{i}"),
        position: None,
    };
    let link = |(from, to)| Link::new(NodeId(from), NodeId(to), 1.0);
    Draft {
        nodes: (0..size).map(node).collect(),
        links: ends.into_iter().map(link).collect(),
        ..Draft::default()
    }
}

fn unplaced(key: &str) -> Draft {
    let mut draft = (*presets::preset(key).unwrap()).clone();
    draft.nodes.iter_mut().for_each(|node| node.position = None);
    draft
}

fn distance(a: Point, b: Point) -> f64 {
    (a.x - b.x).hypot(a.y - b.y)
}

fn least_gap(points: &[Point]) -> f64 {
    // `f64::min` skips a NaN, and the gap would pass for infinite.
    assert!(are_finite(points));
    let gaps = (0..points.len()).flat_map(|b| (0..b).map(move |a| distance(points[a], points[b])));
    gaps.fold(f64::INFINITY, f64::min)
}

fn crossings(draft: &Draft, points: &[Point]) -> usize {
    // Nodes in one heap have no crossing either.
    assert!(least_gap(points) > 0.3);
    let side = |a: Point, b: Point, c: Point| (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    let parts = |[a, b]: [Point; 2], [c, d]: [Point; 2]| side(a, b, c) * side(a, b, d) < 0.0;
    let lines: Vec<_> = draft
        .links
        .iter()
        .map(|link| [points[link.from.0], points[link.to.0]])
        .collect();
    let crossed = |b: usize| {
        lines[..b]
            .iter()
            .filter(|&&a| parts(a, lines[b]) && parts(lines[b], a))
            .count()
    };
    (0..lines.len()).map(crossed).sum()
}

fn are_finite(points: &[Point]) -> bool {
    points
        .iter()
        .all(|point| point.x.is_finite() && point.y.is_finite())
}

#[test]
fn the_butterfly_is_symmetric_and_has_no_crossing() {
    let draft = unplaced("butterfly");
    let points = positions(&draft);
    let at = |name| points[draft.node_named(name).unwrap().0];
    for (left, right) in [("u", "v"), ("y", "z"), ("w", "w"), ("x", "x")] {
        assert_eq!(at(left).y, at(right).y);
        assert!(
            (at(left).x + at(right).x - 2.0 * at("s").x).abs() < 1e-6,
            "{points:?}"
        );
    }
    assert_eq!(crossings(&draft, &points), 0);
    let extended = unplaced("extended-butterfly");
    assert_eq!(crossings(&extended, &positions(&extended)), 0);
}

#[test]
fn a_combination_network_has_three_rows() {
    let points = positions(&unplaced("combination-4-2"));
    let rows: Vec<_> = points.chunk_by(|a, b| a.y == b.y).map(<[_]>::len).collect();
    assert_eq!(rows, [1, 4, 6]);
}

#[test]
fn a_ring_is_untangled() {
    let ring = network(20, (0..20).map(|i| (i * 7 % 20, (i + 1) * 7 % 20)));
    assert_eq!(crossings(&ring, &positions(&ring)), 0);
}

#[test]
fn empty_and_scattered_networks_are_laid_out() {
    assert_eq!(positions(&network(0, [])), []);
    assert_eq!(positions(&network(1, [])), [Point::default()]);
    assert!(least_gap(&positions(&network(12, [(0, 1), (2, 3), (3, 4), (4, 2)]))) > 0.9);
}

#[test]
fn the_largest_networks_are_laid_out() {
    for acyclic in [true, false] {
        let mut random = Random::new(1);
        let pairs = (0..5_000).map(|_| (random.below(1_000), random.below(1_000)));
        let ends = pairs.map(|(a, b)| {
            if acyclic {
                (a.min(b), a.max(b))
            } else {
                (a, b)
            }
        });
        let mut points = positions(&network(1_000, ends));
        assert!(are_finite(&points));
        spread(&mut points, 900.0, 600.0, 16.0);
        assert!(least_gap(&points) >= 16.0);
    }
}

#[test]
fn spreading_moves_only_what_it_must() {
    let mut points = [(40.0, 50.0), (50.0, 50.0), (100.0, 0.0)].map(|(x, y)| Point { x, y });
    spread(&mut points, 100.0, 100.0, 20.0);
    assert!(
        distance(points[0], Point { x: 35.0, y: 50.0 }) < 0.5,
        "{points:?}"
    );
    assert!(
        distance(points[1], Point { x: 55.0, y: 50.0 }) < 0.5,
        "{points:?}"
    );
    assert_eq!(points[2], Point { x: 100.0, y: 0.0 });
}

#[test]
fn spreading_survives_any_numbers() {
    let odd = [0.0, -1.0, 1e-320, 50.0, 1e308, f64::NAN, f64::INFINITY];
    for (size, gap) in odd.into_iter().flat_map(|size| odd.map(|gap| (size, gap))) {
        let mut points = odd.map(|x| Point { x, y: x });
        spread(&mut points, size, size, gap);
        assert!(are_finite(&points), "{size} {gap}");
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn nodes_stay_apart_and_acyclic_links_point_down(seed: u64, acyclic: bool) {
        let draft = random_scenario(seed, acyclic);
        let points = positions(&draft);
        prop_assert!(least_gap(&points) > 0.3);
        prop_assert!(!acyclic || draft.links.iter().all(|link| points[link.from.0].y < points[link.to.0].y));
        prop_assert_eq!(points, positions(&draft));
    }

    #[test]
    fn given_positions_are_kept(seed: u64, scale in 0..5usize) {
        let scale = [0.0, 1e-300, 1.0, 500.0, 1e100][scale];
        let (mut draft, mut random) = ((*random_scenario(seed, false)).clone(), Random::new(seed));
        draft.links.truncate(random.below(20));
        for node in &mut draft.nodes {
            node.position = (random.below(2) == 0).then(|| Point { x: scale * random.unit(), y: -scale * random.unit() });
        }
        let points = positions(&draft);
        prop_assert_eq!(points.len(), draft.nodes.len());
        for (node, point) in draft.nodes.iter().zip(points) {
            prop_assert!(point.x.abs() <= 1e100 && point.y.abs() <= 1e100);
            prop_assert_eq!(node.position.unwrap_or(point), point);
        }
    }

    #[test]
    fn a_heap_is_spread_inside_the_box(count in 2..70usize, x in 0..3u8, y in 0..3u8) {
        let mut points = vec![Point { x: 150.0 * f64::from(x), y: 100.0 * f64::from(y) }; count];
        spread(&mut points, 300.0, 200.0, 24.0);
        prop_assert!(least_gap(&points) >= 24.0);
        prop_assert!(points.iter().all(|at| (0.0..=300.0).contains(&at.x) && (0.0..=200.0).contains(&at.y)));
    }
}
