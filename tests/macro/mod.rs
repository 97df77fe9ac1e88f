//! The macro's forms, and what they do at compile time and at run time.

mod allocation;
mod backends;
mod broken_code;
mod cfg_arms;
mod codegen;
mod expression_form;
mod fixes;
mod limits;
mod lints;
mod misplaced;
mod mistakes;
mod races;
mod recorded;
mod recursion;
mod removal;
mod removes_or_refuses;
mod run_time_facts;
mod static_form;
mod table;
mod transparency;
mod warnings;
mod when;
mod when_adds_nothing;
