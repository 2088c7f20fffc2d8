//! What the benchmark needs beyond the JavaScript API: generated networks, a run's
//! real oracle calls, and the baseline that answers them.

#[path = "../../benches/textbook/mod.rs"]
mod textbook;

use super::{plain, read};
use crate::network::generators::{Shape, Traffic, generate};
use crate::network::{ScenarioFile, SessionId};
use crate::oracle::{OracleKind, UnitFlow};
use crate::solve::Commodity;
use crate::solve::fptas_run::FptasRun;
use serde::Serialize;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// One oracle call. The prices are scaled so that our answer costs 1, and cut
/// off at [`CEILING`]: without that help no other solver gets them right.
#[derive(Serialize)]
struct Call {
    session: usize,
    size: f64,
    prices: Vec<f64>,
}

/// GLPK's error grows with the largest price, to about 10⁻¹⁰ of it.
const CEILING: f64 = 1e4;

/// Every oracle call that routes a flow in a run of the FPTAS, in order.
#[wasm_bindgen(js_name = oracleCalls)]
pub fn oracle_calls(scenario: JsValue, epsilon: f64) -> Result<JsValue, JsError> {
    let scenario = Rc::new(read(scenario)?.0);
    let parameters = FptasRun::new(&scenario, epsilon, None, OracleKind::Exact)?
        .finish(&mut |_| ())?
        .parameters;
    let commodities = Commodity::all(&scenario);
    let (mut run, mut calls, mut state) = (
        FptasRun::new(&scenario, epsilon, None, OracleKind::Exact)?,
        Vec::new(),
        parameters.start(&scenario, &commodities),
    );
    while run.result().is_none() {
        run.advance(&mut |place, flow| {
            let commodity = &commodities[place];
            let ln_cost = flow.ln_cost(&state.ln_prices);
            let prices = state
                .ln_prices
                .iter()
                .map(|ln_price| (ln_price - ln_cost).exp().min(CEILING))
                .collect();
            calls.push(Call {
                session: commodity.session().0,
                size: parameters.demand(commodity),
                prices,
            });
            parameters.route(&scenario, &mut state, commodity, flow);
        })?;
    }
    plain(&calls)
}

/// A generated network, as the editor makes it.
#[wasm_bindgen]
pub fn generated(
    family: &str,
    size: usize,
    sessions: usize,
    receivers: usize,
) -> Result<JsValue, JsError> {
    let (rows, columns) = (size, size);
    let shape = match family {
        "grid" => Shape::Grid { rows, columns },
        "torus" => Shape::Torus { rows, columns },
        "hypercube" => Shape::Hypercube { dimensions: size },
        "fat tree" => Shape::FatTree { ports: size },
        "random" => Shape::Random {
            nodes: size,
            links: 5 * size,
        },
        _ => return Err(JsError::new("there is no such family")),
    };
    let traffic = Traffic {
        sessions,
        receivers,
        seed: 1,
    };
    plain(&ScenarioFile::from(&*generate(shape, traffic)?))
}

/// The textbook LP, rebuilt in minilp for each call.
#[wasm_bindgen]
pub struct Baseline(crate::network::Scenario);

#[wasm_bindgen]
impl Baseline {
    /// The baseline for one scenario.
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: JsValue) -> Result<Baseline, JsError> {
        Ok(Self(read(scenario)?.0))
    }

    /// The least cost of a unit flow.
    pub fn cost(&self, session: usize, size: f64, prices: &[f64]) -> Result<f64, JsError> {
        Ok(UnitFlow::new(&textbook::cheapest(
            &self.0,
            SessionId(session),
            size,
            prices,
        )?)
        .cost(prices))
    }
}
