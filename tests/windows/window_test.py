"""Does the same job by keyboard in the window of the zip and in that of Linux."""

from pathlib import Path

from side_by_side import PROGRAM, PROJECT, TAP, SideBySideTest
from wine import LINUX, focus, press, wait_for, xdotool


def press_in_main_window(shortcut: str) -> None:
    """Wine sometimes misses that a window has become active, so this clicks the empty end of the menu bar first."""
    focus("Stillcut$")
    xdotool("getactivewindow", "mousemove", "--window", "%1", "800", "8", "click", "1", "sleep", "1")
    press(shortcut)


def choose_file(shortcut: str, dialog: str, name: str) -> None:
    press_in_main_window(shortcut)
    focus(f"^{dialog}$")
    press("End", "shift+Home")
    xdotool("type", "--delay", "100", name)
    press("Return")


class WindowTest(SideBySideTest):
    def do_the_job(self, folder: Path, *program: object) -> None:
        # The folder's name is not in ASCII. Those of the files must be, since xdotool can type nothing else into Wine.
        for old, new in ((PROJECT, "job.stillcut"), (TAP, "tap.csv"), (PROGRAM, "pin.nc")):
            (folder / old).rename(folder / new)
        window = self.start(*program, folder=folder)
        self.addCleanup(window.kill)
        choose_file("ctrl+o", "Open Project", "job.stillcut")
        choose_file("ctrl+i", "Import Measurement", "tap.csv")
        focus("^Import Measurement$")
        press("Return")
        choose_file("ctrl+k", "Open Program", "pin.nc")
        choose_file("ctrl+e", "Export Chart", "line.pdf")
        choose_file("ctrl+p", "Save Set-up Sheet", "sheet.pdf")
        choose_file("ctrl+shift+s", "Save Project", "saved.stillcut")
        wait_for(lambda: all((folder / name).exists() for name in ("line.pdf", "sheet.pdf", "saved.stillcut")), "the files")
        press_in_main_window("ctrl+q")
        self.assertEqual(window.wait(60), 0)

    def test_a_tap_and_a_program_give_the_same_chart_sheet_and_project(self) -> None:
        self.do_the_job(self.windows, "wine", self.program.with_name("stillcut.exe"))
        self.do_the_job(self.linux, LINUX / "stillcut")
        self.assertIn("Line 28: T3, grooving 3 mm wide", self.text_of(self.windows / "line.pdf"))
        self.assert_same_numbers_in_pdf("line.pdf")
        self.assert_same_numbers_in_pdf("sheet.pdf")
        windows, linux = ((folder / "saved.stillcut").read_bytes() for folder in (self.windows, self.linux))
        self.assertIn("tap.csv", windows.decode())
        self.assert_same_json(windows, linux)
