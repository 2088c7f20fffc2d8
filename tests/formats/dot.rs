use crate::*;

fn names(file: &str) -> Vec<String> {
    let nodes = opened(file).draft.nodes;
    nodes.into_iter().map(|node| node.name).collect()
}

#[test]
fn as_people_write_it() {
    let file = fixture("written.dot");
    assert_eq!(opened(&file).draft.name, "Two ways");
    assert_eq!(
        links(&file),
        "R&D>a:5 a>b:5 a>c:5 b>c:2 c>b:2 the \"end\">c:0.001 R&D>b:5"
    );
    assert_eq!(places(&file)[..2], [Some((1.0, -2.0)), None]);
    assert_eq!(
        links("strict graph { a -- b; b -- a [label=3] }"),
        "a>b:3 b>a:3"
    );
    assert_eq!(
        links("digraph { subgraph s { a } subgraph s { b } -> c, d }"),
        "a>c:1 a>d:1 b>c:1 b>d:1"
    );
}

#[test]
fn as_graphviz_writes_it() {
    let file = r#"digraph {
        graph [bb="0,0,54,123"];
        node [label="\N"];
        a [height=0.5, pos="27,105", width=0.75];
        b [height=0.5, pos="27,18", width=0.75];
        a -> b [label=3, lp="31,61.5", _ldraw_="c 7 -#000000 T 31 57.8 0 8 3 -10G ",
            pos="e,27,36.175 27,86.799 27,75.163 27,59.548 27,46.237"];
    }"#;
    assert_eq!(links(file), "a>b:3");
    assert_eq!(places(file), [Some((27.0, -105.0)), Some((27.0, -18.0))]);
    assert_eq!(opened(file).reading.other_attributes, [""; 0]);
}

#[test]
fn weights_and_styling_are_no_capacities() {
    assert_eq!(links("digraph { 1->2 [weight=2, label=9] }"), "1>2:9");
    let file = "digraph { a->b [weight=0, penwidth=4] }";
    assert_eq!(question(file), Question::Capacity(vec!["weight".into()]));
    assert_eq!(links("digraph { a->b [penwidth=4] }"), "a>b:1");
}

#[test]
fn what_is_invisible_is_dropped() {
    let file = r#"digraph { spacer [style=invis]; bend [style=invis]
        edge [style="bold,invis"] spacer -> a; a -> bend [style=solid]; bend -> b [style=""] }"#;
    assert_eq!(links(file), "a>bend:1 bend>b:1");
    assert_eq!(names(file), ["bend", "a", "b"]);
    assert_notice(file, "Dropped 1 invisible edge (line 2)");
    assert_notice(file, "Dropped 1 invisible node without links (line 1)");
}

#[test]
fn a_key_means_the_same_edge_again() {
    let file = "graph { a -- b [key=k]; b -- a [key=k, label=5]; a -- b [key=2, label=7] }";
    assert_eq!(links(file), "a>b:5 b>a:5 a>b:7 b>a:7");
}

#[test]
fn a_reopened_subgraph_has_its_defaults_again() {
    let file = "digraph { edge [capacity=1] subgraph s { edge [capacity=9] } a -> b
        subgraph s { b -> c } subgraph t { subgraph s { c -> d } } }";
    assert_eq!(links(file), "a>b:1 b>c:9 c>d:1");
}

#[test]
fn labels_read_as_they_are_drawn() {
    let file = r#"digraph { a [label="M&uuml;nchen"]; "K&#246;ln"; c [label=<&amp;lt;>]; d [label="x|y"]
        node [shape=record]
        s [label="<in> in|s|<out> out"]; r [label="{<p> eth0|Router \| 1|10.0.0.1}"]
        t [label="<l> left|<r> right"]; u [label="<only> Hub"] }"#;
    assert_eq!(
        names(file),
        [
            "München",
            "Köln",
            "&lt;",
            "x|y",
            "s",
            "Router | 1",
            "t",
            "Hub"
        ]
    );
}
