//! The pictures, sums and gauges that the stories are told with.

use super::job::Found;
use super::settings::DIGITS;
use crate::player::common::{LINK, NODE};
use crate::player::{
    CodeLine, Expected, Facts, Gauge, Headline, Question, Scene, State, Term, Zone,
};
use butterfly_lab::figures::drawing::{Band, Key, Mark, Picture, SESSION_COLOURS, Stress};
use butterfly_lab::figures::names::link_name;
use butterfly_lab::network::{LinkId, Scenario};
use butterfly_lab::numbers::{amount, count, fixed, fraction, rounded, significant, vulgar};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::cheapest::Split;
use butterfly_lab::oracle::tolerance::{NOISE, SAME_COST};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// A sum shows this many terms. The smaller ones beyond share one.
const MOST_TERMS: usize = 9;
/// In the bill of more links than this, those that cost alike share a term.
const MOST_UNGROUPED: usize = 6;
/// More receivers than this stand so close that a bill is written as a bare number.
const MOST_WORDED: usize = 4;
/// A share below this would be written as 0.
const SLIVER: f64 = 0.005;
/// The gauge ends at this multiple of the least cost.
const GAUGE_END: f64 = 1.7;
/// This share of a number's last digit is arithmetic's noise, and does not move a bound.
const LAST_DIGIT_NOISE: f64 = 1e-3;
/// The significant digits of the least cost, unless a story needs more.
const USUAL_DIGITS: usize = 3;
/// The ramp spans at least this ratio of prices, so that equal prices all look cheap.
const LEAST_SPAN: f64 = 4.0;

/// A scene with only its words.
pub(super) fn told(title: Phrase, sentence: Phrase) -> Scene<'static> {
    Scene {
        title,
        sentence,
        ..Scene::default()
    }
}

/// Pseudocode from each line's depth, words and rule, with the line at `lit` marked.
pub(super) fn code(lines: Vec<(usize, Phrase, Phrase)>, lit: Option<usize>) -> Vec<CodeLine> {
    let line = |(index, (depth, words, formula))| CodeLine {
        depth,
        words,
        formula,
        is_lit: Some(index) == lit,
    };
    lines.into_iter().enumerate().map(line).collect()
}

/// One oracle call on the screen.
#[derive(Clone, Copy)]
pub(super) struct Stage<'a> {
    pub state: &'a State,
    pub found: &'a Found,
    pub network: &'a Scenario,
    pub prices: &'a [f64],
    /// Of every cost on the screen, so that they add up. None if the costs are too far from 1.
    decimals: Option<usize>,
    /// The digits beyond the usual ones. `decimals` includes them.
    extra_digits: usize,
}

impl<'a> Stage<'a> {
    pub fn new(state: &'a State, found: &'a Found) -> Self {
        let decimals = match found.least() {
            0.0 => Some(3),
            1e-5..1.0 => Some((2.0 - found.least().log10().floor()) as usize),
            1.0..100.0 => Some(2),
            100.0..1e3 => Some(1),
            1e3..1e6 => Some(0),
            _ => None,
        };
        let stage = Self {
            state,
            found,
            network: &found.search.problem.0,
            prices: &found.search.prices,
            decimals,
            extra_digits: 0,
        };
        // A request is rejected for costing over 1 or 2, so 1.004 must not pass for whole.
        let whole = found.least().round();
        if found.least() < 100.0 && whole > 0.0 {
            stage.telling_apart(whole)
        } else {
            stage
        }
    }

    /// With the digits that it takes to see that `cost` is not the least, if it is not.
    pub fn telling_apart(mut self, cost: f64) -> Self {
        let gap = (cost - self.found.least()).abs();
        while !self.is_least(cost)
            && gap < self.last_digit() * (1.0 - LAST_DIGIT_NOISE)
            && self.digits() < DIGITS
        {
            self.extra_digits += 1;
            self.decimals = self.decimals.map(|decimals| decimals + 1);
        }
        self
    }

    /// About how many significant digits the least cost is written with.
    pub fn digits(self) -> usize {
        USUAL_DIGITS + self.extra_digits
    }

    /// What 1 in the last digit of the least cost stands for.
    fn last_digit(self) -> f64 {
        match self.decimals {
            Some(decimals) => 10f64.powi(-(decimals as i32)),
            None => 10f64.powf(self.found.least().log10().floor() + 1.0 - self.digits() as f64),
        }
    }

