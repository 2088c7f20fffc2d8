//! The choice of oracle, which the runs with prices share.

use super::Page;
use super::widgets::{button, options, segmented, words};
use crate::player::common::ORACLE;
use butterfly_lab::say;
use butterfly_lab::solve::OracleKind;
use yew::prelude::*;

/// The switch, with Details or once it is off its default. Before that, a slow run offers it.
pub fn oracle_switch(page: &Page) -> Html {
    let oracle = page.state.get(&ORACLE);
    if oracle == OracleKind::Exact && page.main.is_slow {
        let switch = page.on(ORACLE.to(OracleKind::Greedy));
        return html! {
            <div class="row offer" data-part="oracle" role="status">
                <span>{ words(&say!(oracle_slow)) }</span>
                { button("small primary", say!(oracle_use_greedy), switch) }
            </div>
        };
    }
    if oracle == OracleKind::Exact && !page.state.has_details() {
        return Html::default();
    }
    let label = say!(oracle_label);
    html! {
        <div data-part="oracle">
            { segmented("segmented small fill", label, &options(), &oracle, &page.setter(&ORACLE)) }
        </div>
    }
}
