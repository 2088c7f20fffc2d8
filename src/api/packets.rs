//! Real packets for other programs.

use super::{Error, Scenario, Watch};
use crate::coding::{self, Channel, Construction, Failure, Field, Plan, Reception, Trace, limits};
use crate::network::{self, LinkId, SessionId};
use crate::say;
use crate::solve::fptas_run::FptasRun;
use crate::solve::{OracleKind, SolveError, coded_search};
use serde::Serialize;
use std::rc::Rc;

/// What [`packets`] sends, and how. The default is a random code over GF(2⁸) on a faultless network.
#[derive(Clone, Debug)]
pub struct PacketsOptions {
    pub(crate) message: String,
    pub(crate) field: usize,
    pub(crate) construct: bool,
    pub(crate) seed: u64,
    pub(crate) cut: Vec<usize>,
    pub(crate) loss: f64,
    pub(crate) extra: usize,
    pub(crate) max_generation: usize,
    pub(crate) epsilon: Option<f64>,
}

impl Default for PacketsOptions {
    fn default() -> Self {
        Self {
            message: "Hello, butterfly!".into(),
            field: Field::default().order(),
            construct: false,
            seed: 0,
            cut: Vec::new(),
            loss: 0.0,
            extra: 0,
            max_generation: limits::DEFAULT_GENERATION,
            epsilon: None,
        }
    }
}

impl PacketsOptions {
    /// The text that every session sends, at most 120 bytes.
    #[must_use]
    pub fn message(self, message: &str) -> Self {
        Self {
            message: message.into(),
            ..self
        }
    }

    /// The size of the field: 2, 4, 16 or 256.
    #[must_use]
    pub fn field(self, field: usize) -> Self {
        Self { field, ..self }
    }

    /// Whether to construct a code, in place of drawing one at random.
    #[must_use]
    pub fn construct(self, construct: bool) -> Self {
        Self { construct, ..self }
    }

    /// Decides the random coefficients and the losses.
    #[must_use]
    pub fn seed(self, seed: u32) -> Self {
        Self {
            seed: seed.into(),
            ..self
        }
    }

    /// Cuts one more link, numbered from 1.
    #[must_use]
    pub fn cut(mut self, link: usize) -> Self {
        self.cut.push(link);
        self
    }

    /// The probability that a link loses a packet.
    #[must_use]
    pub fn loss(self, loss: f64) -> Self {
        Self { loss, ..self }
    }

    /// How many lost packets each link may replace, per session.
    #[must_use]
    pub fn extra(self, extra: usize) -> Self {
        Self { extra, ..self }
    }

    /// The most source packets in a generation, up to 64; 12 by default.
    #[must_use]
    pub fn max_generation(self, max_generation: usize) -> Self {
        Self {
            max_generation,
            ..self
        }
    }

    /// Uses the FPTAS's flow at this accuracy, in place of the optimum's.
    #[must_use]
    pub fn epsilon(self, epsilon: f64) -> Self {
        Self {
            epsilon: Some(epsilon),
            ..self
        }
    }

    pub(crate) fn run(&self, scenario: &Scenario, watch: Watch) -> Result<Sent, Error> {
        let field = Field::binary(self.field)
            .ok_or_else(|| Error::new(say!(error_field, order = self.field)))?;
        let channel = self.channel()?;
        let scenario = scenario.shared();
        coding::check(&scenario, &self.message, self.max_generation, &channel)
            .map_err(Error::new)?;
        let (lambda, flows) = self.flow(&scenario, watch).map_err(Error::new)?;
        let plan =
            coding::plan(&scenario, lambda, &flows, self.max_generation).map_err(Error::new)?;
        let construction = self
            .construct
            .then(|| coding::construct(&scenario, &plan, field, &[]));
        let construction = construction.transpose().map_err(Error::new)?;
        let trace = match &construction {
            Some(code) => code.send(&scenario, &plan, &self.message, &channel),
            None => {
                let settings = coding::Settings {
                    message: self.message.clone(),
                    field,
                    hand_picked: None,
                    channel,
                };
                coding::simulate(&scenario, &plan, &settings)
            }
        };
        Ok(Sent {
            trace: trace.map_err(Error::new)?,
            scenario,
            lambda,
            plan,
            construction,
        })
    }

