// Prints what findPlugin gives. The tests link it into a program, and into a shared library.

#include <cstdio>

#include "jit/plugin_path.h"

int main() {
  std::puts(jse::jit::findPlugin().c_str());
}
