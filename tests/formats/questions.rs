//! What a file leaves open is asked, and never filled in.

use crate::*;
use butterfly_lab::formats::{Amount, Unit};

#[test]
fn a_missing_capacity_is_asked_for_in_every_format() {
    for file in [
        "from,to,capacity\na,b,2\nb,c,\nc,d,4\nd,e,9\n",
        "a,b,2\nb,c,n/a\nc,d,4\nd,e,9\n",
        "digraph { a -> b [label=2]; b -> c; c -> d [label=4]; d -> e [label=9] }",
        r#"{"version": 1, "nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}, {"id": "d"}, {"id": "e"}],
            "links": [{"from": "a", "to": "b", "capacity": 2, "cost": 3}, {"from": "b", "to": "c"},
            {"from": "c", "to": "d", "capacity": 4}, {"from": "d", "to": "e", "capacity": 9}]}"#,
    ] {
        assert_eq!(
            question(file),
            Question::MissingCapacity { has_median: true }
        );
        let filled =
            |filler| links_of(&answered(file, |it| it.missing_capacity = Some(filler)).draft);
        assert_eq!(filled(Filler::Median), "a>b:2 b>c:4 c>d:4 d>e:9");
        assert_eq!(
            filled(Filler::Amount(Amount::Bare(7.0))),
            "a>b:2 b>c:7 c>d:4 d>e:9"
        );
        assert_eq!(
            filled(Filler::Amount(Amount::Bare(0.0))),
            "a>b:2 c>d:4 d>e:9"
        );
    }
    assert_refused(
        "from,to,capacity\na,b,2\nb,c,\nc,d\n",
        "line 3: this is the first of 2 edges",
    );
}

#[test]
fn a_file_without_capacities_is_a_unit_network_unless_one_is_given() {
    assert_eq!(links("a b\n"), "a>b:1");
    assert_eq!(links_of(&with_median("a b\n").draft), "a>b:1");
    let filler = Some(Filler::Amount(Amount::Bare(7.0)));
    assert_eq!(
        links_of(&answered("a b\n", |it| it.missing_capacity = filler).draft),
        "a>b:7"
    );
}

#[test]
fn a_bare_number_among_rates_needs_its_unit() {
    let file = "a,b,100\nb,c,1G\nc,d,0\n";
    assert_eq!(question(file), Question::Unit);
    let opened = answered(file, |it| it.unit = Unit::named("Mbps"));
    assert_eq!(links_of(&opened.draft), "a>b:100000000 b>c:1000000000");
    assert_eq!(links("b,c,1G\nc,d,0\n"), "b>c:1000000000");
}

#[test]
fn a_mark_that_could_be_either_is_asked_for() {
    for (file, by_point, by_comma) in [
        ("a,b,\"1,500\"\n", 1500.0, 1.5),
        ("a\tb\t1.500\n", 1.5, 1500.0),
        ("a;b;1.500\n", 1.5, 1500.0),
        ("digraph { a -> b [label=\"1,500\"] }", 1500.0, 1.5),
    ] {
        assert_eq!(question(file), Question::DecimalMark);
        let by = |mark| {
            answered(file, |it| it.decimal_mark = Some(mark))
                .draft
                .links[0]
                .capacity
        };
        assert_eq!([by('.'), by(',')], [by_point, by_comma], "{file}");
    }
}

#[test]
fn of_several_graphs_none_is_picked() {
    for file in [
        "digraph { a -> b }\ndigraph { c -> d }",
        "graph [ node [ id 0 ] ]\ngraph [ node [ id 1 ] ]",
        "<graphml><graph/>\n<graph/></graphml>",
    ] {
        assert_refused(file, "line 2: a second graph");
    }
}
