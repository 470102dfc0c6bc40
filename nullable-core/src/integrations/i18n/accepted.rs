//! The languages that an `Accept-Language` value asks for (RFC 9110), and the lookup of RFC 4647.

/// No browser lists more, and each costs a lookup.
const MOST_RANGES: usize = 32;

/// The language ranges, the best first. `de_DE.UTF-8`, as `LANG` has it, is one too.
pub fn ranges(accepted: &str) -> Vec<String> {
    let weighted = accepted.split(',').take(MOST_RANGES).filter_map(|item| {
        let (range, weight) = item.split_once(';').unwrap_or((item, "q=1"));
        let weight: f32 = weight.trim().strip_prefix(['q', 'Q'])?.strip_prefix('=')?.parse().ok()?;
        let range = range.split(['.', '@']).next()?.trim().replace('_', "-").to_ascii_lowercase();
        (weight > 0.0 && weight <= 1.0).then_some((range, weight))
    });
    let mut weighted: Vec<_> = weighted.collect();
    weighted.sort_by(|left, right| right.1.total_cmp(&left.1));
    weighted.into_iter().map(|(range, _)| range).collect()
}

/// The tags that serve a range, in lower case, the closest first.
pub fn tags(range: &str) -> Vec<String> {
    let parts: Vec<_> = range.split('-').take(4).collect();
    let mut tags: Vec<_> = (1..=parts.len()).rev().map(|count| parts[..count].join("-")).collect();
    // Chinese goes by its script, which browsers leave to the region to say.
    if parts[0] == "zh" {
        let is_traditional = matches!(parts.get(1), Some(&("hant" | "tw" | "hk" | "mo")));
        tags.push(if is_traditional { "zh-hant" } else { "zh-hans" }.to_owned());
    }
    tags
}
