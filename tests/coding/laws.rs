//! What must hold of every plan and every trace, checked from the outside.

use crate::examples::min_cut;
use butterfly_lab::coding::{
    Failure, Fate, Field, Origin, Packet, Plan, Reception, Row, Settings, Trace,
};
use butterfly_lab::network::{LinkId, Scenario, SessionId};

const SLACK: f64 = 1.0 + 1e-12;

fn shares(scenario: &Scenario, plan: &Plan, session: SessionId) -> Vec<f64> {
    let share = |link| plan.sessions[session.0].packets_on(link) as f64;
    scenario.link_ids().map(share).collect()
}

pub fn check_plan(scenario: &Scenario, plan: &Plan) {
    for link in scenario.link_ids() {
        let packets = |link| {
            plan.sessions
                .iter()
                .map(|part| part.packets_on(link) as f64)
                .sum()
        };
        assert!(
            scenario.both_ways(link, packets) * plan.unit
                <= scenario.links[link.0].capacity * SLACK
        );
    }
    for id in scenario.session_ids() {
        let (session, part) = (&scenario.sessions[id.0], &plan.sessions[id.0]);
        assert!(plan.rate(id) <= part.flow_rate * SLACK);
        let carries = |shares: &[f64]| {
            let enough =
                |&receiver| min_cut(scenario, shares, session.source, receiver) >= part.size as f64;
            session.receivers.iter().all(enough)
        };
        let shares = shares(scenario, plan, id);
        assert!(carries(&shares));
        for burst in part.schedule.iter().filter(|_| part.starters == 0) {
            let mut fewer = shares.clone();
            fewer[burst.link.0] -= 1.0;
            assert!(
                !carries(&fewer),
                "link {} has a useless packet",
                burst.link.number()
            );
        }
    }
}

pub fn check_trace(scenario: &Scenario, plan: &Plan, settings: &Settings, trace: &Trace) {
    for packet in &trace.packets {
        check_mixing(scenario, trace, packet);
    }
    for id in scenario.session_ids() {
        let (session, part) = (&scenario.sessions[id.0], &plan.sessions[id.0]);
        let mut shares = shares(scenario, plan, id);
        for link in scenario.link_ids() {
            check_share(
                trace,
                id,
                link,
                part.packets_on(link),
                settings.channel.extra,
            );
        }
        for link in &settings.channel.cuts {
            shares[link.0] = 0.0;
        }
        let receivers = &trace.generations[id.0].receivers;
        assert!(
            receivers
                .iter()
                .map(|receiver| &receiver.node)
                .eq(&session.receivers)
        );
        for receiver in receivers {
            let cut = min_cut(scenario, &shares, session.source, receiver.node) as usize;
            assert!(receiver.rank() <= receiver.min_cut && receiver.min_cut <= cut);
            assert!(!part.acyclic || receiver.min_cut == cut);
            assert!(receiver.min_cut >= part.size || !settings.channel.cuts.is_empty());
            check_decoding(receiver, &trace.generations[id.0].sources, settings);
            check_matrix(scenario, trace, id, receiver);
        }
    }
}

/// A packet is the stated combination of what its sender had in time.
fn check_mixing(scenario: &Scenario, trace: &Trace, packet: &Packet) {
    let sender = scenario.links[packet.link.0].from;
    let mut sum = bytes(&packet.row);
    for input in &packet.inputs {
        let row = match input.origin {
            Origin::Source(place) => {
                assert_eq!(sender, scenario.sessions[packet.session.0].source);
                &trace.generations[packet.session.0].sources[place]
            }
            Origin::Packet(id) => {
                let earlier = trace.packet(id);
                assert_eq!(
                    (earlier.session, earlier.fate),
                    (packet.session, Fate::Arrived)
                );
                assert_eq!(scenario.links[earlier.link.0].to, sender);
                assert!(earlier.slot < packet.slot);
                &earlier.row
            }
        };
        subtract(trace.field, &mut sum, input.coefficient, row);
    }
    assert!(sum.iter().all(|&byte| byte == 0));
    assert!(packet.inputs.len() > 1 || packet.inputs[0].coefficient == 1);
    assert!((1..=trace.slots).contains(&packet.slot));
}

fn bytes(row: &Row) -> Vec<u8> {
    [&row.coefficients[..], &row.payload].concat()
}

fn subtract(field: Field, sum: &mut [u8], factor: u8, row: &Row) {
    for (sum, byte) in sum.iter_mut().zip(bytes(row)) {
        *sum ^= field.multiply(factor, byte);
    }
}

fn check_share(trace: &Trace, session: SessionId, link: LinkId, share: usize, extra: usize) {
    let on_link = |packet: &&Packet| (packet.session, packet.link) == (session, link);
    let sent: Vec<_> = trace.packets.iter().filter(on_link).collect();
    assert!(sent.iter().filter(|packet| !packet.extra).count() <= share);
    assert!(sent.iter().filter(|packet| packet.extra).count() <= extra);
    assert!(
        sent.iter()
            .filter(|packet| packet.fate == Fate::Arrived)
            .count()
            <= share
    );
}

fn check_decoding(receiver: &Reception, sources: &[Row], settings: &Settings) {
    let full = !sources.is_empty() && receiver.rank() == sources.len();
    assert_eq!(receiver.text(), full.then_some(settings.message.as_str()));
    assert_eq!(receiver.failure.is_none(), full);
    assert!(!full || receiver.elimination.reduced().starts_with(sources));
    assert_eq!(
        receiver.failure == Some(Failure::MinCut),
        receiver.min_cut < sources.len()
    );
    assert!(receiver.failure != Some(Failure::Lost) || settings.channel.loss > 0.0);
}

/// The matrix is what arrived, and the steps lead to its reduced echelon form.
fn check_matrix(scenario: &Scenario, trace: &Trace, session: SessionId, receiver: &Reception) {
    let arrived = |packet: &&Packet| {
        (
            packet.session,
            packet.fate,
            scenario.links[packet.link.0].to,
        ) == (session, Fate::Arrived, receiver.node)
    };
    let rows: Vec<_> = trace
        .packets
        .iter()
        .filter(arrived)
        .map(|packet| packet.row.clone())
        .collect();
    let elimination = &receiver.elimination;
    assert_eq!(elimination.after(0), rows);
    assert_eq!(elimination.after(usize::MAX), elimination.reduced());
    let (solved, zeros) = elimination.reduced().split_at(receiver.rank());
    assert!(zeros.iter().flat_map(bytes).all(|byte| byte == 0));
    assert!(solved.is_sorted_by(|above, below| above.pivot() < below.pivot()));
    for row in solved {
        let column = solved
            .iter()
            .map(|other| usize::from(other.coefficients[row.pivot().unwrap()]));
        assert_eq!(column.sum::<usize>(), 1);
    }
    let innovative = receiver
        .arrivals
        .iter()
        .filter(|arrival| arrival.innovative);
    assert_eq!(innovative.count(), receiver.rank());
    assert!(receiver.arrivals.is_sorted_by_key(|arrival| arrival.slot));
}
