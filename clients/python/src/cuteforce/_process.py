"""One Java process, and the protocol on its pipes, which the Java class `Pipe` describes."""

import contextlib
import os
import queue
import re
import subprocess
import tempfile
import threading
import warnings
import weakref
from collections import deque
from collections.abc import Sequence
from typing import IO, NamedTuple, cast

from cuteforce._command import command
from cuteforce._errors import CuteForceError, JavaError

_SURROGATE = re.compile("[\ud800-\udfff]")
_PREFIX = "cuteforce: "
_WARNING = _PREFIX + "warning: "
_WRONG_USAGE = 2
_LARGE = re.compile("(^|&)model=large($|&)")


class Reply(NamedTuple):
    """The files that were asked for, or an error; and what to add to each sentence's offsets."""

    error: str
    warnings: str
    files: dict[str, bytes]
    shifts: list[int]


Ticket = list[Reply]
"""Empty until the reply to its request has been read."""


class Process:
    """Takes requests from any thread, and never makes one wait to be sent."""

    def __init__(self, settings: str) -> None:
        words, environment = command()
        self._log = tempfile.TemporaryFile()  # noqa: SIM115 - It lives as long as the process.
        self._java = subprocess.Popen(
            [*words, "pipe", *(["--model", "large"] if _LARGE.search(settings) else [])],
            bufsize=1 << 16,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            env=environment,
            start_new_session=True,  # Ctrl+C is for Python. Java ends when its input does.
        )
        self._replies = cast(IO[bytes], self._java.stdout)
        self._requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._tickets: deque[tuple[Ticket, Sequence[str]]] = deque()
        self._sending = threading.Lock()
        self._receiving = threading.Lock()
        self._failure = ""
        self._owner = os.getpid()
        self.close = weakref.finalize(
            self, _stop, self._owner, self._java, self._requests, self._log
        )
        threading.Thread(target=_feed, args=(self._requests, self._java.stdin), daemon=True).start()
        try:
            self._start(settings)
        except BaseException:
            self.close()
            raise

    def _start(self, settings: str) -> None:
        self._requests.put(f"{settings}\n".encode())
        printed = b""
        while (line := self._replies.readline()) not in (b"ready\n", b""):
            printed += line
        if not line:
            status = self._java.wait()
            said = [*printed.decode(errors="replace").splitlines(), *self._logged()]
            ours = [line for line in said if line.startswith(_PREFIX) and _WARNING not in line]
            if not ours:
                raise JavaError(
                    "\n".join(["Java did not start; CuteForce needs 17 or later", *said])
                )
            kind = ValueError if status == _WRONG_USAGE else CuteForceError
            raise kind(ours[-1].removeprefix(_PREFIX))
        for remark in self._logged():
            if remark.startswith(_WARNING):
                warnings.warn(remark.removeprefix(_WARNING), stacklevel=5)

    def _logged(self) -> list[str]:
        self._log.seek(0)
        return self._log.read().decode(errors="replace").splitlines()

    @property
    def is_open(self) -> bool:
        """Whether it is neither closed, nor inherited through a fork."""
        return self.close.alive and self._owner == os.getpid()

    def send(self, text: str, files: Sequence[str], again: bool) -> Ticket:
        try:
            data = text.encode()
        except UnicodeEncodeError:
            data = _SURROGATE.sub("\ufffd", text).encode()
        head = f"{len(data)} {'again' if again else 'new'} {','.join(files)}\n"
        ticket: Ticket = []
        with self._sending:
            self._tickets.append((ticket, files))
            self._requests.put(head.encode() + data)
        return ticket

    def receive(self, ticket: Ticket) -> Reply:
        """Reads replies, which may be those of other callers, until a ticket has its own."""
        with self._receiving:
            while not ticket:
                if self._failure or not self.close.alive:
                    raise JavaError(self._failure or "the parser was closed before it answered")
                try:
                    self._read()
                except BaseException:
                    self.close()  # Interrupted within a reply, nobody could find the next.
                    raise
        return ticket[0]

    def _read(self) -> None:
        line = self._replies.readline()
        if line.endswith(b"\n"):
            size, error, end, *numbers = map(int, line.split())
            body = self._replies.read(size)
            if len(body) == size:
                ticket, names = self._tickets.popleft()
                remark, files = body[: error + end].decode(), {}
                for name, length in zip(names, numbers, strict=False):
                    files[name] = body[end : (end := end + length)]
                shifts = numbers[len(names) :]
                ticket.append(
                    Reply(remark, "", {}, []) if error else Reply("", remark, files, shifts)
                )
                return
        status = self._java.wait()
        if self.close.alive:
            cause = (
                f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
            )
            self._failure = "\n".join([f"the Java process {cause}", *self._logged()[-10:]])


def _feed(requests: "queue.SimpleQueue[bytes]", pipe: IO[bytes]) -> None:
    """Writes requests until an empty one. Those that wait go in one piece, which needs no GIL."""
    with contextlib.suppress(OSError), pipe:  # The reader reports a process that has died.
        while True:
            waiting = [requests.get()]
            waiting += [requests.get() for _ in range(requests.qsize())]
            if not all(waiting):
                return
            pipe.write(b"".join(waiting))
            pipe.flush()


def _stop(
    owner: int,
    java: "subprocess.Popen[bytes]",
    requests: "queue.SimpleQueue[bytes]",
    log: IO[bytes],
) -> None:
    if owner == os.getpid():
        requests.put(b"")
        java.terminate()  # So that it deletes its temporary files.
        try:
            java.wait(timeout=2)
        except subprocess.TimeoutExpired:
            java.kill()
            java.wait()
        cast(IO[bytes], java.stdout).close()
        log.close()
