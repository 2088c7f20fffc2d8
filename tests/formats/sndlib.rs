use crate::*;
use butterfly_lab::formats::{Choices, open_with};
use butterfly_lab::network::{NodeId, Session};

pub const NATIVE: &str = "?SNDlib native format; type: network; version: 1.0
META (
  unit = MBITPERSEC
)
NODES (
  A ( 18.5 54.0 ) # the coast
  B (17.0 53.5)
  C
)
LINKS (
  L1 ( A B ) 100.00 0.00 0.00 1.00 ( )
  L2 ( B C ) 0.00 0.00 0.00 2.00 ( 622.00 8.00 155.00 3.00 )
)
DEMANDS (
  D1 ( A C ) 1 19.50 UNLIMITED
  D2 ( B C ) 1 0.00 UNLIMITED
)
ADMISSIBLE_PATHS (
  D1 (
    P_0 ( L1 L2 )
  )
)
";

pub const XML: &str = r#"<network xmlns="http://sndlib.zib.de/network"><networkStructure>
<nodes coordinatesType="geographical">
  <node id="A"><coordinates><x>18.5</x><y>54.0</y></coordinates></node>
  <node id="B"><coordinates><x>17.0</x><y>53.5</y></coordinates></node>
  <node id="C"/>
</nodes><links>
  <link id="L1"><source>A</source><target>B</target>
    <preInstalledModule><capacity>100.0</capacity><cost>0</cost></preInstalledModule></link>
  <link id="L2"><source>B</source><target>C</target><additionalModules>
    <addModule><capacity>622.0</capacity><cost>8</cost></addModule>
    <addModule><capacity>155.0</capacity><cost>3</cost></addModule></additionalModules></link>
</links></networkStructure><demands>
  <demand id="D1"><source>A</source><target>C</target><demandValue> 19.5 </demandValue></demand>
  <demand id="D2"><source>B</source><target>C</target><demandValue>0</demandValue></demand>
</demands></network>"#;

#[test]
fn both_forms_give_links_positions_and_sessions() {
    for file in [NATIVE, XML] {
        assert_eq!(links(file), "A>B:100 B>A:100 B>C:155 C>B:155");
        assert_eq!(
            places(file),
            [Some((18.5, -54.0)), Some((17.0, -53.5)), None]
        );
        let session = Session {
            source: NodeId(0),
            receivers: vec![NodeId(2)],
            demand: 19.5,
        };
        assert_eq!(opened(file).draft.sessions, [session]);
        assert_notice(file, "of 1 link with no installed capacity");
        assert_notice(file, "Made 1 demand a session");
        assert_notice(file, "Dropped 1 demand of 0");
    }
}

#[test]
fn the_network_can_be_read_as_installed() {
    let choices = Choices {
        capacity: Some("installed".into()),
        ..Choices::default()
    };
    let opened = open_with(NATIVE.as_bytes(), "", &choices).unwrap();
    assert_eq!(links_of(&opened.draft), "A>B:100 B>A:100");
}

#[test]
fn of_too_many_demands_the_largest_are_kept() {
    let demands: String = (1..=250)
        .map(|size| format!("D ( A B ) 1 {size} 3\n"))
        .collect();
    let file = replaced(NATIVE, "  D1 ( A C ) 1 19.50 UNLIMITED\n", &demands);
    let sessions = opened(&file).draft.sessions;
    let least = sessions
        .iter()
        .map(|session| session.demand)
        .reduce(f64::min);
    assert_eq!((sessions.len(), least), (200, Some(51.0)));
    assert_notice(file, "the largest 200 of the 250 demands");
}

#[test]
fn faults_name_their_line() {
    for (file, good, bad, message) in [
        (
            NATIVE,
            "( B C ) 0.00",
            "( B Q ) 0.00",
            "line 12: there is no node \"Q\"",
        ),
        (
            NATIVE,
            "100.00",
            "many",
            "line 11: \"many\" is not a finite number",
        ),
        (NATIVE, "100.00 0.00", "100.00", "line 11: \"L1 ( A B )"),
        (
            NATIVE,
            "  )\n)\n",
            "",
            "line 18: this \"(\" is never closed",
        ),
        (NATIVE, "LINKS", "OTHER", "this SNDlib file has no links"),
        (
            XML,
            "100.0",
            "-1",
            "line 7: the capacity \"-1\" is negative",
        ),
        (XML, "<target>B</target>", "", "line 7: an edge needs both"),
    ] {
        assert_refused(replaced(file, good, bad), message);
    }
}
