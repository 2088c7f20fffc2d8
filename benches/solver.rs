//! Native benchmarks, for profiling: `cargo bench`. `scripts/bench` measures the release.
//!
//! The variable `SCENARIOS` names further scenario files, separated by commas.
#![allow(missing_docs, reason = "criterion's macros define public items")]

mod textbook;

use butterfly_lab::network::{Draft, Scenario, SessionId, presets};
use butterfly_lab::oracle::Oracle;
use butterfly_lab::solve::fptas_run::FptasRun;
use butterfly_lab::solve::online::{Admission, Online};
use butterfly_lab::solve::{OracleKind, fptas, optimum};
use criterion::{Criterion, criterion_group, criterion_main};
use std::rc::Rc;

fn scenarios() -> Vec<Rc<Scenario>> {
    let files = std::env::var("SCENARIOS").unwrap_or_default();
    let read = |path: &str| {
        let text = std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{path}: {error}"));
        Draft::from_json(&text)
            .and_then(Scenario::new)
            .unwrap_or_else(|error| panic!("{path}: {error}"))
    };
    let built_in = ["extended-butterfly", "backbone"]
        .into_iter()
        .filter_map(presets::preset);
    built_in
        .chain(files.split(',').filter(|path| !path.is_empty()).map(read))
        .map(Rc::new)
        .collect()
}

fn solver(criterion: &mut Criterion) {
    for scenario in scenarios() {
        let mut group = criterion.benchmark_group(&scenario.name);
        let (session, size) = (
            SessionId(0),
            scenario
                .min_cuts(SessionId(0))
                .into_iter()
                .fold(f64::INFINITY, f64::min)
                / 2.0,
        );
        let prices: Vec<_> = scenario
            .link_ids()
            .map(|link| 1.0 + (link.0 % 7) as f64)
            .collect();
        let ln_prices: Vec<_> = prices.iter().map(|price| price.ln()).collect();
        let admission = Admission {
            phi: 4.0,
            ..Admission::default()
        };
        group.sample_size(10);
        group.bench_function("textbook LP", |bencher| {
            bencher.iter(|| textbook::cheapest(&scenario, session, size, &prices))
        });
        group.bench_function("oracle from cold", |bencher| {
            bencher.iter(|| {
                Oracle::new(&scenario, session, size).map(|mut oracle| oracle.cheapest(&ln_prices))
            })
        });
        group.bench_function("FPTAS at 0.2", |bencher| {
            bencher.iter(|| fptas(&scenario, 0.2))
        });
        group.bench_function("greedy FPTAS at 0.2", |bencher| {
            bencher.iter(|| {
                FptasRun::new(&scenario, 0.2, None, OracleKind::Greedy)?.finish(&mut |_| ())
            })
        });
        group.bench_function("optimum", |bencher| bencher.iter(|| optimum(&scenario)));
        group.bench_function("online", |bencher| {
            bencher.iter(|| Online::new(&scenario, admission)?.finish(&mut |_| ()))
        });
    }
}

criterion_group!(benches, solver);
criterion_main!(benches);
