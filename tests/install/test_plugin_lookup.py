"""Where the JIT plug-in is found."""

from tests.harness.programs import run
from tests.install.case import ROOT, InstalledTest

HOT = "var sum = 0; function add(n) { sum += n; } for (var i = 0; i < 1000; i++) add(i); print(sum)"
MULTIARCH = "lib/x86_64-linux-gnu"


class PluginLookupTest(InstalledTest):
    def test_sec_in_a_moved_prefix(self) -> None:
        if not self.build.has_jit:
            self.skipTest("this build has no JIT")
        script = self.write("hot.js", HOT)
        outcome = run([self.prefix / "bin/sec", "run", "--jit=eager", "--jit-log", script])
        self.assertEqual(outcome.stdout, "499500\n")
        self.assertIn("jit: compiled", outcome.stderr)

    def test_a_program_and_a_library_with_a_multiarch_libdir(self) -> None:
        settings = [f"-DCMAKE_INSTALL_LIBDIR={MULTIARCH}", "-DJSE_JIT=OFF", "-DJSE_BUILD_TESTS=OFF"]
        self.output_of("cmake", "-S", ROOT, "-B", "build", "-GNinja", *settings)
        lookup = "jit/CMakeFiles/jse-jit-frontend.dir/plugin_path.cpp.o"
        self.output_of("ninja", "-C", "build", lookup)
        probe = ROOT / "tests/install/plugin_probe.cpp"
        self.output_of("c++", "-c", "-fPIC", f"-I{ROOT}", probe)
        objects = ["plugin_probe.o", f"build/{lookup}"]

        plugin = self.write(f"prefix/{MULTIARCH}/libjse-jit.so", "").resolve()
        library = plugin.with_name("libprobe.so")
        (self.folder / "prefix/bin").mkdir()
        self.output_of("c++", *objects, "-o", "prefix/bin/program")
        self.output_of("c++", "-shared", *objects, "-o", library)
        self.output_of("cc", library, "-o", "host")
        self.write("libjse-jit.so", "beside the host, where a library does not look")

        programs = ["prefix/bin/program", "./host"]
        self.assertEqual([self.output_of(program) for program in programs], [f"{plugin}\n"] * 2)
        plugin.unlink()
        self.assertEqual([self.output_of(program) for program in programs], ["\n"] * 2)
