//! The arithmetic of a flow: what it costs, and what receivers share.

use super::Moment;
use crate::player::Term;
use butterfly_lab::figures::names::link_name;
use butterfly_lab::network::LinkId;
use butterfly_lab::numbers::{amount, count, fraction, vulgar};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;

/// A sum shows this many links. The cheaper ones beyond share one term.
const MOST_LINKS: usize = 9;
const MOST_RECEIVERS: usize = 6;

impl Moment<'_> {
    /// The selected link's part in the flow, or else the flow's cost link by link.
    pub fn flow_working(&self) -> Vec<Term> {
        let has_receivers = self.current.as_ref().is_some_and(|it| !it.is_bundle());
        let chosen = self.state.chosen_link().map(|_| self.focus());
        match chosen.filter(|&link| has_receivers && self.share(link) > 0.0) {
            Some(link) => self.sharing(link),
            None => self.bill(),
        }
    }

    /// Share times price over the links of the flow. Links with one share stand in one bracket.
    pub fn bill(&self) -> Vec<Term> {
        let mut links: Vec<_> = self.scenario.link_ids().collect();
        links.retain(|&link| self.share(link) > 0.0);
        let price = |link| self.price_change(link)[0];
        let paid = |link| self.share(link) * price(link);
        let mut rest = Vec::new();
        if links.len() > MOST_LINKS {
            links.sort_by(|&a, &b| paid(b).total_cmp(&paid(a)));
            rest = links.split_off(MOST_LINKS / 2);
        }
        let share = |link| fraction(self.share(link));
        links.sort_by_cached_key(|&link| share(link));
        let group = |links: &[LinkId]| {
            let price = |&link| {
                let name = link_name(self.scenario, link);
                Term::number(name, self.unit.write(price(link)))
            };
            let prices = Term::joined(links.iter().map(price), "+");
            let share = share(links[0]);
            let factor = Term::number(say!(term_share_each), vulgar(&share));
            match links.len() {
                _ if share == "1" => prices,
                1 => [vec![factor, Term::Sign("×")], prices].concat(),
                _ => [
                    vec![factor, Term::Sign("× (")],
                    prices,
                    vec![Term::Sign(")")],
                ]
                .concat(),
            }
        };
        let others = (!rest.is_empty()).then(|| {
            let total = self.unit.write(rest.iter().map(|&link| paid(link)).sum());
            vec![Term::number(
                say!(term_other_links, links = count(rest.len())),
                total,
            )]
        });
        let groups = links.chunk_by(|&a, &b| share(a) == share(b)).map(group);
        let terms = Vec::from_iter(groups.chain(others)).join(&Term::Sign("+"));
        Term::equation(terms, say!(term_cost), &self.unit.write(self.cost()))
    }

    /// The rate on `link` as the largest of what each receiver takes from it.
    fn sharing(&self, link: LinkId) -> Vec<Term> {
        let Some(current) = &self.current else {
            return Vec::new();
        };
        let receivers = &self.scenario.session(current.session).receivers;
        let mut parts: Vec<_> = receivers.iter().zip(&current.conceptual).collect();
        if parts.len() > MOST_RECEIVERS {
            parts.sort_by(|a, b| b.1.share(link).total_cmp(&a.1.share(link)));
            parts.truncate(MOST_RECEIVERS);
        }
        let parts = parts.into_iter().map(|(&node, flow)| {
            let name = say!(term_to_receiver, receiver = self.scenario.node_name(node));
            Term::number(name, amount(flow.share(link) * current.size))
        });
        let name = say!(term_carried, link = link_name(self.scenario, link));
        let mut terms = vec![Term::Sign("max(")];
        terms.extend(Term::joined(parts, ","));
        terms.extend([
            Term::Sign(") ="),
            Term::answer(name, amount(self.sent(link))),
        ]);
        if current.is_shared(link) {
            let sum = amount(current.sum(link) * current.size);
            terms.extend([Term::Sign("<"), Term::number(say!(term_sum), sum)]);
        }
        terms
    }

    /// f_e as the maximum of the receivers' conceptual flows.
    pub fn maximum_formula(&self, link: LinkId) -> Option<Phrase> {
        let current = self.current.as_ref().filter(|it| !it.is_bundle())?;
        let shown = current.conceptual.iter().take(MOST_RECEIVERS);
        let mut parts: Vec<_> = shown.map(|flow| fraction(flow.share(link))).collect();
        parts.extend((current.conceptual.len() > MOST_RECEIVERS).then(|| "…".into()));
        let parts = parts.join(", ");
        let share = fraction(self.share(link));
        let number = link.number();
        Some(if current.is_shared(link) {
            let sum = fraction(current.sum(link));
            say!(
                formula_maximum_shared,
                link = number,
                parts = parts,
                share = share,
                sum = sum
            )
        } else {
            say!(formula_maximum, link = number, parts = parts, share = share)
        })
    }
}
