//! Asking a real rust-analyzer about a project, as an editor does.

use super::Project;
use serde_json::{json, Value};
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::{env, fs, thread, time::Duration};

/// Only a server that hangs is silent for this long.
const PATIENCE: Duration = Duration::from_secs(300);

/// The protocol's codes for a request that a change overtook, and that should be sent again.
const OVERTAKEN: [i64; 2] = [-32801, -32802];

/// A place in a file. Both numbers start at 0, and the column counts bytes.
#[derive(Debug, PartialEq)]
pub struct Place {
    pub file: PathBuf,
    pub line: usize,
    pub column: usize,
}

impl Place {
    /// The place in `file` behind `text`, with which it starts.
    pub fn behind(file: &Path, text: &str) -> Place {
        let column = text.rsplit('\n').next().unwrap().len();
        Place { file: file.into(), line: text.matches('\n').count(), column }
    }

    fn start_of(file: &Path, range: &Value) -> Place {
        let number = |name| range["start"][name].as_u64().unwrap() as usize;
        Place { file: file.into(), line: number("line"), column: number("character") }
    }
}

pub struct Editor {
    server: Child,
    messages: Receiver<Value>,
    requests: u64,
}

impl Editor {
    /// Returns when the server has loaded the project and run its build scripts.
    pub fn start(project: &Project) -> Editor {
        let program = env::var_os("RUST_ANALYZER")
            .expect("RUST_ANALYZER is not set: run this test through .ci/run");
        let log = fs::File::create(project.sandbox.join("rust-analyzer.log")).unwrap();
        let mut command = project.cargo("check").through(&program);
        // It would fetch the dependencies of `std`.
        command.env("CARGO_NET_OFFLINE", "true");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(log);
        let mut server = command.spawn().unwrap_or_else(|cause| panic!("{program:?}: {cause}"));

        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, messages) = mpsc::channel();
        thread::spawn(move || {
            std::iter::from_fn(|| read_message(&mut output)).try_for_each(|it| sender.send(it))
        });

        let mut editor = Editor { server, messages, requests: 0 };
        editor.initialize(&project.root);
        editor
    }

    fn initialize(&mut self, root: &Path) {
        let capabilities = json!({
            "general": { "positionEncodings": ["utf-8"] },
            "textDocument": { "diagnostic": {} },
            "experimental": { "serverStatusNotification": true },
        });
        let options = json!({
            // The errors are to be the server's own, not rustc's.
            "checkOnSave": false,
            "diagnostics": { "experimental": { "enable": true } },
            "cachePriming": { "enable": false },
        });
        let setup = json!({
            "rootUri": uri(root), "capabilities": capabilities, "initializationOptions": options,
        });
        self.request("initialize", setup);
        self.notify("initialized", json!({}));
        let status = self.wait_for(|it| {
            it["method"] == "experimental/serverStatus" && it["params"]["quiescent"] == true
        });
        // Without the dependencies of `std` it warns, and works.
        assert_ne!(status["params"]["health"], "error", "{status}");
    }

    /// Asks while `file` is open and holds `text`, which is not saved. Ask nothing outside of
    /// this: after a file is closed, the server takes its time to read the saved text again.
    pub fn with_text<T>(&mut self, file: &Path, text: &str, ask: impl FnOnce(&mut Self) -> T) -> T {
        let document =
            json!({ "uri": uri(file), "languageId": "rust", "version": 0, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
        let answer = ask(self);
        self.notify("textDocument/didClose", json!({ "textDocument": { "uri": uri(file) } }));
        answer
    }

    pub fn hover(&mut self, place: &Place) -> String {
        let answer = self.request_at("textDocument/hover", place);
        answer["contents"]["value"].as_str().unwrap_or_default().into()
    }

    pub fn definitions(&mut self, place: &Place) -> Vec<Place> {
        let place_of = |it: &Value| Place::start_of(&path(&it["uri"]), &it["range"]);
        list(&self.request_at("textDocument/definition", place)).map(place_of).collect()
    }

    /// The names on offer.
    pub fn completions(&mut self, place: &Place) -> Vec<String> {
        let answer = self.request_at("textDocument/completion", place);
        list(&answer["items"]).map(|it| it["filterText"].as_str().unwrap().into()).collect()
    }

    /// The errors and warnings. Hints, such as the one that dims removed code, are left out.
    pub fn complaints(&mut self, file: &Path) -> Vec<(Place, String)> {
        let document = json!({ "textDocument": { "uri": uri(file) } });
        list(&self.request("textDocument/diagnostic", document)["items"])
            .filter(|it| it["severity"].as_u64().unwrap() <= 2)
            .map(|it| (Place::start_of(file, &it["range"]), it["message"].as_str().unwrap().into()))
            .collect()
    }

    fn request_at(&mut self, method: &str, place: &Place) -> Value {
        let position = json!({ "line": place.line, "character": place.column });
        let document = json!({ "uri": uri(&place.file) });
        self.request(method, json!({ "textDocument": document, "position": position }))
    }

    fn request(&mut self, method: &str, params: Value) -> Value {
        loop {
            self.requests += 1;
            let id = self.requests;
            self.send(json!({ "id": id, "method": method, "params": params }));
            let mut answer = self.wait_for(|it| it["id"] == id && it["method"].is_null());
            match answer["error"]["code"].as_i64() {
                None => return answer["result"].take(),
                Some(code) => assert!(OVERTAKEN.contains(&code), "{method} {params}: {answer}"),
            }
        }
    }

    fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "method": method, "params": params }));
    }

    fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        let body = message.to_string();
        let input = self.server.stdin.as_mut().unwrap();
        write!(input, "Content-Length: {}\r\n\r\n{body}", body.len()).unwrap();
    }

    fn wait_for(&self, wanted: impl Fn(&Value) -> bool) -> Value {
        let next = || self.messages.recv_timeout(PATIENCE).expect("see rust-analyzer.log");
        std::iter::repeat_with(next).find(wanted).unwrap()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

/// Is `None` once the server has ended.
fn read_message(output: &mut impl BufRead) -> Option<Value> {
    let headers = output.lines().map_while(Result::ok).take_while(|line| !line.is_empty());
    let length = headers.filter_map(|it| it.strip_prefix("Content-Length: ")?.parse().ok()).last();
    let mut body = vec![0; length?];
    output.read_exact(&mut body).ok()?;
    Some(serde_json::from_slice(&body).unwrap())
}

/// The server says `null` for an empty list.
fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

fn uri(path: &Path) -> String {
    format!("file://{}", path.display()).replace(' ', "%20")
}

fn path(uri: &Value) -> PathBuf {
    uri.as_str().unwrap().trim_start_matches("file://").replace("%20", " ").into()
}
