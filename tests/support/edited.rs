//! A replacement that matches nothing would leave a test that tests something else.

pub trait Edited {
    /// Like `replace`, but `old` must be there.
    fn edited(&self, old: &str, new: &str) -> String;
}

impl Edited for str {
    #[track_caller]
    fn edited(&self, old: &str, new: &str) -> String {
        assert!(self.contains(old), "no {old:?} to replace");
        self.replace(old, new)
    }
}
