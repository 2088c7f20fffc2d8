use crate::*;
use butterfly_lab::formats::Direction;

const TABLE: &str = "from,to,km,Bandwidth,note\na,b,7,2,new\nb,c,9,3,old\n";

fn with(
    file: &str,
    capacity: Option<&str>,
    direction: Option<Direction>,
) -> Result<Opened, String> {
    let choices = Choices {
        capacity: capacity.map(String::from),
        direction,
        missing_capacity: Some(Filler::Median),
        ..Choices::default()
    };
    open_with(file.as_bytes(), "fallback", &choices).map_err(|error| error.to_string())
}

#[test]
fn the_reading_tells_what_was_understood() {
    let reading = opened(TABLE).reading;
    assert_eq!(reading.format.to_string(), "edge list");
    assert_eq!(
        reading.capacities.to_string(),
        "Read capacities from \"Bandwidth\"."
    );
    assert_eq!(reading.attribute.as_deref(), Some("Bandwidth"));
    assert_eq!(reading.other_attributes, ["km"]);
    assert_eq!(reading.direction, Some(Direction::OneWay));
    assert!(reading.directions.contains(&Direction::BothWays));
    let formats = FIXTURES.map(|name| with_median(fixture(name)).reading.format.to_string());
    assert_eq!(
        formats.join(", "),
        "scenario file, edge list, GraphML, GraphML, GML, Graphviz DOT, node-link JSON, \
        DIMACS max-flow"
    );
    assert_eq!(opened("a -> b\nb -- c\n").reading.direction, None);
}

#[test]
fn another_attribute_or_none_can_be_chosen() {
    let by_length = with(TABLE, Some("KM"), None).unwrap();
    assert_eq!(links_of(&by_length.draft), "a>b:7 b>c:9");
    assert_eq!(by_length.reading.attribute.as_deref(), Some("km"));
    assert_eq!(by_length.reading.other_attributes, ["Bandwidth"]);
    let plain = with(TABLE, Some(Choices::NO_CAPACITY), None).unwrap();
    assert_eq!(links_of(&plain.draft), "a>b:1 b>c:1");
    assert_eq!(plain.reading.attribute, None);
    assert_eq!(
        with(TABLE, Some("note"), None).unwrap_err(),
        "no edge has a number under \"note\"; the choices are \"km\", \"Bandwidth\", \"none\""
    );
    let weighted = with("digraph { a -> b [weight=4] }", Some("weight"), None);
    assert_eq!(links_of(&weighted.unwrap().draft), "a>b:4");
}

#[test]
fn confirming_the_reading_changes_nothing() {
    let mixed = "digraph { a -> b [capacity=\"1G\"]; b -> c [label=\"45 Mbps\"] }".into();
    for file in FIXTURES.map(fixture).into_iter().chain([mixed]) {
        let Opened { draft, reading, .. } = with_median(&file);
        let again = with(&file, reading.attribute.as_deref(), reading.direction);
        assert_eq!(again.unwrap().draft, draft, "{file}");
    }
}

#[test]
fn the_direction_can_be_chosen() {
    let both = with(TABLE, None, Some(Direction::BothWays)).unwrap();
    assert_eq!(links_of(&both.draft), "a>b:2 b>a:2 b>c:3 c>b:3");
    assert_eq!(both.reading.direction, Some(Direction::BothWays));
    let says_directed = |opened: &Opened| {
        let mut notices = opened.notices.iter();
        notices.any(|notice| notice.to_string().contains("one directed link"))
    };
    assert!(says_directed(&opened(TABLE)) && !says_directed(&both));
    let one = with("a -- b 2\nb <- c 3\n", None, Some(Direction::OneWay)).unwrap();
    assert_eq!(links_of(&one.draft), "a>b:2 c>b:3");
}

#[test]
fn a_choice_that_cannot_apply_is_refused() {
    let scenario = fixture("scenario-v1.json");
    for file in [scenario.as_str(), "0,4\n2,0\n"] {
        assert!(
            !opened(file)
                .reading
                .directions
                .contains(&Direction::BothWays)
        );
        let fault = with(file, None, Some(Direction::BothWays)).unwrap_err();
        assert!(fault.contains("each direction its own capacity"), "{fault}");
    }
    let half = with("0,4\n0,0\n", None, Some(Direction::BothWays)).unwrap();
    assert_eq!(links_of(&half.draft), "1>2:4 2>1:4");
    let fault = with(&scenario, Some("cost"), None).unwrap_err();
    assert!(fault.contains("only one capacity"), "{fault}");
}
