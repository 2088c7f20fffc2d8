use crate::support::{random_scenario, seeded};
use crate::*;
use butterfly_lab::formats::{Export, csv_field, xml_text};
use butterfly_lab::network::{Draft, Point};
use butterfly_lab::random::Random;
use proptest::{prop_assert_eq, proptest};
use std::cmp::Ordering;

#[rustfmt::skip]
const HOSTILE: [&str; 33] = [
    "<img onerror=alert(1)>", "=1+1", "'=1", "-2", "@x", "\"", "a \"b\" c", "it's", "two\nlines", "a,b",
    "a;b;c", "a\tb", "back\\", "\\N", "\\n", "&amp;", "]]>", "# undirected", "a # b", "//", "%", "from", "to",
    "capacity", "node", "->", "{", "1,500", "Zürich", "東京", "a|b", "a  b", "# session",
];

fn hostile_draft(seed: u64) -> Draft {
    let mut draft = (*random_scenario(seed, false)).clone();
    let mut random = Random::new(seed);
    let mut names = HOSTILE;
    random.shuffle(&mut names);
    draft.name = names[31].into();
    draft.unit = seed.is_multiple_of(2).then(|| "Mbit/s".into());
    let mut amount = || random.unit() * 10f64.powi(random.below(60) as i32 - 30);
    for (index, node) in draft.nodes.iter_mut().enumerate() {
        node.name = names[index].into();
        node.position = (seed >> index & 1 == 1).then(|| Point {
            x: amount(),
            y: -amount(),
        });
    }
    draft
        .links
        .iter_mut()
        .step_by(2)
        .for_each(|link| link.capacity = amount());
    for link in draft.links.iter_mut().step_by(3) {
        link.cost = amount();
    }
    draft
}

fn mutate(bytes: &mut Vec<u8>, random: &mut Random) {
    const SIGNS: &[u8] = b"\"'<>[]{}\\,;:=-#/&e.0 \t\n\0\xC3\xFF";
    let at = random.below(bytes.len() + 1);
    let end = (at + random.below(12)).min(bytes.len());
    match random.below(8) {
        0 => bytes.truncate(at),
        1 | 2 => drop(bytes.drain(at..end)),
        3 => drop(bytes.splice(at..at, bytes[at..end].to_vec())),
        4 => drop(bytes.splice(at..at, "é\u{A0}".bytes())),
        _ => bytes.insert(at, SIGNS[random.below(SIGNS.len())]),
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn exports_read_back_equal(seed: u64) {
        let mut draft = hostile_draft(seed);
        let table = opened(Export::Csv.write(&draft)).draft;
        prop_assert_eq!(links_of(&table), links_of(&draft));
        prop_assert_eq!(sessions::sessions_of(&table), sessions::sessions_of(&draft));
        prop_assert_eq!((table.nodes.len(), &table.unit), (draft.nodes.len(), &draft.unit));
        // CSV cannot hold spaces round a name, or a carriage return.
        draft.nodes[0].name = format!(" {}\r", draft.nodes[0].name);
        for export in [Export::Scenario, Export::Dot, Export::GraphMl] {
            prop_assert_eq!(&opened(export.write(&draft)).draft, &draft, "{:?}", export);
        }
    }

    /// Small whole numbers resemble labels, and three columns resemble an edge list.
    #[test]
    fn a_matrix_gives_its_cells_with_labels_or_without(seed: u64, is_symmetric: bool) {
        let mut random = Random::new(seed);
        let size = 3 + random.below(4);
        let drawn: Vec<_> = (0..size * size).map(|_| 2 * random.below(4)).collect();
        let capacity = |from: usize, to: usize| match from.cmp(&to) {
            Ordering::Equal => 0,
            Ordering::Greater if is_symmetric => drawn[to * size + from],
            _ => drawn[from * size + to],
        };
        let mut bare = String::new();
        let mut labelled: String = (1..=size).map(|label| format!(",{label}")).collect();
        let mut expected = Vec::new();
        for from in 0..size {
            let cells: Vec<_> = (0..size).map(|to| capacity(from, to).to_string()).collect();
            bare += &format!("{}\n", cells.join(" "));
            labelled += &format!("\n{},{}", from + 1, cells.join(","));
            let filled = cells.iter().zip(1..).filter(|(cell, _)| *cell != "0");
            expected.extend(filled.map(|(cell, to)| format!("{}>{to}:{cell}", from + 1)));
        }
        prop_assert_eq!(links(&bare), expected.join(" "), "{}", bare);
        prop_assert_eq!(links(&labelled), expected.join(" "), "{}", labelled);
    }

    #[test]
    fn damaged_files_give_an_error_or_a_draft_that_can_be_saved(seed: u64) {
        let mut random = Random::new(seed);
        let exports = Export::ALL.map(|export| export.write(&hostile_draft(seed)));
        let others = [sndlib::NATIVE, sndlib::XML, matrices::LABELLED, stp::STP].map(String::from);
        for text in FIXTURES.map(fixture).into_iter().chain(exports).chain(others) {
            let mut bytes = text.into_bytes();
            for _ in 0..4 {
                mutate(&mut bytes, &mut random);
                if let Ok(Opened { draft, .. }) = open(&bytes, "damaged") {
                    prop_assert_eq!(&opened(Export::Scenario.write(&draft)).draft, &draft);
                }
            }
        }
    }
}

#[test]
fn formulas_and_markup_stay_text() {
    let fields = ["=1+1", " @x", "-1.5", "-1+1", "a,\"b\"", "plain"].map(csv_field);
    assert_eq!(
        fields,
        [
            "'=1+1",
            "\"' @x\"",
            "-1.5",
            "'-1+1",
            "\"a,\"\"b\"\"\"",
            "plain"
        ]
    );
    assert_eq!(
        xml_text("<a b=\"c\">&'\0"),
        "&lt;a b=&quot;c&quot;&gt;&amp;&apos;␀"
    );
}
