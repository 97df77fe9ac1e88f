//! `micro/versiondispatch.rs`. The tests of a copy's manners, in `ways_in`, cover it too.

mod advice;
mod forms;
mod random_sites;
mod refusals;
mod subset;
mod text;
