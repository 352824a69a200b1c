//! Rules about which fields are filled in.

use formwork_core::private::templates::{self, FORBIDDEN, REQUIRED, Template};
use formwork_core::private::{Absentable, Codec, Cx, Overrides, Path, RuleKind, State, ValueRef};

use crate::Param;

/// A field in a relation.
#[derive(Clone, Copy)]
pub struct Peer<'a> {
    at: &'a Path<'a>,
    /// `None` while that depends on something invalid.
    present: Option<bool>,
}

impl<'a> Peer<'a> {
    #[inline]
    pub fn new<C: Absentable>(part: ValueRef<'_, C>, at: &'a Path<'a>) -> Self {
        Self::carrier(part, at)
    }

    /// The field that has the attribute, which may be of any type.
    #[inline]
    pub fn carrier<C: Codec>(part: ValueRef<'_, C>, at: &'a Path<'a>) -> Self {
        let present = (part.state() != State::Unknown || part.is_sent()).then(|| part.is_present());
        Self { at, present }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    Required,
    Forbidden,
    /// The first peer is the carrier.
    With,
    Without,
    AllOrNone,
    AtLeastOne,
    AtMostOne,
    ExactlyOne,
    NotAll,
}

/// Checks a relation of the struct at `at`.
#[inline]
pub fn relate(cx: &mut Cx<'_>, at: &Path<'_>, relation: Relation, peers: &[Peer<'_>], overrides: &Overrides) {
    use Relation as R;
    if cx.is_describing() {
        return note(cx, at, relation, peers);
    }
    let count = |present| peers.iter().filter(|peer| peer.present == Some(present)).count();
    let (present, missing) = (count(true), count(false));
    let has_carrier = peers.first().is_some_and(|carrier| carrier.present == Some(true));
    let is_none = missing == peers.len();
    // Which issue, at the peers that are present or at those that are missing.
    let (template, at_present, peers): (&'static Template, _, _) = match relation {
        R::Required => (&REQUIRED, false, peers),
        R::Forbidden => (&FORBIDDEN, true, peers),
        R::With if has_carrier => (&REQUIRED, false, &peers[1..]),
        R::Without if has_carrier => (&FORBIDDEN, true, &peers[1..]),
        R::AllOrNone if present > 0 => (&REQUIRED, false, peers),
        R::AtLeastOne if is_none => (&templates::AT_LEAST_ONE, false, peers),
        R::AtMostOne if present > 1 => (&templates::AT_MOST_ONE, true, peers),
        R::ExactlyOne if is_none || present > 1 => (&templates::EXACTLY_ONE, !is_none, peers),
        R::NotAll if present == peers.len() => (&templates::NOT_ALL, true, peers),
        _ => return,
    };
    for peer in peers.iter().filter(|peer| peer.present == Some(at_present)) {
        cx.note_lacking(!at_present);
        let lists_fields = matches!(relation, R::AtLeastOne | R::AtMostOne | R::ExactlyOne | R::NotAll);
        let titles = lists_fields.then(|| Param::List(peers.iter().map(|peer| cx.title(peer.at)).collect()));
        cx.report_broken_rule(peer.at, overrides, &|| match &titles {
            Some(titles) => template.issue().with_param("fields", titles.clone()),
            None => template.issue(),
        });
    }
}

#[inline]
fn note(cx: &mut Cx<'_>, at: &Path<'_>, relation: Relation, peers: &[Peer<'_>]) {
    let kind = match relation {
        Relation::Required => RuleKind::Required,
        Relation::Forbidden => RuleKind::Forbidden,
        Relation::With => RuleKind::With,
        Relation::Without => RuleKind::Without,
        Relation::AllOrNone => RuleKind::AllOrNone,
        Relation::AtLeastOne => RuleKind::AtLeastOne,
        Relation::AtMostOne => RuleKind::AtMostOne,
        Relation::ExactlyOne => RuleKind::ExactlyOne,
        Relation::NotAll => RuleKind::NotAll,
    };
    let peers: Vec<&Path<'_>> = peers.iter().map(|peer| peer.at).collect();
    match (relation, &peers[..]) {
        (Relation::Required | Relation::Forbidden, _) => {
            peers.iter().for_each(|peer| cx.mention(peer, kind));
        }
        (Relation::With | Relation::Without, [carrier, peers @ ..]) => cx.note_peers(carrier, kind, peers),
        (_, peers) => cx.note_peers(at, kind, peers),
    }
}