    /// A price or a cost, with no zeros at its end.
    pub fn write(self, value: f64) -> String {
        match self.decimals {
            _ if value <= NOISE * self.found.least() => "0".into(),
            Some(decimals) if value < 1e6 => match fixed(value, decimals) {
                text if text.contains('.') => {
                    text.trim_end_matches('0').trim_end_matches('.').into()
                }
                text => text,
            },
            _ if self.extra_digits > 0 => significant(value, self.digits()),
            _ => amount(value),
        }
    }

    /// A difference that a sentence is about, however small.
    pub fn write_gap(self, gap: f64) -> String {
        if gap < self.last_digit() {
            amount(rounded(gap, 2))
        } else {
            self.write(gap)
        }
    }

    /// Whether `value` loses digits as it is written.
    fn is_rounded(self, value: f64) -> bool {
        let written = self.write(value).parse::<f64>();
        !written.is_ok_and(|written| (written - value).abs() <= SAME_COST * self.found.least())
    }

    /// A lower bound, rounded down so that it stays true.
    pub fn write_lower(self, value: f64) -> String {
        if self.is_least(value) {
            return self.write(self.found.least());
        }
        let digit = self.last_digit();
        self.write((value / digit + LAST_DIGIT_NOISE).floor() * digit)
    }

    /// Whether `cost` is the least there is.
    pub fn is_least(self, cost: f64) -> bool {
        (cost - self.found.least()).abs() <= SAME_COST * self.found.least()
    }

    pub fn cost(self, flow: &UnitFlow) -> f64 {
        flow.cost(self.prices)
    }

    /// The most of a unit that `link` can take.
    pub fn bound(self, link: LinkId) -> f64 {
        (self.network.link(link).capacity / self.found.search.size).min(1.0)
    }

    pub fn receivers(self) -> usize {
        self.found.search.ends().receivers.len()
    }

