//! Several objectives, soft constraints, and the formats that have weights.

mod dialect;
mod formats;
mod priorities;
