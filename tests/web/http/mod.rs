mod client;
#[cfg(feature = "service")]
mod example;
mod extractors;
mod models;
#[cfg(feature = "actix")]
mod on_actix;
#[cfg(feature = "axum")]
mod on_axum;
mod options;
mod requests;

use std::net::{Ipv4Addr, TcpListener};

use nullable_core::Options;
use nullable_core::web::Problems;

use client::Client;

/// What an application sets, beside its routes.
#[derive(Clone, Default)]
struct Setup {
    options: Option<Options>,
    body_limit: Option<usize>,
    problems: Option<Problems>,
}

/// A client of one server for each framework. All have the same routes.
fn serve(setup: Setup) -> Client {
    let frameworks: [fn(TcpListener, Setup); _] = [
        #[cfg(feature = "axum")]
        on_axum::serve,
        #[cfg(feature = "actix")]
        on_actix::serve,
    ];
    let addresses = frameworks.map(|serve| {
        let (listener, setup) = (TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap(), setup.clone());
        let address = listener.local_addr().unwrap();
        std::thread::spawn(move || serve(listener, setup));
        address
    });
    Client(addresses.into())
}

fn plain() -> Client {
    serve(Setup::default())
}

fn with_options(options: Options) -> Client {
    serve(Setup { options: Some(options), ..Setup::default() })
}

fn with_body_limit(bytes: usize) -> Client {
    serve(Setup { body_limit: Some(bytes), ..Setup::default() })
}
