# Sourced by the scripts. Each need_* function installs what is missing and says so.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

source scripts/env
PATH="$PWD/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null; }

source scripts/lib/system.sh
source scripts/lib/rust.sh
source scripts/lib/python.sh
source scripts/lib/node.sh
source scripts/lib/wasm.sh
