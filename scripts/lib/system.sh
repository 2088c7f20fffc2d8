# What comes from the system's package manager: libraries, small tools and browsers.

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    else
        has sudo || fail "this needs root, and there is no sudo: $*"
        sudo "$@"
    fi
}

apt_update() {
    [ -n "${APT_UPDATED:-}" ] || as_root apt-get update -qq
    APT_UPDATED=1
}

# apt_satisfy DEPENDS: the argument is written as a Depends field, such as "a, b | c".
apt_satisfy() {
    apt_update
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get satisfy -qq -y --no-remove --no-install-recommends "$1" >/dev/null
}

# system_install DEPENDS "HOMEBREW ARGUMENTS" "what to do elsewhere"
system_install() {
    if has apt-get; then
        say "Installing $1 with apt-get"
        apt_satisfy "$1" || fail "$3"
    elif has brew && [ -n "$2" ]; then
        say "Installing $2 with Homebrew"
        brew install $2
    else
        fail "$3"
    fi
}

need_certificates() {
    if has apt-get && [ ! -s /etc/ssl/certs/ca-certificates.crt ]; then
        system_install ca-certificates "" "install the ca-certificates package"
    fi
}

has_browser() { node scripts/lib/browsers.js "$1"; }

# Of two names, the first is Debian's and the second Ubuntu's.
need_chromium() {
    has_browser chromium || system_install "chromium | chromium-browser, fonts-dejavu-core" \
        "--cask google-chrome" "install Chromium or Chrome, or set CHROMIUM to its path"
}

# Debian also has Chromium without its windows, which opens a page in half the time.
need_quick_chromium() {
    local shell=chromium-headless-shell
    [ -z "${CHROMIUM:-}" ] || return 0
    if ! has $shell && has apt-get && apt_update && apt-cache show $shell >/dev/null 2>&1; then
        system_install "$shell, fonts-dejavu-core" "" "set CHROMIUM to the path of Chromium or Chrome"
    fi
    if has $shell; then export CHROMIUM="$(command -v $shell)"; else need_chromium; fi
}

# Without one, Chinese is drawn as boxes of another width. macOS has its own.
need_cjk_font() {
    [ "$(uname)" != Linux ] || { has fc-list && [ -n "$(fc-list :lang=zh-cn)" ]; } ||
        system_install "fontconfig, fonts-wqy-microhei" "" "install a font for Chinese"
}

need_firefox() {
    has_browser firefox || system_install "firefox-esr | firefox" \
        "--cask firefox" "install Firefox, or set FIREFOX to its path"
}

# WebKitGTK is for Linux only, and its test is skipped elsewhere.
need_webkit() {
    [ "$(uname)" != Linux ] || { has_browser webkit && has Xvfb; } ||
        system_install "webkit2gtk-driver | webkitgtk-webdriver, xvfb" "" \
            "install Xvfb and WebKitGTK's WebKitWebDriver, or set WEBKIT to its path"
}
