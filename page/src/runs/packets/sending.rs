//! Sends the reader's message by a plan. That takes milliseconds, so it needs no worker.

use super::settings::{
    A, B, CODE, CODE_SEED, CUTS, EXTRA, FIELD, LOSS, MESSAGE, MODE, Mode, PICKS, classic,
};
use crate::player::State;
use butterfly_lab::coding::{self, Channel, CodingError, Construction, Middle, Pick, Plan, Trace};
use butterfly_lab::network::{Scenario, SessionId};
use std::cell::RefCell;
use std::rc::Rc;

/// What happened to the packets, and how their code was constructed if it was.
type Sent = Result<(Rc<Trace>, Option<Rc<Construction>>), CodingError>;

/// What is sent.
#[derive(Clone, PartialEq)]
enum Sending {
    Classic([String; 2], Middle, Channel),
    Coded(coding::Settings),
    Constructed(coding::Settings, Vec<Pick>),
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

    /// What happens to the packets under these settings.
    pub fn send(&self, state: &State) -> Sent {
        let coded = || coding::Settings {
            message: state.get(&MESSAGE),
            field: state.get(&FIELD),
            hand_picked: self.hand_picked(state),
            channel: channel(state),
        };
        let sending = match classic(state) {
            Some(middle) => {
                let messages = [state.get(&A), state.get(&B)];
                Sending::Classic(messages, middle, channel(state))
            }
            None if state.get(&MODE) == Mode::Construct => {
                Sending::Constructed(coded(), state.get(&PICKS))
            }
            None => Sending::Coded(coded()),
        };
        let mut latest = self.latest.borrow_mut();
        latest.take_if(|(earlier, _)| *earlier != sending);
        let (_, sent) = latest.get_or_insert_with(|| {
            let sent = self.run(&sending);
            (sending, sent)
        });
        sent.clone()
    }

    fn run(&self, sending: &Sending) -> Sent {
        let Self { scenario, plan, .. } = self;
        let (trace, code) = match sending {
            Sending::Classic([a, b], middle, channel) => {
                (coding::classic(a, b, *middle, channel)?, None)
            }
            Sending::Coded(settings) => (coding::simulate(scenario, plan, settings)?, None),
            Sending::Constructed(settings, picks) => {
                let code = coding::construct(scenario, plan, settings.field, picks)?;
                (
                    code.send(scenario, plan, &settings.message, &settings.channel)?,
                    Some(code),
                )
            }
        };
        Ok((Rc::new(trace), code.map(Rc::new)))
    }

    /// The student's own vectors, while they fit the plan and the field.
    pub(super) fn hand_picked(&self, state: &State) -> Option<Vec<Vec<u8>>> {
        let [session] = &self.plan.sessions[..] else {
            return None;
        };
        let entries = session.size * session.source_links(&self.scenario, SessionId(0)).len();
        let (code, field) = (state.get(&CODE), state.get(&FIELD));
        let is_element = |&entry: &u32| (entry as usize) < field.order();
        let fits = entries > 0 && code.len() == entries && code.iter().all(is_element);
        let vector = |entries: &[u32]| entries.iter().map(|&entry| entry as u8).collect();
        fits.then(|| code.chunks(session.size).map(vector).collect())
    }
}

/// The chance and the damage that the reader has chosen.
pub(super) fn channel(state: &State) -> Channel {
    Channel {
        seed: state.get(&CODE_SEED).into(),
        cuts: state.get(&CUTS),
        loss: state.get(&LOSS),
        extra: state.get(&EXTRA),
    }
}
