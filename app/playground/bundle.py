#!/usr/bin/env python3
"""Make the playground one file: FOLDER/index.html, from the page's sources and FOLDER/checker.{js,wasm}."""
import base64
import hashlib
import json
import re
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
DEBIAN_PACKAGES = ["libfmt-dev", "tao-pegtl-dev", "nlohmann-json3-dev", "emscripten"]


def bundled(entry: str) -> str:
    command = [str(HERE / "node_modules/.bin/esbuild"), entry, "--bundle", "--minify", "--target=es2022"]
    return subprocess.run(command, cwd=HERE, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


def licences() -> str:
    """The notices of all the code that is in the page."""
    packages = json.loads((HERE / "package-lock.json").read_text("utf-8"))["packages"]
    files = {"mgu": HERE.parents[1] / "LICENSE"}
    files |= {name: Path("/usr/share/doc", name, "copyright") for name in DEBIAN_PACKAGES}
    files |= {folder.removeprefix("node_modules/"): HERE / folder / "LICENSE"
              for folder, package in packages.items() if folder and not package.get("dev")}
    return "".join(f"\n== {name}\n{file.read_text('utf-8')}" for name, file in files.items() if file.exists())


def main(folder: Path) -> None:
    script = bundled("src/main.ts")
    parts = {
        "SCRIPT": script,
        "HASH": "sha256-" + base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        "STYLE": bundled("src/style/page.css"),
        "WORKER": (folder / "checker.js").read_text("utf-8") + ";\n" + bundled("src/worker.ts"),
        "WASM": base64.b64encode((folder / "checker.wasm").read_bytes()).decode(),
        "LICENCES": licences(),
    }
    for name, text in parts.items():
        if re.search("</script|</style|<!--", text, re.I):
            sys.exit(f"bundle.py: {name} has text that would end its element early")
    page = re.sub("@([A-Z]+)@", lambda blank: parts[blank[1]], (HERE / "index.html").read_text("utf-8"))
    (folder / "index.html").write_text(page, "utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
