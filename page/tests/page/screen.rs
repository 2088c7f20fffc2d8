//! Goes through the steps of a run, and reads what each one shows.

use crate::session::{Session, visited};
use butterfly_lab::figures::drawing::{Key, LinkLook, Mark};
use butterfly_lab::network::{LinkId, presets};
use butterfly_lab::text::Phrase;
use butterfly_lab_page::app::RUNS;
use butterfly_lab_page::player::{Change, Scene, Story, Stride, Term};

/// Short variants of the paper's algorithms and of the packets, which between them have every kind
/// of step that those runs have. What holds of any run is checked on [`every_story`].
pub const SHORT_RUNS: [&str; 7] = [
    "view=fptas&epsilon=0.5",
    "view=online&requests=6",
    "view=online&requests=6&shift=1&phi=30",
    "view=online&requests=6&policy=first-fit",
    "view=packets",
    "view=packets&mode=random&generation=4&loss=0.3&extra=1",
    "view=packets&mode=forward-a&generation=3&field=2&cut=1",
];

/// The address of each run in the top bar that has steps, at its defaults.
pub fn every_story() -> Vec<String> {
    let addresses = RUNS.iter().map(|run| format!("view={}", run.name()));
    let has_story = |address: &String| {
        Session::without_reference(visited(address))
            .results()
            .story()
            .is_some()
    };
    addresses.filter(has_story).collect()
}

/// Each of `runs` on each preset, with its address.
pub fn on_presets(runs: &[&str]) -> impl Iterator<Item = (String, Session)> {
    let addresses = presets::KEYS
        .into_iter()
        .flat_map(|key| runs.iter().map(move |run| format!("network={key}&{run}")));
    addresses.map(|address| {
        let session = Session::at(&address);
        (address, session)
    })
}

/// The stops of `stride`, from one end of the run to the other.
pub fn walk(story: &dyn Story, stride: Stride, forward: bool) -> Vec<usize> {
    let start = if forward { 0 } else { story.last() };
    let next = |&step: &usize| Some(story.jump(step, stride, forward)).filter(|&next| next != step);
    std::iter::successors(Some(start), next).collect()
}

impl Session {
    pub fn steps(&self) -> Vec<usize> {
        walk(&*self.story(), Stride::Small, true)
    }

    /// Makes a `change` that needs no new results.
    pub fn look(&mut self, change: Change) {
        self.app.apply(change.into());
    }

    /// Goes to `step`, and lends it out as the screen shows it.
    pub fn scene_at<T>(&mut self, step: usize, read: impl FnOnce(Scene) -> T) -> T {
        self.app.state.settings.step = step;
        self.scene(read)
    }
}

/// The numbers written on a link.
pub fn numbers(look: &LinkLook) -> Vec<&str> {
    let marks = look.marks.iter();
    marks
        .filter_map(|mark| match mark {
            Mark::Number(text, _) => Some(text.trim_start_matches('⊕')),
            Mark::Packet(_) => None,
        })
        .collect()
}

/// All that `scene` says but for its question and its formulas, which wait for Details.
pub fn phrases(scene: &Scene) -> Vec<Phrase> {
    let mut all = vec![
        scene.place.clone(),
        scene.title.clone(),
        scene.sentence.clone(),
    ];
    all.extend(scene.sentence.hint());
    all.extend(scene.headline.data.clone());
    if let Some(comparison) = &scene.headline.comparison {
        all.push(comparison.text.clone());
        all.extend(comparison.verdict.clone());
        for row in &comparison.rows {
            all.extend([row.label.clone(), Phrase::verbatim(&row.value)]);
        }
    }
    for gauge in &scene.headline.gauges {
        all.push(gauge.text.clone());
        all.extend(gauge.zones.iter().filter_map(|zone| zone.2.clone()));
        all.extend(gauge.mark.clone().map(|mark| mark.1));
    }
    for tile in &scene.headline.tiles {
        let value = Phrase::verbatim(&tile.value);
        all.extend([tile.label.clone(), value, tile.detail.clone()]);
    }
    for line in &scene.code {
        all.extend([line.words.clone(), line.formula.clone()]);
    }
    all.extend(scene.picture.numbers.clone());
    all.extend(scene.picture.legend.iter().map(caption));
    all.extend(scene.table.iter().flat_map(|table| table.columns.clone()));
    all.push(Phrase::verbatim(values(scene).join(" | ")));
    all
}

fn caption(key: &Key) -> Phrase {
    match key {
        Key::Price(low, high) => Phrase::verbatim(format!("{low} {high}")),
        Key::Glow(caption)
        | Key::Flow(caption)
        | Key::Strand(_, caption)
        | Key::Room(caption)
        | Key::Source(_, caption)
        | Key::Overloaded(caption)
        | Key::Cut(caption)
        | Key::Hint(caption)
        | Key::Remark(caption) => caption.clone(),
    }
}

/// What stands in the working, on the network and in the table of links.
fn values(scene: &Scene) -> Vec<String> {
    let mut all = Vec::new();
    for term in &scene.working {
        if let Term::Number { name, value } | Term::Answer { name, value } = term {
            all.extend([name.clone(), value.clone()]);
        }
    }
    let picture = &scene.picture;
    all.extend(picture.links.iter().flat_map(numbers).map(String::from));
    all.extend(picture.nodes.iter().filter_map(|node| node.note.clone()));
    if let Some(table) = &scene.table {
        all.extend((0..picture.links.len()).map(LinkId).flat_map(&table.cells));
    }
    all
}

/// The number that the page writes as `text`: `1,234`, `2/3`, `⅔`, `93.7%`, `25k`, `≈0`.
pub fn number(text: &str) -> f64 {
    let vulgar = [
        ("½", "1/2"),
        ("⅓", "1/3"),
        ("⅔", "2/3"),
        ("¼", "1/4"),
        ("¾", "3/4"),
    ];
    if let Some((_, fraction)) = vulgar.iter().find(|pair| pair.0 == text) {
        return number(fraction);
    }
    if let Some((above, below)) = text.split_once('/') {
        return number(above) / number(below);
    }
    for (suffix, factor) in [('%', 0.01), ('k', 1e3), ('M', 1e6)] {
        if let Some(rest) = text.strip_suffix(suffix) {
            return factor * number(rest);
        }
    }
    let digits = text.replace([',', '≈'], "");
    digits
        .parse()
        .unwrap_or_else(|_| panic!("{text} is no number"))
}
