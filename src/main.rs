//! The `butterfly-lab` command.

fn main() -> std::process::ExitCode {
    butterfly_lab::cli::main()
}
