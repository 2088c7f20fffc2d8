//! What must be computed to show the current view.

use super::{App, Mode, View};
use crate::coding::{self, CodingError, Middle, Plan, Trace};
use crate::network::{Scenario, SessionId};
use crate::worker::{Job, Results};
use std::rc::Rc;

/// The job whose results the view is about.
pub fn main_job(app: &App) -> Option<Job> {
    let settings = &app.settings;
    match settings.view {
        View::Fptas => Some(Job::Fptas {
            epsilon: settings.epsilon,
            gap: settings.gap,
        }),
        View::Online => Some(Job::Online(settings.admission())),
        View::Experiments => Some(Job::Sweep),
        View::Packets if classic(app).is_some() => Some(Job::Optimum { routing: true }),
        View::Packets => Some(Job::Plan {
            epsilon: settings.approximate.then_some(settings.epsilon),
            generation: settings.generation,
        }),
        View::Edit => Some(Job::Optimum { routing: false }),
    }
}

/// The job whose results the main ones are measured against. It does not depend
/// on ε or φ, so dragging their sliders leaves it alone.
pub fn reference_job(app: &App, main: &Results) -> Option<Job> {
    let settings = &app.settings;
    match settings.view {
        View::Fptas => Some(Job::Optimum { routing: false }),
        View::Online => Some(Job::Offline(settings.requests())),
        View::Experiments => Some(Job::Optimum { routing: true }),
        View::Packets => {
            let (plan, session) = (main.plan.clone()?, settings.session.unwrap_or(SessionId(0)));
            Some(Job::Codes {
                plan,
                session,
                field: settings.field,
                seed: settings.code_seed.into(),
            })
        }
        View::Edit => None,
    }
}

/// What the middle link carries, if the Packets view shows the classic lesson.
pub fn classic(app: &App) -> Option<Middle> {
    match app.settings.mode {
        _ if app.preset != Some("butterfly") => None,
        Mode::ForwardA => Some(Middle::ForwardA),
        Mode::ForwardB => Some(Middle::ForwardB),
        Mode::Xor => Some(Middle::Xor),
        Mode::Random => None,
    }
}

/// What the Packets view sends. It takes milliseconds, so the page runs it itself.
#[derive(Clone, Debug, PartialEq)]
pub enum Sending {
    Classic(String, String, Middle, coding::Channel),
    Coded(Rc<Scenario>, Rc<Plan>, coding::Settings),
}

impl Sending {
    /// What there is to send, once the plan is known.
    pub fn new(app: &App, main: &Results) -> Option<Self> {
        let settings = &app.settings;
        if settings.view != View::Packets {
            return None;
        }
        if let Some(middle) = classic(app) {
            return Some(Self::Classic(
                settings.a.clone(),
                settings.b.clone(),
                middle,
                settings.channel(),
            ));
        }
        let (scenario, plan) = (app.scenario.clone().ok()?, main.plan.clone()?);
        let hand_picked = hand_picked(app, &scenario, &plan);
        Some(Self::Coded(
            scenario,
            plan,
            coding::Settings {
                message: settings.message.clone(),
                field: settings.field,
                hand_picked,
                channel: settings.channel(),
            },
        ))
    }

    /// Sends it.
    pub fn run(&self) -> Result<Trace, CodingError> {
        match self {
            Self::Classic(a, b, middle, channel) => coding::classic(a, b, *middle, channel),
            Self::Coded(scenario, plan, settings) => coding::simulate(scenario, plan, settings),
        }
    }
}

/// The student's own vectors, while they fit the plan and the field.
pub fn hand_picked(app: &App, scenario: &Scenario, plan: &Plan) -> Option<Vec<Vec<u8>>> {
    let (code, [session]) = (&app.settings.code, &plan.sessions[..]) else {
        return None;
    };
    let entries = session.size * session.source_links(scenario, SessionId(0)).len();
    let fits = entries > 0
        && code.len() == entries
        && code
            .iter()
            .all(|&entry| (entry as usize) < app.settings.field.order());
    fits.then(|| {
        code.chunks(session.size)
            .map(|vector| vector.iter().map(|&entry| entry as u8).collect())
            .collect()
    })
}

/// The state with everything that has been computed for it.
#[derive(Clone, Copy)]
pub struct Known<'a> {
    pub app: &'a App,
    pub main: &'a Results,
    pub reference: &'a Results,
    pub packets: Option<&'a Trace>,
}
