"""Starts the one JVM, and runs work in it so that Ctrl-C can stop it."""

import os
import re
import shlex
import shutil
import signal
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from pathlib import Path
from typing import Any, TypeVar

import jpype

from ._errors import InputError, JavaError, SolveError

Value = TypeVar("Value")

_LIBRARY = Path(__file__).parent / "lib"
_DEBIAN_JPYPE = Path("/usr/share/java/org.jpype.jar")
_OLDEST_JAVA = 17
_MACHINES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_REMEDY = f"install Java {_OLDEST_JAVA} or later, or set JAVA_HOME to its folder."

_starting = threading.Lock()
_owner: int | None = None


def named(name: str) -> Any:
    """Returns one of Finback's classes, by its name below org.finback."""
    return jpype.JClass("org.finback." + name)


def path(file: str | os.PathLike[str]) -> Any:
    """Java knows only the folder that it was started in, so it gets whole paths."""
    return jpype.JClass("java.nio.file.Path").of(os.path.abspath(file), [])


def run(work: Callable[[], Value], reword: Callable[[str], str] = str) -> Value:
    """Does the work on a thread of its own, while this one stays in Python, where it can be interrupted."""
    _start()
    outcome: Future[Value] = Future()
    attached: Future[Any] = Future()

    def worker() -> None:
        threads = jpype.JClass("java.lang.Thread")
        threads.attachAsDaemon()
        attached.set_result(threads.currentThread())
        try:
            outcome.set_result(work())
        except BaseException as error:
            outcome.set_exception(_translated(error, reword))
        finally:
            threads.detach()

    threading.Thread(target=worker, name="finback", daemon=True).start()
    try:
        # On Windows only a wait with a timeout notices Ctrl-C.
        while not wait([outcome], 0.1).done:
            pass
    except BaseException:
        attached.result().interrupt()
        wait([outcome])
        raise
    return outcome.result()


def _translated(error: BaseException, reword: Callable[[str], str]) -> BaseException:
    kinds: dict[str, type[Exception]] = {
        "org.finback.core.InputException": InputError,
        "org.finback.core.SolveException": SolveError,
        "java.io.UncheckedIOException": OSError,
        "java.lang.OutOfMemoryError": MemoryError,
    }
    for name, kind in kinds.items():
        if isinstance(error, jpype.JClass(name)):
            return kind(reword(str(error.getMessage())))
    return error


def _start() -> None:
    global _owner
    with _starting:
        if _owner is None:
            jars = sorted(str(jar) for jar in _LIBRARY.glob("*.jar"))
            if not jpype.isJVMStarted():
                _launch(jars)
            else:
                for jar in jars:
                    jpype.addClassPath(jar)
            _owner = os.getpid()
    if _owner != os.getpid():
        raise JavaError("A forked process cannot use its parent's Java: start processes by the method 'spawn'.")


def _launch(jars: list[str]) -> None:
    machine = _machine()
    if not jars:
        raise JavaError("The package has no jars: install it with pip, which builds them.")
    # Debian's JPype keeps its own jar among the system's, and does not find it there.
    if not (Path(jpype.__file__).parents[1] / "org.jpype.jar").exists() and _DEBIAN_JPYPE.exists():
        jars = [*jars, str(_DEBIAN_JPYPE)]
    given = shlex.split(os.environ.get("JAVA_OPTS", ""))
    options = [line for line in (_LIBRARY / "jvm.options").read_text().splitlines() if line.startswith("-")]
    if not any(re.fullmatch(r"-XX:\+Use\w+GC", option) for option in given):
        options += ["-XX:+UseParallelGC", "-XX:MaxNewSize=128m"]
    # With -Xrs the JVM leaves signals to Python. JPype takes Ctrl-C all the same, so that is put back.
    handler = signal.getsignal(signal.SIGINT)
    jpype.startJVM(machine, *options, "-Xrs", *given, classpath=jars, convertStrings=False, interrupt=True)
    if handler is not None and threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, handler)


def _machine() -> str:
    """Returns the JVM's library: that of JAVA_HOME, of the command `java`, or in one of the usual places."""
    home = os.environ.get("JAVA_HOME")
    command = shutil.which("java")
    folder = Path(home) if home else Path(command).resolve().parents[1] if command else None
    found = [folder / name for name in _MACHINES if folder and (folder / name).exists()]
    if not found and home:
        raise JavaError(f"There is no Java in '{home}': {_REMEDY}")
    try:
        library = found[0] if found else Path(jpype.getDefaultJVMPath())
    except (ValueError, OSError):
        raise JavaError(f"Finback found no Java: {_REMEDY}") from None
    release = library.parents[2] / "release"
    version = re.search(r'JAVA_VERSION="(\d+)', release.read_text()) if release.exists() else None
    if version and int(version[1]) < _OLDEST_JAVA:
        raise JavaError(f"The Java in '{release.parent}' is too old: {_REMEDY}")
    return str(library)
