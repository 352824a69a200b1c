//! The same handlers as a whole app of each framework.

use std::collections::BTreeMap;

use actix_web::web::ServiceConfig;
use actix_web::{App, test};
use axum::{Extension, Router};
use serde_json::Value;
use tower::ServiceExt;

use super::client::{Call, Config};

/// Declares `apps()`, with handlers that see the extractors of the framework that serves them.
macro_rules! apps {
    ($($path:literal => $handler:expr,)*) => {
        #[allow(unused_imports, reason = "not every app uses every extractor")]
        fn apps() -> super::both::Apps {
            super::both::Apps {
                axum: {
                    use axum::Json;
                    use formwork::axum::*;
                    axum::Router::new()$(.route($path, axum::routing::any($handler)))*
                },
                actix: |app| {
                    use actix_web::web::Json;
                    use formwork::actix::*;
                    app$(.route($path, actix_web::web::to($handler)))*;
                },
            }
        }
    };
}
pub(super) use apps;

pub struct Apps {
    pub axum: Router,
    pub actix: fn(&mut ServiceConfig),
}

#[derive(Debug, PartialEq)]
pub struct Answer {
    pub status: u16,
    pub headers: BTreeMap<String, String>,
    pub body: String,
}

impl Answer {
    fn new<'a>(status: u16, headers: impl Iterator<Item = (&'a str, &'a [u8])>, body: &[u8]) -> Self {
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        let headers = headers.filter(|(name, _)| *name != "content-length");
        Self {
            status,
            headers: headers.map(|(name, value)| (name.into(), text(value))).collect(),
            body: text(body),
        }
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name).map(String::as_str)
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap_or_default()
    }

    /// The status, then each issue's path and code, or else the body.
    pub fn summary(&self) -> String {
        let json = self.json();
        let Some(issues) = json["errors"].as_array().or(json["issues"].as_array()) else {
            return format!("{} {}", self.status, self.body);
        };
        let listed =
            issues.iter().map(|issue| format!("{}: {}", issue["path"], issue["code"]).replace('"', ""));
        format!("{} {}", self.status, listed.collect::<Vec<_>>().join(", "))
    }
}

impl Apps {
    /// What both frameworks answer.
    pub async fn send(&self, config: &Config, call: &Call) -> Answer {
        let answer = self.send_to_axum(config, call).await;
        assert_eq!(answer, self.send_to_actix(config, call).await, "the frameworks disagree");
        answer
    }

    pub async fn send_to_axum(&self, config: &Config, call: &Call) -> Answer {
        let response = self.axum.clone().layer(Extension(config.clone())).oneshot(call.for_axum()).await;
        let (parts, body) = response.unwrap().into_parts();
        let headers = parts.headers.iter().map(|(name, value)| (name.as_str(), value.as_bytes()));
        Answer::new(parts.status.as_u16(), headers, &axum::body::to_bytes(body, usize::MAX).await.unwrap())
    }

    pub async fn send_to_actix(&self, config: &Config, call: &Call) -> Answer {
        let app = test::init_service(App::new().app_data(config.clone()).configure(self.actix)).await;
        let (request, _) = call.actix_head().to_request().replace_payload(call.actix_payload());
        let response = test::call_service(&app, request).await;
        let (status, headers) = (response.status().as_u16(), response.headers().clone());
        let headers = headers.iter().map(|(name, value)| (name.as_str(), value.as_bytes()));
        Answer::new(status, headers, &test::read_body(response).await)
    }
}
