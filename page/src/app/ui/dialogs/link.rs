//! A link to this page for others, and the field that it is copied from.

use crate::app::address;
use crate::player::ui::browser::window;
use crate::player::ui::host;
use crate::player::ui::widgets::{button, tick};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

/// The page's address without its fragment.
pub struct Base {
    path: String,
    /// It may hold the sharer's own token, or something without which the site serves no page.
    query: String,
    keeps_query: UseStateHandle<bool>,
}

#[hook]
pub fn use_base() -> Base {
    let location = window().location();
    let [scheme, host, path, query] = [
        location.protocol(),
        location.host(),
        location.pathname(),
        location.search(),
    ]
    .map(Result::unwrap_or_default);
    let pairs = query.trim_start_matches('?').split('&');
    let kept: Vec<_> = pairs.filter(|pair| !address::is_display(pair)).collect();
    Base {
        path: format!("{scheme}//{host}{path}"),
        query: kept.join("&"),
        keeps_query: use_state(|| false),
    }
}

impl Base {
    pub fn is_file(&self) -> bool {
        self.path.starts_with("file:")
    }

    pub fn link(&self, fragment: &str) -> String {
        if *self.keeps_query {
            format!("{}?{}#{fragment}", self.path, self.query)
        } else {
            format!("{}#{fragment}", self.path)
        }
    }

    /// The box that puts the query into links, if there is a query.
    pub fn offer(&self) -> Html {
        let keeps = self.keeps_query.clone();
        let toggle = Callback::from(move |_| keeps.set(!*keeps));
        html! {
            if !self.query.is_empty() {
                <div class="row query">
                    { tick(&say!(share_query).to_string(), *self.keeps_query, toggle) }
                    <span class="hint">{ say!(share_query_hint) }</span>
                </div>
            }
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct CopyProps {
    pub label: Phrase,
    pub text: String,
}

#[function_component]
pub fn CopyField(CopyProps { label, text }: &CopyProps) -> Html {
    let node = use_node_ref();
    let outcome = use_state_eq(|| say!(share_copy));
    let reset = outcome.setter();
    use_effect_with(text.clone(), move |_| reset.set(say!(share_copy)));
    let field = node.clone();
    let setter = outcome.setter();
    let copy = move |_| {
        let is_copied = field.cast().is_some_and(|field| host::copy(&field));
        setter.set(if is_copied {
            say!(share_copied)
        } else {
            say!(share_not_copied)
        });
    };
    let value = text.clone();
    html! {
        <>
            <h3>{ label.clone() }</h3>
            <div class="row copy" aria-live="polite">
                <input ref={node} type="text" readonly=true {value} aria-label={label.clone()} />
                { button("primary", Phrase::clone(&outcome), copy.into()) }
            </div>
        </>
    }
}
