use crate::*;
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

pub const XML: &str = r#"<network xmlns="http://sndlib.zib.de/network"><meta><unit>MBITPERSEC</unit></meta><networkStructure>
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
        assert_eq!(links(file), "A>B:100 B>A:100");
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
        assert_eq!(opened(file).draft.unit.unwrap(), "Mbit/s");
        assert_notice(file, "Dropped 1 edge of capacity 0");
        assert_notice(file, "Read 1 session");
        assert_notice(file, "Dropped 1 demand of 0");
    }
}

#[test]
fn modules_count_only_when_chosen() {
    let by = |file: &str, name: &str| {
        links_of(&answered(file, |it| it.capacity = Some(name.into())).draft)
    };
    assert_eq!(by(NATIVE, "installed"), "A>B:100 B>A:100");
    assert_eq!(
        by(NATIVE, "smallest_module"),
        "A>B:100 B>A:100 B>C:155 C>B:155"
    );
    let unbuilt = replaced(NATIVE, "100.00 0.00 0.00 1.00 ( )", "0 0 0 1 ( 40 1 )");
    let modules = ["smallest_module", "largest_module"].map(String::from);
    assert_eq!(question(&unbuilt), Question::Capacity(modules.into()));
    assert_eq!(
        by(&unbuilt, "largest_module"),
        "A>B:40 B>A:40 B>C:622 C>B:622"
    );
    let bare = "NODES (\n a\n b\n)\nLINKS (\n L ( a b ) 0 0 0 0 ( )\n)\n";
    assert_eq!(question(bare), Question::Capacity(Vec::new()));
}

#[test]
fn demands_are_all_kept_or_the_file_is_refused() {
    let file = |count| {
        let demands = "D ( A B ) 1 5 3\n".repeat(count);
        replaced(NATIVE, "  D1 ( A C ) 1 19.50 UNLIMITED\n", &demands)
    };
    assert_eq!(opened(file(10_000)).draft.sessions.len(), 10_000);
    assert_refused(file(10_001), "10,001 sessions is over the limit of 10,000");
    assert_eq!(question(file(10_001)), Question::Sessions);
    assert_eq!(
        answered(file(10_001), |it| it.skips_sessions = true)
            .draft
            .sessions,
        []
    );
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
