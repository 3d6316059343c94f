#!/usr/bin/env python3
"""Time `mgu lsp` from an edit to its marks, and watch its memory over many edits. Prints rows of a table.

The edits type and delete a line in the middle of the file, one character at a time, so most leave an error in it.
Each waits for its marks before the next is sent.
"""
import argparse
import itertools
import json
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import inputs

TYPED = 'let typed items = List.length (List.rev items) + String.length "a"'


class Server:
    def __init__(self, mgu: str, folder: Path, lines: int) -> None:
        self.process = subprocess.Popen([mgu, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.uri = (folder / "edited.ml").as_uri()
        half = inputs.joined([inputs.HOMEWORK], lines // 2)
        self.line = half.count("\n")
        self.exchange({"id": 1, "method": "initialize", "params": {"rootUri": folder.as_uri(), "capabilities": {}}})
        document = {"uri": self.uri, "languageId": "ocaml", "version": 0, "text": f"{half}\n{half}"}
        self.exchange({"method": "textDocument/didOpen", "params": {"textDocument": document}})

    def exchange(self, message: dict[str, Any]) -> float:
        """Sends a message, and gives the milliseconds until all of the reply is here."""
        assert self.process.stdin and self.process.stdout
        body = json.dumps({"jsonrpc": "2.0"} | message).encode()
        start = time.perf_counter()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()
        length = int(self.process.stdout.readline().split()[1])
        reply = self.process.stdout.read(len(b"\r\n") + length)
        elapsed = time.perf_counter() - start
        assert b'"capabilities"' in reply or b"publishDiagnostics" in reply, reply
        return 1000 * elapsed

    def edits(self, count: int) -> Iterator[float]:
        typing = [(at, at, letter) for at, letter in enumerate(TYPED)]
        deleting = [(at, at + 1, "") for at in reversed(range(len(TYPED)))]
        for version, (start, end, text) in zip(range(1, count + 1), itertools.cycle(typing + deleting)):
            span = {"start": {"line": self.line, "character": start}, "end": {"line": self.line, "character": end}}
            yield self.exchange({"method": "textDocument/didChange",
                                 "params": {"textDocument": {"uri": self.uri, "version": version},
                                            "contentChanges": [{"range": span, "text": text}]}})

    def resident_megabytes(self) -> float:
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.findall(r"VmRSS:\s*(\d+)", status)[0]) / 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mgu", default="build/mgu")
    parser.add_argument("--timed", type=int, default=1000, help="how many edits of a 2,000-line file are timed")
    parser.add_argument("--edits", type=int, default=100_000, help="over how many edits memory is watched")
    parser.add_argument("--lines", type=int, default=100, help="the size of the file for that")
    args = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        server = Server(args.mgu, Path(folder), 2000)
        times = statistics.quantiles(server.edits(args.timed), n=100)
        server.process.communicate()
        print(f"| From an edit to its marks, 2,000 lines | {times[49]:.1f} ms at the median | "
              f"{times[98]:.1f} ms at the 99th percentile | |", flush=True)

        server = Server(args.mgu, Path(folder), args.lines)
        early = args.edits // 100
        sizes = [server.resident_megabytes() for done, _ in enumerate(server.edits(args.edits), 1)
                 if done in (early, args.edits)]
        server.process.communicate()
        print(f"| The server's memory, {args.lines:,} lines | {sizes[1]:.1f} MB after {args.edits:,} edits | "
              f"{sizes[0]:.1f} MB after {early:,} | |")


if __name__ == "__main__":
    main()
