"""Runs the notebooks and typesets them. All mathematics is in the Java library."""

import signal
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TEMPLATES = ROOT / "publish" / "templates"

# Jupyter's validator would import this parser of IRIs, which no notebook needs, and which takes
# two seconds to build its grammars. None makes the import fail, and the validator allows for that.
sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]


class BuildError(Exception):
    """A failure whose message is all that the user needs to see."""


def stop_on_signals() -> None:
    """Treats a closed terminal and a polite kill like Ctrl-C, so that the clean-up runs."""
    for name in ("SIGHUP", "SIGTERM", "SIGBREAK"):
        # Under nohup the first is ignored, and stays so.
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) != signal.SIG_IGN:
            signal.signal(getattr(signal, name), signal.default_int_handler)
