"""Runs clang-tidy once for each unity batch of the build. scripts/lint runs this.

Several checks and warnings look only at the main file, so they would pass over sources that a unity file includes.
The sources of a batch are therefore joined into one real file, and the places in the report are mapped back.
"""

import argparse
import hashlib
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass, replace
from pathlib import Path

from batches import Batch, read_batches
from sources import SOURCE_FOLDERS, find_files, include_closure

_USING_CHECK = "misc-unused-using-decls"
_USING_DECLARATION = re.compile(r"^\s*using\s+(?!namespace\b|enum\b)[^=;]*::[^=;]*;", re.MULTILINE)
_WARNING_COUNT = re.compile(r"^\d+ (warnings?|errors?)( and \d+ errors?)? generated\.\n", re.MULTILINE)


@dataclass(frozen=True)
class Run:
    """One run of clang-tidy."""

    batch: Batch
    options: tuple[str, ...]
    key: str
    """A hash of all that decides the outcome."""
    effort: int
    """A guess at how long it takes, which is good only for putting runs in order."""
    needs_moc: bool


@dataclass(frozen=True)
class Outcome:
    passed: bool
    report: str
    cpu_seconds: float


class JoinedSources:
    """Several sources written one after another into one file."""

    def __init__(self, path: Path, sources: tuple[Path, ...]) -> None:
        self._path = path
        self._places: list[str] = []
        lines: list[bytes] = []
        for source in sources:
            own_lines = source.read_bytes().splitlines()
            self._places += (f"{source}:{number}" for number in range(1, len(own_lines) + 1))
            lines += own_lines
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(b"\n".join(lines) + b"\n")

    def map_back(self, report: str) -> str:
        """Replaces each place in the joined file with the same place in its source."""
        place = re.escape(str(self._path)) + r":(\d+)"
        return re.sub(place, lambda match: self._places[min(int(match[1]), len(self._places)) - 1], report)


class Linter:
    """Lints the batches of one build folder, and remembers there which have passed."""

    def __init__(self, root: Path, build: Path) -> None:
        self._root = root
        self._build = build
        self._passes = build / "lint" / "passed"
        version = subprocess.run(["clang-tidy", "--version"], capture_output=True, check=True).stdout
        # The line that names the processor says nothing about the checks.
        self._rules = re.sub(rb".*Host CPU.*", b"", version) + (root / ".clang-tidy").read_bytes()
        self._rules += Path(__file__).read_bytes()

    def plan(self, batch: Batch) -> list[Run]:
        """The runs that check a batch."""
        runs = [self._run_of(batch, ())]
        # In the joined file, a later source's use of a name would hide that a using-declaration of it is unused.
        for source in batch.sources[:-1]:
            if _USING_DECLARATION.search(source.read_text(encoding="utf-8")):
                alone = replace(batch, name=f"{batch.name}/using/{source.relative_to(self._root)}", sources=(source,))
                runs.append(self._run_of(alone, (f"--checks=-*,{_USING_CHECK}",)))
        return runs

    def has_passed(self, run: Run) -> bool:
        return (self._passes / run.key).exists()

    def execute(self, run: Run) -> Outcome:
        path = self._build / "lint" / "joined" / f"{run.batch.name.removesuffix('.cpp')}.cpp"
        joined = JoinedSources(path, run.batch.sources)
        rules = f"--config-file={self._root / '.clang-tidy'}"
        command = ["clang-tidy", "--quiet", rules, *run.options, str(path), "--", *run.batch.flags]
        outcome = _measure(command, self._build)
        if outcome.passed:
            self._passes.mkdir(exist_ok=True)
            (self._passes / run.key).touch()
        return replace(outcome, report=joined.map_back(_WARNING_COUNT.sub("", outcome.report)))

    def _run_of(self, batch: Batch, options: tuple[str, ...]) -> Run:
        files = include_closure(self._root, batch.sources)
        digest = hashlib.sha256(self._rules + repr((batch.sources, batch.flags, options)).encode())
        for file in sorted(files):
            digest.update(bytes(file) + hashlib.sha256(file.read_bytes()).digest())
        libraries = {include.name for includes in files.values() for include in includes if include.target is None}
        effort = 0 if options else _effort(batch, libraries)
        return Run(batch, options, digest.hexdigest(), effort, any(name.endswith(".moc") for name in libraries))


