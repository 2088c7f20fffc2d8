use crate::*;
use butterfly_lab::network::{NodeId, Session};

pub const STP: &str = "33D32945 STP File, STP Format Version 1.0

SECTION Comment
Name \"Star #1\"
Remark \"three terminals round a hub\"
END

SECTION Graph
Nodes 4
Edges 3
E 1 2 5
E 1 3 0  # free
E 4 1 2.5
END

SECTION Terminals
Terminals 3
T 3
T 2
T 4
END

SECTION Coordinates
DD 1 0 0
DD 2 10 5
DD 3 -10 5
DD 4 0 -10
END

SECTION Tree Decomposition
s td 1 4 4
END

EOF
";

fn session(source: usize, receivers: &[usize]) -> Session {
    Session {
        source: NodeId(source - 1),
        receivers: receivers.iter().map(|number| NodeId(number - 1)).collect(),
        demand: 1.0,
    }
}

#[test]
fn weights_are_costs_and_the_first_terminal_is_the_source() {
    let draft = opened(STP).draft;
    assert_eq!(draft.name, "Star #1");
    assert_eq!(links_of(&draft), "1>2:1 2>1:1 1>3:1 3>1:1 4>1:1 1>4:1");
    assert_eq!(draft.costs(), [5.0, 5.0, 0.0, 0.0, 2.5, 2.5]);
    assert_eq!(draft.sessions, [session(3, &[2, 4])]);
    assert_eq!(places(STP)[1], Some((10.0, -5.0)));
    assert_notice(STP, "Read no capacities, so every link has capacity 1");
    assert_notice(STP, "from node 3 to the other terminals");
}

#[test]
fn arcs_go_one_way_from_the_root_and_the_header_may_be_missing() {
    let file = "section graph\r\nnodes 3\r\narcs 2\r\na 2 1 7\r\na 2 3 1\r\nend\r\n\
        section terminals\r\nterminals 3\r\nroot 2\r\nt 1\r\nt 2\r\nt 3\r\nend";
    assert_eq!(links(file), "2>1:1 2>3:1");
    for file in [file, &replaced(file, "t 2\r\nt 3", "t 3")] {
        assert_eq!(opened(file).draft.sessions, [session(2, &[1, 3])]);
    }
}

#[test]
fn each_fault_has_its_line() {
    for (good, bad, message) in [
        ("E 1 2 5", "E 1 9 5", "line 11: there is no node \"9\""),
        (
            "E 1 2 5",
            "E 1 2 -5",
            "line 11: the cost \"-5\" is negative",
        ),
        (
            "E 1 2 5",
            "E 1 2 nan",
            "line 11: the cost \"nan\" is not a finite number",
        ),
        ("E 1 2 5", "E 1 2", "line 11: \"E 1 2\" does not fit"),
        (
            "Edges 3",
            "Edges 4",
            "line 10: this line promises 4 edges, but the file has 3",
        ),
        (
            "T 4\n",
            "",
            "line 17: this line promises 3 terminals, but the file has 2",
        ),
        ("T 4", "TP 4 10", "line 20: \"TP 4 10\" does not fit"),
        (
            "Nodes 4",
            "Nodes 4000000000",
            "line 9: over the limit of 1,000 nodes",
        ),
        ("2.5\nEND", "2.5", "line 8: this section has no END"),
    ] {
        assert_refused(replaced(STP, good, bad), message);
    }
    assert_refused(
        &STP[..STP.find("T 2").unwrap()],
        "line 16: this section has no END",
    );
    assert_refused("33D32945 STP File\nEOF\n", "has no nodes");
}
