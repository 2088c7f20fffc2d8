//! What the five stories have in common.

use super::CheapestFlow;
use super::greedy::GreedyTale;
use super::job::Working;
use super::proof::ProofTale;
use super::shares::SharesTale;
use super::stage::Stage;
use super::tree::TreeTale;
use super::trial::TrialTale;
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
pub(super) trait Tale {
    fn last(&self) -> usize;

    /// The step's words, picture, gauge and pseudocode.
    fn tell(&self, step: usize) -> Scene<'static>;

    /// The coded flow that the method has built by `step`, if it builds one.
    fn built(&self, _step: usize) -> Option<UnitFlow> {
        None
    }

    /// Whether the larger strides stop at `step`.
    fn is_landmark(&self, _step: usize) -> bool {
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

    fn ask(&self, _step: usize) -> Option<Question> {
        None
    }

    fn add_facts(&self, step: usize, facts: &mut Facts);
}

pub(super) struct CheapestStory<'a> {
    pub stage: Stage<'a>,
    pub tale: Box<dyn Tale + 'a>,
}

impl<'a> CheapestStory<'a> {
    pub fn new(results: Results<'a>) -> Option<Self> {
        let stage = Stage::new(results.state, results.main::<CheapestFlow>()?);
        // A story that compares a cost with the least one may have given the stage more digits.
        let (stage, tale): (_, Box<dyn Tale>) = match &stage.found.working {
            Working::Rounds(rounds) => (stage, Box::new(SharesTale { stage, rounds })),
            Working::Proof(proof) => (stage, Box::new(ProofTale { stage, proof })),
            Working::Turns(turns) => {
                let tale = GreedyTale::new(stage, turns);
                (tale.stage, Box::new(tale))
            }
            Working::Tree(tree) => {
                let tale = TreeTale::new(stage, tree.as_ref());
                (tale.stage, Box::new(tale))
            }
            Working::Nothing => {
                let tale = TrialTale::new(stage);
                (tale.stage, Box::new(tale))
            }
        };
        Some(Self { stage, tale })
    }

    /// The step that is on the screen.
    pub fn step(&self) -> usize {
        self.settle(self.stage.state.settings.step)
    }

    pub fn add_facts(&self, facts: &mut Facts) {
        let stage = self.stage;
        let write = |value| stage.write(value);
        let best = &stage.found.best;
        facts.add("best", stage.found.least(), write);
        facts.per_link("price", stage.network, |link| stage.prices[link.0], write);
        facts.per_link("share", stage.network, |link| best.share(link), fraction);
        self.tale.add_facts(self.step(), facts);
    }

    fn data(&self) -> Vec<Phrase> {
        let Stage { network, found, .. } = self.stage;
        let ends = found.search.ends();
        let receivers = match ends.receivers.len() {
            ..=NAMED => listed(ends.receivers.iter().map(|&node| network.node_name(node))),
            many => say!(data_receivers, receivers = count(many)).to_string(),
        };
        let mut data = vec![say!(
            data_session,
            session = session_name(network, found.search.session),
            demand = amount(found.search.size),
            source = network.node_name(ends.source),
            receivers = receivers,
        )];
        if network.link_ids().any(|link| self.stage.bound(link) < 1.0) {
            data.push(Headline::capacities(network));
        }
        data
    }

    fn table(&self, step: usize) -> LinkTable<'a> {
        let stage = self.stage;
        let built = self.tale.built(step);
        let mut columns = vec![say!(links_price), say!(quiz_bound)];
        columns.extend(built.is_some().then(|| say!(cheapest_links_built)));
        columns.push(say!(cheapest_links_best));
        let cells = move |link: LinkId| {
            let price = stage.write(stage.prices[link.0]);
            let mut cells = vec![price, fraction(stage.bound(link))];
            let flows = built.iter().chain([&stage.found.best]);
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
        self.tale.last()
    }

    fn stops(&self, step: usize, stride: Stride) -> bool {
        stride == Stride::Small || self.tale.is_landmark(step)
    }

    fn leap(&self) -> (Stride, Phrase) {
        (Stride::Medium, self.tale.leap())
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let mut scene = self.tale.tell(step);
        if self.stage.state.lens() == Lens::Price {
            scene.picture = self.stage.priced(self.stage.prices);
        }
        scene.headline.question = say!(cheapest_question);
        scene.headline.data = self.data();
        Scene {
            place: self.tale.place(step),
            table: Some(self.table(step)),
            ..scene
        }
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.tale.ask(step)
    }

    fn worksheet_caption(&self, seed: u32) -> Phrase {
        say!(cheapest_worksheet, seed = seed)
    }
}
