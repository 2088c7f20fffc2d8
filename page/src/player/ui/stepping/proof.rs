//! One inequality of a proof: its chart beside the network, and the choice among them.

use super::chart::run_chart;
use crate::player::ui::Page;
use crate::player::ui::widgets::{quiet, rich, scroller, segmented};
use crate::player::{Choice, Results, Setting};
use butterfly_lab::figures::charts::Chart;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

/// A run's inequalities, each of which is a tab. They share one place in the tab bar.
pub struct Proof<T: 'static> {
    pub tab: &'static Setting<Option<T>>,
    pub claims: Vec<(T, Phrase)>,
    pub chart: fn(Results, T) -> Option<Chart>,
    /// In symbols, and in numbers.
    pub statement: fn(Results, T) -> Option<[Phrase; 2]>,
}

impl<T: Choice> Proof<T> {
    fn open(&self, page: &Page) -> Option<T> {
        let is_claim = |tab: &T| self.claims.iter().any(|claim| claim.0 == *tab);
        page.state.get(self.tab).filter(is_claim)
    }

    /// Whether the tab bar shows the claim `tab`: the open one, or with Details the first.
    pub fn offers(&self, page: &Page, tab: T) -> bool {
        let first = page.state.has_details().then(|| self.claims[0].0);
        self.open(page).or(first) == Some(tab)
    }

    /// What stands beside the network, while a claim is open. The step is at its chart's `cursor`.
    pub fn figure(&self, page: &Page, cursor: impl Fn(T) -> Option<f64>) -> Option<Html> {
        let (tab, chart) = (self.open(page)?, self.chart);
        let [symbols, numbers] = page.results(|results| (self.statement)(results, tab))?;
        Some(html! {
            <div class="beside proof" data-part="proof" key={tab.to_param()}>
                <p class="claim result"><span>{ quiet(&symbols) }</span><span>{ quiet(&numbers) }</span></p>
                { run_chart(page, cursor(tab), move |results| chart(results, tab)) }
            </div>
        })
    }

    /// The tab's pane.
    pub fn pane(&self, page: &Page, tab: T) -> Html {
        let choose = page.setter(self.tab).reform(Some);
        let content = html! {
            <div class="controls">
                { segmented("segmented small fill", say!(tab_proof), &self.claims, &tab, &choose) }
                <p class="hint">{ rich(&say!(claim_hint)) }</p>
            </div>
        };
        scroller(say!(tab_proof), content)
    }
}