    /// λ, and the flows that the packets follow.
    fn flow(
        &self,
        scenario: &Rc<network::Scenario>,
        watch: Watch,
    ) -> Result<(f64, Vec<Vec<f64>>), SolveError> {
        let Some(epsilon) = self.epsilon else {
            let best = coded_search(scenario).finish(watch)?;
            return Ok((best.lambda, best.flows(scenario)));
        };
        let mut run = FptasRun::new(scenario, epsilon, None, OracleKind::Exact)?;
        let result = run.finish(&mut |run| watch(run.progress()))?;
        Ok((result.lambda, result.flows))
    }

    fn channel(&self) -> Result<Channel, Error> {
        let cuts = self.cut.iter().map(|link| link.checked_sub(1).map(LinkId));
        let cuts: Option<_> = cuts.collect();
        Ok(Channel {
            seed: self.seed,
            cuts: cuts.ok_or_else(|| Error::new(coding::CodingError::UnknownLink(0)))?,
            loss: self.loss,
            extra: self.extra,
        })
    }
}

/// What [`packets`] saw.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PacketsReport {
    /// λ of the flow, before rounding.
    pub lambda: f64,
    /// The share of the total rate that rounding loses.
    pub rate_lost: f64,
    /// The share of the rounded rates that is left after making room for extra packets.
    pub pace: f64,
    /// The time slots used.
    pub slots: usize,
    /// In the scenario's order.
    pub sessions: Vec<PacketsSession>,
}

/// One session's packets.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PacketsSession {
    /// The source packets, h; 0 if the session gets no whole packet.
    pub generation: usize,
    /// The rate after rounding.
    pub rate: f64,
    /// The planned packets on each link.
    pub packets: Vec<usize>,
    /// In the scenario's order.
    pub receivers: Vec<PacketsReceiver>,
    /// With `construct`: the link, from 1, of each packet for which no safe mix was found.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stuck: Option<Vec<usize>>,
}

/// What one receiver made of its packets.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PacketsReceiver {
    /// Its name.
    pub node: String,
    /// How many independent packets it got.
    pub rank: usize,
    /// The most that it could get over the links that are not cut.
    pub min_cut: usize,
    /// What it decoded.
    pub text: Option<String>,
    /// Why it could not: `no_whole_packet`, `min_cut`, `lost` or `dependent`.
    pub failure: Option<&'static str>,
}

/// Rounds a flow to whole packets, sends a text by a linear code, and decodes it at every receiver.
///
/// ```
/// use butterfly_lab::{PacketsOptions, Scenario, packets};
///
/// let options = PacketsOptions::default().message("Hi").field(4).construct(true);
/// let report = packets(&Scenario::preset("combination-4-2")?, &options)?;
/// let receivers = &report.sessions[0].receivers;
/// assert!(receivers.iter().all(|receiver| receiver.text.as_deref() == Some("Hi")));
/// # Ok::<(), butterfly_lab::Error>(())
/// ```
pub fn packets(scenario: &Scenario, options: &PacketsOptions) -> Result<PacketsReport, Error> {
    Ok(options.run(scenario, &mut |_| ())?.report())
}

/// All that a run of packets leaves.
pub(crate) struct Sent {
    pub scenario: Rc<network::Scenario>,
    pub lambda: f64,
    pub plan: Plan,
    pub construction: Option<Construction>,
    pub trace: Trace,
}

impl Sent {
    pub fn report(&self) -> PacketsReport {
        PacketsReport {
            lambda: self.lambda,
            rate_lost: self.plan.lost_share(),
            pace: self.trace.pace,
            slots: self.trace.slots,
            sessions: self
                .scenario
                .session_ids()
                .map(|id| self.session(id))
                .collect(),
        }
    }

    fn session(&self, id: SessionId) -> PacketsSession {
        let part = &self.plan.sessions[id.0];
        let receiver = |reception: &Reception| PacketsReceiver {
            node: self.scenario.node_name(reception.node).into(),
            rank: reception.rank(),
            min_cut: reception.min_cut,
            text: reception.text().map(String::from),
            failure: reception.failure.map(failure_key),
        };
        let stuck =
            |code: &Construction| code.stuck(id).map(|packet| packet.link.number()).collect();
        PacketsSession {
            generation: part.size,
            rate: self.plan.rate(id),
            packets: self
                .scenario
                .link_ids()
                .map(|link| part.packets_on(link))
                .collect(),
            receivers: self.trace.generations[id.0]
                .receivers
                .iter()
                .map(receiver)
                .collect(),
            stuck: self.construction.as_ref().map(stuck),
        }
    }
}

fn failure_key(failure: Failure) -> &'static str {
    match failure {
        Failure::NoWholePacket => "no_whole_packet",
        Failure::MinCut => "min_cut",
        Failure::Lost => "lost",
        Failure::Dependent => "dependent",
    }
}
