fn main() {
    versiondispatch::build!();
}
