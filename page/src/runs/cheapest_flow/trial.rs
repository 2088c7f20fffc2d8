//! Try it: the reader changes a price, or builds a flow.

use super::settings::{BUILD, BUILT, METHOD, Method};
use super::stage::{Stage, told, written_share};
use super::story::Tale;
use crate::player::{Facts, Scene, State};
use butterfly_lab::figures::drawing::{Key, Mark, Stress, Tone};
use butterfly_lab::network::{LinkId, MaxFlow};
use butterfly_lab::numbers::{count, percent};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::tolerance::{HAND, SAME_COST};
use butterfly_lab::say;

/// The stops of a share's slider: twelfths make halves, thirds and quarters.
pub(super) const SHARE_STOPS: f64 = 12.0;
/// The highest share that is not written as 1.
const ALMOST: f64 = 0.99;

pub(super) struct TrialTale<'a> {
    pub stage: Stage<'a>,
    /// The reader's flow, while that is what is tried.
    own: Option<UnitFlow>,
}

/// Whether the reader is building a flow.
pub(super) fn builds(state: &State) -> bool {
    state.get(&METHOD) == Method::Trial && state.get(&BUILD)
}

/// The reader's shares, each within its link's bound.
pub(super) fn own_shares(stage: Stage) -> Vec<f64> {
    let built = stage.state.get(&BUILT).0;
    let share = |link: LinkId| {
        built
            .get(link.0)
            .map_or(0.0, |it| it.min(stage.bound(link)))
    };
    stage.network.link_ids().map(share).collect()
}

impl<'a> TrialTale<'a> {
    pub fn new(stage: Stage<'a>) -> Self {
        let own = builds(stage.state).then(|| UnitFlow::new(&own_shares(stage)));
        let costs = own.iter().map(|own| stage.cost(own));
        Self {
            stage: costs.fold(stage, Stage::telling_apart),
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
        HAND * self.stage.cost(&UnitFlow::sparse(typed.copied().collect()))
    }

    fn tell_price(&self) -> Scene<'static> {
        let stage = self.stage;
        let best = &stage.found.best;
        let sentence = say!(cheapest_drag, cost = stage.write(stage.found.least()));
        Scene {
            picture: stage.offer(stage.prices, best, say!(cheapest_legend_best)),
            working: stage.bill(stage.prices, best, say!(term_cost)),
            ..told(say!(cheapest_drag_title), sentence)
        }
    }

    /// How much of the unit each receiver can get within `flow`.
    fn received(&self, flow: &UnitFlow) -> Vec<f64> {
        let ends = self.stage.found.search.ends();
        let shares = flow.dense(self.stage.prices.len());
        let mut max_flow = MaxFlow::new(self.stage.network);
        let gets = |&receiver| max_flow.run(&shares, ends.source, receiver, 1.0);
        ends.receivers.iter().map(gets).collect()
    }

    fn verdict(&self, own: &UnitFlow, short: usize) -> Scene<'static> {
        let stage = self.stage;
        let (spent, least) = (stage.cost(own), stage.found.least());
        let cost = stage.write(spent);
        if own.shares().is_empty() {
            told(say!(cheapest_build_title), say!(cheapest_build))
        } else if short > 0 {
            let title = say!(cheapest_short_title, receivers = count(short));
            told(title, say!(cheapest_short))
        } else if spent <= least * (1.0 + SAME_COST) + self.typing_error(own) {
            told(say!(cheapest_won_title), say!(cheapest_won, cost = cost))
        } else {
            let title = match least {
                0.0 => say!(cheapest_not_free_title),
                _ => say!(cheapest_near_title, excess = percent(spent / least - 1.0)),
            };
            told(
                title,
                say!(cheapest_near, cost = cost, best = stage.write(least)),
            )
        }
    }

    fn tell_own(&self, own: &UnitFlow) -> Scene<'static> {
        let stage = self.stage;
        let mut picture = stage.offer(stage.prices, own, say!(cheapest_legend_own));
        for &(link, share) in own.shares() {
            let look = &mut picture.links[link.0];
            look.flow = share;
            look.marks = vec![Mark::Number(written_share(share), Stress::Sent)];
        }
        picture.legend.remove(0);
        picture
            .legend
            .push(Key::Remark(say!(cheapest_legend_filled)));
        let received = self.received(own);
        let is_short = |gets: f64| gets < 1.0 - HAND;
        let nodes = stage.found.search.ends().receivers.iter();
        for (receiver, (node, &gets)) in nodes.zip(&received).enumerate() {
            let (note, tone) = if is_short(gets) {
                (
                    say!(cheapest_note_gets, share = written_share(gets.min(ALMOST))),
                    Tone::Bad,
                )
            } else {
                (say!(cheapest_note_served), Tone::Good)
            };
            stage.note(&mut picture, receiver, note);
            picture.nodes[node.0].tone = tone;
        }
        let short = received.iter().filter(|&&gets| is_short(gets)).count();
        let text = say!(cheapest_gauge_own, cost = stage.write(stage.cost(own)));
        Scene {
            picture,
            working: stage.bill(stage.prices, own, say!(term_cost)),
            headline: stage.spent(text, stage.cost(own)),
            ..self.verdict(own, short)
        }
    }
}

impl Tale for TrialTale<'_> {
    fn last(&self) -> usize {
        0
    }

    fn tell(&self, _: usize) -> Scene<'static> {
        match &self.own {
            Some(own) => self.tell_own(own),
            None => self.tell_price(),
        }
    }

    fn built(&self, _: usize) -> Option<UnitFlow> {
        self.own.clone()
    }

    fn add_facts(&self, _: usize, facts: &mut Facts) {
        if let Some(own) = &self.own {
            facts.add("built", self.stage.cost(own), |cost| self.stage.write(cost));
        }
    }
}
