"""A fresh Wine prefix for each class of tests, and the means to work a window in it."""

import os
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LINUX = ROOT / "build/release/bin"


def package(ending: str) -> Path:
    """The newest package with that ending."""
    files = list((ROOT / "build/mingw").glob(f"stillcut-*-windows-x64.{ending}"))
    if not files:
        raise FileNotFoundError("There is no package for Windows. Run scripts/windows first.")
    return max(files, key=os.path.getmtime)


def wait_for(condition: Callable[[], object], what: str) -> None:
    deadline = time.monotonic() + 120
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited in vain for {what}.")
        time.sleep(0.2)


def xdotool(*arguments: str) -> str:
    return subprocess.run(["xdotool", *arguments], capture_output=True, text=True, timeout=120, check=True).stdout


def focus(title: str) -> None:
    """Waits for the window whose title matches, and gives it the keys."""
    # The search fails if there is no such window yet, and also if another closes while it runs.
    command = ["xdotool", "search", "--onlyvisible", "--name", title, "windowactivate", "--sync", "sleep", "2"]
    wait_for(lambda: subprocess.run(command, capture_output=True, timeout=120).returncode == 0, f"the window {title}")


def press(*keys: str) -> None:
    xdotool("key", "--delay", "300", *keys)


class WineTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        cls.scratch = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.drive = cls.scratch / "prefix/drive_c"
        cls.environment = os.environ | {
            "WINEPREFIX": str(cls.drive.parent),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
            "LC_ALL": "C.UTF-8",
            "XDG_CONFIG_HOME": str(cls.scratch),
            "XDG_DATA_HOME": str(cls.scratch),
        }
        cls.drive.parent.mkdir()
        manager = cls.start("openbox")
        cls.addClassCleanup(lambda: (manager.kill(), manager.wait()))
        cls.boot()
        cls.addClassCleanup(cls.shut_down)

    @classmethod
    def boot(cls) -> None:
        """Starts Wine's own processes. Started by a test, they would hold its pipes open."""
        cls.start("wineserver", "--persistent").wait()
        cls.start("wineboot").wait()

    @classmethod
    def shut_down(cls) -> None:
        cls.start("wineserver", "--kill").wait()
        cls.start("wineserver", "--wait").wait()

    @classmethod
    def start(cls, *command: object, folder: Path | None = None) -> subprocess.Popen[bytes]:
        quiet = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        return subprocess.Popen(map(str, command), env=cls.environment, cwd=folder, **quiet)

    def call(self, *command: object, folder: Path | None = None) -> subprocess.CompletedProcess[bytes]:
        return subprocess.run(
            map(str, command), env=self.environment, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=300
        )

    def windows_path(self, path: Path) -> str:
        return "C:\\" + "\\".join(path.relative_to(self.drive).parts)
