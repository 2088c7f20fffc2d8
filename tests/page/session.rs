//! Does what the page's workers do, on the spot.

use butterfly_lab::app::needs::{self, Known, Sending};
use butterfly_lab::app::story::{self, Story};
use butterfly_lab::app::{Action, App, View};
use butterfly_lab::coding::Trace;
use butterfly_lab::worker::{Job, Results, Status, Task};

pub struct Solved {
    pub app: App,
    pub main: Results,
    pub reference: Results,
    packets: Option<Trace>,
}

pub fn visited(fragment: &str) -> App {
    let mut app = App::default();
    app.apply(Action::Visit(fragment.into()));
    app
}

fn clock() -> f64 {
    std::time::UNIX_EPOCH.elapsed().unwrap().as_secs_f64()
}

pub fn run(app: &App, job: Option<Job>) -> Results {
    let Some((scenario, job)) = app.scenario.clone().ok().zip(job) else {
        return Results::default();
    };
    let (mut task, mut results) = (
        Task::new(&scenario, job.clone(), clock),
        Results::new(scenario, job),
    );
    while matches!(results.status, Status::Running(_)) {
        results.absorb(task.slice(0.002));
    }
    results
}

impl Solved {
    /// Everything but the sweeps, which take seconds and have a test of their own.
    pub fn new(app: App) -> Self {
        let main = run(
            &app,
            needs::main_job(&app).filter(|_| app.settings.view != View::Experiments),
        );
        let reference = run(&app, needs::reference_job(&app, &main));
        let packets = Sending::new(&app, &main).map(|sending| sending.run().unwrap());
        Self {
            app,
            main,
            reference,
            packets,
        }
    }

    pub fn at(fragment: &str) -> Self {
        let app = visited(fragment);
        assert_eq!(app.notice, None);
        Self::new(app)
    }

    pub fn known(&self) -> Known<'_> {
        Known {
            app: &self.app,
            main: &self.main,
            reference: &self.reference,
            packets: self.packets.as_ref(),
        }
    }

    pub fn story(&self) -> Box<dyn Story + '_> {
        story::current(self.known()).unwrap()
    }
}
