//! Does what the page's workers do, on the spot.

use butterfly_lab_page::app::{Action, App, address};
use butterfly_lab_page::player::{
    AnyJob, Facts, Optima, Results, RoutingJob, Scene, Story, look_through,
};
use butterfly_lab_page::runs::experiments::Experiments;
use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

type Output = Option<Rc<dyn Any>>;

/// An app with all the results that its screen needs.
pub struct Session {
    pub app: App,
    main: Output,
    reference: Output,
    routing: Output,
}

pub fn visit(fragment: &str) -> Action {
    Action::Visit(address::pairs(fragment))
}

pub fn after(action: Action) -> App {
    let mut app = App::default();
    app.apply(action);
    app
}

pub fn visited(fragment: &str) -> App {
    after(visit(fragment))
}

pub fn clock() -> f64 {
    std::time::UNIX_EPOCH.elapsed().unwrap().as_secs_f64()
}

/// As on the page, a job that equals the one before is not done again.
fn finished(job: Option<Box<dyn AnyJob>>) -> Output {
    thread_local! {
        static LATEST: RefCell<Option<(Box<dyn AnyJob>, Output)>> = const { RefCell::new(None) };
    }
    let job = job?;
    let output = match LATEST.take() {
        Some((latest, output)) if latest.equals(&*job) => output,
        _ => job.finish(clock).0.map(Rc::from),
    };
    LATEST.set(Some((job, output.clone())));
    output
}

impl Session {
    /// The moment before the reference job and the best routing have answered.
    pub fn without_reference(app: App) -> Self {
        let view = app.state.settings.view;
        // The sweeps take seconds, and have a test of their own.
        let is_sweep = view.name() == <Experiments as butterfly_lab_page::player::Run>::NAME;
        Self {
            main: finished(view.job(&app.state).filter(|_| !is_sweep)),
            reference: None,
            routing: None,
            app,
        }
    }

    pub fn new(app: App) -> Self {
        let mut session = Self::without_reference(app);
        let state = &session.app.state;
        session.reference = finished(state.settings.view.reference(session.results()));
        session.routing = finished(RoutingJob::for_lens(state));
        session
    }

    pub fn at(fragment: &str) -> Self {
        let app = visited(fragment);
        assert_eq!(app.state.notice, None);
        Self::new(app)
    }

    pub fn results(&self) -> Results<'_> {
        Results {
            state: &self.app.state,
            main: self.main.as_deref(),
            reference: self.reference.as_deref(),
        }
    }

    pub fn story(&self) -> Box<dyn Story + '_> {
        self.results().story().unwrap()
    }

    fn routing(&self) -> Option<&Optima> {
        self.routing.as_deref()?.downcast_ref()
    }

    pub fn facts(&self) -> Facts {
        Facts::gather(self.results(), self.routing())
    }

    /// Lends out the current step as the screen shows it, through its lens.
    pub fn scene<T>(&self, read: impl FnOnce(Scene) -> T) -> T {
        let story = self.story();
        let mut scene = story.scene(story.settle(self.app.state.settings.step));
        look_through(&self.app.state, self.routing(), &mut scene);
        read(scene)
    }
}
