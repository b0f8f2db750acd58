"""Does the same job by keyboard in the window of the zip and in that of Linux."""

from pathlib import Path

from side_by_side import PROGRAM, PROJECT, TAP, SideBySideTest
from wine import LINUX, focus, press, wait_for, xdotool

MAIN = "Stillcut$"


def choose_file(shortcut: str, dialog: str, name: str) -> None:
    focus(MAIN)
    press(shortcut)
    focus(f"^{dialog}$")
    xdotool("type", "--delay", "100", name)
    press("Return")


class WindowTest(SideBySideTest):
    def do_the_job(self, folder: Path, *program: object) -> None:
        window = self.start(*program, folder=folder)
        self.addCleanup(window.kill)
        choose_file("ctrl+o", "Open Project", PROJECT)
        choose_file("ctrl+i", "Import Measurement", TAP)
        focus("^Import Measurement$")
        press("Return")
        choose_file("ctrl+k", "Open Program", PROGRAM)
        choose_file("ctrl+e", "Export Chart", "рядок.pdf")
        choose_file("ctrl+p", "Save Set-up Sheet", "Blatt ü.pdf")
        choose_file("ctrl+shift+s", "Save Project", "краще.stillcut")
        wait_for(lambda: all((folder / name).exists() for name in ("рядок.pdf", "Blatt ü.pdf", "краще.stillcut")), "the files")
        focus(MAIN)
        press("ctrl+q")
        self.assertEqual(window.wait(60), 0)

    def test_a_tap_and_a_program_give_the_same_chart_sheet_and_project(self) -> None:
        self.do_the_job(self.windows, "wine", self.program.with_name("stillcut.exe"))
        self.do_the_job(self.linux, LINUX / "stillcut")
        self.assertIn("Line 28: T3, grooving 3 mm wide", self.text_of(self.windows / "рядок.pdf"))
        self.assert_same_numbers_in_pdf("рядок.pdf")
        self.assert_same_numbers_in_pdf("Blatt ü.pdf")
        windows, linux = ((folder / "краще.stillcut").read_bytes() for folder in (self.windows, self.linux))
        self.assertIn(TAP, windows.decode())
        self.assert_same_json(windows, linux)
