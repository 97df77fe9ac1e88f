//! The library as a dependency and as a copy, on each platform, and as the manual shows it.

mod docs;
mod examples;
mod guest;
mod installation;
mod no_std;
mod platforms;
