//! `Form::from_env` and `from_vars`.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Form};

use crate::{patched, read, split};

models! {
    #[attr(rename_all = "camelCase")]
    struct Config {
        #[attr(default = 8080, min = 1024)]
        port: u16,
        api_key: String,
        db: Option<Db>,
        #[attr(separator = ",")]
        peers: Option<Vec<u8>>,
        labels: Option<BTreeMap<String, String>>,
    }
    struct Db { host: String, #[attr(max = 9)] pool_size: Option<u8> }
}

fn vars(text: &str) -> Form {
    Form::from_vars("APP_", split(text))
}

#[test]
fn only_variables_with_the_prefix_are_read() {
    let text = "PORT=1&APPLE_PORT=1&APP_API_KEY=k&app_db_host=h&APP__PEERS=1,2&APP_LABELS_TEAM=t&APP_OTHER=o";
    for prefix in ["APP_", "APP", "app"] {
        assert_eq!(
            read::<Config>(Form::from_vars(prefix, split(text))),
            r#"{"port":8080,"apiKey":"k","db":{"host":"h"},"peers":[1,2],"labels":{"TEAM":"t"}}"#
        );
    }
}

#[test]
fn the_process_has_its_own() {
    models! {
        struct Package { name: String }
    }
    assert_eq!(Package::parse(Form::from_env("CARGO_PKG")).unwrap().name, env!("CARGO_PKG_NAME"));
}

#[test]
fn an_error_names_the_variable_as_it_is_spelled_or_would_be() {
    assert_eq!(
        read::<Config>(vars("App_Port=80&APP_DB_POOL_SIZE=10&APP_PEERS=1,x")),
        "App_Port min, APP_API_KEY required, APP_DB__HOST required, APP_DB_POOL_SIZE max, APP_PEERS[1] type"
    );
    assert_eq!(patched::<Config>(r#"{"apiKey":"k"}"#, vars("APP_PORT=1")), "APP_PORT min");
    assert_eq!(
        read::<Config>(Form::from_vars("", split("PROT=1&DB__HOST=h&DB__POOL_SIZE=x"))),
        "API_KEY required, DB__POOL_SIZE type"
    );
}

#[test]
fn a_variable_near_the_name_of_an_unset_field_is_misspelled() {
    for (sent, meant) in [
        ("APP_PROT", "APP_PORT"),
        ("APP_PEER", "APP_PEERS"),
        ("APP_DB_POOL_SIEZ", "APP_DB__POOL_SIZE"),
        ("APP_DB__POL_SIZE", "APP_DB__POOL_SIZE"),
        ("APP_BD__POOL_SIZE", "APP_DB__POOL_SIZE"),
        ("APP_LABLES__TEAM", "APP_LABELS__TEAM"),
    ] {
        let errors = Config::parse(vars(&format!("APP_API_KEY=k&APP_DB_HOST=h&{sent}=1"))).expect_err(sent);
        assert_eq!(
            (errors.len(), errors[0].path().to_string(), errors[0].code()),
            (1, sent.into(), "misspelled_field")
        );
        assert_eq!(errors[0].params()["expected"], meant);
    }
    assert_eq!(
        read::<Config>(vars("APP_API_KEY=k&APP_PORT=2000&APP_PORTS=1&APP_MODE=x")),
        r#"{"port":2000,"apiKey":"k"}"#
    );
}

#[test]
fn the_policy_for_unknown_keys_holds() {
    models! {
        #[attr(unknown = deny)]
        struct Strict { port: Option<u16> }
        #[attr(unknown = ignore)]
        struct Lax { port: Option<u16> }
    }
    assert_eq!(
        read::<Strict>(vars("APP_PROT=1&APP_A__B=1&PATH=/bin")),
        "APP_A__B unknown_field, APP_PROT unknown_field"
    );
    assert_eq!(read::<Lax>(vars("APP_PROT=1")), "{}");
}

#[cfg(unix)]
#[test]
fn a_value_that_is_not_text_is_a_fault_only_if_it_is_read() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;
    let with =
        |name| Form::from_vars("APP", [("APP_API_KEY", OsStr::new("k")), (name, OsStr::from_bytes(b"\xe9"))]);
    assert!(Config::parse(with("APP_NOTE")).is_ok());
    assert_eq!(Config::parse(with("APP_DB_HOST")).unwrap_err().to_string(), "APP_DB_HOST: is not UTF-8");
}
