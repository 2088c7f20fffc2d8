//! The `relay` command.

use super::{Outcome, table};
use crate::coding::relay::{Holdings, Packets, decoding, fewest, forwarding, instant};
use serde_json::json;

#[derive(clap::Args)]
pub struct Arguments {
    /// The packets that each station holds, such as 2,3/1/1; station i wants packet i
    #[arg(long, value_name = "LIST/LIST/…", allow_hyphen_values = true)]
    has: String,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

fn numbers(packets: Packets) -> Vec<usize> {
    packets.iter().map(|packet| packet + 1).collect()
}

fn written(xor: Packets) -> String {
    let names = xor.iter().map(|packet| format!("p{}", packet + 1));
    names.collect::<Vec<_>>().join("⊕")
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let holdings = Holdings::read(&self.has)?;
        let [forwarding, instant, fewest] =
            [forwarding, instant, fewest].map(|code| code(&holdings));
        if self.json {
            let lists = |code: Vec<Packets>| code.into_iter().map(numbers).collect::<Vec<_>>();
            let report = json!({
                "broadcasts": lists(fewest),
                "instant": lists(instant),
                "forwarding": lists(forwarding),
            });
            return Ok(report.to_string());
        }
        let listed = |code: &[Packets]| {
            let xors: Vec<_> = code.iter().copied().map(written).collect();
            format!("{}: {}", code.len(), xors.join(", "))
        };
        let mut text = table::facts(&[
            ("forwarding", listed(&forwarding)),
            ("XORs that decode at once", listed(&instant)),
            ("fewest XORs", listed(&fewest)),
        ]);
        text.push('\n');
        for station in 0..holdings.stations() {
            let decoding =
                decoding(&holdings, station, &fewest).ok_or("a station cannot decode")?;
            let heard = decoding.broadcasts.iter();
            let heard = heard.map(|&index| format!("({})", written(fewest[index])));
            let held = decoding.held.iter().map(Packets::only).map(written);
            let sum = heard.chain(held).collect::<Vec<_>>().join(" ⊕ ");
            text += &format!("station {0}: p{0} = {sum}\n", station + 1);
        }
        Ok(text)
    }
}
