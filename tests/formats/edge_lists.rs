use crate::*;

#[test]
fn every_way_of_saving_gives_the_same_links() {
    for file in [
        "from,to,capacity\na,b,1500\nb,c,2.5\n",
        "a,b,1500\rb,c,2.5",
        "a b 1500\n  b \t c   2.5 # slow\n",
        "a\tb\t1500\t\nb\tc\t2.5\t\n",
        "a\t\tb\t1500\nb\t\tc\t2.5\n",
        "a|b|1.5e3\nb|c|+2.5\n",
        "sep=;\nVon;Nach;Kapazität\na;b;1.500\nb;c;2,5\n",
        "sep=;\na;b;1 500\nb;c;2,5\n",
        "a b 1'500\nb c 2,5\n",
        "Capacity (Mbps), TARGET ,Source\n\"1,500\", \"b\" , a\n2.5,c,b\n",
        "My network, 2024\n\n,,\n#,From Node,To Node,Cap\n1,a,b,1500\n2,b,c,2.5\n",
        "Lab 3,,,\n,from,to,capacity\n,a,b,1500\n,,,\n,from,to,capacity\n,b,c,2.5\n",
        "Graph of two roads\nfrom to capacity\na b 1500\nb c 2.5\n",
        "3\na b 1500\nb c 2.5\n",
        "# to from weight\nb a 1500\n% remark\nc b 2.5\n",
        "a b {'weight': 9, 'capacity': 1500}\nb c {'capacity': 2.5}\n",
        "a -> b 1.5 kbps\nc <- b 2.5 bps\n",
        "| from | to | capacity |\n|---|---|--:|\n| a | b | 1500 |\n| b | c | 2.5 |\n",
        "```csv\na,b,1500\nb,c,2.5\n```",
        "a->b 1500\nb->c 2.5\n",
        "3 2\na b 1500\nb c 2.5\n",
        "capacity,left,right\n1500,a,b\n2.5,b,c\n",
        "init_node,term_node,capacity,length\na,b,1500,7\nb,c,2.5,7\n",
        "id,Router A,Router B,delay,capacity\n1,a,b,7,1500\n2,b,c,7,2.5\n",
        "i,j,cap,cost\na,b,1500,7\nb,c,2.5,7\n",
        "from,to,capacity\na,b,1500\nb,c,2.5\nTotal capacity,,1502.5\nMean,,751.25\n",
        "起点,终点,长度,容量\na,b,7,1500\nb,c,7,2.5\n",
        "a,b,１５００\nb,c,２．５\n",
        "a，b，1500\nb,c，2.5\n",
        "a\u{3000}b\u{3000}1500\nb c 2.5\n",
        "0,1,2\na,b,1500\nb,c,2.5\n",
        ",0,1,2\n0,a,b,1500\n1,b,c,2.5\n",
        "Unnamed: 0,source,target,weight\n0,a,b,1500\n1,b,c,2.5\n",
        "a b {'capacity': np.int64(1500)}\nb c {'via': (1, 2), 'capacity': np.float64(2.5)}\n",
        "[[\"a\", \"b\", 1500],\n [\"b\", \"c\", 2.5]]",
        r#"[{"source":"a","target":"b","cap":1500},{"source":"b","target":"c","cap":2.5}]"#,
        "from,to,capacity,note\na,b,1500,new\nb,c,2.5,",
        "from,to,capacity\na,b,1500\nSubtotal,,1500\nb,c,2.5\n,,1502.5\n",
        "from;to;capacity\na;b;1500\nb;c;2,5\n;合计;1502,5",
        "from to capacity\na b 1500\nb c 2.5\nTotal: 1502.5\n",
    ] {
        assert_eq!(links(file), "a>b:1500 b>c:2.5", "{file}");
    }
}

#[test]
fn names_may_hold_spaces_and_resemble_headings() {
    assert_eq!(links("Site 1,Site 2\n"), "Site 1>Site 2:1");
    assert_notice("Node 1,Node 2\na,b\n", "as headings, not as a link");
    assert_eq!(links("Node 1\tNode 2\t3\n"), "Node 1>Node 2:3");
    assert_eq!(links("u v\nv w\n"), "u>v:1 v>w:1");
    assert_eq!(links("source,sink,4\n"), "source>sink:4");
    assert_notice("a,b\nB,c\n", "\"b\" and \"B\"");
}

