//! The forms that serde gives some single values in a binary format.

use std::net::{IpAddr, SocketAddr};

use formwork_core::private::input::Scalar;

use super::recording::Event;
use crate::__private::describe::DescriptionFacts;
use crate::{Description, Kind};

/// Bytes, to a single value: a `Uuid` or a 128-bit integer if there are 16, and otherwise text in UTF-8.
#[inline]
pub(super) fn scalar<'a>(bytes: &'a [u8], expected: &Description) -> Option<Scalar<'a>> {
    let number = <[u8; 16]>::try_from(bytes).ok().map(u128::from_be_bytes);
    Some(match (expected.kind(), number, expected.bounds()) {
        (_, Some(uuid), _) if expected.format() == "uuid" => Scalar::Text(format!("{uuid:032x}").into()),
        (_, Some(number), Some((i128::MIN, _))) => Scalar::Number(number.cast_signed().to_string().into()),
        (_, Some(number), Some((_, u128::MAX))) => Scalar::Number(number.to_string().into()),
        (Kind::Text | Kind::Choice, ..) => {
            str::from_utf8(bytes).map_or(Scalar::Broken, |text| Scalar::Text(text.into()))
        }
        _ => return None,
    })
}

/// The text of the IP or socket address that `events` start with, and how many of them it takes. Its octets
/// and port stand in lists, under the name of a variant if the type has both versions.
#[inline]
pub(super) fn address(events: &[Event<'_>], expected: &Description) -> Option<(String, usize)> {
    let has_port = expected.format() == "socket";
    if !has_port && !matches!(expected.format(), "ip" | "ipv4" | "ipv6") {
        return None;
    }
    let (mut numbers, mut depth) = (Vec::<u16>::new(), 0_usize);
    for (position, event) in events.iter().enumerate() {
        match event {
            Event::Open(_) => depth += 1,
            Event::Close => depth = depth.checked_sub(1)?,
            Event::Key(version) if depth == 1 && matches!(&**version, "V4" | "V6") => {}
            Event::Scalar(Scalar::Number(text)) => numbers.push(text.parse().ok()?),
            Event::Bytes(octets) => numbers.extend(octets.iter().copied().map(u16::from)),
            _ => return None,
        }
        if depth == 0 {
            let port = if has_port { Some(numbers.pop()?) } else { None };
            let octets: Vec<u8> = numbers.into_iter().map(u8::try_from).collect::<Result<_, _>>().ok()?;
            let v4 = <[u8; 4]>::try_from(&octets[..]).map(IpAddr::from);
            let ip = v4.or_else(|_| <[u8; 16]>::try_from(&octets[..]).map(IpAddr::from)).ok()?;
            let text = port.map_or_else(|| ip.to_string(), |port| SocketAddr::new(ip, port).to_string());
            return Some((text, position + 1));
        }
    }
    None
}
