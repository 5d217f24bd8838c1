"""What `cmake --install` leaves, and hosts that are built with it."""

import re
import shutil

from tests.harness.programs import Outcome
from tests.install.case import ROOT, InstalledTest, files_under

LIBRARIES = ["jse", "jse-rt"]


class PrefixTest(InstalledTest):
    def declared_functions(self, names: set[str]) -> set[str]:
        """In the headers of those names, as the C compiler sees them."""
        include = self.prefix / "include"
        headers = [path for path in include.rglob("*.h") if path.name in names]
        self.write("all.c", "".join(f'#include "{header}"\n' for header in headers))
        self.output_of("gcc", "-fsyntax-only", "-aux-info", "all.txt", f"-I{include}", "all.c")
        declaration = rf"^/\* {re.escape(str(include))}\S+ \*/ extern .*?(\w+)(?: \((?!\*)|;)"
        return set(re.findall(declaration, (self.folder / "all.txt").read_text(), re.MULTILINE))

    def test_a_host_by_find_package(self) -> None:
        self.copy_host()
        self.assert_configures("-GUnix Makefiles")
        self.assert_builds_and_follows_the_include()

    def test_components_are_the_targets(self) -> None:
        def find(arguments: str) -> Outcome:
            self.write(
                "CMakeLists.txt",
                f"""cmake_minimum_required(VERSION 3.25)
                    project(app C)
                    find_package(jse {arguments})
                    message(STATUS "found ${{jse_FOUND}} ${{jse_rt_FOUND}} ${{jse_odd_FOUND}}")""",
            )
            return self.configure()

        outcome = find("REQUIRED COMPONENTS jse rt sec OPTIONAL_COMPONENTS odd")
        self.assertIn("found 1 TRUE FALSE", outcome.stdout)
        self.assertIn("found 0 TRUE FALSE", find("QUIET COMPONENTS rt odd").stdout)
        outcome = find("REQUIRED COMPONENTS rt odd")
        self.assertEqual(outcome.status, 1)
        self.assertIn("Unknown or not installed: odd.", outcome.stderr)

    def test_a_host_by_pkg_config(self) -> None:
        self.copy_host()
        (self.folder / "build").mkdir()
        self.write("answer_jsb.h", '#include "answer.h"\n')
        self.write("answer.js", "report(42)")
        self.output_of(self.prefix / "bin/sec", "compile", "--emit", "c", "answer.js")
        for package, host in {"jse": "jse-host", "jse-rt": "rt-host"}.items():
            command = f"cc host.c answer.c $(pkg-config --cflags --libs {package}) -o build/{host}"
            self.output_of("sh", "-c", command, env={"PKG_CONFIG_PATH": f"{self.libdir}/pkgconfig"})
        self.assert_hosts_print(42)

    def test_the_examples_of_the_sister_systems_by_pkg_config(self) -> None:
        self.output_of(
            self.prefix / "bin/sec", "compile", ROOT / "examples/currency.wmls", "-o", "c"
        )
        for name, packages, argument, expected in [
            ("ej", "jse-ej sqlite3", "write(6 * 7)", "42\n"),
            ("see", "jse-see", "print(6 * 7)", "42\n"),
            ("wml", "jse-wml-rt", "c#convert(1,'JPY')", "$amount = 150\n150.00 JPY\n"),
        ]:
            command = f"cc {ROOT}/examples/{name}_host.c $(pkg-config --cflags --libs {packages})"
            self.output_of("sh", "-c", command, env={"PKG_CONFIG_PATH": f"{self.libdir}/pkgconfig"})
            self.assertEqual(self.output_of(self.folder / "a.out", argument), expected)

    def test_the_libraries_export_exactly_what_the_headers_declare(self) -> None:
        headers = (self.prefix / "include").rglob("*.h")
        declaring = {path.name for path in headers if "JSE_BEGIN_DECLARATIONS" in path.read_text()}
        # The host defines those of port.h.
        others = {"port.h", "ej.h", "see.h", "wmlscript.h"}
        of_extensions = {"ExtensionLoadFunc", "jseLoadExtension", "jseExtensionVer"}
        engine = self.declared_functions(declaring - others) - of_extensions
        self.assertIn("jseInterpret", engine)
        wml = self.declared_functions({"wmlscript.h"})
        hooks = {"SEE_abort", *(f"SEE_mem_{each}_hook" for each in ["malloc", "free", "exhausted"])}
        for name, declared in {
            **dict.fromkeys(LIBRARIES, engine),
            "jse-ej": self.declared_functions({"ej.h"}),
            "jse-see": engine | hooks | self.declared_functions({"see.h"}),
            "jse-wml": wml,
            "jse-wml-rt": wml - {"wsCompile", "wsCompileIn", "wsFreeBytecodes"},
        }.items():
            with self.subTest(name):
                library = self.libdir / f"lib{name}.so"
                exported = self.output_of("nm", "-D", "--defined-only", "--just-symbols", library)
                public = {each for each in exported.split() if "JSE_PRIVATE" not in each}
                self.assertEqual(public, declared)
                self.assertIn(f"soname: [lib{name}.so.0]", self.output_of("readelf", "-d", library))

    def test_a_host_links_by_one_name_alone(self) -> None:
        self.write("host.c", '#include "seall.h"\nint main(void) { jseTerminateEngine(); }\n')
        for name in [*LIBRARIES, "jse-see"]:
            folders = [f"-I{self.prefix}/include", f"-L{self.libdir}", f"-Wl,-rpath,{self.libdir}"]
            self.output_of("cc", "host.c", *folders, f"-l{name}")
            self.output_of(self.folder / "a.out")

    def test_every_c_header_is_c89(self) -> None:
        include = self.prefix / "include"
        strict = ["-std=c89", "-pedantic-errors", "-Wall", "-Wextra", "-Werror", "-fsyntax-only"]
        for header in include.rglob("*.h"):
            # selibdef.h includes these, when there are switches.
            name = "seall.h" if header.parent.name == "switches" else header.relative_to(include)
            self.write("host.c", f'#include "{name}"\nint main(void) {{ return 0; }}\n')
            for flags in ["", "-DJSE_UNICODE=1 -DJSE_TOOLKIT_LINK -DJSE_CLIB_ALL"]:
                with self.subTest(header=header.name, flags=flags):
                    self.output_of("cc", *strict, *flags.split(), f"-I{include}", "host.c")

    def test_a_wide_host_links_either_library(self) -> None:
        self.write(
            "host.c",
            """#include "seall.h"
            int main(void) {
              jseContext context = jseInitializeExternalLink(NULL, NULL, UNISTR("global"), NULL);
              jseVariable text = jseMember(context, NULL, UNISTR("text"), jseTypeString);
              jsePutString(context, text, UNISTR("€uro"));
              return jseGetArrayLength(context, text, NULL) != 4 ||
                     jseGetString(context, text, NULL)[0] != 0x20AC;
            }""",
        )
        folders = [f"-I{self.prefix}/include", f"-L{self.libdir}", f"-Wl,-rpath,{self.libdir}"]
        for name in LIBRARIES:
            for flags in [["-std=c11"], ["-std=c99", "-fshort-wchar"]]:
                command = ["cc", "-Werror", "-DJSE_UNICODE=1", *flags, "host.c", *folders]
                self.output_of(*command, f"-l{name}")
                self.output_of(self.folder / "a.out")

    def test_the_runtime_needs_neither_llvm_nor_the_cxx_library(self) -> None:
        for path in [self.libdir / "libjse-rt.so", self.prefix / "bin/serun"]:
            needed = re.findall(r"NEEDED.*\[(lib.+?)\.so", self.output_of("readelf", "-d", path))
            self.assertIn("libc", needed)
            self.assertLessEqual(set(needed), {"libc", "libm", "libgc"})

    def test_sec_options_finds_the_headers(self) -> None:
        self.write("jseopt.h", '#define JSE_CLIB_PUTS 1\n#define JSE_LINK 0\n#include "seall.h"\n')
        report = self.output_of(self.prefix / "bin/sec", "options", "jseopt.h")
        self.assertIn("Clib library:\n  Clib.puts\n", report)
        self.assertIn("JSE_LINK cannot be off", report)

    def test_every_header_is_installed(self) -> None:
        expected = files_under(ROOT / "include") | {"jse/config.h", "jse/built_switches.h"}
        self.assertEqual(files_under(self.prefix / "include"), expected)

    def test_no_file_names_the_source_or_the_build(self) -> None:
        if ".debug_info" in self.output_of("readelf", "--sections", "--wide", self.build.sec):
            self.skipTest("debugging information names the source")
        for name in files_under(self.prefix):
            content = (self.prefix / name).read_bytes()
            for folder in [ROOT, self.build.folder.parent]:
                self.assertFalse(bytes(folder) + b"/" in content, f"{name} names {folder}")


