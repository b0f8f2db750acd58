"""Plants faults in a scratch batch, and sees that scripts/lint reports each at its place."""

import contextlib
import io
import json
from pathlib import Path

from scratch_tree import ScratchTreeTest
from tidy import lint

HEADER = "#pragma once\nnamespace inner {\nint value();\n}\n"
INCLUDE = '#include "core/outer.h"\n'
USING = INCLUDE + "using inner::value;\n"


class TidyTest(ScratchTreeTest):
    def setUp(self) -> None:
        super().setUp()
        self.write(".clang-tidy", (Path(__file__).parents[2] / ".clang-tidy").read_text(encoding="utf-8"))
        self.write("core/inner.h", HEADER)
        self.write("core/outer.h", '#pragma once\n#include "core/inner.h"\n')
        self.write("core/first.cpp", INCLUDE + "// This line has no end.")
        self.write("core/last.cpp", INCLUDE)
        self.configure("-Wall")

    def configure(self, flags: str) -> None:
        entries = []
        for target in ("sanitized", "plain"):
            unity = f"build/CMakeFiles/{target}.dir/Unity/unity_batch_cxx.cxx"
            self.write(unity, "".join(f'#include "{self.root}/core/{name}.cpp"\n' for name in ("first", "last")))
            file = str(self.root / unity)
            command = f"c++ -I{self.root} {flags} -Wno-subobject-linkage -include cmake_pch.hxx -o {file}.o -c {file}"
            entries.append({"directory": str(self.root / "build"), "command": command, "file": file})
        self.write("build/compile_commands.json", json.dumps(entries))

    def assert_lint(self, passes: bool, report: str) -> None:
        with contextlib.redirect_stdout(io.StringIO()) as output:
            passed = lint(self.root, self.root / "build", [self.root], jobs=1)
        self.assertEqual(passed, passes, output.getvalue())
        self.assertRegex(output.getvalue(), report)

    def test_a_source_that_is_compiled_twice_is_linted_once(self) -> None:
        self.assert_lint(True, r"1 to run.*\n.*plain/batch\n$")

    def test_a_check_of_the_main_file_sees_the_last_source(self) -> None:
        self.write("core/last.cpp", USING)
        self.assert_lint(False, r"core/last\.cpp:2:14: .*misc-unused-using-decls")

    def test_a_later_source_does_not_hide_an_unused_declaration(self) -> None:
        self.write("core/first.cpp", USING)
        self.write("core/last.cpp", USING + "int result = value();\n")
        self.assert_lint(False, r"core/first\.cpp:2:14: .*misc-unused-using-decls")

    def test_a_warning_of_clang_fails_every_time(self) -> None:
        self.write("core/last.cpp", "static void idle() {}\n")
        for _ in range(2):
            self.assert_lint(False, r"core/last\.cpp:1:13: .*unused-function")

    def test_a_fault_in_a_header_undoes_a_pass(self) -> None:
        self.assert_lint(True, "1 to run")
        self.write("core/inner.h", HEADER + "inline int sign(int x) { if (x < 0) return -1; return 1; }\n")
        self.assert_lint(False, r"core/inner\.h:5:\d+: .*readability-braces-around-statements")

    def test_a_pass_depends_on_content_and_not_on_time(self) -> None:
        self.assert_lint(True, "1 to run")
        for file in self.root.glob("core/*"):
            file.touch()
        self.assert_lint(True, "0 to run")
        self.configure("-Wall -DOTHER")
        self.assert_lint(True, "1 to run")
        self.write(".clang-tidy", "Checks: '-*,misc-*'\n")
        self.assert_lint(True, "1 to run")

    def test_a_source_outside_the_build_fails(self) -> None:
        self.write("ui/stray.cpp")
        self.assert_lint(False, r"ui/stray\.cpp is not part of the build")
