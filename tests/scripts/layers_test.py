"""Plants includes in a scratch tree, and sees which of them scripts/check-includes refuses."""

from layers import find_violations
from scratch_tree import ScratchTreeTest


class LayersTest(ScratchTreeTest):
    def plant(self, folder: str, used: str) -> None:
        self.write(f"{used}/used.h")
        self.write(f"{folder}/user.cpp", f'\n#include "{used}/used.h"\n')

    def test_includes_that_point_down_pass(self) -> None:
        for folder, used in (
            ("core/model", "core/model"),
            ("core/toolpath", "core/numerics"),
            ("core/formats/project", "core/formats/measurement"),
            ("core/report", "core/formats/gcode"),
            ("ui/tabs/import/charts", "ui/tabs/response/charts"),
            ("ui/tabs/detuning", "ui/tabs/lobes"),
            ("ui/tabs/lobes", "ui/tabs"),
            ("app/cli", "ui/tabs/lobes/charts"),
            ("app/desktop", "ui/shell"),
            ("tests/core/model", "ui/shell"),
        ):
            self.plant(folder, used)
        self.assertEqual(find_violations(self.root), [])

    def test_includes_that_point_up_or_across_fail(self) -> None:
        for folder, used in (
            ("core/assessment", "core/planning"),
            ("core/toolpath", "core/text"),
            ("core/formats/gcode", "core/report"),
            ("core/formats/audio", "core/formats/project"),
            ("core/formats/measurement", "core/formats/project"),
            ("core/report", "ui/render"),
            ("ui/render", "ui/tabs/lobes/charts"),
            ("ui/tabs/lobes/charts", "ui/widgets"),
            ("ui/tabs/time/charts", "ui/tabs/time"),
            ("ui/tabs", "ui/tabs/lobes"),
            ("app/cli", "ui/document"),
            ("app/desktop", "app/cli"),
        ):
            with self.subTest(folder=folder, used=used):
                self.plant(folder, used)
                expected = f"{folder}/user.cpp:2: includes {used}/used.h, but {folder} may not use {used}"
                self.assertIn(expected, find_violations(self.root))

    def test_the_spelling_of_an_include_does_not_matter(self) -> None:
        self.write("core/planning/plan.h")
        self.write("core/model/a.h", '#include "../planning/plan.h"\n#  include <core/planning/plan.h>\n')
        self.assertEqual(len(find_violations(self.root)), 2)

    def test_the_physics_may_not_use_qt(self) -> None:
        includes = "#include <QString>\n#include <QtCore/qglobal.h>\n#include <qcustomplot.h>\n#include <queue>\n"
        self.write("core/toolpath/a.h", includes)
        self.write("core/text/a.h", includes)
        places = [violation.split(": ")[0] for violation in find_violations(self.root)]
        self.assertEqual(places, [f"core/toolpath/a.h:{line}" for line in (1, 2, 3)])

    def test_each_cycle_between_siblings_fails(self) -> None:
        for folder, used in ("ab", "bc", "ca"):
            self.plant(f"ui/tabs/{folder}", f"ui/tabs/{used}")
        for folder, used in ("ab", "ba"):
            self.plant(f"ui/tabs/{folder}/charts", f"ui/tabs/{used}/charts")
        self.assertEqual(["form a cycle" in violation for violation in find_violations(self.root)], [True, True])

    def test_an_unknown_folder_fails(self) -> None:
        for folder in ("core", "core/misc", "core/model/extra", "ui/tabs/lobes/extra", "ui/ui/render"):
            with self.subTest(folder=folder):
                self.write(f"{folder}/a.h")
                self.assertIn(f"{folder}: this folder has no layer in scripts/layers.py", find_violations(self.root))

    def test_the_product_may_not_use_tests(self) -> None:
        self.plant("app/desktop", "tests/support")
        (violation,) = find_violations(self.root)
        self.assertIn("the product may not use tests", violation)
