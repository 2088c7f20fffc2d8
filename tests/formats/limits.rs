use crate::*;

fn numbered(count: usize, line: fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

#[test]
fn the_largest_network_opens_and_one_more_does_not() {
    let largest = numbered(5_000, |i| {
        format!("n{},n{},1\n", i % 1_000, (i + 1) % 1_000)
    });
    let draft = opened(&largest).draft;
    assert_eq!((draft.nodes.len(), draft.links.len()), (1_000, 5_000));
    assert_refused(
        format!("{largest}n1,n2,1\n"),
        "5001 links is over the limit",
    );
    assert_refused(
        format!("{largest}n1,new,1\n"),
        "line 5001: over the limit of 1,000 nodes",
    );
    assert_refused(vec![b' '; 10_000_001], "limit of 10 MB");
}

#[test]
fn a_small_file_cannot_ask_for_a_huge_network() {
    assert_refused(
        "p max 4000000000 1\n",
        "line 1: over the limit of 1,000 nodes",
    );
    let all = numbered(999, |i| format!("n{i} "));
    assert_refused(
        format!("digraph {{ {{{all}}} -> {{{all}}} }}"),
        "over the limit of 5,000 links",
    );
    assert_refused(
        format!("digraph {{ {} -> {{{all}}} }}", "a".repeat(1_001)),
        "1,000 characters",
    );
    assert_refused(
        "<!DOCTYPE g [<!ENTITY a \"b\">]><graphml/>",
        "its own entities",
    );
}

#[test]
fn deep_nesting_is_refused() {
    for (start, level) in [
        ("<graphml>", "<a b='/>'>"),
        ("<graphml>", "<a><!-- </a> -->"),
        ("graph [", " a ["),
        ("digraph {", "{"),
        ("digraph {", "a -> {"),
        ("{\"nodes\":", "["),
    ] {
        assert_refused(format!("{start}{}", level.repeat(100_000)), "nested");
    }
}

#[test]
fn a_file_with_an_end_mark_cannot_be_cut_unnoticed() {
    for name in FIXTURES
        .iter()
        .filter(|name| !["links.csv", "flow.max"].contains(name))
    {
        let text = fixture(name);
        for length in 30..text.trim_end().len() {
            assert!(
                open(&text.as_bytes()[..length], "").is_err_and(|it| it.question.is_none()),
                "{name} cut at {length}"
            );
        }
    }
}
