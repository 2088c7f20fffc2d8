//! Cuts, losses and extra packets.

use crate::examples::{receivers, saturated, sending};
use butterfly_lab::coding::{
    Channel, CodingError, Failure, Input, Packet, Settings, Trace, limits, simulate,
};
use butterfly_lab::network::LinkId;

fn butterfly_under(channel: Channel) -> Result<Trace, CodingError> {
    let (butterfly, plan) = saturated("butterfly");
    simulate(
        &butterfly,
        &plan,
        &Settings {
            channel,
            ..sending("hello", 0)
        },
    )
}

#[test]
fn any_cut_of_the_butterfly_drops_a_rank_whatever_is_sent_extra() {
    for link in (0..9).map(LinkId) {
        for loss in [0.0, 0.3] {
            let channel = Channel {
                seed: 1,
                cuts: vec![link],
                loss,
                extra: limits::EXTRA,
            };
            let trace = butterfly_under(channel).unwrap();
            let short = receivers(&trace)
                .find(|receiver| receiver.min_cut == 1)
                .unwrap();
            assert_eq!((short.rank(), short.failure), (1, Some(Failure::MinCut)));
        }
    }
}

#[test]
fn extra_packets_repair_losses_and_slow_a_full_network() {
    let served = |extra| {
        let traces = (0..100).map(|seed| {
            butterfly_under(Channel {
                seed,
                cuts: vec![],
                loss: 0.2,
                extra,
            })
            .unwrap()
        });
        let check = |trace: &Trace| {
            assert_eq!(
                trace.pace <= 0.5,
                trace.packets.iter().any(|packet| packet.extra)
            )
        };
        traces
            .inspect(check)
            .filter(|trace| receivers(trace).all(|receiver| receiver.failure.is_none()))
            .count()
    };
    // All nine packets arrive unaided with probability 0.8⁹ = 13%.
    assert!((5..25).contains(&served(0)));
    assert!(served(4) >= 93);
}

#[test]
fn total_loss_is_blamed_on_loss() {
    let trace = butterfly_under(Channel {
        loss: 1.0,
        extra: 3,
        ..Channel::default()
    })
    .unwrap();
    assert_eq!((trace.packets.len(), trace.slots), (8, 4));
    for receiver in receivers(&trace) {
        assert_eq!(
            (receiver.rank(), receiver.min_cut, receiver.failure),
            (0, 2, Some(Failure::Lost))
        );
    }
}

#[test]
fn damage_leaves_other_coefficients_alone() {
    let coefficients = |packet: &Packet| {
        packet
            .inputs
            .iter()
            .map(|input: &Input| input.coefficient)
            .collect::<Vec<_>>()
    };
    let mut compared = 0;
    for seed in 0..20 {
        let whole = butterfly_under(Channel {
            seed,
            ..Channel::default()
        })
        .unwrap();
        let cuts = vec![LinkId(seed as usize % 9)];
        let damaged = butterfly_under(Channel {
            seed,
            cuts,
            loss: 0.2,
            extra: 1,
        })
        .unwrap();
        for packet in damaged
            .packets
            .iter()
            .filter(|packet| !packet.extra && packet.inputs.len() > 1)
        {
            let twin = whole
                .packets
                .iter()
                .find(|twin| twin.link == packet.link)
                .unwrap();
            assert_eq!(coefficients(packet), coefficients(twin));
            compared += 1;
        }
    }
    assert!(compared >= 20, "only {compared} packets were mixed");
}

#[test]
fn bad_damage_is_refused() {
    let fine = Channel::default;
    for loss in [-0.1, 1.1, f64::NAN] {
        assert_eq!(
            butterfly_under(Channel { loss, ..fine() }),
            Err(CodingError::Loss)
        );
    }
    assert_eq!(
        butterfly_under(Channel {
            extra: 17,
            ..fine()
        }),
        Err(CodingError::Extra(17))
    );
    assert_eq!(
        butterfly_under(Channel {
            cuts: vec![LinkId(9)],
            ..fine()
        }),
        Err(CodingError::UnknownLink(10))
    );
}
