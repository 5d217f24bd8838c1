// Stands in for libFuzzer, and only runs the files that it is given. After `--change-each-byte` it
// also runs them with each single byte changed.

#include <fstream>
#include <iostream>
#include <iterator>
#include <span>
#include <string_view>
#include <vector>

#include "tests/fuzz/targets.h"

namespace {

void run(std::span<const uint8_t> input) {
  LLVMFuzzerTestOneInput(input.data(), input.size());
}

void runWithEachByteChanged(std::vector<uint8_t> input) {
  for (uint8_t& byte : input) {
    const uint8_t original = byte;
    for (const int changed : {original + 1, original - 1, original ^ 0x80, 0, 0xFF}) {
      byte = static_cast<uint8_t>(changed);
      run(input);
    }
    byte = original;
  }
}

}  // namespace

int main(int argc, char** argv) {
  LLVMFuzzerInitialize(&argc, &argv);
  bool changesEachByte = false;
  bool hasRun = false;
  for (const char* argument : std::span(argv + 2, argv + argc)) {
    if (argument == std::string_view("--change-each-byte")) {
      changesEachByte = true;
      continue;
    }
    std::ifstream file(argument, std::ios::binary);
    if (!file) {
      std::cerr << "cannot read " << argument << '\n';
      return 2;
    }
    const std::vector<uint8_t> input(std::istreambuf_iterator<char>(file), {});
    run(input);
    if (changesEachByte) {
      runWithEachByteChanged(input);
    }
    hasRun = true;
  }
  return hasRun ? 0 : 2;
}
