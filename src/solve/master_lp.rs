//! The master's linear program, in whichever solver can be trusted with it.

use super::SolveError;
use crate::oracle::lp::{Program, Relation, Vertex};
use crate::oracle::simplex::Simplex;
use crate::oracle::tolerance::{BINDING, FEASIBLE, LP_UNIT, TAME};

/// minilp factorises its basis anew for each added row, so it gets no more than these.
const MOST_ROWS: usize = 300;

/// `terms ≥ side`, in a program where a unit is [`LP_UNIT`].
#[derive(Clone, Debug)]
pub struct Inequality {
    pub terms: Vec<(usize, f64)>,
    pub side: f64,
}

impl Inequality {
    fn is_tame(&self) -> bool {
        let tame = TAME.recip()..=TAME;
        self.terms
            .iter()
            .all(|(_, term)| *term == 0.0 || tame.contains(&term.abs()))
    }

    /// The simplex method sees the row divided by this.
    fn scale(&self) -> f64 {
        self.terms
            .iter()
            .fold(1.0, |most, (_, term)| term.abs().max(most))
    }

    fn add_to(&self, simplex: &mut Simplex) {
        let scale = self.scale();
        let terms = self
            .terms
            .iter()
            .map(|&(index, term)| (index, term / scale));
        simplex.add_row(&terms.collect::<Vec<_>>(), self.side / (LP_UNIT * scale));
    }
}

/// A minimisation that has been solved, and may have taken more rows since.
pub enum MasterLp {
    Minilp(Box<Vertex>),
    Simplex(Box<Simplex>),
}

impl MasterLp {
    /// By minilp, unless it fails or the rows are not for it.
    pub fn by_minilp(costs: &[f64], rows: &[&Inequality]) -> Option<Self> {
        if rows.len() > MOST_ROWS || !rows.iter().all(|row| row.is_tame()) {
            return None;
        }
        let mut program = Program::default();
        for &cost in costs {
            program.variable(cost, f64::INFINITY);
        }
        for row in rows {
            program.row(&row.terms, Relation::AtLeast, row.side);
        }
        Some(Self::Minilp(program.solve().ok()?.into()))
    }

    pub fn by_simplex(costs: &[f64], rows: &[&Inequality]) -> Result<Self, SolveError> {
        let mut simplex = Simplex::new(costs, &vec![f64::INFINITY; costs.len()]);
        rows.iter().for_each(|row| row.add_to(&mut simplex));
        simplex.solve()?;
        Ok(Self::Simplex(simplex.into()))
    }

    /// With one more row after so many `rows`, unless minilp cannot take it.
    pub fn with_row(self, row: &Inequality, rows: usize) -> Option<Self> {
        match self {
            Self::Minilp(_) if rows >= MOST_ROWS || !row.is_tame() => None,
            Self::Minilp(vertex) => Some(Self::Minilp(
                vertex.with_row(&row.terms, row.side).ok()?.into(),
            )),
            Self::Simplex(mut simplex) => {
                row.add_to(&mut simplex);
                Some(Self::Simplex(simplex))
            }
        }
    }

    /// Takes in the rows added since. Where most of the `rows` have come to be of no use
    /// and the cost has risen, drops those and returns the numbers of the others.
    pub fn update(&mut self, rows: usize) -> Result<Option<Vec<usize>>, SolveError> {
        let Self::Simplex(simplex) = self else {
            return Ok(None);
        };
        let before = simplex.objective();
        simplex.solve()?;
        let paying = (0..rows).filter(|&row| simplex.dual(row) > 0.0).count();
        let crowded = rows > 2 * paying + MOST_ROWS && simplex.objective() > before + BINDING;
        Ok(crowded.then(|| simplex.drop_rows(BINDING)))
    }

    pub fn value(&self, variable: usize) -> f64 {
        match self {
            Self::Minilp(vertex) => vertex.value(variable),
            Self::Simplex(simplex) => simplex.value(variable) * LP_UNIT,
        }
    }

    /// The least value that the solver tells from 0, if that matters.
    pub fn resolution(&self) -> f64 {
        match self {
            Self::Minilp(_) => 0.0,
            Self::Simplex(_) => FEASIBLE,
        }
    }

    pub fn objective(&self) -> f64 {
        match self {
            Self::Minilp(vertex) => vertex.objective(),
            Self::Simplex(simplex) => simplex.objective() * LP_UNIT,
        }
    }

    /// The dual value of each of the program's `rows`. minilp tells none.
    pub fn duals(&self, rows: &[&Inequality]) -> Option<Vec<f64>> {
        let Self::Simplex(simplex) = self else {
            return None;
        };
        let dual = |(index, row): (usize, &&Inequality)| simplex.dual(index) / row.scale();
        Some(rows.iter().enumerate().map(dual).collect())
    }
}
