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

pub struct Client(pub SocketAddr);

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
        let mut stream = TcpStream::connect(self.0).unwrap();
        stream.write_all(&[head.as_bytes(), body].concat()).unwrap();
        // A server that answers before it has read everything may reset the connection afterwards.
        let mut received = Vec::new();
        let outcome = stream.read_to_end(&mut received);
        let text = String::from_utf8(received).unwrap();
        let (head, body) = text.split_once("\r\n\r\n").unwrap_or_else(|| panic!("no answer: {outcome:?}"));
        Answer { status: head[9..12].parse().unwrap(), head: head.to_owned(), body: body.to_owned() }
    }
}
