# Finds a Rust that is new enough. One that the user has is never removed, updated or hidden
# from their shell: where it will not do, a second one goes into the tool folder.

OWN_RUST="$TOOLS/rust"
RUST_COMMANDS=(cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt)
RUST_VERSION="$(sed -n 's/^rust-version = "\(.*\)"/\1/p' page/Cargo.toml)"
WASM=wasm32-unknown-unknown
WASM_ENV=(CARGO_TARGET_DIR="$PWD/target/wasm")

# is_recent_rust RUSTC
is_recent_rust() {
    local minor
    minor="$("$1" --version 2>/dev/null | cut -d . -f 2)" || return 1
    [ "$minor" -ge "$(cut -d . -f 2 <<<"$RUST_VERSION")" ]
}

# has_wasm_target RUSTC
has_wasm_target() { [ -d "$("$1" --print target-libdir --target $WASM 2>/dev/null)" ]; }

# The official toolchain, by a rustup of its own that leaves ~/.rustup and the profile alone.
own_rust_from_rustup() {
    local home="$TOOLS/rustup"
    has curl || system_install curl curl "install curl"
    say "Installing Rust into $TOOLS with rustup"
    curl --proto '=https' -sSf https://sh.rustup.rs |
        RUSTUP_HOME="$home" CARGO_HOME="$home" RUSTUP_INIT_SKIP_PATH_CHECK=yes sh -s -- -y -q \
            --no-modify-path --profile minimal --component clippy,rustfmt --target $WASM \
            >/dev/null || return 1
    ln -s "$home"/toolchains/stable-* "$OWN_RUST"
}

# Debian's newest compiler. It is unpacked, as installing it would remove rustc and rustup.
own_rust_from_debian() {
    has apt-get && apt_update && apt-cache show rustc-web >/dev/null 2>&1 ||
        fail "install Rust $RUST_VERSION or later, with its $WASM target, from https://rustup.rs"
    say "Unpacking Debian's Rust into $TOOLS"
    local root="$TOOLS/debian" runtime libraries deb command
    runtime="$(apt-cache depends libstd-rust-web-dev | grep -o 'libstd-rust-web-[0-9][0-9.]*')"
    rm -rf "$root"
    mkdir -p "$root/wrappers/bin"
    (cd "$root" && apt-get download -qq -o APT::Sandbox::User="$(id -un)" rustc-web cargo-web \
        rustfmt-web rust-web-clippy rust-web-src libstd-rust-web-dev "$runtime")
    for deb in "$root"/*.deb; do
        dpkg-deb --extract "$deb" "$root"
        dpkg-deb --field "$deb" Depends | tr , '\n' | sed '/rust/d; /^$/d; s/^ //' >>"$root/depends"
        rm "$deb"
    done

    local linker="lld-$(sed -n 's/^libllvm\([0-9]*\).*/\1/p' "$root/depends")"
    apt_satisfy "$(sort -u "$root/depends" | tr '\n' ,) $linker"
    ln -s "/usr/bin/$linker" "$root/usr/bin/rust-lld"
    libraries="$(dirname "$root"/usr/lib/*/librustc_driver-*.so)"
    for command in "${RUST_COMMANDS[@]}"; do
        printf '#!/usr/bin/env bash\nPATH=%q:"$PATH" LD_LIBRARY_PATH=%q exec %q "$@"\n' \
            "$root/usr/bin" "$libraries" "$root/usr/bin/$command" >"$root/wrappers/bin/$command"
    done
    chmod +x "$root"/wrappers/bin/*
    ln -s "$root/wrappers" "$OWN_RUST"
}

need_own_rust() {
    is_recent_rust "$OWN_RUST/bin/rustc" && return
    mkdir -p "$TOOLS/bin"
    rm -f "$OWN_RUST"
    own_rust_from_rustup || own_rust_from_debian
    is_recent_rust "$OWN_RUST/bin/rustc" ||
        fail "no Rust $RUST_VERSION or later could be installed: get one from https://rustup.rs"
}

# Makes the tool folder's Rust the one that the scripts and scripts/env find.
use_own_rust() {
    need_own_rust
    for command in "${RUST_COMMANDS[@]}"; do ln -sf "$OWN_RUST/bin/$command" "$TOOLS/bin"; done
    hash -r
    say "To use this Rust in your own shell: source scripts/env"
}

need_rust() {
    need_certificates
    has cc && has make || system_install "gcc, libc-dev, make" "" \
        "install a C compiler, which Rust links with (macOS: xcode-select --install)"
    has cargo && is_recent_rust rustc && return
    say "There is no Rust $RUST_VERSION or later on the path"
    use_own_rust
}

has_lints() { cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1; }

need_lints() {
    has_lints && return
    say "Adding rustfmt and clippy"
    has rustup && rustup component add rustfmt clippy && has_lints || use_own_rust
}

need_wasm_target() {
    has_wasm_target rustc && return
    if [ ! -e "$OWN_RUST" ] && has rustup; then
        say "Adding Rust's WebAssembly target with rustup"
        rustup target add $WASM && has_wasm_target rustc && return
    fi
    need_own_rust
    WASM_ENV+=(PATH="$OWN_RUST/bin:$PATH")
    # Debian's compiler comes without the target, but with the source to build it from.
    has_wasm_target "$OWN_RUST/bin/rustc" ||
        WASM_ENV+=(RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort)
}

# Runs a command with the compiler that can build for WebAssembly.
for_wasm() { env "${WASM_ENV[@]}" "$@"; }
