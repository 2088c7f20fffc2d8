use crate::*;
use butterfly_lab::network::{NodeId, Session};

#[test]
fn graphml_of_the_topology_zoo() {
    let file = fixture("zoo.graphml");
    assert_refused(&file, "line 14: this edge has no capacity");
    let Opened { draft, notices, .. } = with_median(&file);
    assert_eq!(draft.name, "Lakes");
    assert_eq!(
        links_of(&draft),
        ["Zürich>Hub (1):1000 Hub (1)>Zürich:1000"; 2].join(" ")
    );
    assert_eq!(
        places(&file),
        [Some((8.5, -47.5)), Some((6.0, -46.0)), None]
    );
    assert_eq!(
        Vec::from_iter(notices.iter().map(ToString::to_string)),
        [
            "Dropped 1 self-loop (line 15).",
            "Read capacities from \"LinkSpeedRaw\".",
            "Capacities are in bit/s, and so is a demand without a unit.",
            "Gave capacity 1000 bit/s to 1 edge without one (line 14).",
            "Doubled 2 undirected edges into two opposite links, each of full capacity (first: line 13).",
            "Kept 2 nodes with repeated labels apart by adding their ids (first: line 11).",
            "Left 1 node without coordinates to the automatic layout (line 12).",
        ]
    );
}

#[test]
fn graphml_of_yed() {
    let file = fixture("yed.graphml");
    assert_eq!(links(&file), "source>n1:12 source>n1:3 n1>source:3");
    assert_eq!(places(&file), [Some((30.0, 35.0)), Some((30.0, 135.0))]);
}

#[test]
fn graphml_defaults_nesting_and_mixed_directions() {
    let file = r#"<graphml><key id="c" for="edge" attr.name="Capacity"><default>7</default></key>
        <graph edgedefault="undirected"><edge source="a" target="b" directed="true"/>
        <node id="a"><graph><node id="b"/></graph></node></graph></graphml>"#;
    assert_eq!(links(file), "a>b:7");
    assert_notice(file, "Flattened");
}

#[test]
fn gml_of_yed_and_networkx() {
    let file = fixture("drawn.gml");
    assert_eq!(
        links(&file),
        "Zürich & Köln>b [2]:1000000000 Zürich & Köln>b [2]:2500000"
    );
    assert_eq!(places(&file), [Some((5.0, -2.0)), Some((1.0, 2.0))]);
    let plain = "graph [ node [ id 0 pos 1.0 pos 2.0 ] node [ id 1 ] edge [ source 0 target 1 ] ]";
    assert_eq!(links(plain), "0>1:1 1>0:1");
    assert_eq!(places(plain), [Some((1.0, -2.0)), None]);
}

#[test]
fn a_map_stays_whole_across_the_date_line() {
    let file = "graph [ node [ id 0 lon 170 lat 0 ] node [ id 1 lon -150 lat 20 ] ]";
    assert_eq!(places(file), [Some((170.0, 0.0)), Some((210.0, -20.0))]);
}

#[test]
fn node_link_with_links_or_edges() {
    let file = fixture("node-link.json");
    assert_eq!(links(&file), "Zürich>[1,1]:4 Zürich>[1,1]:0.5");
    assert_eq!(places(&file), [Some((1.0, -2.0)), Some((3.5, 4.0))]);
    assert_eq!(opened(replaced(&file, "links", "edges")), opened(&file));
    let d3 = r#"{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]}"#;
    assert_eq!(links(d3), "b>a:1 a>b:1");
    assert_eq!(links(replaced(d3, "0}", "0, \"directed\": true}")), "b>a:1");
    assert_notice(d3, "Took the graph as undirected");
}

#[test]
fn nan_is_no_fault_where_no_number_is_needed() {
    let map = replaced(&fixture("zoo.graphml"), "47.5", "NaN");
    assert_eq!(places(&map), [None, Some((6.0, -46.0)), None]);
    let file = r#"{"directed": null, "graph": null,
        "nodes": [{"id": "a \" NaN", "z": -Infinity, "pos": [NaN, NaN]}, {"id": "b", "x": null}],
        "links": [{"source": "a \" NaN", "target": "b", "delay": NaN, "capacity": 3}]}"#;
    assert_eq!(links(file), "a \" NaN>b:3 b>a \" NaN:3");
    assert_eq!(places(file), [None, None]);
    assert_refused(
        replaced(file, "3}", "NaN}"),
        "link 1: the capacity \"NaN\" is not a finite",
    );
}

