//! A table of demands beside a network, and REPETITA's two files.

use crate::{assert_refused, choices, links, opened, places, replaced};
use butterfly_lab::formats::{DemandsFile, FormatError, Question, open_with};
use butterfly_lab::network::Draft;

const NETWORK: &str = "from,to,Capacity (Mbps)\ns,a,3\na,New York,2\n";
const GRAPH: &str = "NODES 3\nlabel x y\ns 1 2\na 0 0\nt 0.0 0.0\n\nEDGES 2\n\
    label src dest weight bw delay\nedge_0 0 1 10 3000 5\nedge_1 1 2 10 2000 5\n";
const DEMANDS: &str = "DEMANDS 2\nlabel src dest bw\ndemand_0 0 2 5\ndemand_1 1 2 7\n";

fn read(network: &str, demands: &str) -> Result<Draft, FormatError> {
    let file = DemandsFile {
        name: "second".into(),
        bytes: demands.as_bytes().into(),
    };
    open_with(
        network.as_bytes(),
        "",
        &choices(|it| it.demands = Some(file)),
    )
    .map(|it| it.draft)
}

/// The sessions as `s>a,b:1`.
#[track_caller]
fn sessions(network: &str, demands: &str) -> Vec<String> {
    let network = read(network, demands).unwrap_or_else(|error| panic!("{error}\n{demands}"));
    let names =
        |nodes: &[_]| Vec::from_iter(nodes.iter().map(|&it| network.node_name(it))).join(",");
    let sessions = network.sessions.iter();
    sessions
        .map(|it| {
            format!(
                "{}>{}:{}",
                names(&[it.source]),
                names(&it.receivers),
                it.demand
            )
        })
        .collect()
}

#[track_caller]
fn assert_fault(network: &str, demands: &str, part: &str) {
    let fault = read(network, demands).unwrap_err().to_string();
    assert!(
        fault.starts_with("demands in second: ") && fault.contains(part),
        "{fault}"
    );
}

#[test]
fn every_shape_of_table_gives_the_same_demands() {
    for table in [
        "source,receiver,demand\ns,New York,5\na,New York,7\na,s,0\n",
        "\u{FEFF}id;Origin;Destination;km;Traffic (Gbps)\r\n1;s;New York;90;0,005\r\n2;a;New York;4;0,007\r\n",
        "s,New York,5Mbps\na,New York,7000 kbit/s\n",
        ",s,a,New York\ns,0,0,5\na,0,0,7\nNew York,0,0,0\n",
        "0 0 5\n0 0 7\n0 0 0\n",
        r#"[{"source": "s", "target": "New York", "demand": 5}, {"source": "a", "target": "New York", "demand": 7}]"#,
        DEMANDS,
    ] {
        assert_eq!(
            sessions(NETWORK, table),
            ["s>New York:5", "a>New York:7"],
            "{table}"
        );
    }
}

#[test]
fn sndlib_keeps_matrices_in_files_without_links() {
    let file = "?SNDlib native format\nMETA (\n unit = GBITPERSEC\n)\nNODES (\n a ( 0 0 )\n s ( 1 1 )\n)\n\
        LINKS (\n)\nDEMANDS (\n s_a ( s a ) 1 0.25 UNLIMITED\n)\n";
    assert_eq!(sessions(NETWORK, file), ["s>a:250"]);
}

#[test]
fn a_cell_may_list_several_receivers() {
    let table = "source,receivers,demand\ns,a; New York,1\n";
    assert_eq!(sessions(NETWORK, table), ["s>a,New York:1"]);
}

#[test]
fn a_table_that_does_not_fit_is_refused_with_its_place() {
    assert_fault(
        NETWORK,
        "from,to,demand\ns,a,1\ns,Paris,2\n",
        r#"line 3: the network has no node "Paris""#,
    );
    assert_fault(
        NETWORK,
        "from,to,demand\ns,a,1\ns,a,\n",
        "line 3: this row has nothing",
    );
    assert_fault(NETWORK, "from,to,demand\ns,a,-1\n", "negative");
    assert_fault(
        NETWORK,
        "from,to,day,night\ns,a,1,2\n",
        r#"any of "day", "night""#,
    );
    assert_fault(NETWORK, "0 5\n7 0\n", "only numbers the nodes");
    assert_fault(
        "from,to,capacity\n2,0,1\n0,1,1\n",
        DEMANDS,
        "only numbers the nodes",
    );
    assert_fault(
        GRAPH,
        &replaced(DEMANDS, "1 2 7", "1 3 7"),
        r#"line 4: the network has no node "3""#,
    );
    assert_fault(
        GRAPH,
        &replaced(DEMANDS, "demand_1 1 2 7\n", ""),
        "line 1: this line promises 2 lines",
    );
    let asked = read(GRAPH, "from,to,demand (Mbps)\ns,t,1\n").unwrap_err();
    assert_eq!(asked.question, Some(Question::Unit));
}

#[test]
fn ten_thousand_demands_are_the_limit() {
    let table = |rows| format!("from,to,demand\n{}a,a,1\n", "s,a,1\n".repeat(rows));
    assert_eq!(sessions(NETWORK, &table(10_000)).len(), 10_000);
    assert_fault(
        NETWORK,
        &table(10_001),
        "10,001 sessions is over the limit of 10,000",
    );
}

#[test]
fn repetita_numbers_its_nodes_in_order() {
    assert_eq!(links(GRAPH), "s>a:3000 a>t:2000");
    assert_eq!(places(GRAPH), [Some((1.0, -2.0)), None, None]);
    assert_eq!(sessions(GRAPH, DEMANDS), ["s>t:5", "a>t:7"]);
    assert_eq!(
        sessions(&opened(GRAPH).draft.to_json(), DEMANDS),
        ["s>t:5", "a>t:7"]
    );
    assert_refused(DEMANDS, "holds only demands");
    assert_refused(replaced(GRAPH, "2000 5", "2000"), "line 10: ");
    assert_refused(&GRAPH[..GRAPH.find("EDGES").unwrap()], "cut short");
}
