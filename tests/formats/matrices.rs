use crate::*;

pub const LABELLED: &str = ",a,b,c\na,0,4,1.5\nb,0,0,2\nc,0,0,0\n";

#[test]
fn labels_may_stand_on_top_or_down_the_side() {
    for file in [
        LABELLED,
        "Capacities\nfrom \\ to;a;b;c\na;-;4;1,5\nb;;-;2\nc;;;-\n",
        "   a  b  c\na  0  4  1.5\nb  0  0  2\nc  0  0  0\n",
        "\ta\tb\tc\na\t\t4\t1.5\nb\t\t\t2\nc\t\t\t\n",
        ",,a,b,c\n,a,NaN,4,1.5\n,b,NaN,NaN,2\n,c,NaN,NaN,NaN\n",
        ",a,b,c,Total\na,0,4,1.5,5.5\nb,0,0,2,2\nc,0,0,0,0\nTotal,0,4,3.5,7.5\n",
        "| | a | b | c |\n|-|-|-|-|\n| a | 0 | 4 | 1.5 |\n| b | 0 | 0 | 2 |\n| c | 0 | 0 | 0 |\n",
        ",A,B,C\na,0,4,1.5\nb,0,0,2\nc,0,0,0\n",
        "a,b,c\n0,4,1.5\n0,0,2\n0,0,0\n",
        "a,0,4,1.5\nb,0,0,2\nc,0,0,0\n",
        ",a,b,c\na,inf,4,1.5\nb,0,inf,2\nc,0,0,inf\n",
    ] {
        assert_eq!(links(file), "a>b:4 a>c:1.5 b>c:2", "{file}");
    }
    assert_eq!(links(",a,b\nb,2,0\na,0,3\n"), "b>a:2 a>b:3");
    assert_eq!(links(",0,1,2\n0,0,4,0\n1,0,0,2\n2,0,0,0\n"), "0>1:4 1>2:2");
}

#[test]
fn nodes_without_labels_are_numbered_from_one() {
    for file in [
        "0,4,1.5\n0,0,2\n0,0,0",
        "3\n0 4 1.5\n0 0 2\n0 0 0\n",
        "0;4;1,5\n0;0;2\n0;0;0\n",
        "0.0e+00 4.0e+00 1.5e+00\n0.0e+00 0.0e+00 2.0e+00\n0.0e+00 0.0e+00 0.0e+00\n",
        "[[0, 4, 1.5], [0, 0, 2], [0, 0, 0]]",
        "[[0.  4.  1.5]\n [0.  0.  2. ]\n [0.  0.  0. ]]",
        "array([[0. , 4. , 1.5],\n       [0. , 0. , 2. ],\n       [0. , 0. , 0. ]])",
    ] {
        assert_eq!(links(file), "1>2:4 1>3:1.5 2>3:2", "{file}");
        assert_notice(file, "Read a 3 × 3 matrix");
    }
}

#[test]
fn the_first_row_of_a_symmetric_matrix_is_no_header() {
    let star = "1>2:3 1>3:2 1>4:5 2>1:3 3>1:2 4>1:5";
    assert_eq!(links("0 3 2 5\n3 0 0 0\n2 0 0 0\n5 0 0 0\n"), star);
    assert_eq!(links("-,3,2,5\n3,-,0,0\n2,0,-,0\n5,0,0,-\n"), star);
    assert_eq!(links(",3,2,5\n3,0,7,0\n2,0,0,0\n5,0,0,0\n"), "3>2:7");
    assert_eq!(links("0,1,2,3\n1,0,7,0\n2,0,0,0\n3,0,0,0\n"), "1>2:7");
}

#[test]
fn a_square_edge_list_is_no_matrix() {
    assert_eq!(links("1 2 5\n2 3 4\n1 3 1\n"), "1>2:5 2>3:4 1>3:1");
    assert_eq!(links("0 1 2\n1 2 5\n2 1 5\n"), "0>1:2 1>2:5 2>1:5");
    assert_notice("1 2 5\n2 3 4\n1 3 1\n", "if they are a matrix");
    assert_notice("0,1,2\n1,2,5\n", "if it is pandas' header");
    assert_eq!(
        links(",0,1,2\n0,1,2,5\n1,2,3,4\n2,1,3,1\n"),
        "1>2:5 2>3:4 1>3:1"
    );
    assert_eq!(links("0 1\n1 0\n"), "0>1:1 1>0:1");
    assert_eq!(
        links("from,to,capacity\n0,1,5\n1,0,5\n1,2,0\n"),
        "0>1:5 1>0:5"
    );
}

#[test]
fn faults_name_their_line() {
    assert_refused(
        replaced(LABELLED, "0,2", "0,two"),
        "line 3: the capacity \"two\"",
    );
    assert_refused(
        replaced(LABELLED, "0,2", "0,-2"),
        "line 3: the capacity \"-2\" is negative",
    );
    assert_refused(
        "a b c\na 0 4 1\nb 2\nc 0 0 0\n",
        "line 3: the matrix's row \"b 2\" is short",
    );
    assert_refused(
        "source,a,b,t\na,,1,2\nb,,,3\ns,3,2,\n",
        "line 1: this looks like a matrix, but \"t\"",
    );
    assert_refused("[[0, 4], [0, 0]", "is never closed");
}

#[test]
fn the_largest_matrix_opens() {
    let row = |from: usize| {
        let mut cells = vec!["0"; 1_000];
        cells[(from + 1) % 1_000] = "2";
        cells.join(",") + "\n"
    };
    let draft = opened((0..1_000).map(row).collect::<String>()).draft;
    assert_eq!((draft.nodes.len(), draft.links.len()), (1_000, 1_000));
}
