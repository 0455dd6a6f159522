"""How to install what is missing, on the system that we run on."""

import os
import shutil
import sys

# The packages by the program that installs them. Where one has none, the thing comes built in.
PACKAGES = {
    "jdk": {
        "conda install -c conda-forge": "openjdk",
        "brew install": "--cask temurin",
        "winget install": "EclipseAdoptium.Temurin.21.JDK",
        "apt install": "default-jdk",
        "dnf install": "java-latest-openjdk-devel",
        "pacman -S": "jdk-openjdk",
    },
    "maven": {
        "conda install -c conda-forge": "maven",
        "brew install": "maven",
        "apt install": "maven",
        "dnf install": "maven",
        "pacman -S": "maven",
    },
    "font": {
        "conda install -c conda-forge": "fontconfig fonts-conda-forge",
        "apt install": "fontconfig fonts-dejavu-core libharfbuzz0b",
        "dnf install": "fontconfig dejavu-sans-fonts harfbuzz",
        "pacman -S": "fontconfig ttf-dejavu harfbuzz",
    },
    "venv": {"apt install": "python3-venv"},
    "pandoc": {
        "conda install -c conda-forge": "pandoc",
        "brew install": "pandoc",
        "winget install": "JohnMacFarlane.Pandoc",
        "apt install": "pandoc",
        "dnf install": "pandoc",
        "pacman -S": "pandoc-cli",
    },
}
HOMES = {
    "jdk": "adoptium.net",
    "maven": "maven.apache.org",
    "font": "dejavu-fonts.github.io",
    "venv": "python.org",
    "pandoc": "pandoc.org",
}


def installer() -> str | None:
    if "CONDA_PREFIX" in os.environ:
        return "conda install -c conda-forge"
    if sys.platform in (desktops := {"darwin": "brew install", "win32": "winget install"}):
        return desktops[sys.platform]
    linux = ("apt install", "dnf install", "pacman -S")
    return next((way for way in linux if shutil.which(way.split()[0], path=os.defpath)), None)


def advice(thing: str) -> str:
    """A command that installs the thing here, or else where to get it."""
    way = installer()
    return f"{way} {PACKAGES[thing][way]}" if way in PACKAGES[thing] else f"see {HOMES[thing]}"
