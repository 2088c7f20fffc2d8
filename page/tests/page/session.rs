//! Does what the page's workers do, on the spot.

use butterfly_lab_page::app::{Action, App, address};
use butterfly_lab_page::player::{
    AnyJob, Facts, Optima, Results, RoutingJob, Scene, Story, look_through,
};
use butterfly_lab_page::runs::experiments::Experiments;
use std::any::Any;

type Output = Option<Box<dyn Any>>;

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

pub fn finished(job: Option<Box<dyn AnyJob>>) -> Output {
    job?.finish(clock).0
}

impl Session {
    /// Everything but the sweeps, which take seconds and have a test of their own.
    pub fn new(app: App) -> Self {
        let state = &app.state;
        let view = state.settings.view;
        let is_sweep = view.name() == <Experiments as butterfly_lab_page::player::Run>::NAME;
        let main = finished(view.job(state).filter(|_| !is_sweep));
        let results = Results {
            state,
            main: main.as_deref(),
            reference: None,
        };
        Self {
            reference: finished(view.reference(results)),
            routing: finished(RoutingJob::for_lens(state)),
            main,
            app,
        }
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
