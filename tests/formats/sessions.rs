//! Sessions in files other than the scenario file.

use crate::*;
use butterfly_lab::formats::Export;

/// The sessions as `s>y,z:1 t>s:2`.
pub fn sessions_of(draft: &Draft) -> String {
    let sessions = draft.sessions.iter().map(|session| {
        let receivers = Vec::from_iter(session.receivers.iter().map(|&it| draft.node_name(it)));
        let source = draft.node_name(session.source);
        format!("{source}>{}:{}", receivers.join(","), session.demand)
    });
    sessions.collect::<Vec<_>>().join(" ")
}

fn with_demands(demands: &str, capacity: &str) -> String {
    format!(
        r#"{{"graph": {{"demands": {demands}}}, "nodes": [{{"id": 0, "name": "a"}},
        {{"id": 1, "name": "b"}}], "edges": [{{"source": 0, "target": 1, {capacity}}}]}}"#
    )
}

#[test]
fn node_link_json_may_hold_a_matrix_of_demands() {
    let file = |demands| with_demands(demands, r#""capacity": 8"#);
    let draft = opened(file(r#"{"0": {"0": 0, "1": 5}, "b": {"a": 2.5}}"#)).draft;
    assert_eq!(sessions_of(&draft), "a>b:5 b>a:2.5");
    assert_refused(file(r#"{"0": {"7": 5}}"#), "there is no node \"7\"");
    assert_refused(file(r#"{"0": {"1": -5}}"#), "is negative");
    assert_eq!(question(file("[[0, 1, 5]]")), Question::Sessions);
}

#[test]
fn a_demand_in_the_file_meets_the_capacities_in_one_unit() {
    let file = |demand, capacity| with_demands(&format!(r#"{{"0": {{"1": {demand}}}}}"#), capacity);
    for (demand, capacity, expected) in [
        ("\"1 Gbps\"", r#""bw_mbps": 8"#, 1000.0),
        ("5", r#""bw_mbps": 8"#, 5.0),
        ("5", r#""bw_mbps": "8 Gbps""#, 5e6),
        ("\"1 Gbps\"", r#""bw": "8 Gbps""#, 1e9),
    ] {
        assert_eq!(
            opened(file(demand, capacity)).draft.sessions[0].demand,
            expected
        );
    }
    assert_eq!(question(file("5", r#""bw": "8 Gbps""#)), Question::Unit);
    assert_eq!(question(file("\"1 Gbps\"", r#""bw": 8"#)), Question::Unit);
}

#[test]
fn csv_keeps_sessions_and_lone_nodes_even_through_a_spreadsheet() {
    let saved = "from,to,capacity\ns,y,1\ns,z,2\n# capacity unit,Mbit/s\n# lone node,x\n\
        # session,s,y,z,1.5\n# session,x,s,2\n";
    let resaved = "from;to;capacity;;\ns;y;1;;\ns;z;2;;\n# capacity unit;Mbit/s;;;\n\
        # lone node;x;;;\n# session;s;y;z;1,5\n\"# session\";\"x\";\"s\";2;\n";
    let tabs = replaced(saved, "from,to,capacity\ns,y,1\ns,z,2", "s\ty\t1\ns\tz\t2");
    for file in [saved, resaved, &tabs] {
        let draft = opened(file).draft;
        assert_eq!(sessions_of(&draft), "s>y,z:1.5 x>s:2");
        assert_eq!(Export::Csv.write(&draft), saved);
    }
    assert_refused(
        replaced(saved, "x,s,2", "q,s,2"),
        "line 7: there is no node \"q\"",
    );
    assert_refused(replaced(saved, "node,x", "node,x,y"), "line 5");
    assert_eq!(opened("from,to\n# lone node,x\n").draft.nodes.len(), 1);
}
