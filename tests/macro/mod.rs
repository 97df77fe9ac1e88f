//! The macro's forms, and what they do at compile time and at run time.

mod allocation;
mod backends;
mod codegen;
mod expression_form;
mod limits;
mod mistakes;
mod races;
mod run_time_facts;
mod static_form;
mod warnings;