    /// The name of the receiver at this place in the session.
    pub fn name(self, receiver: usize) -> &'a str {
        let node = self.found.search.ends().receivers[receiver];
        self.network.node_name(node)
    }

    /// The link that the reader points at or has selected.
    pub fn chosen_link(self) -> Option<LinkId> {
        self.state.hover.or(self.state.get(&LINK))
    }

    /// The reader's link, or else the first with the highest `interest`.
    pub fn focus(self, interest: &dyn Fn(LinkId) -> f64) -> LinkId {
        self.chosen_link()
            .unwrap_or_else(|| highest(self.network, interest))
    }

    /// The receivers take the colours after their session's, while those last.
    fn colour(self, receiver: usize) -> Option<usize> {
        let colour = (self.found.search.session.0 + 1 + receiver) % SESSION_COLOURS;
        (self.receivers() < SESSION_COLOURS).then_some(colour)
    }

    /// The network with nothing on its links.
    fn bare(self) -> Picture {
        let mut picture = Picture::new(self.network);
        picture.session = Some(self.found.search.session);
        picture
    }

    /// Writes `text` under a receiver, in place of its role.
    pub fn note(self, picture: &mut Picture, receiver: usize, text: Phrase) {
        let node = self.found.search.ends().receivers[receiver];
        picture.nodes[node.0].note = Some(text.to_string());
    }

    /// Each link with the colour and the number of its entry in `prices`.
    pub fn priced(self, prices: &[f64]) -> Picture {
        let cheapest = self.prices.iter().copied().fold(f64::INFINITY, f64::min);
        let dearest = self
            .prices
            .iter()
            .copied()
            .fold(LEAST_SPAN * cheapest, f64::max);
        let mut picture = self.bare();
        for (look, &price) in picture.links.iter_mut().zip(prices) {
            look.weight = portion(price, dearest);
            look.price = Some(look.weight);
            look.marks = vec![Mark::Number(self.write(price), Stress::Plain)];
        }
        picture.numbers = Some(say!(numbers_price));
        picture.legend = vec![Key::Price(self.write(0.0), self.write(dearest))];
        picture
    }

    /// `flow` over the `prices` that it pays.
    pub fn offer(self, prices: &[f64], flow: &UnitFlow, name: Phrase) -> Picture {
        let mut picture = self.priced(prices);
        picture.show_flow(self.network, self.found.search.session, flow);
        for (look, &price) in picture.links.iter_mut().zip(prices) {
            let is_used = look.flow > 0.0;
            let stress = if is_used { Stress::Paid } else { Stress::Quiet };
            look.marks = vec![Mark::Number(self.write(price), stress)];
            look.weight += f64::from(is_used);
        }
        picture.legend.push(Key::Flow(name));
        picture
    }

    /// One receiver's own flow, over what the links cost it.
    pub fn errand(self, receiver: usize, prices: &[f64], flow: &UnitFlow) -> Picture {
        let name = say!(legend_flow_to, receiver = self.name(receiver));
        let mut picture = self.offer(prices, flow, name);
        picture.numbers = Some(say!(cheapest_numbers_own, receiver = self.name(receiver)));
        picture.flow_colour = self.colour(receiver);
        self.colour_receivers(&mut picture);
        picture
    }

    /// `flow` with its shares.
    pub fn shares(self, flow: &UnitFlow, name: Phrase) -> Picture {
        let mut picture = self.offer(self.prices, flow, name);
        for look in &mut picture.links {
            look.weight += look.flow;
            let mark = Mark::Number(written_share(look.flow), Stress::Sent);
            look.marks = Vec::from_iter((look.flow > 0.0).then_some(mark));
        }
        picture.numbers = Some(say!(cheapest_numbers_share));
        picture
    }

    /// These `words` over the cheapest flow and its cost.
    pub fn show_best(self, words: Scene<'static>) -> Scene<'static> {
        Scene {
            picture: self.shares(&self.found.best, say!(cheapest_legend_best)),
            working: self.bill(self.prices, &self.found.best, say!(term_cost)),
            ..words
        }
    }

    fn colour_receivers(self, picture: &mut Picture) {
        for (receiver, node) in self.found.search.ends().receivers.iter().enumerate() {
            picture.nodes[node.0].colour = self.colour(receiver);
        }
    }

    /// Each pipe holds a strand for each receiver, as wide as its part of the price.
    /// Where receivers outnumber the colours, only the selected one's is drawn.
    pub fn split(self, split: &Split) -> Picture {
        let ends = self.found.search.ends();
        let selected = self.state.get(&NODE);
        let selected = ends.receivers.iter().position(|&it| Some(it) == selected);
        let mut strands = Vec::new();
        for receiver in 0..self.receivers() {
            let lone = (receiver == selected.unwrap_or(0)).then_some(self.found.search.session.0);
            strands.extend(self.colour(receiver).or(lone).map(|it| (receiver, it)));
        }
        let mut picture = self.priced(self.prices);
        for (link, look) in picture.links.iter_mut().enumerate() {
            let band = |&(receiver, colour): &(usize, usize)| Band {
                colour: Some(colour),
                share: portion(split.parts(receiver)[link], self.prices[link]),
            };
            look.price = None;
            look.fill = Some(strands.iter().map(band).collect());
        }
        let key = |&(receiver, colour): &(usize, usize)| {
            let name = self.name(receiver);
            Key::Strand(colour, say!(cheapest_legend_part, receiver = name))
        };
        picture.legend = strands.iter().map(key).collect();
        if strands.len() < self.receivers() {
            picture.legend.push(Key::Room(say!(cheapest_legend_others)));
            picture.legend.push(Key::Hint(say!(cheapest_legend_click)));
        }
        self.colour_receivers(&mut picture);
        picture
    }

    /// The same with what each receiver pays written under it.
    pub fn billed(self, split: &Split, bills: &[f64]) -> Picture {
        let mut picture = self.split(split);
        for (receiver, &bill) in bills.iter().enumerate() {
            let note = match self.write(bill) {
                bill if bills.len() > MOST_WORDED => Phrase::verbatim(bill),
                bill => say!(cheapest_note_bill, bill = bill),
            };
            self.note(&mut picture, receiver, note);
        }
        picture
    }

    /// Named terms with their values, added up to an `answer`.
    fn sum(self, mut items: Vec<(Term, f64)>, answer: Term) -> Vec<Term> {
        if items.len() > MOST_TERMS {
            items.sort_by(|a, b| b.1.total_cmp(&a.1));
            let rest = items.split_off(MOST_TERMS / 2);
            let total = rest.iter().map(|item| item.1).sum();
            let name = say!(cheapest_term_others, others = count(rest.len()));
            items.push((Term::number(name, self.write(total)), total));
        }
        let is_rounded = items.iter().any(|item| self.is_rounded(item.1));
        let mut terms = Term::joined(items.into_iter().map(|item| item.0), "+");
        let sign = if is_rounded { "≈" } else { "=" };
        terms.extend((!terms.is_empty()).then_some(Term::Sign(sign)));
        terms.push(answer);
        terms
    }

    /// Share times price for each link of `flow`, and their sum under this `name`.
    pub fn bill(self, prices: &[f64], flow: &UnitFlow, name: Phrase) -> Vec<Term> {
        let visible = without_slivers(flow);
        let is_long = visible.shares().len() > MOST_UNGROUPED;
        let mut groups: Vec<(String, Vec<LinkId>)> = Vec::new();
        for &(link, share) in visible.shares() {
            let price = self.write(prices[link.0]);
            let product = match written_share(share).as_str() {
                "1" => price,
                share => format!("{}×{price}", vulgar(share)),
            };
            match groups.iter_mut().find(|it| is_long && it.0 == product) {
                Some((_, links)) => links.push(link),
                None => groups.push((product, vec![link])),
            }
        }
        let item = |(product, links): (String, Vec<LinkId>)| {
            let term = match links.len() {
                1 => Term::number(link_name(self.network, links[0]), product),
                many => Term::number(
                    say!(cheapest_term_alike, links = count(many)),
                    format!("{many}×{product}"),
                ),
            };
            let paid = links.iter().map(|&link| flow.share(link) * prices[link.0]);
            (term, paid.sum())
        };
        let answer = Term::answer(name, self.write(flow.cost(prices)));
        let mut items: Vec<_> = groups.into_iter().map(item).collect();
        let slivers = flow.cost(prices) - visible.cost(prices);
        if self.write(slivers) != "0" && self.write(slivers) != "≈0" {
            let others = count(flow.shares().len() - visible.shares().len());
            let name = say!(cheapest_term_others, others = others);
            items.push((Term::number(name, self.write(slivers)), slivers));
        }
        self.sum(items, answer)
    }

    /// The receivers' bills, added up to a lower bound.
    pub fn total(self, bills: &[f64]) -> Vec<Term> {
        let item = |(receiver, &bill)| (Term::number(self.name(receiver), self.write(bill)), bill);
        let bound = self.write_lower(bills.iter().sum());
        let answer = Term::answer(say!(cheapest_term_bound), bound);
        self.sum(bills.iter().enumerate().map(item).collect(), answer)
    }

    /// The split, with the parts of `link` added up to its price.
    /// With an `earlier` split, each part says what it was.
    pub fn show_parts(
        self,
        link: LinkId,
        split: &Split,
        earlier: Option<&Split>,
    ) -> Scene<'static> {
        let item = |receiver| {
            let [name, part] = [
                say!(cheapest_legend_part, receiver = self.name(receiver)).to_string(),
                self.write(split.parts(receiver)[link.0]),
            ];
            let old = earlier.map(|split| self.write(split.parts(receiver)[link.0]));
            let term = match old.filter(|old| *old != part) {
                Some(old) => Term::number(
                    say!(
                        cheapest_term_was,
                        receiver = self.name(receiver),
                        part = old
                    ),
                    part,
                ),
                None => Term::number(name, part),
            };
            (term, split.parts(receiver)[link.0])
        };
        let name = say!(term_price, link = link_name(self.network, link));
        let answer = Term::answer(name, self.write(self.prices[link.0]));
        let mut picture = self.split(split);
        picture.links[link.0].is_asked = true;
        Scene {
            picture,
            working: self.sum((0..self.receivers()).map(item).collect(), answer),
            ..Scene::default()
        }
    }

    /// A headline with one bar, whose `zones` end at these costs, and the least cost marked on it.
    pub fn gauge(self, text: Phrase, zones: Vec<(Zone, f64, Option<Phrase>)>) -> Headline {
        let least = self.found.least();
        let along = |cost: f64| portion(cost, GAUGE_END * least);
        let zones = zones.into_iter();
        let exact = say!(cheapest_gauge_exact, cost = self.write(least));
        let gauge = Gauge {
            part: "interval",
            text,
            zones: zones
                .map(|(zone, end, name)| (zone, along(end), name))
                .collect(),
            mark: (least > 0.0).then(|| (along(least), exact)),
        };
        Headline {
            gauges: vec![gauge],
            ..Headline::default()
        }
    }

    /// The gauge of what a flow under construction costs.
    pub fn spent(self, text: Phrase, cost: f64) -> Headline {
        let zones = vec![
            (Zone::Sure, cost.min(self.found.least()), None),
            (Zone::Over, cost, Some(say!(cheapest_zone_extra))),
        ];
        self.gauge(text, zones)
    }

    /// The gauge of what is known of the least cost.
    pub fn interval(self, lower: f64, upper: Option<f64>) -> Headline {
        let proved = self.write_lower(lower);
        let text = match upper {
            Some(cost) if self.write(cost) == proved => say!(cheapest_gauge_met, cost = proved),
            Some(cost) => say!(cheapest_gauge, lower = proved, upper = self.write(cost)),
            None if lower > 0.0 => say!(cheapest_gauge_lower, lower = proved),
            None => say!(cheapest_gauge_start),
        };
        let upper = upper.unwrap_or(f64::INFINITY);
        let zones = vec![
            (Zone::Empty, lower, Some(say!(cheapest_zone_impossible))),
            (Zone::Open, upper, None),
            (Zone::Sure, f64::INFINITY, Some(say!(cheapest_zone_enough))),
        ];
        self.gauge(text, zones)
    }

    /// Adds each receiver's parts and bill, under names such as `part-ab:s→a` and `bill-ab`.
    pub fn add_split_facts(self, split: &Split, bills: &[f64], facts: &mut Facts) {
        let write = |value| self.write(value);
        for receiver in 0..self.receivers().min(MOST_TERMS) {
            let (name, parts) = (self.name(receiver), split.parts(receiver));
            let part = |link: LinkId| parts[link.0];
            facts.per_link(&format!("part-{name}"), self.network, part, write);
            if let Some(&bill) = bills.get(receiver) {
                facts.add(&format!("bill-{name}"), bill, write);
            }
        }
    }

    /// What does the receiver's own cheapest `flow` cost at these `prices`?
    pub fn ask_bill(
        self,
        place: Phrase,
        receiver: usize,
        prices: &[f64],
        flow: &UnitFlow,
    ) -> Question {
        let name = self.name(receiver);
        let source = self.network.node_name(self.found.search.ends().source);
        let value = flow.cost(prices);
        // The reader adds up prices that are rounded to their last digit.
        let digit = self
            .decimals
            .map_or(0.01 * value, |it| 10f64.powi(-(it as i32)));
        let slack = digit * (flow.shares().len() + 1) as f64 / 2.0;
        let working = Term::named_line(&self.bill(prices, flow, Phrase::default()));
        let mut question = Question::new(
            place,
            say!(cheapest_quiz_bill, receiver = name, source = source),
            Expected::Number { value, slack },
            vec![say!(
                cheapest_quiz_bill_solution,
                receiver = name,
                working = working
            )],
        );
        let price = |link: LinkId| self.write(prices[link.0]);
        question = question.with_links(self.network, &price, &|link| self.bound(link));
        let mut picture = self.priced(prices);
        picture.numbers = Some(say!(cheapest_numbers_own, receiver = name));
        question.picture = Some(picture);
        question
    }
}

/// An average holds slivers of early rounds, on many links. Drawn, they would hide the flow.
pub(super) fn without_slivers(flow: &UnitFlow) -> UnitFlow {
    let shares = flow.shares().iter().copied();
    UnitFlow::sparse(shares.filter(|&(_, share)| share >= SLIVER).collect())
}

/// A share in few characters.
pub(super) fn written_share(share: f64) -> String {
    match fraction(share) {
        text if text.len() > "0.25".len() => fixed(share, 2),
        text => text,
    }
}

/// The first of the links with the highest `interest`. Noise does not break a tie.
pub(super) fn highest(network: &Scenario, interest: &dyn Fn(LinkId) -> f64) -> LinkId {
    let better = |best, link| {
        let is_better = interest(link) > interest(best) * (1.0 + SAME_COST);
        if is_better { link } else { best }
    };
    network.link_ids().fold(LinkId(0), better)
}

/// How much of a `whole` a `part` fills. Links may be free, so both may be 0.
fn portion(part: f64, whole: f64) -> f64 {
    if part > 0.0 {
        (part / whole).min(1.0)
    } else {
        0.0
    }
}
