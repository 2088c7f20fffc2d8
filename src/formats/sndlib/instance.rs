//! What both forms hold. SNDlib poses design problems: a link has some capacity
//! installed, often none, and modules of capacity that could be bought.

use crate::formats::format::Format;
use crate::formats::graph::{Arrow, Attributes, Edge, Graph};
use crate::formats::message::{Place, Result, Tally, quoted};
use crate::formats::number::exact;
use crate::network::{Session, limits};
use crate::numbers::count;
use crate::ordering::Order;
use crate::say;

/// A network being read.
pub struct Instance {
    pub graph: Graph,
    /// Links that have nothing installed and take a module.
    unbuilt: Tally,
    has_costs: bool,
}

impl Instance {
    pub fn new() -> Self {
        Self {
            graph: Graph::new(Format::Sndlib),
            unbuilt: Tally::default(),
            has_costs: false,
        }
    }

    /// Adds an undirected link. `modules` are their capacities.
    pub fn add_link(
        &mut self,
        ends: [Option<&str>; 2],
        installed: f64,
        routing_cost: f64,
        modules: &[f64],
        place: Place,
    ) -> Result<()> {
        let modules = || modules.iter().copied().filter(|&module| module > 0.0);
        let mut attributes = Attributes::default();
        if installed != 0.0 {
            attributes.set("capacity", &exact(installed));
        } else if let Some(smallest) = modules().reduce(f64::min) {
            attributes.set("capacity", &exact(smallest));
            self.unbuilt.add(place);
        }
        attributes.set("installed", &exact(installed));
        if let Some(largest) = modules().reduce(f64::max) {
            attributes.set("largest_module", &exact(largest));
        }
        attributes.set("cost", &exact(routing_cost));
        self.has_costs |= routing_cost != 0.0;
        self.graph.connect(Edge {
            ends: self.graph.ends(ends, place)?,
            arrow: Arrow::Both,
            attributes,
            place,
        })
    }

    /// Adds a demand as a session with one receiver.
    pub fn add_demand(&mut self, ends: [Option<&str>; 2], demand: f64, place: Place) -> Result<()> {
        let [source, receiver] = self.graph.ends(ends, place)?;
        self.graph.sessions.push(Session {
            source,
            receivers: vec![receiver],
            demand,
        });
        Ok(())
    }

    /// The graph, with notices on what became of the demands and the unbuilt links.
    pub fn finish(self) -> Graph {
        let Self {
            mut graph,
            unbuilt,
            has_costs,
        } = self;
        // The field cannot be left out, so a file that has no routing costs writes 0 throughout.
        if !has_costs {
            for edge in &mut graph.edges {
                edge.attributes.retain(|name| !name.is("cost"));
            }
        }
        graph
            .notices
            .extend(unbuilt.notice(|count| say!(file_sndlib_unbuilt, count = count)));
        let sessions = &mut graph.sessions;
        let stated = sessions.len();
        sessions.retain(|session| session.demand != 0.0 && session.receivers != [session.source]);
        let useful = sessions.len();
        if useful > limits::SESSIONS {
            sessions.order_by(|a, b| b.demand.total_cmp(&a.demand));
            sessions.truncate(limits::SESSIONS);
            let limit = limits::SESSIONS;
            graph.note(say!(
                file_sndlib_largest_demands,
                count = count(useful),
                limit = limit
            ));
        } else if useful > 0 {
            graph.note(say!(file_sndlib_demands, count = useful));
        }
        if useful < stated {
            graph.note(say!(
                file_sndlib_empty_demands,
                count = count(stated - useful)
            ));
        }
        graph
    }
}

/// A number of the file, which SNDlib always writes with a decimal point.
pub fn number(text: &str, place: Place) -> Result<f64> {
    let value = text
        .trim()
        .parse()
        .ok()
        .filter(|value: &f64| value.is_finite());
    value.ok_or_else(|| place.error(say!(file_sndlib_not_a_number, text = quoted(text))))
}
