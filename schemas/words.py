"""The words of languages, and the names of makers' series, from the files in `data/`."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

_FOLDER = Path(__file__).parent / "data"


@cache
def data_file(name: str) -> dict[str, Any]:
    """The content of one file."""
    return tomllib.loads((_FOLDER / f"{name}.toml").read_text("utf-8"))


def words_for(meaning: str) -> list[str]:
    """Every language's words and phrases for one meaning."""
    by_language: dict[str, str] = data_file("words")[meaning]
    return [word.strip() for listed in by_language.values() for word in listed.split(",")]
