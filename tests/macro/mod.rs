//! The macro's forms, and what they do at compile time and at run time.

mod allocation;
mod backends;
mod cfg_arms;
mod codegen;
mod expression_form;
mod guarantee;
mod limits;
mod lints;
mod mistakes;
mod races;
mod removal;
mod run_time_facts;
mod static_form;
mod table;
mod transparency;
mod warnings;
mod when;
