"""What a user meets before and beside the notebooks: missing tools and the archive."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from unittest import mock

import pytest

from publish import ROOT, BuildError, advice, archive, notebooks, toolchain


def complaint(folder: Path, tools: Path) -> str:
    """What run.py says in a new copy of the project, with only these tools on the path."""
    shutil.copy(ROOT / "run.py", folder)
    shutil.copytree(ROOT / "publish", folder / "publish")
    command = [sys.executable, "run.py", "appendix"]
    done = subprocess.run(command, cwd=folder, env={"PATH": str(tools)}, capture_output=True)
    assert done.returncode == 1
    (line,) = done.stderr.decode().splitlines()
    return line


def test_a_missing_jdk_gets_one_line(tmp_path: Path) -> None:
    assert complaint(tmp_path, tmp_path).startswith("Java was not found: install a JDK")


def test_a_missing_maven_gets_one_line(tmp_path: Path) -> None:
    (tmp_path / "java").symlink_to(toolchain.java()[0])
    assert complaint(tmp_path, tmp_path).startswith("Maven was not found: install it")


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux finds fonts through fontconfig")
def test_a_missing_font_gets_one_line(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    (tmp_path / "fonts.conf").write_text("<fontconfig></fontconfig>")
    monkeypatch.setenv("FONTCONFIG_FILE", str(tmp_path / "fonts.conf"))
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", f'-Duser.home="{tmp_path}"')  # Java caches fonts there.
    monkeypatch.delenv("CONDA_PREFIX", raising=False)  # Under conda the advice names its fonts.
    with pytest.raises(BuildError, match=r"^Java finds no font.*dejavu"):
        toolchain.require_font()


@pytest.mark.parametrize(
    ("system", "thing", "expected"),
    [
        ("darwin", "maven", "brew install maven"),
        ("win32", "pandoc", "winget install JohnMacFarlane.Pandoc"),
        ("win32", "maven", "see maven.apache.org"),
    ],
)
def test_advice_fits_the_system(system: str, thing: str, expected: str) -> None:
    with mock.patch("sys.platform", system), mock.patch.dict(os.environ, clear=True):
        assert advice.advice(thing) == expected


def test_advice_under_conda_is_to_use_conda(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("CONDA_PREFIX", "envs/sebp")
    assert advice.advice("font") == "conda install -c conda-forge fontconfig fonts-conda-forge"


@pytest.mark.parametrize(
    ("messages", "cause"),
    [
        ("Retrying (Retry(total=4))\nNo matching distribution found for a", "network"),
        ("ERROR: No matching distribution found for a==1", "no ready build for Python 3."),
        ("OSError: [Errno 28] No space left on device", "disk is full"),
        ("something new", "messages are above"),
    ],
)
def test_a_failure_of_pip_gets_its_own_cause(messages: str, cause: str) -> None:
    assert cause in toolchain.pip_failure(messages)


def test_an_unknown_kernel_is_named() -> None:
    command = [sys.executable, "run.py", "appendix", "--kernel=python"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert done.stderr == "--kernel is python, but must be jjava or ijava\n"


def test_jupyter_keeps_out_of_the_users_folders(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("JUPYTERLAB_SETTINGS_DIR", "elsewhere")
    places = [value for name, value in toolchain.environment().items() if "JUPYTER" in name]
    assert places
    assert all(Path(place).is_relative_to(ROOT / "build") for place in places)


def test_an_unknown_notebook_gets_the_list(tmp_path: Path) -> None:
    for name in ("01-a", "07a-b", "07b-c", "07b-c-Copy1", "Untitled"):
        (tmp_path / f"{name}.ipynb").touch()
    assert [path.stem for path in notebooks.find(tmp_path, ["07"])] == ["07a-b", "07b-c"]
    with pytest.raises(BuildError, match="There are: 01-a, 07a-b, 07b-c"):
        notebooks.find(tmp_path, ["02"])


def packed(root: Path) -> tuple[list[str], list[str]]:
    left_out = archive.write(root, root / "build" / "appendix", root / "build" / "s.zip")
    with zipfile.ZipFile(root / "build" / "s.zip") as supplement:
        return [name.split("/", 1)[1] for name in supplement.namelist()], left_out


@pytest.fixture
def project(tmp_path: Path) -> Path:
    shutil.copy(ROOT / ".gitignore", tmp_path)
    for name in ("run.py", "lib/target/a.jar", ".venv/a", "build/appendix/index.html"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    return tmp_path


def test_the_archive_needs_no_git_and_is_the_same_each_time(project: Path) -> None:
    assert packed(project) == ([".gitignore", "run.py", "appendix/index.html"], [])
    first = (project / "build" / "s.zip").read_bytes()
    os.utime(project / "run.py", (10**9, 10**9))
    packed(project)
    assert (project / "build" / "s.zip").read_bytes() == first


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_the_archive_leaves_out_what_git_does_not_track(project: Path) -> None:
    for command in (["init", "-q"], ["add", "."]):
        subprocess.run(["git", *command], cwd=project, check=True)
    (project / "patients.csv").touch()
    assert packed(project) == ([".gitignore", "run.py", "appendix/index.html"], ["patients.csv"])
