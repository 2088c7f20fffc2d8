//! Try it: the reader changes a price, or builds a flow.

use super::call::{ShownCall, captioned, written_share};
use super::settings::{BUILD, BUILT, METHOD, Method};
use super::story::MethodStory;
use crate::player::{Facts, Scene, State};
use butterfly_lab::figures::drawing::{Emphasis, Key, Mark, Tone};
use butterfly_lab::network::{LinkId, MaxFlow};
use butterfly_lab::numbers::{count, percent};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::tolerance::{HAND, SAME_COST};
use butterfly_lab::say;

/// The stops of a share's slider: twelfths make halves, thirds and quarters.
pub(super) const SHARE_STOPS: f64 = 12.0;
/// The highest share that is not written as 1.
const ALMOST: f64 = 0.99;

pub(super) struct TrialStory<'a> {
    pub call: ShownCall<'a>,
    /// The reader's flow, while that is what is tried.
    own: Option<UnitFlow>,
}

/// Whether the reader is building a flow.
pub(super) fn builds(state: &State) -> bool {
    state.get(&METHOD) == Method::Trial && state.get(&BUILD)
}

/// The reader's shares, each within its link's bound. On a shared link, the first direction
/// leaves the other what is left.
pub(super) fn own_shares(call: ShownCall) -> Vec<f64> {
    let built = call.state.get(&BUILT).0;
    let share = |link: LinkId| built.get(link.0).map_or(0.0, |it| it.min(call.bound(link)));
    let fitted = |link| match call.network.edge(link) {
        first if first == link => share(link),
        first => share(link)
            .min(call.network.link(link).capacity / call.solution.job.size - share(first)),
    };
    call.network.link_ids().map(fitted).collect()
}

impl<'a> TrialStory<'a> {
    pub fn new(call: ShownCall<'a>) -> Self {
        let own = builds(call.state).then(|| UnitFlow::new(&own_shares(call)));
        let costs = own.iter().map(|own| call.cost(own));
        Self {
            call: costs.fold(call, ShownCall::distinguishing),
            own,
        }
    }

    /// What `own` may cost too much because its shares are typed, as 0.3334 is for a third.
    fn typing_error(&self, own: &UnitFlow) -> f64 {
        let is_stop = |share: f64| {
            let stop = (share * SHARE_STOPS).round() / SHARE_STOPS;
            (share - stop).abs() <= SAME_COST * share
        };
        let typed = own.shares().iter().filter(|it| !is_stop(it.1));
        HAND * self.call.cost(&UnitFlow::sparse(typed.copied().collect()))
    }

    fn explain_price(&self) -> Scene<'static> {
        let call = self.call;
        let best = &call.solution.best;
        let sentence = say!(cheapest_drag, cost = call.write(call.solution.least()));
        Scene {
            picture: call.offer(call.prices, best, say!(cheapest_legend_best)),
            working: call.bill(call.prices, best, say!(term_cost)),
            ..captioned(say!(cheapest_drag_title), sentence)
        }
    }

    /// How much of the unit each receiver can get within `flow`.
    fn received(&self, flow: &UnitFlow) -> Vec<f64> {
        let ends = self.call.solution.job.ends();
        let shares = flow.dense(self.call.prices.len());
        let mut max_flow = MaxFlow::new(self.call.network);
        let gets = |&receiver| max_flow.run(&shares, ends.source, receiver, 1.0);
        ends.receivers.iter().map(gets).collect()
    }

    fn verdict(&self, own: &UnitFlow, short: usize) -> Scene<'static> {
        let call = self.call;
        let (spent, least) = (call.cost(own), call.solution.least());
        let cost = call.write(spent);
        if own.shares().is_empty() {
            captioned(say!(cheapest_build_title), say!(cheapest_build))
        } else if short > 0 {
            let title = say!(cheapest_short_title, receivers = count(short));
            captioned(title, say!(cheapest_short))
        } else if spent <= least * (1.0 + SAME_COST) + self.typing_error(own) {
            captioned(say!(cheapest_won_title), say!(cheapest_won, cost = cost))
        } else {
            let title = match least {
                0.0 => say!(cheapest_not_free_title),
                _ => say!(cheapest_near_title, excess = percent(spent / least - 1.0)),
            };
            captioned(
                title,
                say!(cheapest_near, cost = cost, best = call.write(least)),
            )
        }
    }

    fn explain_own(&self, own: &UnitFlow) -> Scene<'static> {
        let call = self.call;
        let mut picture = call.offer(call.prices, own, say!(cheapest_legend_own));
        for &(link, share) in own.shares() {
            let look = &mut picture.links[link.0];
            look.flow = share;
            look.marks = vec![Mark::Number(written_share(share), Emphasis::Sent)];
        }
        picture.legend.remove(0);
        picture
            .legend
            .push(Key::Remark(say!(cheapest_legend_filled)));
        let received = self.received(own);
        let is_short = |gets: f64| gets < 1.0 - HAND;
        let nodes = call.solution.job.ends().receivers.iter();
        for (receiver, (node, &gets)) in nodes.zip(&received).enumerate() {
            let (note, tone) = if is_short(gets) {
                (
                    say!(cheapest_note_gets, share = written_share(gets.min(ALMOST))),
                    Tone::Bad,
                )
            } else {
                (say!(cheapest_note_served), Tone::Good)
            };
            call.note(&mut picture, receiver, note);
            picture.nodes[node.0].tone = tone;
        }
        let short = received.iter().filter(|&&gets| is_short(gets)).count();
        let text = say!(cheapest_gauge_own, cost = call.write(call.cost(own)));
        Scene {
            picture,
            working: call.bill(call.prices, own, say!(term_cost)),
            headline: call.spent(text, call.cost(own)),
            ..self.verdict(own, short)
        }
    }
}

impl MethodStory for TrialStory<'_> {
    fn last(&self) -> usize {
        0
    }

    fn explain(&self, _: usize) -> Scene<'static> {
        match &self.own {
            Some(own) => self.explain_own(own),
            None => self.explain_price(),
        }
    }

    fn built(&self, _: usize) -> Option<UnitFlow> {
        self.own.clone()
    }

    fn add_facts(&self, _: usize, facts: &mut Facts) {
        if let Some(own) = &self.own {
            facts.add("built", self.call.cost(own), |cost| self.call.write(cost));
        }
    }
}
