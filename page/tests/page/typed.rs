//! Links that are typed into the editor.

use crate::session::after;
use butterfly_lab::figures::names::link_name;
use butterfly_lab_page::app::Action;
use butterfly_lab_page::app::editor::{Edit, typed_links};

fn typed(text: &str) -> String {
    let links = match typed_links(text) {
        Ok(links) => links,
        Err(why) => return why.to_string(),
    };
    let mut app = after(Action::All(vec![
        Action::New,
        Action::Edit(Edit::AddLinks(links)),
    ]));
    let network = app.state.network.clone();
    app.apply(Action::Undo);
    assert!(
        app.state.network.nodes.is_empty(),
        "one step undoes them all"
    );
    let written = network
        .link_ids()
        .map(|it| format!("{}={}", link_name(&network, it), network.link(it).capacity));
    Vec::from_iter(written).join(" ")
}

#[test]
fn a_line_is_read_however_its_words_are_parted() {
    for text in [
        "s a 1.5\na t",
        "s->a 1,5\r\n\r\n a → t ",
        "s,a,1.5\na, t",
        "s\ta\t１.５\na>t",
        "s --> a: 1.5\na;t",
    ] {
        assert_eq!(typed(text), "s→a=1.5 a→t=1", "{text}");
    }
    assert_eq!(
        typed("\"New York\" a-1 2\n1 2\n1 2"),
        "New York→a-1=2 1→2=1 1→2 (2)=1"
    );
}

#[test]
fn a_faulty_line_is_named() {
    for (line, cause) in [
        ("s", "Write one link"),
        ("s <-> t", "Write one link"),
        ("s<->t", "Write one link"),
        ("s <- t", "Write one link"),
        ("1 -- 2", "Write one link"),
        ("s a t 2", "Write one link"),
        ("1→2→3", "Write one link"),
        ("s s", "two different nodes"),
        ("s t 0", "not a number above 0"),
        ("s t 1,500", "not a number above 0"),
        ("New York Boston", "“Boston”"),
    ] {
        let said = typed(&format!("a b\n{line}"));
        assert!(
            said.starts_with("Line 2: ") && said.contains(cause),
            "{line}: {said}"
        );
    }
}
