"""Installs, opens a project by its file type, installs again and uninstalls."""

from wine import WineTest, focus, package, press, wait_for


class InstallerTest(WineTest):
    def has_key(self, key: str) -> bool:
        return self.call("wine", "reg", "query", key).returncode == 0

    def install(self) -> int:
        return self.call("wine", package("exe"), "/S").returncode

    def test_the_installer_serves_one_user_and_takes_away_only_its_own(self) -> None:
        self.assertIn(b'level="asInvoker"', package("exe").read_bytes())
        self.assertEqual(self.install(), 0)
        folder = next(self.drive.glob("users/*/AppData/Local/Programs/Stillcut"))
        licences = ("qt6-base/LGPL-3.0-only.txt", "qt6-charts/GPL-3.0-only.txt", "libmatio/COPYING", "uchardet/COPYING")
        for name in ("manual/docs/window.md", "translations/qtbase_uk.qm", *(f"licences/{file}" for file in licences)):
            self.assertTrue((folder / name).is_file(), name)
        entry = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\Stillcut"
        keys = (entry, r"Software\Classes\.stillcut", r"Software\Classes\Stillcut.Project")
        self.assertEqual([(self.has_key(f"HKCU\\{key}"), self.has_key(f"HKLM\\{key}")) for key in keys], [(True, False)] * 3)
        shortcut = next(self.drive.glob("users/*/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Stillcut.lnk"))

        own = folder / "examples/мій вал.stillcut"
        own.write_bytes((folder / "examples/petrakov.stillcut").read_bytes())
        # Wine does not look for file types among a user's keys, as Windows does.
        for key in keys[1:]:
            self.call("wine", "reg", "copy", f"HKCU\\{key}", f"HKLM\\{key}", "/s", "/f")
        window = self.start("wine", "start", "/wait", "/unix", own)
        focus("мій вал.*Stillcut$")
        self.assertNotEqual(self.install(), 0, "A program that is open must not be replaced.")
        press("alt+F4")
        self.assertEqual(window.wait(60), 0)

        self.assertEqual(self.install(), 0)
        self.assertEqual(self.call("wine", folder / "stillcut-cli.exe", "--version").returncode, 0)
        self.call("wine", folder / "Uninstall Stillcut.exe", "/S")
        wait_for(lambda: not self.has_key(f"HKCU\\{entry}"), "the end of the uninstaller")
        self.assertEqual(sorted(folder.rglob("*")), [own.parent, own])
        self.assertFalse(shortcut.exists() or any(self.has_key(f"HKCU\\{key}") for key in keys))
