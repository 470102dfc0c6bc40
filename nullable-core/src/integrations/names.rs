//! The name of a model in generated text.

/// `api::Pair<u8, api::User>` becomes `PairOfU8AndUser`, which OpenAPI allows as a name. It allows
/// only ASCII, so `Größe` becomes `GrU00F6U00DFe`.
pub fn readable(full_name: &str) -> String {
    let mut name = String::new();
    for piece in full_name.split_inclusive(['<', ',', ';']) {
        let last = piece.rsplit("::").next().unwrap_or(piece);
        let mut letters = last.chars().filter(|c| c.is_alphanumeric() || *c == '_');
        for letter in letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters) {
            name += &if letter.is_ascii() { letter.into() } else { format!("U{:04X}", u32::from(letter)) };
        }
        name.push_str(match piece.chars().next_back() {
            Some('<') => "Of",
            Some(',') => "And",
            Some(';') => "Times",
            _ => "",
        });
    }
    name
}
