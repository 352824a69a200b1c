//! `input::serde` and `#[schema(deserialize)]`, with other crates' formats.

use std::collections::BTreeMap;

use figment::Figment;
use figment::providers::Serialized;
use formwork::{Errors, Limits, Schema, input};
use serde::de::value::{Error, SeqDeserializer};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use serde_json::{Value, json};

use super::One;
use crate::support::{issues, only, param};

fn unpack<T: Schema>(bytes: &[u8]) -> Result<T, Errors> {
    T::parse(input::serde(&mut rmp_serde::Deserializer::from_read_ref(bytes)))
}

fn repack<T: Schema>(value: impl Serialize) -> Result<T, Errors> {
    unpack(&rmp_serde::to_vec_named(&value).unwrap())
}

#[derive(Schema, Serialize, Debug, PartialEq)]
#[schema(deserialize)]
struct Server {
    #[schema(hostname)]
    host: String,
    #[schema(default = 80, range(min = 1))]
    port: u16,
}

#[test]
fn messagepack_is_read_as_json_is() {
    assert_eq!(repack(json!({"host": " a.example "})), Ok(Server { host: "a.example".into(), port: 80 }));
    assert_eq!(issues(repack::<Server>(json!({"port": 0}))), "host:required port:too_small");
    assert_eq!(repack(ByteBuf::from([0, 255])), Ok(vec![0_u8, 255]));
    assert_eq!(repack(BTreeMap::from([(-1, true)])), Ok(BTreeMap::from([(-1_i8, true)])));
    assert_eq!(repack(BTreeMap::from([(true, u64::MAX)])), Ok(BTreeMap::from([(true, u64::MAX)])));
    assert_eq!(repack([0.1_f32, f32::MAX]), Ok([0.1_f32, f32::MAX]));
    assert_eq!(repack([0.1, f64::MIN_POSITIVE, 1e300]), Ok([0.1, f64::MIN_POSITIVE, 1e300]));
}

#[test]
fn bytes_are_what_their_field_reads() {
    let rows = |bytes: &[u8]| [BTreeMap::from([("host", ByteBuf::from(bytes))])];
    assert_eq!(repack::<Vec<Server>>(rows(b"a.example")).unwrap()[0].host, "a.example");
    assert_eq!(issues(repack::<Vec<Server>>(rows(b"\xFF"))), "[0].host:invalid_text");
    #[cfg(feature = "uuid")]
    assert_eq!(repack([ByteBuf::from([0xAB; 16])]), Ok(vec![uuid::Uuid::from_bytes([0xAB; 16])]));
}

#[test]
fn binary_forms_are_read() {
    use std::net::{IpAddr, Ipv4Addr, SocketAddr};

    #[derive(Schema, Serialize, Debug, PartialEq)]
    struct Peer {
        ips: Vec<IpAddr>,
        mask: Ipv4Addr,
        socket: SocketAddr,
        sent: u128,
        balance: i128,
    }
    let ips = vec![[10, 0, 0, 1].into(), "::1".parse().unwrap()];
    let socket = "[::2]:8080".parse().unwrap();
    let peer = Peer { ips, mask: Ipv4Addr::BROADCAST, socket, sent: u128::MAX, balance: -5 };
    assert_eq!(repack(&peer), Ok(peer));
    assert_eq!(repack(["::1"]), Ok(vec![IpAddr::from(std::net::Ipv6Addr::LOCALHOST)]));
    assert_eq!(issues(repack::<Vec<IpAddr>>([[1, 2, 3, 256], [1, 2, 3, 4]])), "[0]:invalid_type");
}

#[test]
fn an_integer_that_the_format_has_rounded_is_refused() {
    let json = || serde_json::Deserializer::from_str("100000000000000000001");
    assert_ne!(u128::parse(input::serde(&mut json())), Ok(10_u128.pow(20)));
    assert_eq!(f64::parse(input::serde(&mut json())), Ok(1e20));
}

