//! Types in the manner of chat, payment and search APIs and of settings files, with only the derive added.

use std::collections::{BTreeMap, BTreeSet};
use std::net::SocketAddr;
use std::num::NonZero;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use formwork::Schema;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::value::RawValue;
use serde_json::{Map, Value, json};

use super::differential::{agree, both};

fn null_as_default<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(from: D) -> Result<T, D::Error> {
    Option::deserialize(from).map(Option::unwrap_or_default)
}

fn present<'de, D: Deserializer<'de>, T: Deserialize<'de>>(from: D) -> Result<Option<T>, D::Error> {
    T::deserialize(from).map(Some)
}

#[test]
fn a_chat_request() {
    both! {
        struct Request {
            model: Arc<str>,
            messages: Vec<Message>,
            #[serde(skip_serializing_if = "Option::is_none")]
            temperature: Option<f32>,
            stop: Option<OneOrMany<String>>,
            #[serde(default)]
            tool_choice: ToolChoice,
            bias: Option<BTreeMap<u32, f32>>,
            #[serde(flatten)]
            extra: Map<String, Value>,
        }
        #[serde(tag = "role", rename_all = "lowercase")]
        enum Message {
            #[serde(alias = "developer")]
            System { content: String },
            User { content: Content, name: Option<String> },
            Assistant { content: Option<Content>, #[serde(default, deserialize_with = "null_as_default")] calls: Vec<Call> },
        }
        #[serde(untagged)]
        enum Content { Text(String), Parts(Vec<Part>) }
        #[serde(tag = "type", rename_all = "snake_case")]
        enum Part { Text { text: String }, ImageUrl { url: String }, #[serde(other)] Unknown }
        struct Call { id: String, r#type: String, arguments: Value }
        #[serde(untagged)]
        enum OneOrMany<T> { One(T), Many(Vec<T>) }
        #[derive(Default)]
        #[serde(rename_all = "lowercase")]
        enum ToolChoice { #[default] Auto, None, #[serde(untagged)] Named { name: String } }
    }
    let call = json!({"id": "1", "type": "function", "arguments": {"a": null}});
    agree::<Request>(&[
        json!({"model": "m", "messages": [{"role": "developer", "content": ""}], "stop": "\n", "user": "u"}),
        json!({"model": "m", "messages": [], "stop": ["a", " "], "tool_choice": {"name": "f"}, "bias": {"7": -1}}),
        json!({"model": "", "messages": [{"role": "assistant", "content": null, "calls": [call]}], "temperature": 0.7}),
        json!({"model": "m", "messages": [{"role": "user", "content": [{"type": "text", "text": " a"}, {"type": "audio"}]}]}),
    ]);
}

#[test]
fn a_remote_call() {
    both! {
        #[serde(untagged)]
        enum Packet { Request(Request), Response(Response), Batch(Vec<Request>) }
        struct Request { version: Version, id: Option<Id>, #[serde(flatten)] call: Call }
        #[serde(tag = "method", content = "params", rename_all = "camelCase", rename_all_fields = "camelCase")]
        enum Call { ListAll, Add(i64, i64), Open { file_name: PathBuf } }
        struct Response { id: Id, #[serde(flatten)] outcome: Outcome }
        #[serde(rename_all = "lowercase")]
        enum Outcome { Result(Value), Error { code: i32, message: String } }
        enum Version { #[serde(rename = "2.0")] Two }
        #[serde(untagged)]
        enum Id { Number(u64), Text(String) }
        struct Forwarded { #[schema(serde)] body: Box<RawValue>, #[schema(serde)] meta: Option<Box<RawValue>> }
    }
    let add = json!({"version": "2.0", "id": "1", "method": "add", "params": [1, 2]});
    agree::<BTreeMap<String, Packet>>(&[
        json!({"a": add}),
        json!({"a": {"version": "2.0", "method": "open", "params": {"fileName": "a"}}}),
        json!({"a": [{"version": "2.0", "id": 1, "method": "listAll"}]}),
        json!({"a": {"id": 1, "result": null}, "b": {"id": 2, "error": {"code": -1, "message": ""}}}),
    ]);
    agree::<Forwarded>(&[json!({"body": {"a": [1.5]}, "meta": 1})]);
}

#[test]
fn a_patch_written_by_hand() {
    #[derive(Deserialize, Serialize, Debug, Default)]
    #[serde(untagged)]
    enum Setting<T> {
        #[default]
        Reset,
        Set(T),
    }
    both! {
        #[serde(rename_all = "camelCase", deny_unknown_fields)]
        struct Update {
            #[serde(default, deserialize_with = "present")]
            display_name: Option<Option<String>>,
            bio: Option<Option<String>>,
            #[serde(default)]
            #[schema(serde)]
            stop_words: Setting<BTreeSet<String>>,
            #[serde(default, deserialize_with = "present")]
            anything: Option<Value>,
            #[serde(deserialize_with = "Option::deserialize")]
            must_be_sent: Option<u8>,
            #[serde(rename = "user.name", alias = "tags[]")]
            odd: Option<String>,
            #[serde(skip_deserializing)]
            id: u64,
        }
    }
    agree::<Update>(&[
        json!({"displayName": null, "bio": "", "stopWords": ["a"], "anything": null, "mustBeSent": null}),
        json!({"displayName": " ", "stopWords": null, "mustBeSent": 1, "user.name": "a"}),
        json!({"mustBeSent": 1, "tags[]": "a"}),
    ]);
}

#[test]
fn a_filter_that_holds_itself() {
    both! {
        #[serde(rename_all = "snake_case")]
        enum Filter { All, And(Vec<Filter>), Not(Box<Filter>), Field(Condition), Near([f64; 2], f32) }
        struct Condition { key: String, #[serde(flatten)] test: Test, #[serde(flatten)] boost: Option<Boost> }
        #[serde(untagged, deny_unknown_fields)]
        enum Range { Whole { from: i64, to: Option<i64> }, Real { from: f64 }, Open {} }
        #[serde(tag = "op")]
        enum Test { Equals { value: Value }, Within { range: Range }, Exists }
        struct Boost { boost: f32 }
        struct Page<T> { #[serde(flatten)] query: T, #[serde(default = "Option::default")] limit: Option<NonZero<u32>> }
    }
    let within = |range| json!({"field": {"key": "a", "op": "Within", "range": range}});
    agree::<Page<Filter>>(&[
        json!({"and": ["all", {"not": {"near": [[1, 2.5], 3]}}], "limit": 1}),
        json!({"not": {"field": {"key": "", "op": "Equals", "value": null, "boost": 2}}}),
        json!({"and": [within(json!({"from": 1, "to": 2})), within(json!({"from": 0.5})), within(json!({}))]}),
        json!({"field": {"key": "a", "op": "Exists"}}),
    ]);
}

#[test]
fn the_settings_of_a_server() {
    both! {
        #[serde(rename_all = "kebab-case", default, deny_unknown_fields)]
        struct Settings {
            listen: Vec<SocketAddr>,
            #[serde(default = "Settings::timeout")]
            read_timeout: Duration,
            storage: Option<Storage>,
            dependencies: BTreeMap<String, Dependency>,
            #[serde(alias = "log")]
            level: Level,
            #[schema(serde)]
            ports: std::ops::Range<u16>,
        }
        #[serde(tag = "backend", rename_all = "SCREAMING_SNAKE_CASE")]
        enum Storage { InMemory, Disk(Disk), S3 { bucket: String, #[serde(flatten)] auth: Auth } }
        #[serde(deny_unknown_fields)]
        struct Disk { path: PathBuf, #[serde(default)] sync: bool }
        #[serde(untagged)]
        enum Auth { Keys { id: String, secret: String }, Profile { profile: Option<String> } }
        #[serde(untagged)]
        enum Dependency { Enabled(bool), Version(String), Detailed(Box<Detail>) }
        struct Detail { version: Option<String>, #[serde(default)] features: BTreeSet<String> }
        #[serde(rename_all = "UPPERCASE")]
        enum Level { #[serde(alias = "warning", alias = "WARN")] Warn, Info, #[serde(skip_deserializing)] Off }
    }
    impl Settings {
        fn timeout() -> Duration {
            Duration::from_secs(5)
        }
    }
    impl Default for Settings {
        fn default() -> Self {
            let (listen, dependencies) = (vec![([127, 0, 0, 1], 80).into()], BTreeMap::new());
            Self {
                listen,
                read_timeout: Duration::ZERO,
                storage: None,
                dependencies,
                level: Level::Info,
                ports: 1..2,
            }
        }
    }
    agree::<Settings>(&[
        json!({"listen": ["[::1]:80"], "read-timeout": {"secs": 1, "nanos": 0}, "log": "warning"}),
        json!({"storage": {"backend": "DISK", "path": "/a", "sync": true}, "ports": {"start": 1, "end": 9}}),
        json!({"storage": {"backend": "S3", "bucket": "b", "id": "i", "secret": " s "}, "listen": []}),
        json!({"storage": {"backend": "IN_MEMORY"}, "dependencies": {"a": true, "b": "1", "c": {"features": ["x"]}}}),
    ]);
}
