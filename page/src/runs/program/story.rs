//! The three steps: the primal's optimum, the dual's, and a wider link.

use super::Program;
use super::job::Solution;
use crate::player::{
    Facts, Headline, LinkTable, Question, Results, Scene, State, Story, Stride, Tile,
};
use butterfly_lab::figures::drawing::{Band, Emphasis, Key, Mark, Picture, SESSION_COLOURS};
use butterfly_lab::figures::names::written_capacity;
use butterfly_lab::network::{Draft, LinkId};
use butterfly_lab::numbers::{amount, count, load, percent, short};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

pub const DUAL: usize = 1;
pub const WIDENING: usize = 2;

pub(super) struct ProgramStory<'a> {
    pub state: &'a State,
    pub network: &'a Draft,
    pub solution: &'a Solution,
    /// Extra capacities on the selected link with their λ*, as far as known. The reader's is first.
    pub widened: &'a [(f64, f64)],
    /// By session while those have colours, and else of all together.
    loads: Vec<Vec<f64>>,
}

impl<'a> ProgramStory<'a> {
    pub fn new(results: Results<'a>) -> Option<Self> {
        let (network, solution) = (&results.state.network, results.main::<Program>()?);
        Some(Self {
            state: results.state,
            network,
            solution,
            loads: solution.packing.loads(network, SESSION_COLOURS),
            widened: results.reference::<Program>().map_or(&[], Vec::as_slice),
        })
    }

    pub fn lambda(&self) -> f64 {
        self.solution.packing.lambda
    }

    pub fn price(&self, link: LinkId) -> f64 {
        self.solution.prices[link.0]
    }

    /// Each session's load on `link`, over its capacity.
    fn loads(&self, link: LinkId) -> impl Iterator<Item = f64> {
        let capacity = self.network.link(link).capacity;
        self.loads.iter().map(move |loads| loads[link.0] / capacity)
    }

    pub fn utilization(&self, link: LinkId) -> f64 {
        self.network.both_ways(link, |way| self.loads(way).sum())
    }

    /// D(p).
    fn volume(&self) -> f64 {
        self.network
            .edges()
            .map(|link| self.price(link) * self.network.link(link).capacity)
            .sum()
    }

    fn loads_picture(&self) -> Picture {
        let filled = |link| Band::of_sessions(self.network, self.loads(link));
        Picture::of_loads(self.network, self.network.link_ids().map(filled))
    }

    /// The links in the colours of their prices, each that has one with its `label`.
    pub fn prices_picture(&self, label: impl Fn(LinkId) -> String, meaning: Phrase) -> Picture {
        let dearest = self
            .solution
            .prices
            .iter()
            .copied()
            .fold(f64::MIN_POSITIVE, f64::max);
        let mut picture = Picture::new(self.network);
        for (link, look) in self.network.link_ids().zip(&mut picture.links) {
            look.weight = self.price(link) / dearest;
            look.price = Some(look.weight);
            look.marks = vec![match self.price(link) {
                0.0 => Mark::Number("0".into(), Emphasis::Quiet),
                _ => Mark::Number(label(link), Emphasis::Plain),
            }];
        }
        picture.numbers = Some(meaning);
        picture.legend = vec![Key::Price("0".into(), amount(dearest))];
        picture
    }

    fn overview(&self, step: usize) -> Scene<'static> {
        let (lambda, flows) = (percent(self.lambda()), self.solution.packing.parts.len());
        if step < DUAL {
            return Scene {
                title: say!(program_primal_title),
                sentence: say!(program_primal, flows = count(flows), lambda = lambda),
                picture: self.loads_picture(),
                ..Scene::default()
            };
        }
        Scene {
            title: say!(program_dual_title),
            sentence: say!(program_dual, volume = percent(self.volume())),
            working: self.volume_working(self.volume()),
            picture: self.prices_picture(|link| amount(self.price(link)), say!(numbers_price)),
            ..Scene::default()
        }
    }

    fn headline(&self, step: usize) -> Headline {
        let mut data = Headline::demands(self.network);
        data.push(Headline::capacities(self.network));
        let tile = |part, label, value, detail| Tile::new(part, label, percent(value), detail);
        let tiles = match step {
            WIDENING => self.widening_tiles(),
            _ => vec![
                tile(
                    "primal",
                    say!(program_primal_name),
                    self.lambda(),
                    say!(fptas_zone_fits),
                ),
                tile(
                    "dual",
                    say!(program_dual_name),
                    self.volume(),
                    say!(program_no_more),
                ),
            ],
        };
        Headline {
            question: say!(program_question),
            data,
            tiles,
            ..Headline::default()
        }
    }

    fn table(&self) -> LinkTable<'_> {
        let cells = |link| {
            vec![
                written_capacity(self.network, link),
                amount(self.price(link)),
                load(self.loads(link).sum()),
            ]
        };
        LinkTable {
            columns: vec![say!(links_capacity), say!(links_price), say!(links_load)],
            cells: Box::new(cells),
        }
    }

    pub fn add_facts(&self, facts: &mut Facts) {
        facts.add("optimum", self.lambda(), short);
        facts.add("optimum-share", self.lambda(), percent);
        facts.add("dual", self.volume(), short);
        facts.count("extreme-flows", self.solution.packing.parts.len());
        facts.count(
            "priced-links",
            self.network
                .edges()
                .filter(|&link| self.price(link) > 0.0)
                .count(),
        );
        facts.per_link("price", self.network, |link| self.price(link), amount);
        facts.per_link("load", self.network, |link| self.utilization(link), load);
        self.add_selection(facts);
        self.add_widening(facts);
    }
}

impl Story for ProgramStory<'_> {
    fn last(&self) -> usize {
        WIDENING
    }

    fn stops(&self, step: usize, stride: Stride) -> bool {
        stride == Stride::Small || step == WIDENING
    }

    fn leap(&self) -> (Stride, Phrase) {
        (Stride::Large, say!(program_leap))
    }

    fn scene(&self, step: usize) -> Scene<'_> {
        let explained = match step {
            WIDENING => self.explain_widening(),
            _ => self.explain_selection(self.overview(step)),
        };
        let places = [
            say!(program_primal_name),
            say!(program_dual_name),
            say!(program_worth_name),
        ];
        Scene {
            headline: self.headline(step),
            place: places[step].clone(),
            table: Some(self.table()),
            ..explained
        }
    }

    fn question(&self, _: usize) -> Option<Question> {
        None
    }

    fn worksheet_caption(&self, _: u32) -> Phrase {
        say!(program_title)
    }
}
