//! Edges whose two directions share a capacity, in every format.

use crate::support::{seeded, shared_scenario};
use crate::{answered, assert_refused, choices, fixture, opened, replaced};
use butterfly_lab::figures::names::edge_name;
use butterfly_lab::formats::{Direction, Export, lp, open_with, share};
use butterfly_lab::network::{Draft, Scenario, presets};
use proptest::prelude::*;

/// The edges as `a↔b:1 b→c:2`.
fn edges(network: &Draft) -> String {
    let edge = |edge| {
        format!(
            "{}:{}",
            edge_name(network, edge),
            network.link(edge).capacity
        )
    };
    Vec::from_iter(network.edges().map(edge)).join(" ")
}

fn shared(file: &str) -> String {
    edges(&answered(file, |it| it.direction = Some(Direction::Shared)).draft)
}

#[test]
fn each_edge_becomes_one_capacity_however_the_file_lists_it() {
    for file in [
        "from,to,capacity\na,b,3\nb,c,2\n",
        "from,to,capacity\na,b,3\nb,c,2\nb,a,3\nc,b,2\n",
        "graph { a -- b [capacity=3]; b -- c [capacity=2] }",
        ",a,b,c\na,0,3,0\nb,3,0,2\nc,0,2,0\n",
        ",a,b,c\na,0,3,0\nb,0,0,2\nc,0,0,0\n",
        &opened("a,b,3\nb,c,2\nb,a,3\n").draft.to_json(),
    ] {
        assert_eq!(shared(file), "a↔b:3 b↔c:2", "{file}");
    }
}

#[test]
fn an_odd_opposite_edge_among_single_ones_is_a_parallel_edge() {
    let file = "a,b,3\nb,c,2\nc,d,1\nd,e,1\nb,a,4\n";
    assert_eq!(shared(file), "a↔b:3 b↔c:2 c↔d:1 d↔e:1 b↔a (2):4");
}

#[test]
fn two_directions_that_differ_cannot_share() {
    let chosen = choices(|it| it.direction = Some(Direction::Shared));
    let fault = open_with(b"a,b,3\nb,a,4\n", "", &chosen)
        .unwrap_err()
        .to_string();
    assert!(
        fault.contains(r#"links 1 and 2 join "a" and "b""#),
        "{fault}"
    );
}

#[test]
fn version_2_opens_and_is_written_only_where_it_is_needed() {
    let file = fixture("scenario-v2.json");
    let network = opened(&file).draft;
    assert_eq!(edges(&network), "s↔y:1 s→z:2 y↔z:1.5");
    assert_eq!(Export::Scenario.write(&network), file);
    let apart = answered(&file, |it| it.direction = Some(Direction::OneWay)).draft;
    assert!(apart.to_json().starts_with(r#"{"version":1,"#) && apart.links.len() == 5);
    assert_refused(
        replaced(&file, r#""version": 2"#, r#""version": 1"#),
        r#"link 1: "shared_capacity" needs "version": 2"#,
    );
    assert_refused(
        file.replacen("1.5", "2.5", 1),
        "link 3 has a shared capacity, but no opposite link",
    );
}

#[test]
fn a_column_marks_the_edges_that_are_shared() {
    let file = "from,to,capacity,Shared capacity\na,b,3,TRUE\nb,c,2,\n";
    assert_eq!(edges(&opened(file).draft), "a↔b:3 b→c:2");
    assert_refused(
        replaced(file, "TRUE", "half"),
        "line 2: \"shared_capacity\" must be true or false",
    );
}

#[test]
fn names_stand_only_in_the_comments_of_a_linear_program() {
    let mut network = Draft::clone(&presets::preset("undirected-butterfly").unwrap());
    let rows = |network: &Draft| {
        let text = lp::write(&Scenario::new(network.clone()).unwrap()).unwrap();
        assert!(
            text.lines()
                .all(|line| line.len() < 255 && line.chars().all(|c| (' '..='~').contains(&c)))
        );
        Vec::from_iter(
            text.lines()
                .filter(|line| !line.starts_with("\\ "))
                .map(String::from),
        )
    };
    let plain = rows(&network);
    network.name = "x\nEnd\r".into();
    network.nodes[0].name = "源 + 1 <= 2: *\\ \u{1b}".repeat(40);
    assert_eq!(rows(&network), plain);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn sharing_survives_every_export(seed: u64) {
        let network = shared_scenario(seed);
        let marked = |network: &Draft| Vec::from_iter(network.links.iter().map(|link| {
            ([link.from, link.to].map(|end| network.node_name(end).to_owned()), link.capacity, link.shares_with.is_some())
        }));
        for export in Export::ALL {
            prop_assert_eq!(marked(&opened(export.write(&network)).draft), marked(&network), "{:?}", export);
        }
        prop_assert_eq!(marked(&share::unpack(&share::pack(&network)).unwrap()), marked(&network));
    }
}
