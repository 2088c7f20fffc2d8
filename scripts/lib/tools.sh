# Sourced by the scripts. Each need_* function installs what is missing and says so.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

TRUNK_VERSION=0.21.14
TOOLS="${BUTTERFLY_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/butterfly-lab/tools}"
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH:$HOME/.cargo/bin"
WASM_ENV=(CARGO_TARGET_DIR="$PWD/target/wasm")

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null; }

# system_install "DEBIAN PACKAGES" "HOMEBREW ARGUMENTS" "what to do elsewhere"
system_install() {
    if has apt-get; then
        say "Installing $1 with apt-get"
        local sudo=
        [ "$(id -u)" = 0 ] || sudo=sudo
        $sudo apt-get update -qq
        $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y $1 >/dev/null
    elif has brew && [ -n "$2" ]; then
        say "Installing $2 with Homebrew"
        brew install $2
    else
        fail "$3"
    fi
}

need_rust() {
    has cc || system_install build-essential "" "install a C compiler, which Rust links with (macOS: xcode-select --install)"
    has cargo && return
    has curl || system_install curl curl "install Rust from https://rustup.rs"
    say "Installing Rust with rustup"
    curl --proto '=https' -sSf https://sh.rustup.rs | sh -s -- -y --no-modify-path
}

need_node() {
    has npm || system_install "nodejs npm" node "install Node.js 20 or later from https://nodejs.org"
    [ "$(node -p 'parseInt(process.versions.node)')" -ge 20 ] || fail "Node.js $(node --version) is too old: install 20 or later from https://nodejs.org"
    cmp -s package-lock.json node_modules/.installed && return
    say "Installing the development packages with npm"
    npm ci --no-audit --no-fund
    cp package-lock.json node_modules/.installed
}

# Where rustup cannot fetch the target, Debian's compiler builds std from source.
need_wasm_target() {
    [ -d "$(rustc --print target-libdir --target wasm32-unknown-unknown)" ] && return
    local packages="rustc-web cargo-web rust-web-src rust-web-clippy rust-web-llvm lld-22"
    if ! dpkg -s $packages >/dev/null 2>&1; then
        say "Adding Rust's WebAssembly target with rustup"
        has rustup && rustup target add wasm32-unknown-unknown && return
        system_install "$packages" "" "install Rust's wasm32-unknown-unknown target"
    fi
    mkdir -p "$TOOLS/debian"
    ln -sf /usr/bin/{cargo,rustc,cargo-clippy,clippy-driver} "$TOOLS/debian"
    WASM_ENV+=(PATH="$TOOLS/debian:$PATH" CARGO_HOME="${CARGO_HOME:-$HOME/.cargo}" RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort)
}

# need_crate COMMAND CRATE VERSION [FLAG...]
need_crate() {
    has "$1" && [ "$("$1" --version)" = "$1 $3" ] && return
    say "Installing $2 $3 into $TOOLS (a few minutes, once)"
    cargo install "$2" --version "$3" --root "$TOOLS" --debug --force "${@:4}"
}

need_wasm_tools() {
    need_rust
    need_node
    has xz || system_install xz-utils xz "install the xz command"
    need_wasm_target
    need_crate trunk trunk "$TRUNK_VERSION" --locked
    need_crate wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"/{n;s/[^0-9.]//gp;}' Cargo.lock)"
}

need_chromium() {
    node scripts/lib/browsers.js chromium || system_install "chromium fonts-dejavu-core" "--cask google-chrome" "install Chromium or Chrome, or set CHROMIUM to its path"
}

need_firefox() {
    node scripts/lib/browsers.js firefox || system_install firefox-esr "--cask firefox" "install Firefox, or set FIREFOX to its path"
}

# Runs a command with the compiler that can build for WebAssembly.
for_wasm() { env "${WASM_ENV[@]}" "$@"; }

# optimise_wasm FROM TO: wasm-opt, skipped if it has already seen this input.
optimise_wasm() {
    local kept="target/wasm/optimised/$(basename "$2")"
    mkdir -p "$(dirname "$kept")"
    if ! cmp -s "$1" "$kept.input"; then
        wasm-opt --one-caller-inline-max-function-size 40 -Oz -Oz --strip-debug --strip-producers "$1" -o "$kept"
        cp "$1" "$kept.input"
    fi
    cp "$kept" "$2"
}

# build_module FEATURE FOLDER: the library as an ES module, without the page.
build_module() {
    for_wasm cargo rustc --locked --lib --crate-type cdylib --features "$1" --profile web --target wasm32-unknown-unknown
    wasm-bindgen --target web --out-dir "$2" --out-name "$1" target/wasm/wasm32-unknown-unknown/web/butterfly_lab.wasm
    optimise_wasm "$2/$1_bg.wasm" "$2/$1_bg.wasm"
}

build_site() {
    say "Building the page"
    # Cargo fetches and builds first, so that Trunk can stay offline and download no tools.
    for_wasm cargo fetch --locked
    for_wasm cargo build --locked --profile web --features page --bin page --target wasm32-unknown-unknown
    for_wasm trunk build --release --offline --locked
    optimise_wasm dist/page_bg.wasm dist/page_bg.wasm
    node scripts/lib/pack.js
}
