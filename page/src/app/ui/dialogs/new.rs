//! The dialog that makes a network of a chosen family and size, or an empty one.

use crate::app::Action;
use crate::app::ui::LabProps;
use crate::player::ui::outline;
use crate::player::ui::widgets::{Field, Icon, button, icon_button, labelled, options, segmented};
use crate::player::{Param, choice};
use butterfly_lab::figures::drawing::Geometry;
use butterfly_lab::figures::layout;
use butterfly_lab::network::generators::{Shape, Traffic, generate};
use butterfly_lab::network::{Draft, Point};
use butterfly_lab::numbers::count;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;
use yew::prelude::*;

const PREVIEW: Point = Point::new(420.0, 200.0);

choice! {
    /// The kinds of network on offer.
    pub enum Family {
        Grid { param: "grid", label: say!(generator_grid) },
        Torus { param: "torus", label: say!(generator_torus) },
        Hypercube { param: "hypercube", label: say!(generator_hypercube) },
        FatTree { param: "fat-tree", label: say!(generator_fat_tree) },
        Combination { param: "combination", label: say!(generator_combination) },
        Random { param: "random", label: say!(generator_random) },
    }
}

/// What the reader has asked for.
#[derive(Clone, Copy, PartialEq)]
struct Recipe {
    family: Family,
    sizes: [usize; 2],
    traffic: Traffic,
}

impl Recipe {
    /// A member of the `family` that is small enough to follow on a projector.
    fn of(family: Family) -> Self {
        let sizes = match family {
            Family::Grid => [4, 5],
            Family::Torus => [3, 6],
            Family::Hypercube | Family::FatTree => [4, 0],
            Family::Combination => [5, 2],
            Family::Random => [20, 70],
        };
        let traffic = Traffic {
            sessions: 2,
            receivers: 3,
            seed: 1,
        };
        Self {
            family,
            sizes,
            traffic,
        }
    }

    fn shape(self) -> Shape {
        let [first, second] = self.sizes;
        match self.family {
            Family::Grid => Shape::Grid {
                rows: first,
                columns: second,
            },
            Family::Torus => Shape::Torus {
                rows: first,
                columns: second,
            },
            Family::Hypercube => Shape::Hypercube { dimensions: first },
            Family::FatTree => Shape::FatTree { ports: first },
            Family::Combination => Shape::Combination {
                relays: first,
                heard: second,
            },
            Family::Random => Shape::Random {
                nodes: first,
                links: second,
            },
        }
    }
}

impl Family {
    /// What it is, and what its sizes are called.
    fn words(self) -> (Phrase, Vec<Phrase>) {
        let sides = || vec![say!(generator_rows), say!(generator_columns)];
        match self {
            Self::Grid => (say!(generator_about_grid), sides()),
            Self::Torus => (say!(generator_about_torus), sides()),
            Self::Hypercube => (
                say!(generator_about_hypercube),
                vec![say!(generator_dimensions)],
            ),
            Self::FatTree => (say!(generator_about_fat_tree), vec![say!(generator_ports)]),
            Self::Combination => (
                say!(generator_about_combination),
                vec![say!(generator_relays), say!(generator_heard)],
            ),
            Self::Random => (
                say!(generator_about_random),
                vec![say!(generator_nodes), say!(generator_links)],
            ),
        }
    }
}

/// Where in a recipe a field's number goes.
type Slot = fn(&mut Recipe) -> &mut usize;

#[function_component]
pub fn New(LabProps { lab }: &LabProps) -> Html {
    let recipe = use_state_eq(|| Recipe::of(Family::Grid));
    let made = use_memo(*recipe, |recipe| {
        let scenario = generate(recipe.shape(), recipe.traffic);
        scenario.map(|scenario| (preview(&scenario), Rc::new(Draft::clone(&scenario))))
    });
    let setter = recipe.setter();
    let choose = Callback::from(move |family| setter.set(Recipe::of(family)));
    let (about, sizes) = recipe.family.words();
    let slots: [Slot; 2] = [|recipe| &mut recipe.sizes[0], |recipe| &mut recipe.sizes[1]];
    let mut fields: Vec<_> = sizes.into_iter().zip(slots).collect();
    let has_traffic = recipe.family != Family::Combination;
    if has_traffic {
        fields.push((say!(generator_sessions), |recipe| {
            &mut recipe.traffic.sessions
        }));
        fields.push((say!(generator_receivers), |recipe| {
            &mut recipe.traffic.receivers
        }));
    }
    let mut redrawn = *recipe;
    redrawn.traffic.seed += 1;
    let setter = recipe.setter();
    let redraw = Callback::from(move |_| setter.set(redrawn));
    let network = made
        .as_ref()
        .as_ref()
        .ok()
        .map(|(_, network)| network.clone());
    let onclick = network.map(|network| lab.on(Action::Open(network)));
    let disabled = onclick.is_none();
    html! {
        <div class="generator">
            { segmented("segmented fill", say!(generator_family), &options(), &recipe.family, &choose) }
            <p class="hint">{ about }</p>
            <div class="row fields">
                { for fields.into_iter().map(|(label, slot)| field(&recipe, label, slot)) }
                if has_traffic {
                    { icon_button(Icon::SHUFFLE, say!(generator_redraw), Some(redraw)) }
                }
            </div>
            <div class="preview" role="status">
                { made.as_ref().as_ref().map_or_else(refusal, |(picture, _)| picture.clone()) }
            </div>
            <div class="row">
                <button type="button" class="primary" {disabled} {onclick}>{ say!(generator_make) }</button>
                { button("end", say!(generator_empty), lab.on(Action::New)) }
            </div>
        </div>
    }
}

fn refusal(cause: &impl ToString) -> Html {
    html! { <p class="bad">{ say!(generator_refused, cause = cause.to_string()) }</p> }
}

fn field(recipe: &UseStateHandle<Recipe>, label: Phrase, slot: Slot) -> Html {
    let value = slot(&mut Recipe::clone(recipe)).to_param();
    let recipe = recipe.clone();
    let commit = move |text: String| {
        let Some(number) = usize::read(&text) else {
            return Some(say!(generator_not_whole, value = text));
        };
        let mut changed = *recipe;
        *slot(&mut changed) = number;
        recipe.set(changed);
        None
    };
    let name = label.to_string();
    labelled(label, html! { <Field label={name} {value} {commit} /> })
}

fn preview(network: &Draft) -> Html {
    let geometry = Geometry::thumbnail(network, &layout::positions(network), PREVIEW);
    let nodes = count(network.nodes.len());
    let size = say!(
        generator_size,
        nodes = nodes,
        links = count(network.links.len())
    );
    html! {
        <>
            <svg viewBox={format!("0 0 {} {}", PREVIEW.x, PREVIEW.y)} aria-hidden="true">
                { outline(&geometry, Html::default()) }
            </svg>
            <p>{ size }</p>
        </>
    }
}
