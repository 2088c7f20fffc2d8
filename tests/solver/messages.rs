//! Messages that are put together from several entries of the catalogue.

use crate::independent::preset;
use butterfly_lab::network::{Draft, NodeId, limits};
use butterfly_lab::oracle::lp::{Program, Relation};

fn fault(change: impl FnOnce(&mut Draft)) -> String {
    let mut draft = Draft::clone(&preset("butterfly"));
    change(&mut draft);
    draft.check().unwrap_err().to_string()
}

#[test]
fn a_fault_names_its_place_and_its_value() {
    assert_eq!(
        fault(|draft| draft.links[1].to = NodeId(40)),
        "link 2: there is no node \"#41\""
    );
    assert_eq!(
        fault(|draft| draft.sessions[0].source = NodeId(40)),
        "session 1: there is no node \"#41\""
    );
    assert_eq!(
        fault(|draft| draft.links[0].capacity = -1.0),
        "link 1: the capacity must be a positive number (1e-100 to 1e100), not -1.0"
    );
    assert_eq!(
        fault(|draft| draft.links = vec![draft.links[0]; limits::LINKS + 1]),
        "5,001 links is over the limit of 5,000"
    );
}

#[test]
fn a_name_is_quoted_as_it_is() {
    for name in ["*a* $b$ { $node }", "007", "12"] {
        let message = fault(|draft| {
            draft
                .nodes
                .iter_mut()
                .for_each(|node| node.name = name.into())
        });
        assert_eq!(
            message,
            format!("node 2: the name \"{name}\" is already taken")
        );
    }
}

#[test]
fn a_failed_check_is_named() {
    let mut program = Program::default();
    let variable = program.variable(1.0, 1.0);
    program.row(&[(variable, 1.0)], Relation::AtLeast, 2.0);
    assert_eq!(
        program.solve().unwrap_err().to_string(),
        "the answer failed its check (the LP solver found no optimum where there is one); \
         capacities or demands may span too many orders of magnitude"
    );
}
