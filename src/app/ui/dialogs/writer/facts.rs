//! Solves a lesson's scenes one after another, for the numbers that its pages quote.

use crate::app::address::Pair;
use crate::app::lessons::Lesson;
use crate::app::ui::aside;
use crate::player::Facts;
use crate::player::ui::{Shared, use_page};
use yew::prelude::*;

/// A scene, and its facts unless it cannot be shown.
type Solved = (Vec<Pair>, Option<Shared<Facts>>);

/// The facts of each page, as far as they are known. The page at index `first` is solved first.
#[hook]
pub fn use_facts(lesson: &Lesson, first: usize) -> Vec<Option<Shared<Facts>>> {
    let solved = use_mut_ref(Vec::<Solved>::new);
    let render = use_force_update();
    let scenes: Vec<_> = lesson.pages.iter().map(|page| page.scene()).collect();
    solved
        .borrow_mut()
        .retain(|(scene, _)| scenes.contains(scene));
    let known = |scene: &Vec<Pair>| {
        let solved = solved.borrow();
        let found = solved.iter().find(|(other, _)| other == scene);
        found.map(|(_, facts)| facts.clone())
    };
    let mut order = (first..scenes.len()).chain(0..first.min(scenes.len()));
    let next = order.find(|&index| known(&scenes[index]).is_none());
    let scene = next.map(|index| scenes[index].clone());
    let state = use_memo(scene.clone(), |_| lesson.pages[next?].state().ok());
    let page = use_page(
        Option::clone(&state).unwrap_or_else(aside::idle),
        Callback::noop(),
    );
    let facts = scenes.iter().map(|scene| known(scene).flatten()).collect();
    use_effect_with((scene, page.is_settled()), move |(scene, is_settled)| {
        if let Some(scene) = scene.clone().filter(|_| *is_settled) {
            let facts = state.is_some().then(|| Shared::new(aside::facts(&page)));
            solved.borrow_mut().push((scene, facts));
            render.force_update();
        }
    });
    facts
}
