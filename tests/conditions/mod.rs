//! What conditions and facts mean.

mod agreement;
mod arbitrary_bytes;
mod fact_lookup;
mod known_values;
mod meaning;
mod pretend;
mod semver_oracle;
mod soundness;
mod version_text;
