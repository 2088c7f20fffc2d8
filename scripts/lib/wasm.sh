# Builds the page and the solver's module, and installs the tools for that.

TRUNK_VERSION=0.21.14

# has_version COMMAND VERSION
has_version() { has "$1" && [ "$("$1" --version)" = "$1 $2" ]; }

# compile_tool COMMAND CRATE VERSION [FLAG...]
# A first build waits for this, so the tool gets no debugging aids or TLS, and little optimisation.
compile_tool() {
    say "Compiling $2 $3 into $TOOLS (a few minutes, once)"
    cargo install "$2" --version "$3" --bin "$1" --root "$TOOLS" --force --no-default-features \
        --debug --config scripts/lib/light-tools.toml "${@:4}"
    hash -r
}

# Takes Trunk ready built from conda-forge or Homebrew, if their package manager is here.
fetch_trunk() {
    local conda
    if conda="$(command -v micromamba || command -v mamba || command -v conda)"; then
        say "Installing Trunk from conda-forge into $TOOLS"
        mkdir -p "$TOOLS/bin"
        "$conda" create --quiet --yes --prefix "$TOOLS/conda" --override-channels \
            --channel conda-forge "trunk=$TRUNK_VERSION" >/dev/null &&
            ln -sf "$TOOLS/conda/bin/trunk" "$TOOLS/bin"
    elif has brew; then
        say "Installing Trunk with Homebrew"
        brew install trunk
    fi
    hash -r
    has_version trunk $TRUNK_VERSION
}

need_wasm_tools() {
    need_rust
    need_wasm_target
    has_version trunk $TRUNK_VERSION || fetch_trunk ||
        compile_tool trunk trunk $TRUNK_VERSION --locked
    # The command must be of the very version that the crate is.
    local bindgen
    bindgen="$(sed -n '/^name = "wasm-bindgen"/{n;s/[^0-9.]//gp;}' Cargo.lock)"
    has_version wasm-bindgen "$bindgen" ||
        compile_tool wasm-bindgen wasm-bindgen-cli "$bindgen" --config scripts/lib/wasm-bindgen.toml
}

# run_trunk PROFILE COMMAND [FLAG...]
# Cargo fetches and builds first, so that Trunk can stay offline and download no tools.
run_trunk() {
    say "Building the page"
    for_wasm cargo fetch --locked
    for_wasm cargo build --locked --profile "$1" --package butterfly-lab-page --target $WASM
    for_wasm trunk "${@:2}" --offline --locked
}

# build_pages PROFILE [FLAG...]: the site and the one-file page, in dist/.
build_pages() {
    run_trunk "$1" build "${@:2}"
    node scripts/lib/pack.js
}

# build_module FEATURE FOLDER [FLAG...]: the library as an ES module, without the page.
build_module() {
    for_wasm cargo rustc --locked --package butterfly-lab --lib --crate-type cdylib \
        --features "$1" --profile web --target $WASM
    wasm-bindgen --target web --no-typescript --out-dir "$2" --out-name "$1" "${@:3}" \
        target/wasm/$WASM/web/butterfly_lab.wasm
}
