"""Finds the project's C++ files and reads their includes."""

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

PRODUCT_FOLDERS = ("app", "core", "ui")
SOURCE_FOLDERS = (*PRODUCT_FOLDERS, "tests")

_INCLUDE = re.compile(r'\s*#\s*include\s*(["<])([^">]+)[">]')


@dataclass(frozen=True)
class Include:
    """One include directive."""

    line: int
    name: str
    target: Path | None
    """The project's file that it names, or None for a library's header or a generated file."""


def find_files(root: Path, folders: Iterable[str], suffixes: Iterable[str]) -> list[Path]:
    """The files with those suffixes in or below those folders, in order."""
    return sorted(file for folder in folders for suffix in suffixes for file in (root / folder).rglob(f"*{suffix}"))


def read_includes(root: Path, file: Path) -> list[Include]:
    """Every include of a file, whatever condition of the preprocessor it stands under."""
    includes = []
    for number, line in enumerate(file.read_text(encoding="utf-8").split("\n"), start=1):
        if match := _INCLUDE.match(line):
            delimiter, name = match.groups()
            folders = (file.parent, root) if delimiter == '"' else (root,)
            candidates = (Path(os.path.normpath(folder / name)) for folder in folders)
            target = next((path for path in candidates if path.is_relative_to(root) and path.is_file()), None)
            includes.append(Include(number, name, target))
    return includes


def include_closure(root: Path, files: Iterable[Path]) -> dict[Path, list[Include]]:
    """Those files and all the project's files that they include, directly or not, each with its own includes."""
    found: dict[Path, list[Include]] = {}
    pending = list(files)
    while pending:
        file = pending.pop()
        if file not in found:
            found[file] = read_includes(root, file)
            pending += (include.target for include in found[file] if include.target)
    return found
