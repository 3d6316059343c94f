"""Run clang-tidy on the given files, from the project's root. scripts/lint calls this.

clang-tidy spends most of its time on the standard headers, again for each file. So the sources that share
their compiler flags are included into one unit, and linted at once. A source whose private names clash
with an earlier one's moves on to a further unit.
"""
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path.cwd()
LIBRARY_NOISE = ["-Wno-deprecated-declarations"]  # Clang 19 finds one inside libstdc++ 12's std::stable_sort


@dataclass
class Unit:
    flags: tuple[str, ...]
    files: list[Path]

    def tidy(self) -> subprocess.CompletedProcess[str]:
        with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
            unit.writelines(f'#include "{file}"  // NOLINT(bugprone-suspicious-include)\n' for file in self.files)
            unit.flush()
            return subprocess.run(
                ["clang-tidy-19", "--quiet", "--config-file=.clang-tidy", f"--header-filter=^{re.escape(str(ROOT))}/",
                 f"--exclude-header-filter=^{re.escape(str(ROOT))}/build", unit.name, "--", *self.flags,
                 "-ferror-limit=0", *LIBRARY_NOISE], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)


def flags_of_sources() -> dict[Path, tuple[str, ...]]:
    """Of each command in the build, the flags that decide what the source means."""
    flags = {}
    for entry in json.loads(Path("build/compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        file = Path(entry["file"])
        members = re.findall(r'#include "(.*)"', file.read_text()) if file.parent.name == "Unity" else [file]
        # What the build keeps in another unit stays apart here, as its private names may clash.
        meaning = tuple(word for word in words if word.startswith(("-I", "-isystem", "-D", "-std")))
        for member in members:
            flags[Path(member)] = meaning + ("-DMGU_SECOND_UNIT",) * ("second" in file.name)
    return flags


def group(files: list[Path]) -> list[Unit]:
    """A file that the build does not compile takes the flags of the nearest that it does, or else the program's."""
    known = flags_of_sources()
    units: dict[tuple[str, ...], Unit] = {}
    for file in sorted(files, key=lambda file: (file.suffix == ".cpp", file)):
        neighbours = (source for folder in file.parents for source in known if source.parent == folder)
        flags = known[file if file in known else next(neighbours, ROOT / "app/main.cpp")]
        units.setdefault(flags, Unit(flags, [])).files.append(file)
    return list(units.values())


def lint(unit: Unit) -> bool:
    start = time.monotonic()
    run = unit.tidy()
    clashing = set(map(Path, re.findall(r"^(/.*?):\d+:\d+: error: .*\[clang-diagnostic-error\]", run.stdout, re.M)))
    if clashing and len(unit.files) > 1:
        moved = [file for file in unit.files[1:] if file in clashing] or unit.files[len(unit.files) // 2:]
        kept = [file for file in unit.files if file not in moved]
        return all([lint(Unit(unit.flags, kept)), lint(Unit(unit.flags, moved))])
    folder = os.path.relpath(os.path.commonpath(unit.files))
    print(f"clang-tidy: {folder}, {len(unit.files)} files, {time.monotonic() - start:.0f} s", flush=True)
    if run.returncode != 0:
        print(run.stdout, flush=True)
    return run.returncode == 0


def main() -> int:
    units = sorted(group([ROOT / name for name in sys.argv[1:]]), key=lambda unit: -len(unit.files))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return 0 if all(list(pool.map(lint, units))) else 1


if __name__ == "__main__":
    sys.exit(main())
