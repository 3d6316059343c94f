# shellcheck shell=bash disable=SC2034
# The Debian packages that each job needs, and how to get them. The other scripts source this file.

build_packages=(g++ cmake ninja-build libfmt-dev tao-pegtl-dev libcli11-dev nlohmann-json3-dev libedit-dev)
test_packages=(catch2 python3 ocaml-nox swi-prolog-core libbenchmark-dev
  ocaml-source libounit-ocaml-dev libre-ocaml-dev libbase-ocaml-dev ocaml-compiler-libs)
lint_packages=(clang-format-14 clang-tidy-19 flake8 mypy python3-numpy shellcheck git)
packing_packages=(dpkg-dev file groff-base git)
playground_packages=(emscripten python3)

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
