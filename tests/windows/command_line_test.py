"""Gives the command line of the zip and that of Linux the same jobs."""

import os
import pty
import re
import shutil
import subprocess

from side_by_side import PROGRAM, PROJECT, TAP, SideBySideTest
from wine import ROOT


class CommandLineTest(SideBySideTest):
    def test_every_example_is_judged_alike(self) -> None:
        for example in sorted(self.linux.glob("*.stillcut")):
            with self.subTest(example.name):
                self.assert_same_answer("check", example.name)
                self.assert_same_answer("lobes", example.name, "--points", "100")

    def test_the_plans_agree(self) -> None:
        self.assert_same_answer("recommend", PROJECT)
        self.assert_same_answer("recommend", "boring-bar.stillcut")
        self.assert_same_answer("pass", "slender-shaft.stillcut")

    def test_a_tap_is_imported_alike(self) -> None:
        self.assert_same_answer("fit", TAP)

    def test_a_matlab_file_is_read_alike_whatever_the_temporary_folder_is_called(self) -> None:
        """It is read through that folder, whose path holds the user's name."""
        for folder in (self.windows, self.linux):
            shutil.copy(ROOT / "tests/core/formats/measurement/files/frf_matlab.mat", folder / "відгук.mat")
        before = set(self.temporary.iterdir())
        os.utime(self.temporary, (0, 0))
        self.assert_same_answer("fit", "відгук.mat")
        self.assertGreater(self.temporary.stat().st_mtime, 0)
        self.assertEqual(set(self.temporary.iterdir()), before)

    def test_a_recording_in_each_format_is_heard_alike(self) -> None:
        """A tone of 335 Hz lies between two multiples of the spindle's frequency, as chatter does."""
        sound = "aevalsrc=0.5*sin(2*PI*335*t)+0.05*random(0):d=3:s=48000"
        for name in ("звук.wav", "звук.flac", "звук.mp3", "звук.ogg", "звук.opus"):
            with self.subTest(name):
                self.call("ffmpeg", "-f", "lavfi", "-i", sound, self.linux / name)
                shutil.copy(self.linux / name, self.windows)
                windows, linux = (run("listen", name, "--rpm", "1000") for run in (self.on_windows, self.on_linux))
                self.assertIn("Chatter at 335 Hz", linux.stdout.decode())
                self.assertEqual((windows.stdout, windows.stderr), (linux.stdout, linux.stderr))

    def test_a_program_is_checked_and_mended_alike_and_keeps_its_line_ends(self) -> None:
        for ending in (b"\n", b"\r\n"):
            for folder in (self.windows, self.linux):
                (folder / "in.nc").write_bytes((folder / PROGRAM).read_bytes().replace(b"\n", ending))
            self.assert_same_answer("verify", PROJECT, "in.nc", "--fix", "нова.nc")
            mended = (self.windows / "нова.nc").read_bytes()
            self.assertEqual(mended, (self.linux / "нова.nc").read_bytes())
            self.assertNotEqual(mended, (self.windows / "in.nc").read_bytes())
            self.assertEqual(set(re.findall(rb"\r*\n", mended)), {ending})

    def test_the_sheet_and_the_report_hold_the_same_numbers(self) -> None:
        self.assert_same_answer("program", PROJECT, "-o", "Blatt ü.pdf", "-o", "table.csv")
        self.assert_same_numbers_in_pdf("Blatt ü.pdf")
        self.assertEqual((self.windows / "table.csv").read_bytes(), (self.linux / "table.csv").read_bytes())
        self.assert_same_answer("verify", PROJECT, PROGRAM, "-o", "звіт.pdf")
        self.assert_same_numbers_in_pdf("звіт.pdf")

    def test_a_project_saved_on_either_opens_on_the_other(self) -> None:
        self.assert_same_answer("improve", "boring-bar.stillcut", "-o", "краще.stillcut")
        saved = [folder / "краще.stillcut" for folder in (self.windows, self.linux)]
        windows, linux = (file.read_bytes() for file in saved)
        self.assert_same_json(windows, linux)
        saved[0].write_bytes(linux)
        saved[1].write_bytes(windows)
        self.assert_same_answer("check", "краще.stillcut")
        for file in saved:
            file.unlink()

    def test_a_whole_path_is_understood_and_named_in_an_error(self) -> None:
        path = self.windows_path(self.windows / PROJECT)
        self.assertEqual(self.on_windows("check", path).stdout, self.on_linux("check", PROJECT).stdout)
        refused = self.on_windows("check", path + "ї")
        self.assertEqual(refused.returncode, 2)
        self.assertIn(path + "ї", refused.stderr.decode())

    def test_a_console_shows_every_letter_in_any_code_page(self) -> None:
        screen, terminal = pty.openpty()
        streams = dict.fromkeys(("stdin", "stdout", "stderr"), terminal)
        subprocess.run(["wine", self.program, "check", "немає µ.stillcut"], env=self.environment, timeout=120, **streams)
        self.assertIn("немає µ.stillcut", re.sub(r"\x1b\[1?C", " ", os.read(screen, 10_000).decode()))
        os.close(screen)
        os.close(terminal)

    def test_charts_do_not_depend_on_the_scale_of_the_screen(self) -> None:
        pictures = []
        for dots_per_inch in (144, 96):
            key = r"HKCU\Control Panel\Desktop"
            self.call("wine", "reg", "add", key, "/v", "LogPixels", "/t", "REG_DWORD", "/d", dots_per_inch, "/f")
            self.shut_down()
            self.boot()
            self.assertEqual(self.on_windows("lobes", PROJECT, "-o", "a.png", "-o", "a.svg").returncode, 0)
            pictures.append([(self.windows / name).read_bytes() for name in ("a.png", "a.svg")])
        self.assertTrue(pictures[0] == pictures[1])