#[test]
fn a_float_that_is_no_number_is_an_issue_unless_serde_reads_it() {
    for float in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert!(
            repack::<f64>(float).is_err() && repack::<i64>(float).is_err() && repack::<Value>(float).is_err()
        );
        assert_eq!(repack::<One<f64>>(BTreeMap::from([("v", float)])).unwrap().v.to_bits(), float.to_bits());
    }
    let mut random = fastrand::Rng::with_seed(1);
    for float in (0..500).map(|_| f64::from_bits(random.u64(..))).filter(|float| float.is_finite()) {
        assert_eq!(repack::<One<f64>>(BTreeMap::from([("v", float)])).unwrap().v, float);
    }
}

#[test]
fn an_error_of_the_format_is_one_issue() {
    assert_eq!(issues(unpack::<Server>(b"\x82\xa4host")), ":malformed");
    let issue = only(repack::<Value>(BTreeMap::from([((1, 2), 3)])));
    assert!(issue.message().contains("a key that is text, a number or a bool"), "{issue}");
}

#[test]
fn the_limits_stop_the_deserializer() {
    let endless = SeqDeserializer::<_, Error>::new(std::iter::repeat("a"));
    assert_eq!(param(&only(Vec::<String>::parse(input::serde(endless))), "limit"), "values");
    let endless = SeqDeserializer::<_, Error>::new(std::iter::repeat(1_u8));
    let parser = Vec::<u8>::parser().limits(Limits::default().bytes(1000));
    assert_eq!(param(&only(parser.parse(input::serde(endless))), "limit"), "bytes");

    let nested = vec![0x91; 1_000_000];
    assert_eq!(param(&only(unpack::<Value>(&nested)), "max"), "32");
    let parser = Value::parser().limits(Limits::default().depth(usize::MAX));
    let issue = only(parser.parse(input::serde(&mut rmp_serde::Deserializer::from_read_ref(&nested))));
    assert_eq!((param(&issue, "limit"), param(&issue, "max")), ("depth".into(), "128".into()));
}

#[test]
fn an_input_can_be_read_twice() {
    let input = input::serde(json!({"host": "a.example", "port": 0}));
    assert_eq!(issues(Server::parser().check_fields(&input, ["host"])), "");
    assert_eq!(issues(Server::parse(&input)), "port:too_small");
}

#[test]
fn figment_is_an_input_and_can_extract() {
    let layers = |port: u16| {
        Figment::from(Serialized::defaults(json!({"host": "a.example"})))
            .merge(Serialized::default("port", port))
    };
    let server = Server { host: "a.example".into(), port: 8 };
    assert_eq!(Server::parse(input::serde(&layers(8).find_value("").unwrap())).as_ref(), Ok(&server));
    assert_eq!(layers(8).extract::<Server>().unwrap(), server);
    assert!(layers(0).extract::<Server>().unwrap_err().to_string().contains("port: must be at least 1"));
}

#[test]
fn no_format_can_build_an_invalid_value() {
    #[derive(Deserialize, Debug)]
    #[allow(dead_code, reason = "only whether it is read is looked at")]
    struct Cluster {
        servers: Vec<Server>,
        #[serde(flatten)]
        main: Server,
    }

    let read = |text| serde_json::from_str::<Cluster>(text).map_err(|error| error.to_string());
    assert_eq!(read(r#"{"servers": [{"host": "a"}], "host": "b"}"#).unwrap().main.port, 80);
    let error = read(r#"{"servers": [{"port": 0}], "host": "b"}"#).unwrap_err();
    assert_eq!(error, "host: is required; port: must be at least 1 at line 1 column 25");
    assert!(read(r#"{"servers": [], "host": "b", "port": 0}"#).is_err());
    assert!(serde_json::from_str::<Server>(r#"{"host": "#).unwrap_err().is_eof());
    assert!(
        rmp_serde::from_slice::<Server>(&rmp_serde::to_vec_named(&json!({"host": "-"})).unwrap()).is_err()
    );
}
