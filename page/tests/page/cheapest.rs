//! The cheapest flow's stories, and the way in and out of them.

use crate::screen::{number, numbers, on_presets, phrases};
use crate::session::{Session, visited};
use crate::support::{random_scenario, seeded};
use butterfly_lab::network::generators::{Shape, Traffic, generate};
use butterfly_lab::network::{Draft, Link, NodeId, SessionId};
use butterfly_lab::random::Random;
use butterfly_lab::{CheapestMethod, CheapestOptions, Scenario, cheapest};
use butterfly_lab_page::app::{Action, App, address};
use butterfly_lab_page::player::{self, Answer, Expected, Scene, Term};
use butterfly_lab_page::runs::cheapest_flow::settings::{price_remark, try_prices};
use butterfly_lab_page::runs::{cheapest_flow, fptas, online};
use proptest::prelude::*;
use std::rc::Rc;

const METHODS: [&str; 6] = [
    "view=cheapest",
    "view=cheapest&method=greedy",
    "view=cheapest&method=proof",
    "view=cheapest&method=tree",
    "view=cheapest&method=try",
    "view=cheapest&method=try&build=1",
];

/// Where a flow is free, prices have three decimals, and a sum may be this far off.
const FREE_DIGITS: f64 = 0.002;

/// The first rounds and the last.
fn some_steps(session: &Session) -> impl Iterator<Item = usize> {
    let last = session.story().last();
    (0..=last).filter(move |&step| step < 40 || step + 3 > last)
}

fn fact(session: &Session, name: &str) -> f64 {
    session.facts().get(name).expect(name).value
}

fn title(link: &str) -> String {
    Session::at(link).scene(|scene| scene.title.to_string())
}

/// A sum on the screen, less its answer.
fn discrepancy(scene: &Scene) -> f64 {
    let mut sign = 1.0;
    let mut total = 0.0;
    for term in &scene.working {
        match term {
            Term::Sign(text) => sign = if *text == "+" { 1.0 } else { -1.0 },
            Term::Answer { value, .. } => total -= number(value),
            Term::Number { value, .. } => {
                let factors = value.split('×');
                total += sign * factors.map(number).product::<f64>();
            }
        }
    }
    total.abs()
}

fn assert_told(session: &Session, address: &str) {
    let story = session.story();
    for step in some_steps(session) {
        let scene = story.scene(step);
        let text: String = phrases(&scene).iter().map(|it| format!("{it}\n")).collect();
        let faults = ["NaN", "inf", "∞", "{", "$", "**", "-0", "10⁻"];
        let fault = faults.iter().find(|fault| text.contains(*fault));
        assert_eq!(fault, None, "{address}&step={step}: {text}");
        assert!(!scene.sentence.to_string().is_empty());
        let zones = scene.headline.gauges.iter().flat_map(|gauge| &gauge.zones);
        let looks = scene.picture.links.iter();
        let bands = looks.clone().flat_map(|look| look.fill.iter().flatten());
        let shares = looks
            .filter_map(|look| look.price)
            .chain(zones.map(|it| it.1));
        let mut shares = shares.chain(bands.map(|band| band.share));
        assert!(shares.all(|share| (0.0..1.000001).contains(&share)));
        let off = discrepancy(&scene);
        let working = Term::line(&scene.working);
        assert!(
            off <= 0.03 * fact(session, "best") + FREE_DIGITS,
            "{address}: {working}"
        );
    }
}