class CrossCompilingTest(InstalledTest):
    """The installed sec stands for the target's, which must not be run."""

    FLAGS = ("-GNinja", "-DCMAKE_SYSTEM_NAME=Linux")

    def setUp(self) -> None:
        super().setUp()
        self.copy_host()
        self.tools = self.folder / "tools"
        self.tools.mkdir()
        for name in ["cmake", "ninja", "cc", "as", "ld"]:
            (self.tools / name).symlink_to(shutil.which(name) or name)
        self.only_tools = {"PATH": str(self.tools)}

    def compilers(self) -> set[str]:
        commands = self.output_of("ninja", "-C", "build", "-t", "commands")
        return set(re.findall(r"(\S+) compile ", commands))

    def test_the_cache_variable_comes_first(self) -> None:
        (self.tools / "sec").symlink_to(self.prefix / "bin/sec")
        self.assert_configures(*self.FLAGS, f"-DJSE_HOST_SEC={self.build.sec}", env=self.only_tools)
        self.assertEqual(self.compilers(), {str(self.build.sec)})

    def test_the_path_is_searched_outside_the_sysroot(self) -> None:
        (self.tools / "sec").symlink_to(self.build.sec)
        root = [f"-DCMAKE_FIND_ROOT_PATH={self.prefix}", "-DCMAKE_FIND_ROOT_PATH_MODE_PROGRAM=ONLY"]
        tools = [f"-DCMAKE_MAKE_PROGRAM={self.tools}/ninja", f"-DCMAKE_C_COMPILER={self.tools}/cc"]
        self.assert_configures(*self.FLAGS, *root, *tools, env=self.only_tools)
        self.assertEqual(self.compilers(), {f"{self.tools}/sec"})

    def test_without_one_the_error_says_what_to_do(self) -> None:
        self.assert_fails(self.configure(*self.FLAGS, env=self.only_tools), 1, "-DJSE_HOST_SEC=")

    def test_another_program_of_that_name_is_not_taken(self) -> None:
        self.write("tools/sec", "#!/bin/sh\necho SEC 2.9.1\n").chmod(0o755)
        self.assert_fails(self.configure(*self.FLAGS, env=self.only_tools), 1, "-DJSE_HOST_SEC=")
