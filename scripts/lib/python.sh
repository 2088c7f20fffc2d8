# Installs packages from PyPI into the tool folder.

NETWORKX_VERSION=3.2.1

# from_pypi PACKAGE FOLDER ADVICE: the advice is for a system on which pip cannot be installed.
from_pypi() {
    need_certificates
    python3 -m pip --version >/dev/null 2>&1 || system_install python3-pip python "$3"
    say "Installing $1 into $2"
    rm -rf "$2"
    PIP_ROOT_USER_ACTION=ignore python3 -m pip install --quiet --only-binary :all: --target "$2" "$1"
}

# For the test that runs the manual's Python.
need_networkx() {
    export PYTHONPATH="$TOOLS/networkx${PYTHONPATH:+:$PYTHONPATH}"
    python3 -c "import networkx" 2>/dev/null ||
        from_pypi "networkx==$NETWORKX_VERSION" "$TOOLS/networkx" "install Python 3 with NetworkX"
}
