use crate::*;

#[test]
fn a_format_that_is_not_read_is_named_with_a_way_out() {
    for (file, format, remedy) in [
        (
            "*Vertices 2\n1 \"a\"\n2 \"b\"\n*Arcs\n1 2 3\n",
            "Pajek",
            "read_pajek",
        ),
        (
            "% roads\n*Network x\n*vertices  2\n*edges\n1 2\n",
            "Pajek",
            "read_pajek",
        ),
        ("flowchart LR\n a -->|3| b\n", "Mermaid", "from,to,capacity"),
        (
            "```mermaid\n%% roads\ngraph TD;\n a --> b\n```",
            "Mermaid",
            "from,to,capacity",
        ),
        ("1 a\n2 b\n#\n1 2 3\n", "TGF", "yEd"),
        ("1\n2\n#\n1 2\n", "TGF", "yEd"),
        (
            "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 3\n",
            "Matrix Market",
            "mmread",
        ),
        (
            "<NUMBER OF NODES> 2\n<END OF METADATA>\n1 2 3 ;\n",
            "TNTP",
            "header",
        ),
        (
            "<?xml version=\"1.0\"?>\n<gexf><graph/></gexf>",
            "GEXF",
            "Gephi",
        ),
        (
            "<mxfile host=\"app\"><diagram/></mxfile>",
            "draw.io",
            "from,to,capacity",
        ),
        (
            "<!DOCTYPE html>\n<html><p>Not found",
            "HTML",
            "from,to,capacity",
        ),
        (
            r#"{"elements": {"edges": [{"data": {"source": "a"}}]}}"#,
            "Cytoscape.js",
            "GraphML",
        ),
        (
            r#"[{"data": {"id": "a"}}, {"data": {"source": "a"}}]"#,
            "Cytoscape.js",
            "GraphML",
        ),
        ("%PDF-1.7\n", "PDF", "from,to,capacity"),
    ] {
        assert_refused(
            file,
            &format!("this is {format}, a format that is not read"),
        );
        assert_refused(file, remedy);
    }
}

#[test]
fn an_edge_list_may_resemble_them() {
    assert_eq!(links("a b\nb c\n#\nc d\n"), "a>b:1 b>c:1 c>d:1");
    assert_eq!(links("#\n# roads\n#\na b 2\n"), "a>b:2");
    assert_eq!(links("graph LR { a -- b }"), "a>b:1 b>a:1");
}
