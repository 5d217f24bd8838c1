"""The latest commit as a subproject. Only one of these tests compiles it."""

import shutil

from tests.install.case import ROOT, HostTest


class FetchContentTest(HostTest):
    def configure(self, *flags: str) -> None:
        if not (ROOT / ".git").exists():
            self.skipTest("the source is not a git checkout")
        self.copy_host()
        commit = self.output_of("git", "-C", ROOT, "rev-parse", "HEAD").strip()
        source = [f"-DJSE_URL={ROOT.as_uri()}", f"-DJSE_COMMIT={commit}"]
        launcher = f"-DCMAKE_CXX_COMPILER_LAUNCHER={shutil.which('ccache') or ''}"
        self.output_of("cmake", "-B", "build", "-GNinja", launcher, *source, *flags)

    def assert_the_host_gets_only_what_it_uses(self) -> None:
        build = self.folder / "build"
        targets = self.output_of("ninja", "-C", build, "-t", "targets", "all")
        self.assertNotRegex(targets, r"jse-build/(tests|examples)/|(?m:^package:)")
        self.assertFalse((build / "_deps/jse-build/bin/serun").exists())
        self.assertFalse((build / "compile_commands.json").exists())
        cache = (build / "CMakeCache.txt").read_text()
        self.assertIn("CMAKE_BUILD_TYPE:STRING=\n", cache)
        self.assertNotRegex(cache, "GTest_DIR|Python3|LLVM_DIR|CMAKE_INSTALL_LIBDIR")
        self.output_of("cmake", "--install", build, "--prefix", "nothing")
        self.assertFalse((self.folder / "nothing").exists())

    def commands_for_the_host(self) -> str:
        return self.output_of("ninja", "-C", "build", "-t", "commands", "jse-host")

    def test_a_host_by_fetch_content(self) -> None:
        # To save time: this is the engine with the least to compile, and it is not optimised.
        self.configure("-DJSE_MIN_MEMORY=ON")
        self.assert_builds_and_follows_the_include()
        self.assert_the_host_gets_only_what_it_uses()

    def test_the_plug_in_would_be_built_beside_the_library(self) -> None:
        if not self.build.has_jit:
            self.skipTest("this build has no JIT")
        self.configure()
        for library in ["libjse.so", "libjse-jit.so"]:
            self.assertIn(f"-o _deps/jse-build/lib/{library}", self.commands_for_the_host())

    def test_static_libraries_for_plain_c_without_what_only_sec_needs(self) -> None:
        host_sec = f"-DJSE_HOST_SEC={self.build.sec}"
        self.configure("-DJSE_SHARED_LIBS=OFF", "-DCMAKE_DISABLE_FIND_PACKAGE_CLI11=ON", host_sec)
        commands = self.commands_for_the_host()
        self.assertIn(f"{self.build.sec} compile ", commands)
        self.assertRegex(commands.splitlines()[-1], r"-o jse-host .*/libjse\.a .*-lstdc\+\+")
