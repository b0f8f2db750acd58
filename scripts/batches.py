"""Reads from a CMake build folder which sources are compiled together, and with which flags."""

import json
import shlex
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from sources import SOURCE_FOLDERS, find_files, read_includes

_GCC_ONLY_FLAGS = ("-fcx-limited-range", "-Winvalid-pch", "-Wno-subobject-linkage")


@dataclass(frozen=True)
class Batch:
    """Sources that are compiled as one file. A source outside every unity batch is a batch by itself."""

    name: str
    """The target and the batch or file, as in "stillcut_core/stability"."""
    sources: tuple[Path, ...]
    flags: tuple[str, ...]
    """The compiler's flags, in a form that Clang takes."""
    moc_settings: Path
    """Where CMake describes the target's run of moc, if it has one."""


def _clang_flags(command: list[str]) -> Iterator[str]:
    """The flags of a compile command, without its files, its precompiled header and what only GCC knows."""
    words = iter(command[1:])
    for word in words:
        if word in ("-o", "-c"):
            next(words)
        elif word == "-include":
            header = next(words)
            if not header.endswith("cmake_pch.hxx"):
                yield from (word, header)
        elif word not in _GCC_ONLY_FLAGS:
            yield word
    # Clang's warnings reach the lint only as errors, and they count whether or not the build is strict about GCC's.
    if "-Wall" in command and "-Werror" not in command:
        yield "-Werror"


def _object_folder(entry: dict[str, str]) -> Path:
    """The folder "TARGET.dir" into which an entry of the compilation database compiles."""
    command = shlex.split(entry["command"])
    output = Path(entry["directory"], command[command.index("-o") + 1])
    return next(folder for folder in output.parents if folder.suffix == ".dir")


def read_batches(root: Path, build: Path) -> list[Batch]:
    """The batches of the build, with each of the project's sources in at most one of them."""
    entries = json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
    # The sanitized targets compile some sources a second time, and the ordinary targets take precedence.
    entries.sort(key=lambda entry: "sanitized" in _object_folder(entry).name)
    unclaimed = set(find_files(root, SOURCE_FOLDERS, (".cpp",)))
    batches = []
    for entry in entries:
        file = Path(entry["file"])
        is_unity = file.parent.name == "Unity"
        members = [Path(include.name) for include in read_includes(root, file)] if is_unity else [file]
        sources = tuple(source for source in map(Path.resolve, members) if source in unclaimed)
        if not sources:
            continue
        unclaimed.difference_update(sources)
        flags = tuple(_clang_flags(shlex.split(entry["command"])))
        objects = _object_folder(entry)
        label = file.stem.removeprefix("unity_").removesuffix("_cxx") if is_unity else sources[0].relative_to(root)
        moc_settings = objects.with_name(f"{objects.stem}_autogen.dir") / "AutogenInfo.json"
        batches.append(Batch(f"{objects.stem}/{label}", sources, flags, moc_settings))
    return batches
