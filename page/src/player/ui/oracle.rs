//! The choice of oracle, which the runs with prices share.

use super::Page;
use super::widgets::{button, options, segmented, set_up, while_wanted, words};
use crate::player::common::ORACLE;
use butterfly_lab::say;
use butterfly_lab::solve::OracleKind;
use yew::prelude::*;

/// The oracle's switch and a run's other `rare` controls, with Details or once one of them is off
/// its default, as those `are_changed`. Before that, a slow run offers the greedy oracle.
pub fn with_oracle(page: &Page, are_changed: bool, rare: fn(&Page) -> Html) -> Html {
    let oracle = page.state.get(&ORACLE);
    // To one receiver, the greedy flow is the exact one.
    let can_gain = page.state.network.multicast_count() > 0;
    let is_offered = oracle == OracleKind::Exact && page.main.is_slow && can_gain;
    let fields = move |page: &Page| {
        let (label, choose) = (say!(oracle_label), page.setter(&ORACLE));
        let fields = html! {
            <>
                if !is_offered {
                    <div data-part="oracle">
                        { segmented("segmented small fill", label, &options(), &oracle, &choose) }
                    </div>
                }
                { rare(page) }
            </>
        };
        set_up(page, fields)
    };
    let wanted = page.state.has_details() || oracle != OracleKind::Exact || are_changed;
    html! {
        <>
            if is_offered {
                <div class="row offer" data-part="oracle" role="status">
                    <span>{ words(&say!(oracle_slow)) }</span>
                    { button("small primary", say!(oracle_use_greedy), page.on(ORACLE.to(OracleKind::Greedy))) }
                </div>
            }
            { while_wanted(page, wanted, fields) }
        </>
    }
}
