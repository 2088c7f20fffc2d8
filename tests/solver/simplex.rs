//! The project's own simplex method against minilp.

use crate::independent::close;
use crate::support::seeded;
use butterfly_lab::oracle::lp::{Program, Relation};
use butterfly_lab::oracle::simplex::Simplex;
use butterfly_lab::random::Random;
use proptest::prelude::*;

type Row = (Vec<(usize, f64)>, f64);

/// A row that holds where all variables are 1. Small whole numbers make ties common.
fn row(variables: usize, random: &mut Random) -> Row {
    let factors =
        (0..variables).map(|index| (index, [0.0, 0.0, 0.0, 1.0, 1.0, 2.0, -1.0][random.below(7)]));
    let terms: Vec<_> = factors.filter(|term| term.1 != 0.0).collect();
    let side = terms.iter().map(|term| term.1).sum::<f64>() - random.below(6) as f64;
    (terms, side)
}

fn by_minilp(costs: &[f64], most: &[f64], rows: &[Row]) -> f64 {
    let mut program = Program::default();
    for (&cost, &most) in costs.iter().zip(most) {
        program.variable(cost, most);
    }
    for (terms, side) in rows {
        program.row(terms, Relation::AtLeast, *side);
    }
    program.solve().unwrap().objective()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn it_agrees_with_minilp_while_rows_and_costs_change(seed: u64, variables in 3..40usize) {
        let mut random = Random::new(seed);
        let most: Vec<_> = (0..variables).map(|_| 1.0 + random.below(3) as f64).collect();
        let (mut simplex, mut rows) = (Simplex::new(&vec![0.0; variables], &most), Vec::new());
        for _ in 0..6 {
            let costs: Vec<_> = (0..variables).map(|_| random.below(4) as f64).collect();
            simplex.set_costs(&costs);
            for _ in 0..variables / 2 {
                let (terms, side) = row(variables, &mut random);
                simplex.add_row(&terms, side);
                rows.push((terms, side));
            }
            simplex.solve().unwrap();
            prop_assert!(close(1.0 + simplex.objective(), 1.0 + by_minilp(&costs, &most, &rows)));
            let (mut unpaid, mut bound) = (costs.clone(), 0.0);
            for (index, (terms, side)) in rows.iter().enumerate() {
                let sum: f64 = terms.iter().map(|&(at, factor)| factor * simplex.value(at)).sum();
                prop_assert!(sum >= side - 1e-9);
                terms.iter().for_each(|&(at, factor)| unpaid[at] -= factor * simplex.dual(index));
                bound += side * simplex.dual(index);
            }
            bound += unpaid.iter().zip(&most).map(|(unpaid, most)| most * unpaid.min(0.0)).sum::<f64>();
            prop_assert!(close(1.0 + bound, 1.0 + simplex.objective()), "the duals prove {bound}");
            rows = simplex.drop_rows(1e-6).into_iter().map(|kept| rows[kept].clone()).collect();
        }
    }
}

#[test]
fn a_program_with_no_solution_ends_in_an_error() {
    let mut simplex = Simplex::new(&[1.0, 1.0], &[1.0, 1.0]);
    simplex.add_row(&[(0, 1.0), (1, 1.0)], 3.0);
    assert!(simplex.solve().is_err());
}
