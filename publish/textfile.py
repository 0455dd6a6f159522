"""Reads the text files that users edit by hand, as their editors save them."""

import codecs
import re
from pathlib import Path

from publish import BuildError

# UTF-32 first, since one of its marks begins with one of UTF-16's.
MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def read(path: Path) -> str:
    """The text, with \\n for line ends. A code page is refused, since it could only be guessed."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise BuildError(f"{path.name} cannot be read: {error.strerror}") from error
    encoding = next((name for mark, name in MARKS.items() if data.startswith(mark)), "utf-8-sig")
    try:
        text = re.sub(r"\r\n?", "\n", data.decode(encoding))
    except UnicodeDecodeError as error:
        before = error.object[: error.start].decode(encoding, "replace")
        raise not_unicode(path, before + "\ufffd") from error
    if "\0" in text:
        raise not_unicode(path, text[: text.index("\0")] + "\ufffd")
    return text


def not_unicode(path: Path, beginning: str) -> BuildError:
    lines = re.split(r"\r\n?|\n", beginning)
    return BuildError(
        f"{path.name}, line {len(lines)}: this is not UTF-8: {lines[-1][-60:]}\n"
        "Save the file with the encoding UTF-8."
    )


def line_of(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1
