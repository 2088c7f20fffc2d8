//! Which moments become slides, and their animation.

use crate::session::Session;
use butterfly_lab::formats::Animation;
use butterfly_lab_page::app::lessons;
use butterfly_lab_page::app::slides::{Deck, Drawn, batches, first_range};
use butterfly_lab_page::player::Stride;
use butterfly_lab_page::player::common::Region;
use std::ops::RangeInclusive;
use std::rc::Rc;

#[test]
fn a_range_has_a_slide_for_each_step_and_both_its_ends() {
    let session = Session::at("epsilon=0.1");
    let story = session.story();
    let deck = |range, stride| Deck::steps(&*story, range, stride).map_err(|why| why.to_string());
    assert_eq!(
        deck(2..=5, Stride::Small),
        Ok(Deck::Steps(vec![2, 3, 4, 5]))
    );
    assert_eq!(deck(7..=7, Stride::Large), Ok(Deck::Steps(vec![7])));
    assert_eq!(
        deck(1..=20, Stride::Large),
        Ok(Deck::Steps(vec![1, 8, 16, 20]))
    );
    assert!(
        deck(RangeInclusive::new(5, 2), Stride::Small)
            .unwrap_err()
            .contains("before the first")
    );
    assert!(
        deck(0..=story.last(), Stride::Small)
            .unwrap_err()
            .contains("over 500 slides")
    );
    for step in [0, story.last()] {
        assert_eq!(
            deck(first_range(&*story, step), Stride::Small)
                .unwrap()
                .size(),
            12
        );
    }
}

#[test]
fn a_lesson_has_a_slide_for_each_page_and_none_has_a_transport() {
    let current = Session::at("view=online").app.state;
    for lesson in lessons::all() {
        let deck = Deck::Lesson(lesson.clone());
        let slides: Vec<_> = (0..)
            .map_while(|index| deck.slide(index, &current))
            .collect();
        assert_eq!([slides.len(), deck.size()], [lesson.pages.len(); 2]);
        for (slide, page) in slides.iter().zip(&lesson.pages) {
            assert_eq!(slide.state.settings, page.address().unwrap().settings);
            assert!(!slide.state.shows(Region::Transport));
        }
    }
}

#[test]
fn a_browser_is_given_a_deck_in_batches_of_bounded_count_and_size() {
    let ends = |sizes: &[usize]| -> Vec<_> {
        let slide = |&size: &usize| Rc::new(Drawn::new(&"g".repeat(size), String::new()));
        let slides: Vec<_> = sizes.iter().map(slide).collect();
        let ends = batches(&slides).into_iter();
        ends.map(|batch| (batch.start, batch.end)).collect()
    };
    assert_eq!(ends(&[]), []);
    assert_eq!(ends(&[10; 100]), [(0, 100)]);
    assert_eq!(ends(&[10; 201]), [(0, 100), (100, 200), (200, 201)]);
    assert_eq!(
        ends(&[4_000_000, 4_000_000, 4_000_000, 11_000_000, 10, 10]),
        [(0, 2), (2, 3), (3, 4), (4, 6)]
    );
    let svg = "<svg><text>λ 蝴蝶</text></svg>";
    assert_eq!(Drawn::new(svg, String::new()).svg(), svg);
}

#[test]
fn an_animation_loops_and_keeps_flat_colours_exact_among_many() {
    const SIDE: usize = 64;
    let frame = |flat: [u8; 3]| -> Vec<u8> {
        let pixel = |at: usize| match at / SIDE {
            0..24 => [255; 3],
            24..48 => flat,
            row => [(at % SIDE * 3) as u8, (row % 16 * 12) as u8, 200],
        };
        (0..SIDE * SIDE)
            .flat_map(|at| [&pixel(at)[..], &[255]].concat())
            .collect()
    };
    let frames = [frame([109, 40, 84]), frame([244, 122, 53])];
    let mut animation = Animation::new(SIDE as u16, SIDE as u16).unwrap();
    for pixels in &frames {
        animation.add(pixels, 1.5).unwrap();
    }
    let file = animation.finish().unwrap();
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(&file[..]).unwrap();
    let mut screen = vec![0; 4 * SIDE * SIDE];
    for pixels in &frames {
        let read = decoder.read_next_frame().unwrap().unwrap();
        assert_eq!(read.delay, 150);
        for (shown, pixel) in screen
            .chunks_mut(4)
            .zip(read.buffer.chunks(4))
            .filter(|pair| pair.1[3] > 0)
        {
            shown.copy_from_slice(pixel);
        }
        let flat = ..4 * 48 * SIDE;
        assert!(screen[flat] == pixels[flat]);
        assert!(
            screen
                .iter()
                .zip(pixels)
                .all(|(shown, &given)| shown.abs_diff(given) < 64)
        );
    }
    assert!(decoder.read_next_frame().unwrap().is_none());
    assert_eq!(decoder.repeat(), gif::Repeat::Infinite);
}
