# shellcheck shell=bash disable=SC2034
# The Debian packages that each job needs, and how to get them. The other scripts source this file.

build_packages=(g++ cmake ninja-build libfmt-dev tao-pegtl-dev libcli11-dev nlohmann-json3-dev libedit-dev)
test_packages=(catch2 python3 ocaml-nox swi-prolog-core libbenchmark-dev
  ocaml-source libounit-ocaml-dev libre-ocaml-dev libbase-ocaml-dev ocaml-compiler-libs)
lint_packages=(clang-format-14 clang-tidy-19 flake8 mypy python3-numpy shellcheck git)
clang_packages=(clang-19 libclang-rt-19-dev libc++-19-dev libc++abi-19-dev llvm-19)
packing_packages=(dpkg-dev file groff-base git)
wasm_packages=(emscripten python3)
editor_packages=(neovim)

# Installs those of the given packages that are lacking. Leaves standard input and output alone.
install_packages() {
  # Elsewhere than on Debian, CMake finds or fetches the libraries, and says what else it needs.
  command -v apt-get >/dev/null || return 0
  local installed package lacking=() as_root=()
  installed=$(dpkg-query --show --showformat '${db:Status-Status}:${Package} ' "$@" 2>/dev/null || true)
  for package in "$@"; do
    [[ " $installed" == *" installed:$package "* ]] || lacking+=("$package")
  done
  ((${#lacking[@]})) || return 0

  ((EUID == 0)) || as_root=(sudo)
  echo "Installing with ${as_root[*]:+sudo }apt-get: ${lacking[*]}" >&2
  {
    # One unreachable source fails the update, though the packages may come from another.
    "${as_root[@]}" apt-get update -qq || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends \
      -o Dpkg::Use-Pty=0 "${lacking[@]}"
  } >&2 </dev/null || {
    echo "Could not install them. As root, run: apt-get install ${lacking[*]}" >&2
    return 2
  }
}

node_modules=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/..")/app/node_modules

# Installs the npm packages that app/package-lock.json lists, unless they are there.
install_node_modules() {
  # Node from elsewhere than Debian brings its own npm, with which Debian's conflicts.
  command -v npm >/dev/null || install_packages npm
  local app=${node_modules%/*}
  cmp --silent "$app/package-lock.json" "$node_modules/installed.json" && return
  npm ci --prefix "$app" --ignore-scripts --no-audit --no-fund >&2
  cp "$app/package-lock.json" "$node_modules/installed.json"
}

# Runs tests that are written in TypeScript. The first argument is a folder for their JavaScript.
run_node_tests() {
  local file
  for file in "${@:2}"; do
    "$node_modules/.bin/esbuild" "$file" --bundle --platform=node --packages=external --log-level=warning \
      --outfile="$1/test.cjs"
    NODE_PATH=$node_modules node --test "$1/test.cjs"
  done
}
