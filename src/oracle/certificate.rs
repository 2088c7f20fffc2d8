//! A reusable proof that a flow is cheapest.
//!
//! Any payments by cuts give a lower bound. Within one optimal basis the
//! best payments are a linear function of the prices, so a certificate keeps
//! that function. It is sound at any prices, and tight while the basis holds.

use super::lp::{Program, Relation};
use super::polytope::{Cut, Polytope};
use super::tolerance::{BINDING, LP_COST, PROOF};

/// Cuts, each with its payment as a weighted sum of link prices.
#[derive(Debug)]
pub struct Certificate(Vec<(Cut, Vec<(usize, f64)>)>);

impl Certificate {
    /// Solves the dual over the binding `cuts` and keeps its basis.
    pub fn learn(polytope: &Polytope, prices: &[f64], cuts: &[Cut]) -> Option<Self> {
        let mut program = Program::default();
        let mut payers = vec![Vec::new(); prices.len()];
        for cut in cuts {
            let dual = program.variable(-1.0, f64::INFINITY);
            cut.iter().for_each(|&link| payers[link].push((dual, 1.0)));
        }
        let links: Vec<_> = (0..prices.len())
            .filter(|&link| !payers[link].is_empty())
            .collect();
        for &link in &links {
            let mut row = payers[link].clone();
            if polytope.bounds[link] < 1.0 {
                row.push((program.variable(polytope.bounds[link], f64::INFINITY), -1.0));
            }
            program.row(&row, Relation::AtMost, prices[link] * LP_COST);
        }
        let vertex = program.solve().ok()?;
        let paying: Vec<Cut> = (0..cuts.len())
            .filter(|&index| vertex.value(index) > 0.0)
            .map(|index| cuts[index].clone())
            .collect();
        let exactly_paid =
            |&link: &usize| (vertex.sum(&payers[link]) / LP_COST - prices[link]).abs() <= PROOF;
        Self::invert(
            paying,
            &links.into_iter().filter(exactly_paid).collect::<Vec<_>>(),
        )
    }

    /// Solves "the payments of the cuts with e sum to p_e, for each e in `links`"
    /// for the payments, by Gauss-Jordan elimination.
    fn invert(cuts: Vec<Cut>, links: &[usize]) -> Option<Self> {
        let equation = |&link: &usize| -> Vec<f64> {
            let left = cuts.iter().map(|cut| cut.contains(&link));
            left.chain(links.iter().map(|&other| other == link))
                .map(f64::from)
                .collect()
        };
        let mut rows: Vec<_> = links.iter().map(equation).collect();
        for column in 0..cuts.len() {
            let found = (column..rows.len()).find(|&row| rows[row][column].abs() > BINDING)?;
            rows.swap(column, found);
            let pivot: Vec<_> = rows[column]
                .iter()
                .map(|entry| entry / rows[column][column])
                .collect();
            for row in &mut rows {
                let factor = row[column];
                row.iter_mut()
                    .zip(&pivot)
                    .for_each(|(entry, by)| *entry -= factor * by);
            }
            rows[column] = pivot;
        }
        let weights = |row: &Vec<f64>| {
            links
                .iter()
                .copied()
                .zip(row[cuts.len()..].iter().copied())
                .filter(|term| term.1.abs() > BINDING)
                .collect()
        };
        Some(Self(
            cuts.iter().cloned().zip(rows.iter().map(weights)).collect(),
        ))
    }

    /// About how many numbers it holds.
    pub fn entries(&self) -> usize {
        let cuts = self.0.iter();
        cuts.map(|(cut, weights)| cut.len() + 2 * weights.len())
            .sum()
    }

    /// A lower bound on the cost of any flow. `reduced_costs` is scratch space.
    pub fn bound(&self, polytope: &Polytope, prices: &[f64], reduced_costs: &mut Vec<f64>) -> f64 {
        let duals = self.0.iter().map(|(cut, weights)| {
            let terms = weights.iter().map(|&(link, weight)| weight * prices[link]);
            (cut, terms.sum::<f64>().max(0.0))
        });
        polytope.bound(prices, duals, reduced_costs)
    }
}
