//! What the five stories have in common.

use super::CheapestFlow;
use super::call::ShownCall;
use super::greedy::GreedyStory;
use super::job::MethodTrace;
use super::proof::ProofStory;
use super::subgradient::SubgradientStory;
use super::tree::TreeStory;
use super::trial::TrialStory;
use crate::player::common::Lens;
use crate::player::{Facts, Headline, LinkTable, Question, Results, Scene, Story, Stride};
use butterfly_lab::figures::names::{listed, session_name};
use butterfly_lab::network::LinkId;
use butterfly_lab::numbers::{amount, count, fraction};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// With more receivers than this, they are counted and not named.
const NAMED: usize = 3;

/// One method's steps.
pub(super) trait MethodStory {
    fn last(&self) -> usize;

    /// The step's words, picture, gauge and pseudocode.
    fn explain(&self, step: usize) -> Scene<'static>;

    /// The coded flow that the method has built by `step`, if it builds one.
    fn built(&self, _step: usize) -> Option<UnitFlow> {
        None
    }

    /// Whether the larger strides stop at `step`.
    fn is_major_stop(&self, _step: usize) -> bool {
        false
    }

    fn leap(&self) -> Phrase {
        say!(transport_leap)
    }

    fn place(&self, step: usize) -> Phrase {
        match step {
            0 => say!(place_start),
            _ => say!(
                cheapest_place,
                step = count(step),
                total = count(self.last())
            ),
        }
    }

    fn question(&self, _step: usize) -> Option<Question> {
        None
    }

    fn add_facts(&self, step: usize, facts: &mut Facts);
}

pub(super) struct CheapestStory<'a> {
    pub call: ShownCall<'a>,
    pub method: Box<dyn MethodStory + 'a>,
}

impl<'a> CheapestStory<'a> {
    pub fn new(results: Results<'a>) -> Option<Self> {
        let call = ShownCall::new(results.state, results.main::<CheapestFlow>()?);
        // A story that compares a cost with the least one may have given the call more digits.
        let (call, method): (_, Box<dyn MethodStory>) = match &call.solution.trace {
            MethodTrace::Rounds(rounds) => (call, Box::new(SubgradientStory { call, rounds })),
            MethodTrace::Proof(proof) => (call, Box::new(ProofStory { call, proof })),
            MethodTrace::Turns(turns) => {
                let method = GreedyStory::new(call, turns);
                (method.call, Box::new(method))
            }
            MethodTrace::Tree(tree) => {
                let method = TreeStory::new(call, tree.as_ref());
                (method.call, Box::new(method))
            }
            MethodTrace::Nothing => {
                let method = TrialStory::new(call);
                (method.call, Box::new(method))
            }
        };
        Some(Self { call, method })
    }

    /// The step that is on the screen.
    pub fn step(&self) -> usize {
        self.settle(self.call.state.settings.step)
    }

    pub fn add_facts(&self, facts: &mut Facts) {
        let call = self.call;
        let write = |value| call.write(value);
        let best = &call.solution.best;
        facts.add("best", call.solution.least(), write);
        facts.per_link("price", call.network, |link| call.prices[link.0], write);
        facts.per_link("share", call.network, |link| best.share(link), fraction);
        self.method.add_facts(self.step(), facts);
    }

    fn data(&self) -> Vec<Phrase> {
        let ShownCall {
            network, solution, ..
        } = self.call;
        let ends = solution.job.ends();
        let receivers = match ends.receivers.len() {
            ..=NAMED => listed(ends.receivers.iter().map(|&node| network.node_name(node))),
            many => say!(data_receivers, receivers = count(many)).to_string(),
        };
        let mut data = vec![say!(
            data_session,
            session = session_name(network, solution.job.session),
            demand = amount(solution.job.size),
            source = network.node_name(ends.source),
            receivers = receivers,
        )];
        if network.link_ids().any(|link| self.call.bound(link) < 1.0) {
            data.push(Headline::capacities(network));
        }
        let is_divided =
            |link| network.link(link).shares_with.is_some() && self.call.bound(link) < 1.0;
        data.extend(
            network
                .link_ids()
                .any(is_divided)
                .then(|| say!(cheapest_divided)),
        );
        data
    }

    fn table(&self, step: usize) -> LinkTable<'a> {
        let call = self.call;
        let built = self.method.built(step);
        let mut columns = vec![say!(links_price), say!(quiz_bound)];
        columns.extend(built.is_some().then(|| say!(cheapest_links_built)));
        columns.push(say!(cheapest_links_best));
        let cells = move |link: LinkId| {
            let price = call.write(call.prices[link.0]);
            let mut cells = vec![price, fraction(call.bound(link))];
            let flows = built.iter().chain([&call.solution.best]);
            cells.extend(flows.map(|flow| fraction(flow.share(link))));
            cells
        };
        LinkTable {
            columns,
            cells: Box::new(cells),
        }
    }
}

impl Story for CheapestStory<'_> {
    fn last(&self) -> usize {
        self.method.last()
    }

    fn stops(&self, step: usize, stride: Stride) -> bool {
        stride == Stride::Small || self.method.is_major_stop(step)
    }

    fn leap(&self) -> (Stride, Phrase) {
        (Stride::Medium, self.method.leap())
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let mut scene = self.method.explain(step);
        if self.call.state.lens() == Lens::Price {
            scene.picture = self.call.priced(self.call.prices);
        }
        scene.headline.question = say!(cheapest_question);
        scene.headline.data = self.data();
        Scene {
            place: self.method.place(step),
            table: Some(self.table(step)),
            ..scene
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.method.question(step)
    }

    fn worksheet_caption(&self, seed: u32) -> Phrase {
        say!(cheapest_worksheet, seed = seed)
    }
}
