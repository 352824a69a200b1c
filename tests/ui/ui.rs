//! Compile errors, as users see them. After changing a message, run with `TRYBUILD=overwrite` and read the diff.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// The compiler that the snapshots were made with. Others word their errors differently.
const COMPILER: &str = "rustc 1.95.";
/// Set for the run of this test that records its snapshots instead of comparing them.
const COPIES: &str = "FORMWORK_UI_COPIES";

#[test]
fn mistakes_do_not_compile() {
    if let Some(copies) = env::var_os(COPIES) {
        trybuild::TestCases::new().compile_fail(Path::new(&copies).join("*.rs"));
    } else if has_the_snapshots_compiler() {
        trybuild::TestCases::new().compile_fail("cases/*.rs");
    } else {
        fail_with_our_messages();
    }
}

fn has_the_snapshots_compiler() -> bool {
    let rustc = env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
    Command::new(rustc).arg("--version").output().unwrap().stdout.starts_with(COMPILER.as_bytes())
}

/// Records this compiler's errors for copies of the cases, and looks in them for each message of ours.
fn fail_with_our_messages() {
    let copies = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui");
    if copies.exists() {
        fs::remove_dir_all(&copies).unwrap();
    }
    fs::create_dir_all(&copies).unwrap();
    let files: Vec<_> = fs::read_dir("cases").unwrap().map(|file| file.unwrap().path()).collect();
    let (snapshots, cases): (Vec<_>, Vec<_>) =
        files.iter().partition(|file| file.extension().is_some_and(|extension| extension == "stderr"));
    let copy = |file: &Path| copies.join(file.file_name().unwrap());
    for case in cases {
        fs::copy(case, copy(case)).unwrap();
    }
    let mut again = Command::new(env::current_exe().unwrap());
    let output = again.env(COPIES, &copies).env("TRYBUILD", "overwrite").output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    for snapshot in snapshots {
        let (mut missing, printed) = (our_messages(snapshot), our_messages(&copy(snapshot)));
        assert!(!missing.is_empty(), "{} has no message of ours", snapshot.display());
        missing.retain(|message| !printed.contains(message));
        assert!(missing.is_empty(), "{} lacks {missing:#?}", copy(snapshot).display());
    }
}

/// The derive's errors, and those of our traits without what they quote, since compilers spell types differently.
fn our_messages(snapshot: &Path) -> Vec<String> {
    let ours = |line: &str| {
        let Some(unmet) = line.strip_prefix("error[E0277]: ") else {
            return line.strip_prefix("error: ").map(str::to_owned);
        };
        let unquoted = unmet.split('`').step_by(2).collect::<Vec<_>>().join("``");
        (!unquoted.starts_with("the trait bound")).then_some(unquoted)
    };
    fs::read_to_string(snapshot).unwrap().lines().filter_map(ours).collect()
}
