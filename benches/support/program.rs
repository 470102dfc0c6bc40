//! A generated crate, for the benchmarks that measure building.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const BENCHES: &str = env!("CARGO_MANIFEST_DIR");

/// The line of a manifest that depends on this checkout. `options` are more of its keys, each after a comma.
pub fn nullable_core(options: &str) -> String {
    format!("nullable-core = {{ path = '{BENCHES}/../nullable-core'{options} }}")
}

/// The lines of a manifest that depend on serde, serde_json and garde.
pub fn serde_and_garde(features_of_garde: &[&str]) -> String {
    format!(
        "serde = {{ version = '1', features = ['derive'] }}\nserde_json = '1'\n\
         garde = {{ version = '0.23', features = {features_of_garde:?} }}"
    )
}

/// A function `trip::<T>(text)` that reads a model, validates it and writes it.
pub const OUR_TRIP: &str = "fn trip<T: nullable_core::Attributes>(text: &str) -> Option<String> {
    Some(T::parse(text).ok()?.to_json_string())
}";

/// As [`OUR_TRIP`], by serde_json and garde.
pub const PEERS_TRIP: &str = "fn trip<T>(text: &str) -> Option<String>
where
    T: serde::Serialize + serde::de::DeserializeOwned + garde::Validate<Context = ()>,
{
    let model: T = serde_json::from_str(text).ok()?;
    model.validate().ok()?;
    serde_json::to_string(&model).ok()
}";

pub struct Program {
    folder: PathBuf,
}

impl Program {
    /// Its dependencies have the versions of the benchmarks' lock file. Ours are built as if they came from a registry,
    /// as the peers do: cargo would keep incremental state for a crate that it finds by a path.
    pub fn new(folder: PathBuf, dependencies: &str) -> Self {
        let manifest = format!(
            "[package]\nname = 'program'\nedition = '2024'\n[workspace]\n[dependencies]\n{dependencies}\n\
             [profile.dev.package.'*']\nincremental = false\n"
        );
        fs::create_dir_all(folder.join("src")).unwrap();
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::copy(Path::new(BENCHES).join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        Self { folder }
    }

    /// The next build compiles it again, whether or not it has changed.
    pub fn write_source(&self, source: &str) {
        fs::write(self.folder.join("src/main.rs"), source).unwrap();
    }

    /// A command that runs in its folder, and under which cargo builds into [`Self::target`].
    pub fn command(&self, name: &str) -> Command {
        let mut command = Command::new(name);
        command.current_dir(&self.folder).env("CARGO_TARGET_DIR", self.target());
        command
    }

    pub fn target(&self) -> PathBuf {
        self.folder.join("target")
    }
}
