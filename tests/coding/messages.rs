//! Text of every kind comes out as it went in.

use crate::examples::{receivers, saturated, sending};
use butterfly_lab::coding::{CodingError, limits, simulate};

#[test]
fn any_text_is_recovered_exactly() {
    let (longest, widest) = ("x".repeat(limits::MESSAGE_BYTES), "🦋".repeat(30));
    let texts = [
        "",
        "\0",
        "ends in zeros\0\0",
        " déjà vu ",
        "网络编码",
        "<b>&amp;</b>",
        "\u{202e}\x1b[2J\r\n",
        &longest,
        &widest,
    ];
    for key in ["butterfly", "combination-5-3"] {
        let (scenario, plan) = saturated(key);
        for text in texts {
            let trace = simulate(&scenario, &plan, &sending(text, 1)).unwrap();
            assert!(
                receivers(&trace).all(|receiver| receiver.text() == Some(text)),
                "{text:?}"
            );
        }
    }
}

#[test]
fn the_limit_counts_bytes() {
    let (scenario, plan) = saturated("butterfly");
    let error = simulate(&scenario, &plan, &sending(&"é".repeat(61), 1)).unwrap_err();
    assert_eq!(error, CodingError::MessageTooLong(122));
    assert_eq!(
        error.to_string(),
        "the message has 122 bytes, over the limit of 120"
    );
}