#[test]
fn a_row_of_totals_is_noticed_and_a_node_called_total_is_kept() {
    assert_notice(
        "from,to,capacity\na,b,1\nTotal,,1\n",
        "Skipped 1 row of totals (line 3)",
    );
    assert_eq!(links("a,b,1\nsum,a,2\n"), "a>b:1 sum>a:2");
}

#[test]
fn a_numbered_node_is_one_node_however_it_is_spelt() {
    assert_eq!(
        links("1.000e+00 2.000e+00 5.0e+00\n2 3.0 4\n"),
        "1>2:5 2>3:4"
    );
    assert_eq!(links("a,１,5\n1,b,4\n"), "a>1:5 1>b:4");
    assert_eq!(links("1.0,1.1,5\n1.1,1.10,4\n"), "1.0>1.1:5 1.1>1.10:4");
    assert_eq!(links("0,1,2\n1,2,5\n"), "0>1:2 1>2:5");
}

#[test]
fn rows_without_a_header_have_one_shape_and_fit_their_counts() {
    for (file, line) in [
        ("My network\na b 1\nb c 2\n", 1),
        ("a b 1\nb c 2\nTotal: 3\n", 3),
        ("a b 1\nb c\nc d 2\n", 2),
        ("a b\nb c 2\nc d\n", 2),
        ("a,b,fast\nb,c,1\n", 1),
        ("3 2\n0 2\n0 1 9\n1 2 5\n", 2),
        ("3 2 1 3\n1 2 7\n2 3 4\n", 1),
        ("3 3\n1 2 7\n2 3 4\n", 1),
        ("2 2\n1 2 7\n2 3 4\n", 1),
        ("2 1\n0 10 20\n1 30 40\n0 1 5\n", 1),
        ("3 2\n1 2 7\n2 3 4\n2\n1 3\n", 4),
        ("0 1 0 1\n1 0 1 0\n", 2),
        ("node,x,y\n1,0,1\n2,1,2\n", 1),
        ("Year,Month,Sales\n2020,1,5\n2020,2,6\n", 1),
        ("width = 3\nheight = 4\n", 1),
        ("to,capacity\nb,1\n", 1),
        ("to,capacity,cost\nb,1,2\nc,1,2\n", 1),
        // The first line may be a link as well as counts.
        ("3 2\n1 2\n2 3\n", 1),
        ("3 3 2\n1 2 7\n2 3 4\n", 1),
    ] {
        assert_refused(file, &format!("line {line}: "));
        assert_refused(file, "keep only the rows of links, under a header");
    }
    assert_eq!(links("1 2\n2 3\n0 1\n3 0\n"), "1>2:1 2>3:1 0>1:1 3>0:1");
    assert_eq!(links("a,b,1\nc,d,2\ne,f,3\n"), "a>b:1 c>d:2 e>f:3");
    assert_eq!(links("from,to\na,b\nc,d\ne,=\n"), "a>b:1 c>d:1 e>=:1");
}

#[test]
fn rows_are_directed_unless_the_file_says_otherwise() {
    assert_notice("a b 1\n", "one directed link");
    assert_eq!(links("# Undirected graph\na b 2\n"), "a>b:2 b>a:2");
    assert_eq!(links("a -- b 2\n"), "a>b:2 b>a:2");
    for file in [
        "from,to,direction\na,b,two-way\nb,c,one-way\n",
        "from,to,bidirectional\na,b,yes\nb,c,no\n",
    ] {
        assert_eq!(links(file), "a>b:1 b>a:1 b>c:1");
    }
    assert_eq!(
        links("Source,Target,Type,Weight\na,b,Undirected,2\nb,c,Directed,3\n"),
        "a>b:2 b>a:2 b>c:3"
    );
}

