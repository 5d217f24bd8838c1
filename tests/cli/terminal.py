"""A program on a pseudo-terminal, for a test to type at."""

import os
import pty
import select
import signal
import time
from collections.abc import Mapping

from tests.harness.programs import Command

PATIENCE_SECONDS = 30


class Terminal:
    def __init__(self, command: Command, env: Mapping[str, str]) -> None:
        self.unread = b""
        self.status: int | None = None
        self.pid, self.master = pty.fork()
        if self.pid == 0:
            try:
                signal.signal(signal.SIGINT, signal.SIG_DFL)
                os.execvpe(command[0], tuple(command), {**os.environ, **env})
            finally:
                os._exit(127)

    def close(self) -> None:
        if self.status is None:
            os.kill(self.pid, signal.SIGKILL)
            os.waitpid(self.pid, 0)
        os.close(self.master)

    def type(self, keys: str) -> None:
        os.write(self.master, keys.encode())

    def read_until(self, text: str) -> str:
        """What was shown before the text."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while text.encode() not in self.unread:
            if not self._read(deadline):
                raise AssertionError(f"the program ended without {text!r}: {self.unread!r}")
        before, _, self.unread = self.unread.partition(text.encode())
        return before.decode()

    def wait(self) -> int:
        """The exit status, which is negative after a signal."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while self._read(deadline):
            pass
        self.status = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        return self.status

    def _read(self, deadline: float) -> bool:
        """Gives False once the program has closed the terminal."""
        if not select.select([self.master], [], [], max(deadline - time.monotonic(), 0))[0]:
            raise AssertionError(f"timed out after {self.unread!r}")
        try:
            shown = os.read(self.master, 4096)
        except OSError:
            return False
        self.unread += shown.replace(b"\r", b"")
        return bool(shown)
