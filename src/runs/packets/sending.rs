//! Sends the reader's message by a plan. That takes milliseconds, so it needs no worker.

use super::Packets;
use super::settings::{Settings, classic};
use crate::coding::{self, Channel, CodingError, Middle, Plan, Trace};
use crate::network::{Scenario, SessionId};
use crate::player::Inputs;
use std::cell::RefCell;
use std::rc::Rc;

type Sent = Result<Rc<Trace>, CodingError>;

/// What is sent.
#[derive(Clone, PartialEq)]
enum Sending {
    Classic([String; 2], Middle, Channel),
    Coded(coding::Settings),
}

/// A plan, and the latest sending by it.
pub struct Planned {
    pub scenario: Rc<Scenario>,
    pub plan: Rc<Plan>,
    latest: RefCell<Option<(Sending, Sent)>>,
}

impl Planned {
    pub(super) fn new(scenario: Rc<Scenario>, plan: Plan) -> Self {
        Self {
            scenario,
            plan: Rc::new(plan),
            latest: RefCell::default(),
        }
    }

    /// What happens to the packets under these `inputs`.
    pub fn send(&self, inputs: &Inputs<Packets>) -> Sent {
        let settings = &inputs.settings;
        let sending = match classic(inputs) {
            Some(middle) => {
                let messages = [settings.a.clone(), settings.b.clone()];
                Sending::Classic(messages, middle, channel(settings))
            }
            None => Sending::Coded(coding::Settings {
                message: settings.message.clone(),
                field: settings.field,
                hand_picked: self.hand_picked(settings),
                channel: channel(settings),
            }),
        };
        let mut latest = self.latest.borrow_mut();
        latest.take_if(|(earlier, _)| *earlier != sending);
        let (_, sent) = latest.get_or_insert_with(|| {
            let trace = match &sending {
                Sending::Classic([a, b], middle, channel) => {
                    coding::classic(a, b, *middle, channel)
                }
                Sending::Coded(settings) => coding::simulate(&self.scenario, &self.plan, settings),
            };
            (sending, trace.map(Rc::new))
        });
        sent.clone()
    }

    /// The student's own vectors, while they fit the plan and the field.
    pub(super) fn hand_picked(&self, settings: &Settings) -> Option<Vec<Vec<u8>>> {
        let [session] = &self.plan.sessions[..] else {
            return None;
        };
        let entries = session.size * session.source_links(&self.scenario, SessionId(0)).len();
        let is_element = |&entry: &u32| (entry as usize) < settings.field.order();
        let fits =
            entries > 0 && settings.code.len() == entries && settings.code.iter().all(is_element);
        let vector = |entries: &[u32]| entries.iter().map(|&entry| entry as u8).collect();
        fits.then(|| settings.code.chunks(session.size).map(vector).collect())
    }
}

/// The chance and the damage that the reader has chosen.
pub(super) fn channel(settings: &Settings) -> Channel {
    Channel {
        seed: settings.code_seed.into(),
        cuts: settings.cuts.clone(),
        loss: settings.loss,
        extra: settings.extra,
    }
}
