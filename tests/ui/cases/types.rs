//! Types that can't be read, and shapes that can't be schemas.

use formwork::Schema;

struct Money(u64);

#[derive(Schema)]
struct Unreadable {
    a: Money,
    #[schema(range(min = std::time::UNIX_EPOCH))]
    b: Option<std::time::SystemTime>,
    #[schema(length(max = 3))]
    c: Vec<Money>,
    d: Undefined,
}

#[derive(Schema)]
struct Borrowed<'a> {
    name: &'a str,
}

#[derive(Schema)]
#[schema(view(NewOrder, omit(id)), view(OrderPatch, partial))]
struct Order {
    id: u8,
    total: Money,
    #[schema(email)]
    count: u8,
}

#[derive(Schema)]
#[schema(tag = "kind")]
enum Tagged {
    Number(u8),
    Named { kind: String },
}

#[derive(Schema)]
union Bits {
    n: u8,
}

#[derive(Schema)]
#[schema(custom)]
struct Unwritten;

fn main() {
    let _ = Unreadable::parse([("a", "1")]);
}
