use crate::*;

fn labelled(label: &str) -> String {
    format!("digraph {{ a -> b [label=\"{label}\"] }}")
}

/// A GML file with an edge from 0 to 1 for each list of attributes.
fn edges(attributes: &[&str]) -> String {
    let edge = |attributes| format!("edge [ source 0 target 1 {attributes} ]\n");
    let edges: String = attributes.iter().map(edge).collect();
    format!("graph [ directed 1 node [ id 0 ] node [ id 1 ]\n{edges}]")
}

#[test]
fn a_label_gives_the_capacity_that_a_person_sees() {
    for (label, capacity) in [
        ("3", 3.0),
        (" (3) ", 3.0),
        ("0/3", 3.0),
        ("1.5 / 3", 3.0),
        ("cost=2, c=3", 3.0),
        ("Capacity: 3", 3.0),
        ("45 Mbps DS-3", 45e6),
        ("Lit Fibre (2.5 Gbit/s)", 2.5e9),
        ("line 7, 1 000 kbps, 20 ms", 1e6),
        ("2x10G", 20e9),
        ("10 G", 10e9),
        (".5 Gbps", 0.5e9),
        ("１０Ｍｂｐｓ", 10e6),
    ] {
        assert_eq!(links(labelled(label)), format!("a>b:{capacity}"), "{label}");
    }
    assert_eq!(links("digraph { a -> b [label=up, xlabel=4] }"), "a>b:4");
}

#[test]
fn a_label_that_is_not_understood_is_noticed() {
    for label in ["OC-48", "e1", "gate 2 T 4", "$4"] {
        assert_eq!(links(labelled(label)), "a>b:1", "{label}");
        let notice = format!("Found no capacity in 1 label such as \"{label}\"");
        assert_notice(labelled(label), &notice);
    }
    for label in ["3, 5", "(3, 5)", "5 m", "1G up, 10G down"] {
        let has_median = false;
        assert_eq!(
            question(labelled(label)),
            Question::MissingCapacity { has_median }
        );
    }
}

#[test]
fn a_unit_may_stand_beside_its_number() {
    for file in [
        "from,to,capacity,unit\n0,1,1,G\n0,1,155,M\n".into(),
        "from,to,speed,in\n0,1,1,Gbps\n0,1,155,Mbps\n".into(),
        "0,1,1,Gbit/s\n0,1,155,Mbit/s\n".into(),
        "from,to,Gbps,bwMbps\n0,1,1,\n0,1,,155\n".into(),
        "from,to,km,kind\n0,1,5,1G fibre\n0,1,7,radio (155 Mbps)\n".into(),
        edges(&[
            "LinkSpeed 1 LinkSpeedUnits \"G\"",
            "LinkSpeed 155 LinkSpeedUnits \"M\"",
        ]),
        edges(&[
            "LinkSpeed 1 LinkSpeedUnits \"G\" LinkSpeedRaw 1e9",
            "LinkLabel \"STM 155 Mbps\"",
        ]),
        edges(&["bw 1 label \"1 Gbps\"", "bw 155 label \"155 Mbps\""]),
        edges(&["weight 1 label \"1 Gbps\"", "weight 1 label \"155 Mbps\""]),
    ] {
        assert_eq!(links(&file), "0>1:1000000000 0>1:155000000", "{file}");
    }
    assert_refused(
        "from,to,capacity,unit\na,b,1,Gbps\nb,c,2,lanes\n",
        "line 3: \"lanes\" is not a unit",
    );
    assert_eq!(links("from,to,capacity,unit\na,b,2,lanes\n"), "a>b:2");
}

#[test]
fn numbers_under_one_unit_stay_as_written() {
    let file = "from,to,Mbps\na,b,3\n";
    assert_eq!(links(file), "a>b:3");
    assert_notice(file, "Capacities are in Mbit/s");
}

#[test]
fn a_number_is_no_capacity_for_being_the_only_one() {
    for (file, names) in [
        (
            "id,from,to,lanes,note\n7,a,b,3,new\n".into(),
            &["lanes"][..],
        ),
        (
            "from,to,flow/capacity\na,b,1/3\n".into(),
            &["flow/capacity"],
        ),
        ("from,to,up,down\na,b,3,4\n".into(), &["up", "down"]),
        (
            "from,to,Up (Mbps),Down (Mbps)\na,b,3,4\n".into(),
            &["Up (Mbps)", "Down (Mbps)"],
        ),
        ("Skąd,Dokąd,Ile\na,b,3\nb,a,3\n".into(), &["Ile"]),
        (edges(&["id 7 lanes 3"]), &["lanes"]),
    ] {
        let names: Vec<_> = names.iter().map(ToString::to_string).collect();
        let chosen = answered(&file, |it| it.capacity = Some(names[0].clone()));
        assert_eq!(chosen.draft.links[0].capacity, 3.0, "{file}");
        assert_eq!(question(&file), Question::Capacity(names));
    }
}

#[test]
fn a_number_that_is_known_to_be_something_else_leaves_a_unit_network() {
    assert_eq!(links(edges(&["SUID 71"])), "0>1:1");
    assert_eq!(
        links("from,to,Traffic (Mbps),Size (Mbps)\na,b,1,3\n"),
        "a>b:3"
    );
    for (file, passed_over) in [
        ("from,to,length\na,b,3\n", "\"length\""),
        ("A,B,km\na,b,3\nb,a,3\n", "\"km\""),
    ] {
        assert_eq!(opened(file).draft.links[0].capacity, 1.0, "{file}");
        assert_notice(file, &format!("Did not take capacities from {passed_over}"));
    }
}
