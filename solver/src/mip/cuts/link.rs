//! Variable bounds: rows such as `x ≤ 50·y`.

use super::ground::{Ground, NEAR};

/// The row that ties a real column most tightly to one whole column, its switch.
#[derive(Clone, Copy)]
pub struct Link {
    pub row: usize,
    pub entry: f64,
    /// How far the real column is from what the row allows, and whether that is no further than its own ends.
    pub distance: f64,
    pub is_nearest: bool,
    /// How far the switch is from its lower end.
    pub opening: f64,
}

pub fn link(ground: &Ground, column: usize) -> Option<Link> {
    let domain = &ground.node.domain;
    let link = |&(row, entry): &(usize, f64)| {
        let [(a, _), (b, _)] = domain.rows[row][..] else { return None };
        let (switch, distance) = (a + b - column, ground.nearer_end(domain.columns() + row).0 / entry.abs());
        let (is_nearest, opening) =
            (distance <= ground.nearer_end(column).0 + NEAR, ground.values[switch] - domain.bounds[switch][0]);
        (domain.is_whole[switch] && !domain.is_whole[column]).then_some(Link {
            row,
            entry,
            distance,
            is_nearest,
            opening,
        })
    };
    domain.occurrences[column].iter().filter_map(link).min_by(|a, b| a.distance.total_cmp(&b.distance))
}
