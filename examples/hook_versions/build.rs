fn main() {
    // Where there is no lock at all, Cargo takes the newest release that it may.
    versiondispatch::build!(assume = "base64=0.22");
}
