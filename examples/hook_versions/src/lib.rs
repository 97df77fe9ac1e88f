//! A library that accepts `base64` from 0.13 to 0.22. Its functions for other alphabets gave way to
//! engines in 0.20, and those changed again in 0.21, so each arm compiles only with its own releases.
//! It shows the build hook's versions, which suit a member of a workspace. A library that is to be
//! published should use probes, as `dependency_version` does.

use versiondispatch::versiondispatch;

/// `bytes` in the alphabet for URLs, with no padding, and the function that encoded them.
pub fn encode(bytes: &[u8]) -> (String, &'static str) {
    versiondispatch! {
        default => {
            use base64::{engine::general_purpose::URL_SAFE_NO_PAD, Engine};
            (URL_SAFE_NO_PAD.encode(bytes), "Engine::encode")
        }
        "base64<0.21" => {
            use base64::engine::fast_portable::{FastPortable, NO_PAD};
            let engine = FastPortable::from(&base64::alphabet::URL_SAFE, NO_PAD);
            (base64::encode_engine(bytes, &engine), "encode_engine")
        }
        "base64<0.20" => (base64::encode_config(bytes, base64::URL_SAFE_NO_PAD), "encode_config"),
    }
}
