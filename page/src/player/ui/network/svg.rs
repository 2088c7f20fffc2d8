//! Small pieces of SVG.

use butterfly_lab::network::Point;

/// A length, to a tenth of a unit.
pub fn length(value: f64) -> String {
    // Formatting a float costs far more than this, and a frame has hundreds.
    let tenths = (10.0 * value).round() as i64;
    let sign = if tenths < 0 { "-" } else { "" };
    format!("{sign}{}.{}", tenths.abs() / 10, tenths.abs() % 10)
}

pub fn translate(at: Point) -> String {
    format!("translate({} {})", length(at.x), length(at.y))
}

/// Path data for a straight line.
pub fn segment(from: Point, to: Point) -> String {
    format!(
        "M{} {}L{} {}",
        length(from.x),
        length(from.y),
        length(to.x),
        length(to.y)
    )
}

/// Path data for a box around the origin with round corners of this `radius`.
pub fn rounded_box(size: Point, radius: f64) -> String {
    let [width, height] = [size.x, size.y].map(|side| length(side - 2.0 * radius));
    let [left, top] = [radius - 0.5 * size.x, -0.5 * size.y].map(length);
    let r = length(radius);
    let arc = format!("a{r} {r} 0 0 1");
    format!(
        "M{left} {top}h{width}{arc} {r} {r}v{height}{arc}-{r} {r}\
         h-{width}{arc}-{r}-{r}v-{height}{arc} {r}-{r}z"
    )
}
