#!/usr/bin/env python3
"""Type at a bare `mgu` on a pseudo-terminal: editing, history, completion and Ctrl-C."""
import argparse
import contextlib
import os
import pty
import select
import sys
import tempfile
import termios
import time
from pathlib import Path

# Catches a hang. It is no measure of speed.
PATIENCE_SECONDS = 60
UP, LEFT, CTRL_C, CTRL_D = "\x1b[A", "\x1b[D", "\x03", "\x04"
SUPPRESSIONS = Path(__file__).resolve().with_name("leaks.supp")
PROMPT, MORE = "\nmgu> ", "\n...  "

# Each session is a list of keys, with what must then appear, in order. They share one history.
SESSIONS: list[list[tuple[str, ...]]] = [
    [("λx. x\r", "- : 'a -> 'a", PROMPT),
     ("let twice f x =\r", MORE),
     ("  f (f x)\r", "val twice : ('a -> 'a) -> 'a -> 'a", PROMPT),
     ("let size = function\r", MORE),
     ("  | [] -> 0\r", MORE),
     ("  | _ -> 1\r", MORE),
     ("\r", "val size : 'a list -> int", PROMPT),
     ("let lost =\r", MORE),
     ("1 +", "1 +"),
     (CTRL_C, PROMPT),
     ("true\r", "- : bool", PROMPT),
     (f"[1]{LEFT}.\r", "- : float list", PROMPT),
     ("twi\t", "ce"),
     ("\r", "- : ('a -> 'a) -> 'a -> 'a", PROMPT),
     ("List.fold_\t", "fold_left", "fold_right", "List.fold_"),
     ("r\t", "ight"),
     ("\r", "- : ('a -> 'b -> 'b) -> 'a list -> 'b -> 'b", PROMPT),
     ("Random.State.bo\t", "ol"),
     (CTRL_C, PROMPT),
     (":lo\t", "ad"),
     (" hom\t", "ework.ml"),
     ("\r", "val answer : int", PROMPT),
     ("1 + true\r", "error", PROMPT),
     ("('x', \"é\")\r", "- : char * string", PROMPT)],
    [(f"{UP}\r", "é", "- : char * string", PROMPT)],
]


class Terminal:
    def __init__(self, mgu: Path, home: Path) -> None:
        self.unread = b""
        self.child, self.screen = pty.fork()
        if self.child == 0:
            os.chdir(home)
            os.execve(mgu, [str(mgu)], {"HOME": str(home), "TERM": "xterm", "LANG": "C",
                                        "LSAN_OPTIONS": f"suppressions={SUPPRESSIONS}"})

    def expect(self, text: str) -> None:
        while text.encode() not in self.unread:
            if not select.select([self.screen], [], [], PATIENCE_SECONDS)[0]:
                sys.exit(f"expected {text!r}, but saw only {self.unread.decode(errors='replace')!r}")
            self.unread += os.read(self.screen, 4096)
        self.unread = self.unread.partition(text.encode())[2]

    def rest(self) -> str:
        """What is written until mgu ends, such as a sanitizer's report."""
        with contextlib.suppress(OSError):  # how Linux says that the other side has closed
            while select.select([self.screen], [], [], PATIENCE_SECONDS)[0] and (more := os.read(self.screen, 4096)):
                self.unread += more
        return self.unread.decode(errors="replace")

    def press(self, keys: str) -> None:
        """Waits, as a person would, until the editor has the terminal and is asleep on the next key."""
        state = Path(f"/proc/{self.child}/stat")
        for _ in range(PATIENCE_SECONDS * 100):
            is_editing = not termios.tcgetattr(self.screen)[3] & termios.ICANON
            if is_editing and (not state.exists() or ") S " in state.read_text()):
                break
            time.sleep(0.01)
        os.write(self.screen, keys.encode())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mgu", type=Path, required=True, help="the program under test")
    mgu = parser.parse_args().mgu.resolve()
    with tempfile.TemporaryDirectory() as home:
        Path(home, "homework.ml").write_text("let answer = 42\n")
        for session in SESSIONS:
            terminal = Terminal(mgu, Path(home))
            terminal.expect(PROMPT)
            for keys, *texts in session:
                terminal.press(keys)
                for text in texts:
                    terminal.expect(text)
            terminal.press(CTRL_D)
            last_words = terminal.rest()
            if status := os.waitpid(terminal.child, 0)[1]:
                sys.exit(f"Ctrl-D ended mgu with the wait status {status}, after:\n{last_words}")
    print(f"{len(SESSIONS)} passed, 0 failed")
    return 0


if __name__ == "__main__":
    sys.exit(main())