#[test]
fn units_become_bits_per_second() {
    assert_eq!(
        links("a,b,1Gbps\na,b,0.3 Mb/s\na,b,2 kB/s\n"),
        "a>b:1000000000 a>b:300000 a>b:16000"
    );
    assert_eq!(
        links("from,to,bandwidth_mbps\na,b,100\na,b,1G\n"),
        "a>b:100000000 a>b:1000000000"
    );
}

#[test]
fn names_between_spaces_may_hold_commas() {
    assert_eq!(
        links("Ayr,+N1 Bude,+S2 2\nBude,+S2 Cork3 3.5\n"),
        "Ayr,+N1>Bude,+S2:2 Bude,+S2>Cork3:3.5"
    );
    assert_eq!(
        links("Ayr,N Bude 2\nBude Cork,S 3\n"),
        "Ayr,N>Bude:2 Bude>Cork,S:3"
    );
    assert_eq!(
        links("Site 1,Site 2\nSite 2,Site 3\n"),
        "Site 1>Site 2:1 Site 2>Site 3:1"
    );
    assert_refused("Ayr,N Bude 2\nAyr,N Cork 3\n", "by commas or by spaces");
    assert_refused("Site 1,Site 2,3\nSite 2,Site 3,x\n", "line 2");
}

#[test]
fn an_accent_is_the_same_composed_or_not() {
    for file in [
        "s,Le\u{301}on,5\nLéon,t,5\n",
        "digraph { edge [capacity=5] s -> Le\u{301}on; Léon -> t }",
        ",s,Léon,t\ns,0,5,0\nLe\u{301}on,0,0,5\nt,0,0,0\n",
    ] {
        assert_eq!(links(file), "s>Léon:5 Léon>t:5");
    }
}

#[test]
fn useless_links_are_dropped() {
    let file = "from,to,capacity,km\na,b,2,9\na,b,4,9\nb,c,4,9\nc,d,9,9\nd,e,0,9\nf,f,,9\n";
    assert_eq!(links(file), "a>b:2 a>b:4 b>c:4 c>d:9");
    assert_eq!(opened(file).draft.nodes.len(), 6);
    assert_notice(file, "Dropped 1 edge of capacity 0 (line 6)");
    assert_notice(file, "Dropped 1 self-loop (line 7)");
    assert_notice(file, "Ignored these columns: \"km\"");
}

#[test]
fn other_numbers_settle_an_ambiguous_one() {
    assert_refused("a;b;1,500\n", "line 1: the capacity \"1,500\" is ambiguous");
    assert_eq!(links("a;b;1.500\nb;c;2,5\n"), "a>b:1500 b>c:2.5");
    assert_eq!(links("a b 1.500\n"), "a>b:1.5");
    assert_eq!(links("a;b;1,500\nb;c;0,125\n"), "a>b:1.5 b>c:0.125");
}

#[test]
fn faults_name_their_line() {
    for (row, message) in [
        ("b,c,-2\n", "line 3: the capacity \"-2\" is negative"),
        (
            "b,c,NaN\n",
            "line 3: the capacity \"NaN\" is not a finite number",
        ),
        ("b,c,1e999\n", "line 3: the capacity \"1e999\" is outside"),
        ("b,c,1e-999\n", "line 3: the capacity \"1e-999\" is outside"),
        ("b,c,1,5\n", "line 3: the row has 4 cells where 3"),
        ("#REF!,c,1\n", "line 3: the spreadsheet has put \"#REF!\""),
        ("b,,1\n", "line 3: a link needs two nodes"),
        ("b,\"c,1\n", "line 3: this quote is never closed"),
        ("b,c", "line 3: the last row is short"),
    ] {
        assert_refused(format!("from,to,capacity\na,b,1\n{row}"), message);
    }
    assert_refused(
        "a,b,2\nfrom,to,capacity\nb,a,1\n",
        "line 1: this link stands above",
    );
    assert_refused(
        "from,to,direction\na,b,sideways\n",
        "line 2: \"sideways\" is not a direction",
    );
    assert_refused(
        "from,to,capacity,Capacity\na,b,1,2\n",
        "line 1: two columns",
    );
    assert_refused("from,to,capacity\n", "found no links");
}
