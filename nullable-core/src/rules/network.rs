//! `ip`, `ipv4`, `ipv6`, `cidr`, `hostname` and `mac`.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::text_rules;

/// The address may have bits set beyond the prefix, as that of an interface does.
fn is_cidr(text: &str) -> bool {
    let Some((address, length)) = text.split_once('/') else { return false };
    let Ok(address) = address.parse::<IpAddr>() else { return false };
    let most = if address.is_ipv4() { 32 } else { 128 };
    length.parse::<u8>().is_ok_and(|bits| bits <= most && itoa::Buffer::new().format(bits) == length)
}

/// RFC 1123, under which the last label is no number, so that no name looks like an address.
fn is_hostname(text: &str) -> bool {
    let is_label = |label: &str| {
        (1..64).contains(&label.len())
            && label.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
            && !label.starts_with('-')
            && !label.ends_with('-')
    };
    let ends_in_number =
        text.rsplit('.').next().is_some_and(|last| last.bytes().all(|byte| byte.is_ascii_digit()));
    text.len() <= 253 && text.split('.').all(is_label) && !ends_in_number
}

fn is_mac(text: &str) -> bool {
    // What parts the groups, how many digits each has, and how many there are for 48 and for 64 bits.
    const FORMS: [(char, usize, &[usize]); 4] =
        [(':', 2, &[6, 8]), ('-', 2, &[6, 8]), ('.', 4, &[3, 4]), (':', 4, &[4])];
    FORMS.into_iter().any(|(separator, digits, counts)| {
        let is_group =
            |group: &str| group.len() == digits && group.bytes().all(|byte| byte.is_ascii_hexdigit());
        text.split(separator).all(is_group) && counts.contains(&text.split(separator).count())
    })
}

text_rules! {
    ip, |text| text.parse::<IpAddr>().is_ok(), "must be an IP address", Ip;
    ipv4, |text| text.parse::<Ipv4Addr>().is_ok(), "must be an IPv4 address", Ipv4;
    ipv6, |text| text.parse::<Ipv6Addr>().is_ok(), "must be an IPv6 address", Ipv6;
    cidr, is_cidr, "must be an IP address with a prefix length, as in 10.0.0.0/8", Cidr;
    hostname, is_hostname, "must be a host name", Hostname;
    mac, is_mac, "must be a MAC address", Mac;
}
