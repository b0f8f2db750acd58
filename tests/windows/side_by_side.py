"""Sets the zip beside the Linux build, in folders and on files with names in several scripts."""

import json
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

from wine import LINUX, ROOT, WineTest, package

PROJECT = "Welle größer 车削.stillcut"
TAP = "удар µm.csv"
PROGRAM = "штифт ø30.nc"


def numbers_and_rest(value: object, numbers: list[float]) -> object:
    """The JSON value with each number taken out and added to the list. The time that the run took is left out."""
    if isinstance(value, dict):
        return {key: numbers_and_rest(item, numbers) for key, item in value.items() if key != "solve_seconds"}
    if isinstance(value, list):
        return [numbers_and_rest(item, numbers) for item in value]
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        numbers.append(value)
        return "number"
    return value


class SideBySideTest(WineTest):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        with zipfile.ZipFile(package("zip")) as archive:
            archive.extractall(cls.drive / "Програми ü")
        cls.program = next(cls.drive.glob("Програми ü/*/stillcut-cli.exe"))
        cls.temporary = cls.drive / "Größe 临时"
        cls.temporary.mkdir()
        cls.start("wine", "reg", "add", r"HKCU\Environment", "/v", "TMP", "/d", rf"C:\{cls.temporary.name}", "/f").wait()
        cls.windows = cls.drive / "Aufträge 工作"
        cls.linux = cls.scratch / "linux"
        for folder, examples in ((cls.windows, cls.program.parent / "examples"), (cls.linux, ROOT / "resources/examples")):
            shutil.copytree(examples, folder)
            for old, new in (("petrakov.stillcut", PROJECT), ("tap-test.csv", TAP), ("pin.nc", PROGRAM)):
                (folder / old).rename(folder / new)

    def on_windows(self, *arguments: str) -> subprocess.CompletedProcess[bytes]:
        return self.call("wine", self.program, *arguments, folder=self.windows)

    def on_linux(self, *arguments: str) -> subprocess.CompletedProcess[bytes]:
        return self.call(LINUX / "stillcut-cli", *arguments, folder=self.linux)

    def assert_same_json(self, windows: bytes, linux: bytes) -> None:
        """The two systems round a sine or a logarithm differently in its last bit, which a fit or a search enlarges."""
        found: list[float] = []
        wanted: list[float] = []
        self.assertEqual(numbers_and_rest(json.loads(windows), found), numbers_and_rest(json.loads(linux), wanted))
        for one, other in zip(found, wanted):
            self.assertAlmostEqual(one, other, delta=1e-7 * abs(other))

    def assert_same_answer(self, *arguments: str) -> None:
        """Summaries and messages must agree byte for byte."""
        windows, linux = self.on_windows(*arguments), self.on_linux(*arguments)
        self.assertIn(linux.returncode, (0, 1), linux.stderr)
        self.assertEqual(
            (windows.returncode, windows.stdout.decode(), windows.stderr.decode()),
            (linux.returncode, linux.stdout.decode(), linux.stderr.decode()),
        )
        self.assert_same_json(self.on_windows(*arguments, "--json").stdout, self.on_linux(*arguments, "--json").stdout)

    def text_of(self, pdf: Path) -> str:
        return self.call("pdftotext", pdf, "-").stdout.decode()

    def assert_same_numbers_in_pdf(self, name: str) -> None:
        """The fonts differ, and with them the places where lines break."""
        windows, linux = (
            sorted(re.findall(r"\d+(?:[.,]\d+)*", self.text_of(folder / name))) for folder in (self.windows, self.linux)
        )
        self.assertGreater(len(linux), 20)
        self.assertEqual(windows, linux)
