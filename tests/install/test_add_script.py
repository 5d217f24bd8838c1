"""The less usual ways to call jse_add_script."""

from tests.install.case import InstalledTest

PROJECT = """
cmake_minimum_required(VERSION 3.25)
project(host CXX)
find_package(jse REQUIRED)
add_executable(host main.cpp)
"""

MAIN = """
#include <math.h>
#include <stdio.h>
#include "math_jsb.h"
int main() {
  fwrite(math_jsb, 1, sizeof math_jsb, fopen("embedded.jsb", "wb"));
  return signbit(1.0);
}
"""


class AddScriptTest(InstalledTest):
    def test_options_from_another_folder_of_a_project_without_c(self) -> None:
        self.write("CMakeLists.txt", PROJECT + "add_subdirectory(other)")
        self.write("main.cpp", MAIN)
        script = self.write("other/my scripts/math.js", "function square(x) { return x * x; }")
        for generator, option, flag in [
            ("Ninja", "STRIP", "--strip"),
            ("Unix Makefiles", "KEEP_SOURCE", "--keep-source"),
        ]:
            with self.subTest(generator):
                call = f'jse_add_script(host "my scripts/math.js" {option})'
                self.write("other/CMakeLists.txt", call)
                self.assert_configures("-G", generator)
                self.output_of("cmake", "--build", "build", "--clean-first")
                self.output_of("build/host")
                self.output_of(self.build.sec, "compile", flag, script)
                embedded = (self.folder / "embedded.jsb").read_bytes()
                self.assertEqual(embedded, script.with_suffix(".jsb").read_bytes())

    def test_mistakes_are_refused_with_the_reason(self) -> None:
        self.write("main.cpp", MAIN)
        for arguments, reason in {
            "guest a.js": "no target named guest",
            "host DEFINITIONS A a.js": "name the scripts after host",
            "host a.js DIALECT": "DIALECT needs a name",
            "host a-b.js other/a_b.jse": "would both be the array a_b_jsb",
        }.items():
            with self.subTest(arguments):
                self.write("CMakeLists.txt", f"{PROJECT}jse_add_script({arguments})")
                self.assert_fails(self.configure("-GNinja"), 1, reason.replace(" ", r"\s+"))
