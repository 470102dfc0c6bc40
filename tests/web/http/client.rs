//! HTTP/1.1 over a socket of the loopback interface, one request a connection.

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpStream};

use serde_json::Value;

pub const JSON: &str = "Content-Type: application/json";
pub const FORM: &str = "Content-Type: application/x-www-form-urlencoded";
pub const PATCH: &str = "Content-Type: application/merge-patch+json";

pub struct Answer {
    pub status: u16,
    head: String,
    pub body: String,
}

impl Answer {
    pub fn header(&self, name: &str) -> Option<&str> {
        self.head.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": "))
    }

    /// All but the headers that a server adds by itself.
    fn essence(&self) -> (u16, Vec<&str>, &str) {
        let is_ours = |line: &&str| !line.starts_with("date: ") && !line.starts_with("connection: ");
        let mut headers: Vec<_> = self.head.lines().skip(1).filter(is_ours).collect();
        headers.sort_unstable();
        (self.status, headers, &self.body)
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap_or_else(|error| panic!("{error} in {:?}", self.body))
    }

    /// The status of a problem, then each error's pointer and code.
    pub fn problem(&self) -> String {
        let body = self.json();
        assert_eq!(self.header("content-type"), Some("application/problem+json"));
        assert_eq!(body["status"], self.status);
        let errors = body["errors"].as_array().unwrap().iter();
        let errors = errors.map(|error| {
            format!(" {}:{}", error["pointer"].as_str().unwrap(), error["code"].as_str().unwrap())
        });
        format!("{}{}", self.status, String::from_iter(errors))
    }
}

/// Sends each request to all of these servers, which must give the same answer.
pub struct Client(pub Vec<SocketAddr>);

impl Client {
    /// `target` is a method and a path.
    pub fn send(&self, target: &str, headers: &[&str], body: impl AsRef<[u8]>) -> Answer {
        let length = format!("Content-Length: {}", body.as_ref().len());
        self.send_framed(target, &[headers, &[&length]].concat(), body.as_ref())
    }

    pub fn get(&self, path: &str) -> Answer {
        self.send(&format!("GET {path}"), &[], "")
    }

    /// The headers must say how the body ends.
    pub fn send_framed(&self, target: &str, headers: &[&str], body: &[u8]) -> Answer {
        let head = format!(
            "{target} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n{}\r\n\r\n",
            headers.join("\r\n")
        );
        let mut answers = self.0.iter().map(|address| exchange(*address, &[head.as_bytes(), body].concat()));
        let first = answers.next().unwrap();
        for other in answers {
            assert_eq!(first.essence(), other.essence(), "{target} {headers:?}");
        }
        first
    }
}

fn exchange(address: SocketAddr, request: &[u8]) -> Answer {
    let mut stream = TcpStream::connect(address).unwrap();
    stream.write_all(request).unwrap();
    // A server that answers before it has read everything may reset the connection afterwards.
    let mut received = Vec::new();
    let outcome = stream.read_to_end(&mut received);
    let text = String::from_utf8(received).unwrap();
    let (head, body) = text.split_once("\r\n\r\n").unwrap_or_else(|| panic!("no answer: {outcome:?}"));
    Answer { status: head[9..12].parse().unwrap(), head: head.to_owned(), body: body.to_owned() }
}
