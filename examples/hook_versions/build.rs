fn main() {
    // With no lock, as under `cargo install`, Cargo takes the newest release that it may.
    versiondispatch::build!(assume = "base64=0.22");
}
