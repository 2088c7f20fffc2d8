//! What both forms hold. SNDlib poses design problems: a link has some capacity
//! installed, often none, and modules of capacity that could be bought.

use crate::formats::format::Format;
use crate::formats::graph::{Attributes, Demand, Edge, Graph, Orientation};
use crate::formats::message::{Place, Result, quoted};
use crate::formats::number::exact;
use crate::say;

/// A network being read.
pub struct Instance {
    pub graph: Graph,
    has_installed: bool,
    has_costs: bool,
}

impl Instance {
    pub fn new() -> Self {
        Self {
            graph: Graph::new(Format::Sndlib),
            has_installed: false,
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
        attributes.set("capacity", &exact(installed));
        attributes.set("installed", &exact(installed));
        self.has_installed |= installed != 0.0;
        let built = Some(installed).filter(|&installed| installed != 0.0);
        if let Some(smallest) = built.or_else(|| modules().reduce(f64::min)) {
            attributes.set("smallest_module", &exact(smallest));
        }
        if let Some(largest) = modules().reduce(f64::max) {
            attributes.set("largest_module", &exact(largest));
        }
        attributes.set("cost", &exact(routing_cost));
        self.has_costs |= routing_cost != 0.0;
        self.graph.connect(Edge {
            ends: self.graph.ends(ends, place)?,
            arrow: Orientation::Both,
            attributes,
            place,
        })
    }

    /// Adds a demand as a session with one receiver.
    pub fn add_demand(&mut self, ends: [Option<&str>; 2], demand: f64, place: Place) -> Result<()> {
        let [source, receiver] = self.graph.ends(ends, place)?;
        self.graph.demands.push(Demand {
            source,
            receivers: vec![receiver],
            amount: exact(demand),
            place,
        });
        Ok(())
    }

    /// The graph. No field can be left out, so one that is 0 throughout says nothing.
    pub fn finish(mut self) -> Graph {
        for edge in &mut self.graph.edges {
            edge.attributes.retain(|name| match name.text.as_str() {
                "capacity" | "installed" => self.has_installed,
                "cost" => self.has_costs,
                _ => true,
            });
        }
        self.graph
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