def _effort(batch: Batch, libraries: set[str]) -> int:
    """The size of the sources, plus what the headers of the large libraries cost, in bytes of source."""
    heavy = sum("Eigen/" in name or name == "qcustomplot.h" for name in libraries)
    uses_qt = any(name.startswith("Q") for name in libraries)
    return sum(source.stat().st_size for source in batch.sources) + 100_000 * heavy + 50_000 * uses_qt


def _measure(command: list[str], folder: Path) -> Outcome:
    with tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as output:
        with subprocess.Popen(command, cwd=folder, stdout=output, stderr=subprocess.STDOUT) as process:
            _, status, usage = os.wait4(process.pid, 0)
        output.seek(0)
        return Outcome(status == 0, output.read(), usage.ru_utime + usage.ru_stime)


def _run_moc(settings: Path) -> None:
    """Runs the one command of a target's autogen step. Building that step would first build all the libraries."""
    subprocess.run(["cmake", "-E", "cmake_autogen", str(settings), "Release"], check=True)


def lint(root: Path, build: Path, paths: list[Path], jobs: int) -> bool:
    """Lints the batches that have a source in or below `paths`, prints what it finds, and says whether all passed."""
    batches = read_batches(root, build)
    covered = {source for batch in batches for source in batch.sources}
    problems = [
        f"{source} is not part of the build, so it cannot be linted."
        for source in find_files(root, SOURCE_FOLDERS, (".cpp",))
        if source not in covered
    ]
    problems += (f"{path} has no source." for path in paths if not any(file.is_relative_to(path) for file in covered))
    if problems:
        print(*problems, sep="\n")
        return False

    linter = Linter(root, build)
    chosen = [batch for batch in batches if any(file.is_relative_to(path) for file in batch.sources for path in paths)]
    runs = [run for batch in chosen for run in linter.plan(batch)]
    due = sorted((run for run in runs if not linter.has_passed(run)), key=lambda run: run.effort, reverse=True)
    print(f"clang-tidy: {len(due)} to run, {len(runs) - len(due)} unchanged since they passed.", flush=True)
    for settings in sorted({run.batch.moc_settings for run in due if run.needs_moc}):
        _run_moc(settings)

    all_passed = True
    pool = ThreadPoolExecutor(jobs)
    try:
        names = {pool.submit(linter.execute, run): run.batch.name for run in due}
        for future in as_completed(names):
            outcome = future.result()
            all_passed &= outcome.passed
            verdict = "passed" if outcome.passed else "FAILED"
            print(f"{outcome.report}{verdict} {outcome.cpu_seconds:5.1f} s CPU  {names[future]}", flush=True)
    finally:
        pool.shutdown(cancel_futures=True)
    return all_passed


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"{text} is not a whole number above zero")
    return int(text)


def main() -> int:
    root = Path(__file__).resolve().parent.parent
    parser = argparse.ArgumentParser(prog="scripts/lint", description="Runs clang-tidy once for each unity batch.")
    parser.add_argument("paths", nargs="*", type=Path, default=[root], help="lint only the batches of these sources")
    parser.add_argument("-j", "--jobs", type=_positive, default=os.cpu_count() or 1, help="batches to lint at a time")
    parser.add_argument("--build", type=Path, required=True, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    paths = [path.resolve() for path in arguments.paths]
    return 0 if lint(root, arguments.build.resolve(), paths, arguments.jobs) else 1


if __name__ == "__main__":
    sys.exit(main())
