//! Forwarding against XOR on the butterfly.

use crate::examples::receivers;
use butterfly_lab::coding::{Channel, CodingError, Failure, Middle, Trace, classic};
use butterfly_lab::network::LinkId;

const MIDDLE: LinkId = LinkId(5);

/// What y and z can read, with `?` for a message that they cannot.
fn readings(trace: &Trace) -> Vec<Vec<&str>> {
    receivers(trace)
        .map(|receiver| {
            receiver
                .messages
                .iter()
                .map(|text| text.as_deref().unwrap_or("?"))
                .collect()
        })
        .collect()
}

#[test]
fn only_xor_serves_both_receivers() {
    for (a, b) in [("Hi", "你好 🦋"), ("", "b"), ("", ""), ("same", "same")] {
        let run = |middle| classic(a, b, middle, &Channel::default()).unwrap();
        assert_eq!(readings(&run(Middle::Xor)), [[a, b], [a, b]]);
        assert_eq!(readings(&run(Middle::ForwardA)), [[a, "?"], [a, b]]);
        assert_eq!(readings(&run(Middle::ForwardB)), [[a, b], ["?", b]]);
    }
}

#[test]
fn the_middle_link_carries_the_xor() {
    let trace = classic("A", "bc", Middle::Xor, &Channel::default()).unwrap();
    let (_, packet) = trace.in_slot(3).next().unwrap();
    assert_eq!((packet.link, trace.slots), (MIDDLE, 4));
    assert_eq!(packet.row.payload, [1 ^ 2, b'A' ^ b'b', b'c']);
}

#[test]
fn a_forwarded_duplicate_tells_nothing_new() {
    let trace = classic("a", "b", Middle::ForwardA, &Channel::default()).unwrap();
    let y = &trace.generations[0].receivers[0];
    let arrivals: Vec<_> = y
        .arrivals
        .iter()
        .map(|arrival| (arrival.slot, arrival.innovative))
        .collect();
    assert_eq!(arrivals, [(2, true), (4, false)]);
    assert_eq!((y.rank_after(1), y.rank_after(2)), (0, 1));
    assert_eq!(y.failure, Some(Failure::Dependent));
}

#[test]
fn cuts_apply() {
    let run = |middle, link| {
        classic(
            "a",
            "b",
            middle,
            &Channel {
                cuts: vec![link],
                ..Channel::default()
            },
        )
        .unwrap()
    };
    assert_eq!(
        readings(&run(Middle::Xor, MIDDLE)),
        [["a", "?"], ["?", "b"]]
    );
    // a ⊕ b alone gives neither.
    assert_eq!(
        readings(&run(Middle::Xor, LinkId(4))),
        [["?", "?"], ["a", "b"]]
    );
    assert_eq!(
        readings(&run(Middle::ForwardA, LinkId(2))),
        [["a", "?"], ["?", "b"]]
    );
}

#[test]
fn an_idle_middle_link_is_not_blamed_on_loss() {
    let channel = Channel {
        cuts: vec![LinkId(2)],
        ..Channel::default()
    };
    let trace = classic("a", "b", Middle::ForwardA, &channel).unwrap();
    let failures: Vec<_> = receivers(&trace).map(|receiver| receiver.failure).collect();
    assert_eq!(failures, [Some(Failure::Dependent), Some(Failure::MinCut)]);
}

#[test]
fn a_long_message_is_refused() {
    let result = classic("", &"b".repeat(121), Middle::Xor, &Channel::default());
    assert_eq!(result, Err(CodingError::MessageTooLong(121)));
}
