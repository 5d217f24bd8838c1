"""What CPack makes. The packages are unpacked, never installed."""

import shutil
from pathlib import Path

from tests.install.case import ROOT, InstalledTest, files_under


class PackagesTest(InstalledTest):
    def pack(self, generator: str, pattern: str) -> Path:
        config = self.build.folder.parent / "CPackConfig.cmake"
        self.output_of("cpack", "--config", config, "-G", generator, "-B", self.folder)
        [package] = self.folder.glob(pattern)
        return package

    def assert_is_whole(self, prefix: Path) -> None:
        files = files_under(prefix)
        self.assertEqual(files, files_under(self.prefix))
        libraries = ["libjse.so.0", "libjse-rt.so.0", "pkgconfig/jse.pc", "pkgconfig/jse-rt.pc"]
        libraries += ["cmake/jse/jseConfig.cmake"] + ["libjse-jit.so"] * self.build.has_jit
        expected = {"bin/sec", "bin/serun", "include/seall.h", "share/doc/jse/docs/installing.md"}
        expected |= {f"{self.libdir.relative_to(self.prefix)}/{name}" for name in libraries}
        expected |= {f"share/man/man1/{page.name}" for page in ROOT.glob("docs/man/*.1")}
        self.assertLessEqual(expected, files)
        script = self.write("app.js", "print(6 * 7)")
        self.assertEqual(self.output_of(prefix / "bin/sec", "run", script), "42\n")

    def test_the_tarball(self) -> None:
        package = self.pack("TGZ", "jse-*.tar.gz")
        self.output_of("tar", "xf", package)
        self.assert_is_whole(self.folder / package.name.removesuffix(".tar.gz"))

    def test_the_deb(self) -> None:
        if shutil.which("dpkg-shlibdeps") is None:
            self.skipTest("there is no dpkg-shlibdeps")
        package = self.pack("DEB", "jse_*.deb")
        self.output_of("dpkg-deb", "--extract", package, "unpacked")
        self.assert_is_whole(self.folder / "unpacked/usr")

        def packages_in(field: str) -> set[str]:
            entries = self.output_of("dpkg-deb", "--field", package, field).split(",")
            return {entry.split()[0] for entry in entries if entry.strip()}

        depends = packages_in("Depends")
        self.assertLessEqual({"libc6", "libgc1", "libstdc++6"}, depends)
        self.assertNotRegex(" ".join(depends), "llvm")
        self.assertEqual(packages_in("Recommends"), {"libllvm19"} if self.build.has_jit else set())