#[test]
fn every_method_is_told_on_every_preset_in_sums_that_add_up() {
    for (address, session) in on_presets(&METHODS) {
        assert_told(&session, &address);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_method_is_told_on_any_network(seed: u64, run in prop::sample::select(&METHODS)) {
        let mut network = Draft::clone(&random_scenario(seed, false));
        network.sessions[0].demand = network.min_cuts(SessionId(0))
            .into_iter()
            .fold(2.0, f64::min);
        for (index, link) in network.links.iter_mut().enumerate() {
            link.cost = ((seed >> (index % 60)) % 4 * (seed % 5).min(1)) as f64;
        }
        let mut app = visited(run);
        app.apply(Action::Open(Rc::new(network)));
        assert_told(&Session::new(app), run);
    }
}

#[test]
fn the_first_round_on_the_triangle_is_told_with_its_numbers() {
    let session = Session::at("view=cheapest&network=triangle&link=1");
    let story = session.story();
    let sums = [1, 2, 5, 6, 7].map(|step| Term::line(&story.scene(step).working));
    let expected = [
        "1.33 + 1.33 + 1.33 ≈ 4",
        "1.33 + 0.33 ≈ 1.67",
        "1.67 + 1.67 + 1.67 ≈ 5",
        "4 + 4 + 1 + 1 + 1 = 11",
        "2 + 2 + 0 = 4",
    ];
    assert_eq!(sums, expected);
    let known = |step| story.scene(step).headline.gauges[0].text.to_string();
    assert_eq!(known(4), "Nothing is proved yet.");
    assert_eq!(known(5), "Proved: the cheapest costs at least 5.");
    assert_eq!(known(6), "Proved: the cheapest costs from 5 to 11.");
}

#[test]
fn greedy_rides_free_on_paid_links_and_owns_up_when_it_misses() {
    let session = Session::at("view=cheapest&network=triangle&method=greedy&step=2");
    session.scene(|scene| assert_eq!(numbers(&scene.picture.links[0]), ["free"]));
    let end = "view=cheapest&method=greedy&step=4&network";
    assert_eq!(title(&format!("{end}=triangle")), "Greedy misses the best");
    assert!(title(&format!("{end}=butterfly")).contains("finds a cheapest"));
}

#[test]
fn the_tree_says_what_coding_saves_or_why_it_cannot_be_compared() {
    let end = |network| title(&format!("view=cheapest&method=tree&step=last&{network}"));
    assert_eq!(end("network=triangle"), "Coding saves 18.2%");
    assert_eq!(end("network=skutella"), "Coding saves 12.5%");
    assert_eq!(end("network=butterfly"), "Here, coding saves nothing");
    assert_eq!(
        end("network=butterfly&rate=2"),
        "No tree fits these capacities"
    );
    let mut app = visited("view=cheapest&method=tree");
    let mut many = Draft::clone(&visited("network=skutella").state.network);
    // Four more receivers, twins of the first, take the tree beyond the recursion's ten.
    for twin in 0..4 {
        let first = many.sessions[0].receivers[0];
        let node = NodeId(many.nodes.len());
        many.nodes.push(many.nodes[first.0].clone());
        many.nodes[node.0].name = format!("twin{twin}");
        let entering = many
            .links
            .clone()
            .into_iter()
            .filter(|link| link.to == first);
        many.links
            .extend(entering.map(|link| Link { to: node, ..link }));
        many.sessions[0].receivers.push(node);
    }
    app.apply(Action::Open(Rc::new(many)));
    let sentence = Session::new(app).scene(|scene| scene.sentence.to_string());
    assert!(
        sentence.contains("The cheapest tree costs 14."),
        "{sentence}"
    );
}

#[test]
fn a_dragged_price_makes_the_flow_jump_and_a_built_flow_is_judged() {
    let trial = "view=cheapest&network=triangle&method=try";
    let share = |price| {
        let session = Session::at(&format!("{trial}&prices={price},4,4,1,1,1,1,1,1"));
        fact(&session, "share:s→a")
    };
    assert_eq!([1.0, 7.9, 8.1].map(share), [0.5, 0.5, 0.0]);
    let verdict = |shares| title(&format!("{trial}&build=1&built={shares}"));
    assert_eq!(verdict("1,0,0,1,0,1,0,0,0"), "One receiver is still short");
    assert!(verdict("1,1,0,1,0,1,0,1,0").contains("22.2% over"));
    assert!(verdict(&["0.5"; 9].join(",")).contains("found a cheapest"));
}

#[test]
fn bad_prices_in_a_link_are_named_and_left_out() {
    for prices in ["-1,4,4,1,1,1,1,1,1", "1e200,4,4,1,1,1,1,1,1", "x"] {
        let app = visited(&format!("view=cheapest&network=triangle&prices={prices}"));
        assert!(app.state.notice.as_ref().unwrap().lines[0].contains("prices"));
        assert_eq!(fact(&Session::new(app), "best"), 9.0);
    }
}

#[test]
fn a_question_takes_the_number_that_the_next_step_shows() {
    let session = Session::at("view=cheapest&network=triangle&link=1");
    let story = session.story();
    let question = story.question(2).unwrap();
    let is_right = |bill| question.judge(&Answer::Number(bill)).right;
    assert_eq!(
        [1.66, 1.67, 1.33, 5.0].map(is_right),
        [true, true, false, false]
    );
    assert_eq!(story.question(7).unwrap().expected, Expected::Yes(true));
    assert!(story.worksheet(1).len() >= 4);
}

fn link_of(app: &App) -> String {
    let network = address::network_part(&app.state.network);
    address::write(&network, &app.state.settings, None)
}

fn inside(outer: &Session) -> App {
    let results = outer.results();
    let action = fptas::look_inside(results).or_else(|| online::look_inside(results));
    let mut app = outer.app.clone();
    app.apply(action.unwrap().into());
    app
}

#[test]
fn looking_inside_a_step_finds_its_cost_and_back_returns_to_it() {
    let steps = [
        "step=802",
        "step=807&tab=links",
        "network=backbone&epsilon=0.3&step=49",
        "view=online&phi=4&step=401",
        "view=online&step=1",
    ];
    for link in steps {
        let outer = Session::at(link);
        let mut app = inside(&outer);
        let reloaded = Session::at(&link_of(&app));
        let [shown, found] = [fact(&outer, "cost"), fact(&reloaded, "best")];
        assert!(
            (shown - found).abs() <= 1e-5 * shown,
            "{link}: {shown}, {found}"
        );
        let origin = reloaded.app.state.settings.origin.unwrap();
        let before = &outer.app.state.settings;
        assert_eq!((origin.view, origin.step), (before.view, before.step));
        app.apply(player::Action::Seek(9).into());
        app.apply(cheapest_flow::go_back().into());
        assert_eq!(&app.state.settings, before);
    }
}

#[test]
fn every_step_of_both_runs_can_be_looked_into() {
    for link in ["epsilon=0.7", "view=online&requests=3&shift=1"] {
        let mut outer = Session::at(&format!("{link}&method=proof"));
        for step in outer.steps() {
            outer.app.state.settings.step = step;
            assert_told(&Session::new(inside(&outer)), link);
        }
    }
}

#[test]
fn a_steps_prices_are_called_so_only_while_unchanged_and_can_be_had_back() {
    let remark = |app: &App| price_remark(&app.state).map(|it| (it.0.to_string(), it.1.is_some()));
    let mut app = inside(&Session::at("step=802"));
    let before = app.state.settings.clone();
    assert_eq!(
        remark(&app),
        Some(("These are that step's prices.".into(), false))
    );
    for price in [2.0, 3.0] {
        let prices = vec![price; app.state.network.links.len()];
        app.apply(try_prices(&app.state, prices).into());
    }
    let changed = Some(("You changed a price.".into(), true));
    assert_eq!(remark(&visited(&link_of(&app))), changed);
    app.apply(price_remark(&app.state).unwrap().1.unwrap().into());
    assert_eq!(app.state.settings, before);
    // A new link drops the prices, and the way back stays.
    assert_eq!(remark(&visited("view=cheapest&back=fptas.802")), None);
    let own = "view=cheapest&network=triangle&prices=4,4,4,1,1,1,1,1";
    assert_eq!(remark(&visited(&format!("{own},1"))), None);
    assert!(remark(&visited(&format!("{own},2"))).unwrap().1);
}

#[test]
fn no_rounding_hides_what_a_sentence_is_about() {
    let said = |link: &str| {
        let session = Session::at(&format!("view=cheapest&network=triangle&{link}"));
        session.scene(|scene| format!("{} {}", scene.title, scene.sentence))
    };
    let has = |link: &str, words: &[&str]| {
        let said = said(link);
        assert!(words.iter().all(|word| said.contains(word)), "{said}");
    };
    // The coded flow buys half of each link from the source, and a tree two of them whole.
    let prices = |first: f64, rest: f64| {
        format!(
            "prices={first},{first},{first}{}",
            format!(",{rest}").repeat(6)
        )
    };
    has(
        &format!("method=proof&{}", prices(0.002, 0.333_666_7)),
        &["costs 1.004."],
    );
    let near = prices(0.2, 339.2);
    has(
        &format!("method=greedy&step=4&{near}"),
        &["1018 together", "costs 1017.9:"],
    );
    has(&format!("method=tree&{near}"), &["costs 1018."]);
    has(&format!("method=tree&step=1&{near}"), &["costs 1017.9."]);
    let huge = prices(200.0, 1e6);
    has(&format!("method=tree&{huge}"), &["3.0004×10⁶"]);
    has(&format!("method=tree&step=1&{huge}"), &["3.0003×10⁶"]);
    let build = "method=try&build=1&built";
    has(
        &format!("{build}=1,1,0,1,0,1,0,1,0&{near}"),
        &["over the cheapest", "1017.9"],
    );
    has(
        &format!("{build}={}", ["0.5001"; 9].join(",")),
        &["found a cheapest"],
    );
}

#[test]
fn the_page_and_the_api_find_the_same_tree_for_many_receivers() {
    for seed in 0..3 {
        let traffic = Traffic {
            sessions: 1,
            receivers: 14,
            seed,
        };
        let shape = Shape::Grid {
            rows: 6,
            columns: 6,
        };
        let mut network = Draft::clone(&generate(shape, traffic).unwrap());
        let mut random = Random::new(seed);
        for link in &mut network.links {
            link.cost = (1 + random.below(20)) as f64;
        }
        let scenario = Scenario::from_json(&network.to_json()).unwrap();
        let report = cheapest(&scenario, &CheapestOptions::method(CheapestMethod::Tree)).unwrap();
        let link = format!(
            "view=cheapest&method=tree&{}",
            address::network_part(&network)
        );
        let tree = &report.sessions[0];
        assert!(tree.proved && tree.cost == fact(&Session::at(&link), "tree"));
    }
}
