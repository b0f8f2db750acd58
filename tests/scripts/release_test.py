"""Holds the man pages and the completion against the help of the built program."""

import gzip
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAMS = ROOT / "build/release/bin"
CLI = PROGRAMS / "stillcut-cli"


def output_of(*command: object) -> str:
    """What the command prints when there is no display."""
    environment = {"PATH": os.environ["PATH"], "LC_ALL": "C.UTF-8"}
    return subprocess.run(map(str, command), env=environment, capture_output=True, text=True, check=True).stdout


def flags_of(command: str) -> list[str]:
    return re.findall(r"^  (?:-\w, )?(--[\w-]+)", output_of(CLI, command, "--help"), re.MULTILINE)


def completions(*words: str) -> list[str]:
    script = 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _stillcut_cli; echo "${COMPREPLY[*]}"'
    return output_of("bash", "-c", script, ROOT / "resources/linux/completion.bash", CLI, *words).split()


class ReleaseTest(unittest.TestCase):
    def test_every_command_has_a_man_page_with_all_its_flags(self) -> None:
        commands = re.findall(r"^  (\w+)", output_of(CLI, "--help"), re.MULTILINE)
        self.assertIn("verify", commands)
        with tempfile.TemporaryDirectory() as folder:
            output_of(ROOT / "scripts/describe-release", PROGRAMS, folder)
            pages = {page.name: gzip.decompress(page.read_bytes()).decode() for page in Path(folder, "man1").iterdir()}
        self.assertIn("The project to open.", pages["stillcut.1.gz"])
        for command in commands:
            self.assertIn(f"stillcut-cli-{command} (1)", pages["stillcut-cli.1.gz"])
            for flag in flags_of(command):
                self.assertIn(flag.replace("-", r"\-"), pages[f"stillcut-cli-{command}.1.gz"])

    def test_bash_completes_commands_and_flags_and_leaves_files_alone(self) -> None:
        self.assertEqual(completions("l"), ["lobes", "listen", "learn"])
        self.assertEqual(completions("verify", "job.stillcut", "--f"), ["--fix"])
        self.assertEqual(completions("fit", "--"), flags_of("fit"))
        self.assertEqual(completions("check", "jo"), [])
