"""Finds Java and Maven, builds the jar and sets up Jupyter. Uses only the standard library."""

import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from publish import ROOT, BuildError

JAR = ROOT / "lib" / "target" / "sebp-all.jar"
VENV = (ROOT / ".venv").resolve()  # Several checkouts may link to one.
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
JUPYTER = ROOT / "build" / "jupyter"
INSTALL_JDK = "install a JDK, version 17 or later (Debian, Ubuntu: apt install default-jdk)"


def fingerprint(paths: Iterable[Path]) -> str:
    """A digest of these files, and of all files in these folders."""
    digest = hashlib.sha256()
    for path in paths:
        for file in sorted(path.rglob("*")) if path.is_dir() else [path]:
            if file.is_file():
                digest.update(file.relative_to(path.parent).as_posix().encode() + b"\0")
                digest.update(file.read_bytes())
    return digest.hexdigest()


@cache
def java() -> tuple[str, str]:
    """The path and the version of the JDK that Maven uses too: JAVA_HOME's, else the path's."""
    home = os.environ.get("JAVA_HOME")
    found = shutil.which("java", path=str(Path(home, "bin")) if home else None)
    if not found and home:
        raise BuildError(f"JAVA_HOME is {home}, which has no Java: unset it, or {INSTALL_JDK}")
    if not found:
        raise BuildError(f"Java was not found: {INSTALL_JDK}")
    modules = subprocess.run([found, "--list-modules"], capture_output=True, text=True).stdout
    version = re.search(r"^jdk\.jshell@((\d+)\S*)", modules, re.MULTILINE)
    if not version or int(version[2]) < 17:
        raise BuildError(f"{found} is too old or only a runtime: {INSTALL_JDK}")
    return found, version[1]


def run(command: Sequence[str | Path], failure: str, env: dict[str, str] | None = None) -> None:
    """Runs a command in the project's folder, with its output on the console."""
    sys.stdout.flush()
    if subprocess.run(command, cwd=ROOT, env=env).returncode:
        raise BuildError(failure)


def maven(*arguments: str) -> None:
    java()
    found = shutil.which("mvn")
    if not found:
        raise BuildError("Maven was not found: install it (Debian, Ubuntu: apt install maven)")
    # Some Mavens end with a colour code even in batch mode.
    env = os.environ | {"MAVEN_OPTS": "-Djansi.noreset=true " + os.environ.get("MAVEN_OPTS", "")}
    run([found, "-B", "-ntp", *arguments], "Maven failed; its messages are above.", env)


def build_jar(checked: bool = False) -> None:
    """Builds the jar with all checks and tests, or else without, if its sources have changed."""
    java()
    inputs = [ROOT / "pom.xml", ROOT / "lib" / "pom.xml", ROOT / "lib" / "src" / "main"]
    stamp = JAR.with_suffix(".stamp")
    sources = fingerprint(inputs)
    if checked:
        maven("-Plint", "verify")
    elif not (stamp.exists() and stamp.read_text() == sources + fingerprint([JAR])):
        print("Building the library")
        maven("-q", "-Dmaven.test.skip", "package")
    stamp.write_text(sources + fingerprint([JAR]))


def require_font() -> None:
    """Fails early, and in one line, where every chart would fail later."""
    with tempfile.TemporaryDirectory() as folder:
        probe = [
            java()[0],
            "-Djava.awt.headless=true",
            "-cp",
            str(JAR),
            "sebp.notebook.internal.chart.Fonts",
        ]
        if subprocess.run(probe, cwd=folder, capture_output=True).returncode:
            raise BuildError(
                "Java finds no font to draw charts with: install one "
                "(Debian, Ubuntu: apt install fontconfig fonts-dejavu-core libharfbuzz0b)"
            )


def install_packages(requirements: str) -> None:
    """Makes .venv and installs the pinned packages, unless that is done already."""
    # A virtual environment does not survive a move, so its place is part of its stamp.
    place = VENV / "place.stamp"
    if not (PYTHON.exists() and place.exists() and place.read_bytes() == bytes(VENV)):
        print("Making .venv")
        clear = ["--clear"] if place.exists() else []  # Never empty one that the user made.
        made = subprocess.run([sys.executable, "-m", "venv", *clear, VENV], capture_output=True)
        if made.returncode:
            raise BuildError(
                "Python could not make .venv: install its venv module "
                "(Debian, Ubuntu: apt install python3-venv), and see that this folder is writable"
            )
        place.write_bytes(bytes(VENV))
    stamp = VENV / f"{requirements}.stamp"
    pins = fingerprint([ROOT / "requirements.txt", ROOT / requirements])
    if not (stamp.exists() and stamp.read_text() == pins):
        print(f"Installing the packages of {requirements}")
        pip = ["-m", "pip", "--disable-pip-version-check", "install", "-q", "--no-compile"]
        failure = "pip could not install the packages; it needs the network this once."
        run([PYTHON, *pip, "-r", requirements], failure, environment())
        stamp.write_text(pins)


def environment() -> dict[str, str]:
    """Variables under which Jupyter reads and writes nothing of the user's own set-up."""
    foreign = ("JUPYTER", "JJAVA_", "IPYTHON", "PYTHONPATH", "PYTHONHOME", "SEBP_PUBLISH")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(foreign)}
    return kept | {
        "PATH": str(PYTHON.parent) + os.pathsep + os.environ.get("PATH", ""),
        "PYTHONUTF8": "1",
        "JUPYTER_PATH": str(JUPYTER / "data"),
        "JUPYTER_DATA_DIR": str(JUPYTER / "data"),
        "JUPYTER_CONFIG_DIR": str(JUPYTER / "config"),
        "JUPYTER_RUNTIME_DIR": str(JUPYTER / "runtime"),
        "IPYTHONDIR": str(JUPYTER / "ipython"),
    }


def write_kernel_spec() -> None:
    """Describes JJava on the JDK found, without its launcher, which costs a second JVM."""
    folder = JUPYTER / "data" / "kernels" / "java"
    folder.mkdir(parents=True, exist_ok=True)
    # A third of a notebook's time went into optimising the Java compiler that reads its cells.
    numeric = ["sebp/*", "REPL/*", "org/apache/commons/*", "java/lang/FdLibm*", "java/util/Dual*"]
    directives = [
        {"match": [f"{classes}.*" for classes in numeric], "c2": {"Exclude": False}},
        {"match": "*.*", "c2": {"Exclude": True}},
    ]
    (folder / "jit.json").write_text(json.dumps(directives))
    spec = {
        "argv": [
            java()[0],
            "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED",
            "-XX:+UseSerialGC",
            "-XX:+UnlockDiagnosticVMOptions",
            f"-XX:CompilerDirectivesFile={folder / 'jit.json'}",
            "-Djava.awt.headless=true",
            "-Dfile.encoding=UTF-8",
            "-Duser.language=en",
            "-Duser.country=US",
            *os.environ.get("JJAVA_JVM_OPTS", "").split(),
            "-jar",
            str(VENV / "share" / "jupyter" / "kernels" / "java" / "jjava.jar"),
            "{connection_file}",
        ],
        "display_name": "Java",
        "language": "java",
        "interrupt_mode": "message",
    }
    (folder / "kernel.json").write_text(json.dumps(spec, indent=1))


def set_up(requirements: str = "requirements.txt") -> dict[str, str]:
    """Everything that a notebook needs. Returns the environment to run Jupyter in."""
    build_jar()
    require_font()
    install_packages(requirements)
    write_kernel_spec()
    return environment()