#[test]
fn numpy_positions_are_read() {
    let file = r#"graph [ node [ id 0 pos "(np.float64(1.5), np.float64(2.0))" ]
        node [ id 1 pos "array([3., 4.])" ] ]"#;
    assert_eq!(places(file), [Some((1.5, -2.0)), Some((3.0, -4.0))]);
}

#[test]
fn sessions_survive_networkx_renumbering_the_nodes() {
    let file = r#"graph [ directed 1
        sessions "[{&#34;source&#34;: &#34;1&#34;, &#34;receivers&#34;: [&#34;t&#34;], &#34;demand&#34;: 1}]"
        node [ id 0 label "1" ] node [ id 1 label "2" ] node [ id 2 label "t" ] ]"#;
    let session = &opened(file).draft.sessions[0];
    assert_eq!(session.source, NodeId(0));
    assert_eq!(session.receivers, [NodeId(2)]);
}

#[test]
fn dimacs_makes_a_session() {
    let file = fixture("flow.max");
    let draft = opened(&file).draft;
    assert_eq!(links(&file), "1>2:5 2>3:4");
    assert_eq!((draft.name.as_str(), draft.nodes.len()), ("fallback", 4));
    assert_eq!(
        draft.sessions,
        [Session {
            source: NodeId(0),
            receivers: vec![NodeId(2)],
            demand: 1.0
        }]
    );
}

#[test]
fn faults_name_their_place() {
    for (name, good, bad, message) in [
        (
            "zoo.graphml",
            "target=\"2\"",
            "target=\"9\"",
            "line 15: there is no node \"9\"",
        ),
        (
            "zoo.graphml",
            "id=\"2\"",
            "id=\"1\"",
            "line 12: the node id \"1\" is used twice",
        ),
        (
            "zoo.graphml",
            "47.5",
            "north",
            "line 10: the coordinate \"north\"",
        ),
        (
            "zoo.graphml",
            "</graph>",
            "<hyperedge/></graph>",
            "line 16: a hyperedge",
        ),
        (
            "zoo.graphml",
            "</graph>",
            "</grap>",
            "not valid XML on line 16",
        ),
        (
            "drawn.gml",
            "\"1Gbps\"",
            "INF",
            "line 9: the bandwidth \"INF\" is not a finite",
        ),
        ("drawn.gml", "target 1", "", "line 9: an edge needs both"),
        ("written.dot", "s->b", "s--b", "line 10: edges of a digraph"),
        (
            "written.dot",
            "s->b",
            "s->new-york",
            "line 10: unexpected \"-york\"",
        ),
        (
            "written.dot",
            "dir=both",
            "dir=up",
            "line 7: \"up\" is not a direction",
        ),
        (
            "node-link.json",
            "0.5",
            "-0.5",
            "link 2: the weight \"-0.5\" is negative",
        ),
        (
            "node-link.json",
            "nodes",
            "points",
            "this JSON is not a network",
        ),
        (
            "flow.max",
            "a 1 3 0\n",
            "",
            "line 6: the \"p\" line promises 3 arcs",
        ),
        (
            "flow.max",
            "a 1 3",
            "a 1 5",
            "line 7: there is no node \"5\"",
        ),
        ("flow.max", "n 3 t", "n 1 t", "among its own receivers"),
        (
            "flow.max",
            "p max",
            "p min",
            "line 2: \"p min 4 3\" does not fit",
        ),
    ] {
        let file = replaced(&fixture(name), good, bad);
        let median = choices(|it| it.missing_capacity = Some(Filler::Median));
        let fault = open_with(file.as_bytes(), "", &median)
            .unwrap_err()
            .to_string();
        assert!(fault.contains(message), "no {message:?} in {fault:?}");
    }
}
