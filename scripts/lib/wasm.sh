# Builds the page and the solver's module, and installs the tools for that.

TRUNK_VERSION=0.21.14

# need_crate COMMAND CRATE VERSION [FLAG...]
# Most of a first build goes here, so a tool is compiled as lightly as it can be: with no
# optimisation, debugging aids or TLS.
need_crate() {
    has "$1" && [ "$("$1" --version)" = "$1 $3" ] && return
    say "Installing $2 $3 into $TOOLS (a few minutes, once)"
    cargo install "$2" --version "$3" --bin "$1" --root "$TOOLS" --force --no-default-features \
        --debug --config scripts/lib/light-tools.toml "${@:4}"
}

need_wasm_tools() {
    need_rust
    need_wasm_target
    need_crate trunk trunk "$TRUNK_VERSION" --locked
    need_crate wasm-bindgen wasm-bindgen-cli \
        "$(sed -n '/^name = "wasm-bindgen"/{n;s/[^0-9.]//gp;}' Cargo.lock)"
}

# run_trunk PROFILE COMMAND [FLAG...]
# Cargo fetches and builds first, so that Trunk can stay offline and download no tools.
run_trunk() {
    say "Building the page"
    for_wasm cargo fetch --locked
    for_wasm cargo build --locked --profile "$1" --package butterfly-lab-page --target $WASM
    for_wasm trunk "${@:2}" --offline --locked
}

# optimise_wasm FILE: wasm-opt in place, skipped if it has already seen this input.
# It gains no speed, but the page needs it to stay within the download limit.
# Functions of like names have like code, and compress best if they stand together.
optimise_wasm() {
    local kept="target/wasm/optimised/$(basename "$1")"
    mkdir -p "$(dirname "$kept")"
    if ! cmp -s "$1" "$kept.input"; then
        wasm-opt -O2 --one-caller-inline-max-function-size 0 --reorder-functions-by-name \
            --strip-debug --strip-producers "$1" -o "$kept"
        cp "$1" "$kept.input"
    fi
    cp "$kept" "$1"
}

# build_module FEATURE FOLDER [FLAG...]: the library as an ES module, without the page.
build_module() {
    for_wasm cargo rustc --locked --lib --crate-type cdylib --features "$1" --profile web --target $WASM
    wasm-bindgen --target web --no-typescript --out-dir "$2" --out-name "$1" "${@:3}" \
        target/wasm/$WASM/web/butterfly_lab.wasm
    optimise_wasm "$2/$1_bg.wasm"
}

# pack_pages LEVEL: finishes the site and writes the one-file page, at this level of xz.
pack_pages() {
    has xz || system_install xz-utils xz "install XZ Utils"
    node scripts/lib/pack.js "$1"
}

build_site() {
    run_trunk web build --release
    optimise_wasm dist/page_bg.wasm
    pack_pages -6e
}
