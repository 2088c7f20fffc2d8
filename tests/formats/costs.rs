use crate::*;
use butterfly_lab::formats::{Export, share};
use butterfly_lab::network::presets::preset;

#[track_caller]
fn costs(file: impl AsRef<[u8]>) -> Vec<f64> {
    opened(file).draft.costs()
}

fn scenario(cost: &str) -> String {
    format!(
        r#"{{"version": 1, "nodes": [{{"id": "a"}}, {{"id": "b"}}], "links": [
        {{"from": "a", "to": "b", "capacity": 2}},
        {{"from": "b", "to": "a", "capacity": 2, "cost": {cost}}}]}}"#
    )
}

#[test]
fn a_scenario_file_may_give_a_cost() {
    for (word, cost) in [("0", 0.0), ("2.5", 2.5), ("null", 1.0), ("NaN", 1.0)] {
        assert_eq!(costs(scenario(word)), [1.0, cost]);
        assert_eq!(notices(scenario(word)), [""; 0]);
    }
    for word in ["-1", "1e101", "1e-101"] {
        assert_refused(
            scenario(word),
            "link 2: the cost must be 0 or a positive number",
        );
    }
    assert_refused(scenario("\"4\""), "link 2: the cost \"4\" is text");
    for word in ["Infinity", "-Infinity", "\"dear\""] {
        assert_refused(scenario(word), "link 2: the cost \"");
    }
}

#[test]
fn every_format_with_attributes_gives_costs() {
    for file in [
        "from,to,capacity,cost\na,b,5,4\nb,c,5,0.5\n",
        "from;to;Link cost (EUR);capacity\na;b;4;5\nb;c;0,5;5\n",
        "a b {'capacity': 5, 'cost': 4}\nb c {'capacity': 5, 'cost': 0.5}\n",
        "digraph { edge [capacity=5, cost=4]; a -> b; b -> c [cost=0.5] }",
        r#"graph [ directed 1 node [ id 1 label "a" ] node [ id 2 label "b" ] node [ id 3 label "c" ]
           edge [ source 1 target 2 capacity 5 cost 4 ] edge [ source 2 target 3 capacity 5 cost 0.5 ] ]"#,
        r#"{"directed": true, "nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "links": [
           {"source": "a", "target": "b", "capacity": 5, "cost": 4},
           {"source": "b", "target": "c", "capacity": 5, "cost": 0.5}]}"#,
    ] {
        assert_eq!(links(file), "a>b:5 b>c:5", "{file}");
        assert_eq!(costs(file), [4.0, 0.5], "{file}");
        assert!(!notices(file).concat().contains("Ignored"), "{file}");
    }
    assert_eq!(costs("graph { a -- b [cost=3] }"), [3.0, 3.0]);
}

#[test]
fn a_missing_cost_is_asked_for_and_a_bad_one_is_refused() {
    let file = |cost: &str| format!("from,to,cost,capacity\na,b,4,5\nb,c,{cost},5\n");
    for blank in ["", "-", "NaN"] {
        assert_eq!(question(file(blank)), Question::MissingCost);
        assert_refused(
            file(blank),
            "line 3: this edge has no number under \"cost\"",
        );
        let filled = answered(file(blank), |it| it.missing_cost = Some(7.0));
        assert_eq!(filled.draft.costs(), [4.0, 7.0]);
    }
    assert_refused(file("-2"), "line 3: the cost \"-2\" is negative");
    assert_refused(
        file("inf"),
        "line 3: the cost \"inf\" is not a finite number",
    );
    assert_refused(
        file("1e200"),
        "line 3: the cost \"1e200\" is outside the range",
    );
}

#[test]
fn a_column_of_words_or_one_chosen_for_capacities_gives_no_costs() {
    let words = "from,to,capacity,cost\na,b,5,high\nb,c,5,low\n";
    assert_eq!(question(words), Question::MissingCost);
    let choices = Choices {
        capacity: Some("cost".into()),
        ..Choices::default()
    };
    let draft = open_with(b"from,to,cost\na,b,7\n", "", &choices)
        .unwrap()
        .draft;
    assert_eq!((draft.capacities(), draft.costs()), (vec![7.0], vec![1.0]));
    assert_eq!(links("from,to,cost\na,b,7\n"), "a>b:1");
}

#[test]
fn a_cost_may_have_a_currency_but_only_one() {
    let file = |a, b| format!("from;to;cost_per_month\na;b;{a}\nb;c;{b}\n");
    for [a, b] in [
        ["$9", "$1,200.50"],
        ["9 €", "1.200,50\u{A0}€"],
        ["R$ 9", "1200.5"],
        ["EUR 9", "1200.5 EUR"],
        ["9 zł", "1200,5 zł"],
        ["9元", "1200.5元"],
    ] {
        assert_eq!(costs(file(a, b)), [9.0, 1200.5], "{b}");
    }
    assert_refused(file("$9", "£2"), "line 3: the cost \"£2\" is not in \"$\"");
    assert_refused(file("$9", "-$2"), "is negative");
}

#[test]
fn costs_are_saved_and_shared_only_where_there_are_some() {
    let triangle = preset("triangle").unwrap();
    assert_eq!(share::unpack(&share::pack(&triangle)).unwrap(), *triangle);
    for export in Export::ALL {
        assert_eq!(
            costs(export.write(&triangle)),
            triangle.costs(),
            "{export:?}"
        );
        assert!(!export.write(&preset("butterfly").unwrap()).contains("cost"));
    }
}

#[test]
fn sndlib_gives_its_routing_costs_unless_all_are_zero() {
    let file =
        |cost: &str| format!("NODES (\n a\n b\n)\nLINKS (\n L ( a b ) 5 9 {cost} 9 ( )\n)\n");
    assert_eq!(costs(file("2.5")), [2.5, 2.5]);
    assert_eq!(costs(file("0.00")), [1.0, 1.0]);
}

#[test]
fn in_skutellas_graph_any_two_receivers_share_two_of_their_four_relays() {
    let graph = preset("skutella").unwrap();
    let relays = |&node| {
        Vec::from_iter(
            graph
                .entering(node)
                .iter()
                .map(|&link| graph.link(link).from),
        )
    };
    let heard: Vec<_> = graph.sessions[0].receivers.iter().map(relays).collect();
    assert_eq!(heard.len(), 7);
    for (i, one) in heard.iter().enumerate() {
        for (j, other) in heard.iter().enumerate() {
            let shared = one.iter().filter(|relay| other.contains(relay)).count();
            assert_eq!(shared, if i == j { 4 } else { 2 });
        }
    }
}
