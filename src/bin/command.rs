//! The `butterfly-lab` command.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    butterfly_lab::cli::main()
}

#[cfg(target_arch = "wasm32")]
fn main() {}
