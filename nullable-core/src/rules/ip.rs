//! `ip`, `ipv4` and `ipv6`.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::RuleRunner;
use crate::contract::Text;
use crate::description::Rule;
use crate::errors::Error;

macro_rules! addresses {
    ($($rule:ident, $address:ty, $format:ident, $message:literal;)*) => {$(
        pub fn $rule<V: Text>(rules: &mut RuleRunner<'_, '_, V>) {
            rules.require(
                |value| value.text().parse::<$address>().is_ok(),
                || Error::new(stringify!($rule), $message),
                || Rule::$format,
            );
        }
    )*};
}

addresses! {
    ip, IpAddr, Ip, "must be an IP address";
    ipv4, Ipv4Addr, Ipv4, "must be an IPv4 address";
    ipv6, Ipv6Addr, Ipv6, "must be an IPv6 address";
}
