//! The numbers that a lesson's text can ask for by name.

use super::View;
use super::needs::Known;
use super::story::{OnlineStory, PacketStory};
use crate::coding::Fate;
use crate::network::SessionId;
use crate::numbers::{count, from_ln, percent, short, significant};
use crate::solve::fptas::guarantee;

/// A fact's name, its value, and the value as text.
pub type Fact = (&'static str, f64, String);

#[derive(Default)]
struct Facts(Vec<Fact>);

impl Facts {
    fn add(&mut self, name: &'static str, value: f64, write: fn(f64) -> String) {
        self.0.push((name, value, write(value)));
    }

    fn count(&mut self, name: &'static str, value: usize) {
        self.add(name, value as f64, |value| count(value as usize));
    }
}

fn three(value: f64) -> String {
    significant(value, 3)
}

/// Every fact that is known about the current run.
pub fn all(known: Known) -> Vec<Fact> {
    let (mut facts, network) = (Facts::default(), &known.app.network);
    facts.count("links", network.links.len());
    facts.count(
        "receivers",
        network
            .sessions
            .iter()
            .map(|session| session.receivers.len())
            .sum(),
    );
    if let (Some(link), Some(session)) = (network.links.first(), network.sessions.first()) {
        facts.add("capacity", link.capacity, short);
        facts.add("demand", session.demand, short);
    }
    for results in [known.main, known.reference] {
        results
            .coded
            .iter()
            .for_each(|coded| facts.add("optimum", coded.lambda, short));
        results
            .trees
            .iter()
            .for_each(|trees| facts.add("routing", trees.lambda, short));
        results
            .min_cuts
            .iter()
            .flatten()
            .copied()
            .reduce(f64::min)
            .into_iter()
            .for_each(|cut| facts.add("min-cut", cut, short));
    }
    match known.app.settings.view {
        View::Fptas => fptas(known, &mut facts),
        View::Online => online(known, &mut facts),
        View::Packets => packets(known, &mut facts),
        View::Experiments | View::Edit => None,
    };
    facts.0
}

fn fptas(known: Known, facts: &mut Facts) -> Option<()> {
    let trace = known.main.fptas.as_ref()?;
    let (result, epsilon) = (trace.result.as_ref()?, trace.parameters.epsilon);
    facts.add("epsilon", epsilon, short);
    facts.add("guarantee", guarantee(epsilon), percent);
    facts.add("delta", trace.parameters.ln_delta(&trace.scenario), |ln| {
        from_ln(ln, 2)
    });
    facts.add("divisor", trace.parameters.divisor(&trace.scenario), three);
    facts.add("lambda", result.lambda, three);
    facts.add("tight", result.tight_lambda, |value| significant(value, 4));
    facts.add("upper", result.upper_bound, |value| significant(value, 4));
    facts.count("phases", result.phases);
    facts.count("oracle-calls", trace.replay.moves());
    let parts = trace.decomposition();
    facts.count("extreme-flows", parts.len());
    facts.add(
        "weights",
        parts
            .iter()
            .filter(|part| part.session == SessionId(0))
            .map(|part| part.rate)
            .sum(),
        short,
    );
    facts.add(
        "rate",
        result.lambda * trace.scenario.sessions[0].demand,
        short,
    );
    Some(())
}

fn online(known: Known, facts: &mut Facts) -> Option<()> {
    let story = OnlineStory::new(known)
        .filter(|story| story.trace.arrivals.len() == story.trace.requests())?;
    let (admission, tally) = (
        story.trace.admission,
        story.trace.tally(story.trace.requests()),
    );
    facts.add("phi", admission.phi, short);
    facts.add(
        "size",
        admission.requests.size(&story.trace.scenario, SessionId(0)),
        short,
    );
    facts.add("threshold", admission.sigma(), short);
    facts.count("requests", tally.arrived);
    facts.count("accepted", tally.accepted);
    facts.add("acceptance", tally.acceptance(), percent);
    facts.add("violation", tally.violation, three);
    facts.add("granularity", tally.granularity, short);
    facts.add("competitive-bound", admission.competitive_bound(), short);
    facts.count("bottleneck", tally.bottleneck?.number());
    let (_, shift, _) = story.shift(1)?;
    facts.add("shift-threshold", shift.receivers[0].threshold, short);
    facts.add(
        "thinnest-path",
        shift.receivers[0]
            .paths
            .iter()
            .map(|path| path.before)
            .fold(1.0, f64::min),
        short,
    );
    facts.add(
        "competitive",
        known.reference.offline(tally.arrived)? / tally.primal,
        three,
    );
    Some(())
}

fn packets(known: Known, facts: &mut Facts) -> Option<()> {
    let story = PacketStory::new(known)?;
    facts.count("generation", story.size(story.session));
    facts.count("field", story.trace.field.order());
    facts.count(
        "decoded",
        story
            .receptions()
            .filter(|(_, reception)| reception.failure.is_none())
            .count(),
    );
    facts.count(
        "least-rank",
        story
            .receptions()
            .map(|(_, reception)| reception.rank())
            .min()?,
    );
    facts.count(
        "lost",
        story
            .trace
            .packets
            .iter()
            .filter(|packet| packet.fate == Fate::Lost)
            .count(),
    );
    facts.add("loss", known.app.settings.loss, percent);
    facts.add("pace", story.trace.pace, percent);
    if let Some(Some(search)) = known.reference.search {
        facts.count("codes", search.codes);
        facts.count("most-served", search.most_served);
    }
    for (name, tally) in ["success-2", "success-16", "success-256"]
        .into_iter()
        .zip(known.reference.trials?.0)
    {
        facts.add(name, tally.probability()?, percent);
    }
    Some(())
}
