//! Finds a lesson's mistakes, for which it solves its scenes one after another.

use crate::app::address::Pair;
use crate::app::lessons::{Lesson, Mistake, misquotes, mistakes};
use crate::app::ui::{Lab, side_scene};
use crate::app::{Action, Authoring};
use crate::player::ui::widgets::button;
use crate::player::ui::{Shared, banner, use_page};
use crate::player::{Facts, Notice};
use butterfly_lab::say;
use std::rc::Rc;
use yew::prelude::*;

/// A scene, and its facts unless it cannot be shown.
type SceneFacts = (Vec<Pair>, Option<Shared<Facts>>);

/// The facts of each page, as far as they are known. The page at index `first` is solved first.
#[hook]
fn use_facts(lesson: &Lesson, first: usize) -> Vec<Option<Shared<Facts>>> {
    let solved = use_mut_ref(Vec::<SceneFacts>::new);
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
        Option::clone(&state).unwrap_or_else(side_scene::idle),
        Callback::noop(),
    );
    let facts = scenes.iter().map(|scene| known(scene).flatten()).collect();
    use_effect_with((scene, page.is_settled()), move |(scene, is_settled)| {
        if let Some(scene) = scene.clone().filter(|_| *is_settled) {
            let facts = state
                .is_some()
                .then(|| Shared::new(side_scene::facts(&page)));
            solved.borrow_mut().push((scene, facts));
            render.force_update();
        }
    });
    facts
}

/// The mistakes found so far in the order of their lines, and the facts of [`use_facts`].
#[hook]
pub fn use_checked(
    lesson: &Rc<Lesson>,
    first: usize,
) -> (Vec<Mistake>, Vec<Option<Shared<Facts>>>) {
    let facts = use_facts(lesson, first);
    let mut found = Vec::clone(&use_memo(lesson.clone(), |lesson| mistakes(lesson)));
    for (page, facts) in lesson.pages.iter().zip(&facts) {
        found.extend(facts.iter().flat_map(|it| misquotes(lesson, page, it)));
    }
    found.sort_by_key(|mistake| mistake.line);
    // A page that goes on has its scene, and that scene's mistakes, more than once.
    found.dedup();
    (found, facts)
}

#[derive(Properties, PartialEq)]
pub struct UnmendedProps {
    pub lab: Lab,
    pub lesson: Rc<Lesson>,
}

/// Says that a lesson has mistakes, before it is passed on, and leads to the editor.
#[function_component]
pub fn Unmended(UnmendedProps { lab, lesson }: &UnmendedProps) -> Html {
    let (found, _) = use_checked(lesson, 0);
    let Some(first) = found.first() else {
        return Html::default();
    };
    let index = lab.app.own_lessons.iter().position(|own| own == lesson);
    let mend = index.map_or_else(|| Authoring::Copy(lesson.clone()), Authoring::Edit);
    let notice = Notice {
        lines: vec![first.phrase().to_string()],
        ..Notice::error(say!(writing_unmended, count = found.len()))
    };
    let edit = button("small", say!(writing_edit), lab.on(Action::Author(mend)));
    banner(&notice, edit)
}
