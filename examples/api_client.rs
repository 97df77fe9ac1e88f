//! `let`: each client follows the API version of its own server.

use versiondispatch::versiondispatch;

struct Client {
    /// As the server's `Server:` header gives it.
    server: String,
}

impl Client {
    fn search_request(&self, term: &str) -> Result<String, String> {
        versiondispatch! {
            let api = &self.server;
            default => Err(format!("{} is not supported", self.server)),
            "api>=1.4, <2" => Ok(format!("GET /find?q={term}")),
            "api^2" => Ok(format!("GET /v2/search/{term}")),
        }
    }
}

fn main() {
    for server in ["shop/1.9.2", "shop/2.1 (Debian)", "shop/3.0"] {
        let client = Client { server: server.into() };
        match client.search_request("tea") {
            Ok(request) => println!("{server}: {request}"),
            Err(error) => println!("error: {error}"),
        }
    }
}
