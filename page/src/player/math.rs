//! A formula's TeX as a tree of MathML, in which a user's text stays text.

use butterfly_lab::say;
use butterfly_lab::text::{Formula, Phrase};
use math_core::{LatexToMathML, MathDisplay};

/// Of commands, groups and scripts together. The converter recurses on each, and has a small stack.
const MOST_PARTS: usize = 250;

/// The converter copies an operator's name unescaped, and makes ids and links. Only what is listed here is passed on.
const ELEMENTS: &str = "math mrow mi mn mo mtext mspace mfrac msqrt mroot msub msup msubsup \
    munder mover munderover mmultiscripts mprescripts mtable mtr mtd mpadded mphantom";
const ATTRIBUTES: &str = "display displaystyle scriptlevel mathvariant form lspace rspace stretchy \
    symmetric minsize maxsize largeop movablelimits accent accentunder linethickness width \
    height depth voffset style";

/// An element of MathML, or its text.
#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Element {
        name: &'static str,
        attributes: Vec<(&'static str, String)>,
        children: Vec<Node>,
    },
    Text(String),
}

/// The `math` element for `formula`, or why there is none.
pub fn typeset(formula: &Formula) -> Result<Node, Phrase> {
    if formula.tex.matches(['\\', '{', '_', '^']).count() > MOST_PARTS {
        return Err(say!(formula_too_long, limit = MOST_PARTS));
    }
    let tex = with_cells_closed(&strict(&formula.tex));
    let display = if formula.is_display {
        MathDisplay::Block
    } else {
        MathDisplay::Inline
    };
    let refusal = |reason: String| {
        say!(
            formula_unreadable,
            formula = formula.fill(&formula.tex),
            reason = reason
        )
    };
    let converted = LatexToMathML::default().convert_with_local_state(&tex, display);
    let mathml = converted
        .map_err(|error| refusal(error.to_string()))?
        .mathml;
    let document =
        roxmltree::Document::parse(&mathml).map_err(|error| refusal(error.to_string()))?;
    Ok(node(document.root_element(), formula))
}

/// TeX for what people mean by `50%`, `λ*`, `p_10` and `x^(a+b)`. Fluent keeps braces for itself,
/// so the catalogue needs the last.
fn strict(typed: &str) -> String {
    let mut tex = String::new();
    let mut rest = typed;
    while let Some(sign) = rest.chars().next() {
        rest = &rest[sign.len_utf8()..];
        match sign {
            _ if tex.ends_with('\\') && !tex.ends_with("\\\\") => tex.push(sign),
            '%' => tex += "\\%",
            '·' => tex += "\\cdot ",
            '*' if tex.ends_with('λ') || tex.ends_with("\\lambda") => tex += "^*",
            '_' | '^' => {
                let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
                let group = rest.strip_prefix('(').and_then(|it| it.split_once(')'));
                tex.push(sign);
                if let Some((script, after)) = group.or((digits > 1).then(|| rest.split_at(digits)))
                {
                    tex += &format!("{{{}}}", strict(script));
                    rest = after;
                }
            }
            _ => tex.push(sign),
        }
    }
    tex
}

/// In TeX a switch such as `\displaystyle` ends with its cell. The converter lets it run on, and
/// loses the rest of the table's shape, unless it is in braces.
fn with_cells_closed(mut rest: &str) -> String {
    let mut tex = String::new();
    // For each open group, if it is a table, how many switches its current cell has.
    let mut groups: Vec<Option<usize>> = Vec::new();
    while let Some(sign) = rest.chars().next() {
        let name = rest.strip_prefix('\\').and_then(|after| {
            let letters = after.bytes().take_while(u8::is_ascii_alphabetic).count();
            Some(letters.max(after.chars().next()?.len_utf8()))
        });
        let token;
        (token, rest) = rest.split_at(sign.len_utf8() + name.unwrap_or(0));
        if let Some(Some(switches)) = groups.last_mut() {
            if ["&", "\\\\", "\\end"].contains(&token) {
                tex += &"}".repeat(std::mem::take(switches));
            } else if token == "\\color" || token.ends_with("style") {
                *switches += 1;
                tex.push('{');
            }
        }
        match token {
            "\\begin" => groups.push(Some(0)),
            "{" | "\\left" => groups.push(None),
            "}" | "\\right" | "\\end" => drop(groups.pop()),
            _ => {}
        }
        tex += token;
    }
    tex
}

fn listed(list: &'static str, word: &str) -> Option<&'static str> {
    list.split(' ').find(|&known| known == word)
}

fn node(element: roxmltree::Node, formula: &Formula) -> Node {
    let name = listed(ELEMENTS, element.tag_name().name()).unwrap_or("mrow");
    let attribute =
        |it: roxmltree::Attribute| Some((listed(ATTRIBUTES, it.name())?, it.value().into()));
    let attributes = element.attributes().filter_map(attribute).collect();
    if !["mi", "mn", "mo", "mtext"].contains(&name) {
        let children = element.children().filter(roxmltree::Node::is_element);
        return Node::Element {
            name,
            attributes,
            children: children.map(|child| node(child, formula)).collect(),
        };
    }
    let texts = element.descendants().filter(roxmltree::Node::is_text);
    let text: String = texts.filter_map(|it| it.text()).collect();
    let filled = formula.fill(&text);
    Node::Element {
        // The converter takes a value's stand-in for a letter.
        name: if name == "mi" && filled != text {
            "mn"
        } else {
            name
        },
        attributes,
        children: vec![Node::Text(filled)],
    }
}
