#!/usr/bin/env python3
"""Make what is handed out, from the WebAssembly in FOLDER: the playground, the npm package and the VS Code extension.

Usage: bundle.py FOLDER
"""
import base64
import hashlib
import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

APP = Path(__file__).resolve().parents[1]
TOOLS = APP / "node_modules/.bin"
DEBIAN_PACKAGES = ["libfmt-dev", "tao-pegtl-dev", "nlohmann-json3-dev", "libcli11-dev", "emscripten"]
FOR_NODE = ["--platform=node", "--external:vscode", "--external:./program.js"]


def output_of(*command: str | Path, folder: Path = APP) -> str:
    return subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


def bundled(entry: str, *flags: str) -> tuple[str, set[str]]:
    """The entry with all that it imports, and the folders of the npm packages among that."""
    with tempfile.TemporaryDirectory() as scratch:
        code, facts = Path(scratch, "code"), Path(scratch, "facts")
        output_of(TOOLS / "esbuild", entry, "--bundle", "--minify", "--target=es2022", "--log-level=warning",
                  f"--outfile={code}", f"--metafile={facts}", *flags)
        inputs = json.loads(facts.read_text("utf-8"))["inputs"]
        packages = {found[0] for path in inputs if (found := re.match(".*node_modules/(@[^/]+/)?[^/]+", path))}
        return code.read_text("utf-8"), packages


def licences(packages: set[str]) -> str:
    """The notices of mgu, of what is compiled into it, and of these npm packages."""
    files = {"mgu": APP.parent / "LICENSE"}
    files |= {name: Path("/usr/share/doc", name, "copyright") for name in DEBIAN_PACKAGES}
    files |= {package.rpartition("node_modules/")[2]: file for package in sorted(packages)
              for file in (APP / package).iterdir() if file.stem.lower() == "license"}
    return "".join(f"== {name}\n{file.read_text('utf-8')}\n" for name, file in files.items() if file.exists())


def make_playground(build: Path) -> None:
    script, packages = bundled("playground/src/main.ts")
    parts = {
        "SCRIPT": script,
        "HASH": "sha256-" + base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        "STYLE": bundled("playground/src/style/page.css")[0],
        "WORKER": (build / "checker.js").read_text("utf-8") + ";\n" + bundled("playground/src/worker.ts")[0],
        "WASM": base64.b64encode((build / "checker.wasm").read_bytes()).decode(),
        "LICENCES": licences(packages),
    }
    for name, text in parts.items():
        if re.search("</script|</style|<!--", text, re.I):
            sys.exit(f"bundle.py: {name} has text that would end its element early")
    page = re.sub("@([A-Z]+)@", lambda blank: parts[blank[1]], (APP / "playground/index.html").read_text("utf-8"))
    (build / "index.html").write_text(page, "utf-8")


def stage(name: str, build: Path, launcher: str) -> Path:
    """A copy of app/NAME without its sources, with mgu's version, and with the program for Node at `launcher`."""
    folder = build / name
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(APP / name, folder, ignore=shutil.ignore_patterns("src", "*.cpp"))
    manifest = json.loads((folder / "package.json").read_text("utf-8")) | {"version": (build / "version").read_text()}
    (folder / "package.json").write_text(json.dumps(manifest, indent=2), "utf-8")
    program = folder / launcher
    program.parent.mkdir(exist_ok=True)
    for file in ["program.js", "program.wasm"]:
        shutil.copy(build / file, program.parent)
    program.write_text(bundled("node/src/mgu.ts", *FOR_NODE)[0], "utf-8")
    program.chmod(0o755)
    return folder


def make_npm_package(build: Path) -> None:
    folder = stage("node", build, "mgu")
    (folder / "LICENSE").write_text(licences(set()), "utf-8")
    (folder / output_of("npm", "pack", "--silent", folder=folder).strip()).replace(build / "mgu.tgz")


def make_extension(build: Path) -> None:
    folder = stage("vscode", build, "server/mgu.js")
    script, packages = bundled("vscode/src/extension.ts", *FOR_NODE)
    (folder / "extension.js").write_text(script, "utf-8")
    (folder / "LICENSE").write_text(licences(packages), "utf-8")
    output_of(TOOLS / "vsce", "package", "--no-dependencies", "--allow-missing-repository", "--out", build / "mgu.vsix",
              folder=folder)


if __name__ == "__main__":
    for make in (make_playground, make_npm_package, make_extension):
        make(Path(sys.argv[1]).resolve())
