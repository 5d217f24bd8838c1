"""A Cortex-M3 build, installed and used. `./dev test cortex-m3` runs this."""

from tests.device import board
from tests.device.main import HOST, firmware_of
from tests.install.case import ROOT, InstalledTest, files_under


class BareMetalTest(InstalledTest):
    def test_firmware_links_the_installed_runtime(self) -> None:
        self.assertEqual({path.name for path in self.libdir.glob("lib*")}, {"libjse-rt.a"})
        self.assertEqual(files_under(self.prefix / "bin"), set())
        self.assert_configures(
            f"-S{ROOT}/tests/install/firmware",
            f"--toolchain={ROOT}/cmake/cortex-m3.cmake",
            "-DCMAKE_BUILD_TYPE=MinSizeRel",
            f"-DJSE_HOST_SEC={HOST.sec}",
        )
        self.make()
        example = firmware_of(self.build.folder.parent)
        self.assertEqual(
            board.flash_size(self.folder / "build/firmware"), board.flash_size(example)
        )
