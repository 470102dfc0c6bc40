//! The routes on actix-web.

use std::net::TcpListener;

use actix_web::http::StatusCode;
use actix_web::middleware::Condition;
use actix_web::web::{Data, to};
use actix_web::{App, HttpServer, rt};
use nullable_core::actix::*;

use super::Setup;
use super::models::*;

pub fn serve(listener: TcpListener, setup: Setup) {
    let app = move || {
        let mut app = routes!(App::new(), to, Data).app_data(Data::new(FREE_SEATS));
        if let Some(options) = setup.options {
            app = app.app_data(options);
        }
        if let Some(bytes) = setup.body_limit {
            app = app.app_data(BodyLimit(bytes));
        }
        app.wrap(Condition::new(setup.problems.is_some(), setup.problems.clone().unwrap_or_default()))
    };
    rt::System::new()
        .block_on(async { HttpServer::new(app).workers(1).disable_signals().listen(listener)?.run().await })
        .unwrap();
}
