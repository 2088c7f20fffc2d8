//! What the trials show: the means, rate against hops, and overhead against delay.

use super::Measurements;
use super::explanation::scheme_name;
use super::job::CODED;
use butterfly_lab::coding::line::{Line, MOST_HOPS, Scheme};
use butterfly_lab::figures::charts::{Axis, Chart, Ink, Mark, Scale, Series, Style, Table};
use butterfly_lab::numbers::{fixed, percent};
use butterfly_lab::say;

fn look(scheme: Scheme) -> (Style, Ink) {
    match scheme {
        Scheme::Repeat => (Style::Dots, Ink::Faint),
        Scheme::EndToEnd => (Style::Squares, Ink::Second),
        Scheme::Recode => (Style::Dots, Ink::Main),
    }
}

/// Each scheme's means on the line itself.
pub fn means(measured: &Measurements) -> Table {
    let line = &measured.job.line;
    let row = |scheme| {
        let cells = match measured.tally(line, scheme) {
            Some(tally) => [
                fixed(tally.mean_slots(), 1),
                percent(tally.rate(line)),
                fixed(tally.mean_delay(), 1),
            ],
            None => ["–"; 3].map(String::from),
        };
        [vec![scheme_name(scheme).to_string()], cells.into()].concat()
    };
    let header = [
        say!(line_scheme),
        say!(line_slots),
        say!(line_rate),
        say!(line_delay),
    ];
    Table {
        header: header.map(|name| name.to_string()).into(),
        rows: Scheme::ALL.map(row).into(),
    }
}

/// The measured rates on lines of every length, under the two limits.
pub fn rate(measured: &Measurements) -> Chart {
    let over_hops = |value: &dyn Fn(&Line) -> Option<f64>| -> Vec<Mark> {
        let mark = |hops| {
            Some(
                (
                    hops as f64,
                    value(&measured.job.whole_line.with_hops(hops))?,
                )
                    .into(),
            )
        };
        (1..=MOST_HOPS).filter_map(mark).collect()
    };
    let mut series = Vec::new();
    for scheme in Scheme::ALL.into_iter().rev() {
        let (style, ink) = look(scheme);
        let rates = over_hops(&|line| Some(measured.tally(line, scheme)?.rate(line)));
        series.push(Series::new(scheme_name(scheme), style, ink, rates));
        let name = match scheme {
            Scheme::Repeat => continue,
            Scheme::EndToEnd => say!(line_chart_survival),
            Scheme::Recode => say!(line_chart_min_cut),
        };
        let limits = over_hops(&|line| Some(line.limit(scheme)));
        series.push(Series::new(name, Style::Dashed, ink, limits));
    }
    Chart {
        name: "line-rate",
        title: say!(line_chart_rate).to_string(),
        x: Axis::new(say!(line_chart_hops), Scale::Count, &[]),
        y: Axis::new(say!(line_chart_rate_axis), Scale::Percent, &[0.0, 1.0]),
        series,
    }
}

/// A mark for each size of generation, with a ring on the reader's.
pub fn delay(measured: &Measurements) -> Chart {
    let mark = |line: &Line, scheme| -> Option<Mark> {
        let tally = measured.tally(line, scheme)?;
        Some((tally.mean_delay(), tally.rate(line).recip() - 1.0).into())
    };
    let mut series = Vec::new();
    for scheme in CODED.into_iter().rev() {
        let (style, ink) = look(scheme);
        let marks = measured
            .job
            .resized()
            .filter_map(|line| mark(&line, scheme));
        let marks: Vec<_> = marks.collect();
        series.push(Series::new(scheme_name(scheme), style, ink, marks));
    }
    let line = &measured.job.line;
    let own: Vec<_> = CODED.iter().filter_map(|&it| mark(line, it)).collect();
    let name = say!(line_strips_value, strips = line.generation);
    series.push(Series::new(name, Style::Ring, Ink::Strong, own));
    Chart {
        name: "line-delay",
        title: say!(line_chart_delay).to_string(),
        x: Axis::new(say!(line_chart_delay_axis), Scale::Linear, &[0.0]),
        y: Axis::new(say!(line_chart_overhead), Scale::Percent, &[0.0]),
        series,
    }
}
