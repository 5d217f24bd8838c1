// Stands in for libFuzzer, and only runs the files that it is given.

#include <fstream>
#include <iostream>
#include <iterator>
#include <span>
#include <vector>

#include "tests/fuzz/targets.h"

int main(int argc, char** argv) {
  LLVMFuzzerInitialize(&argc, &argv);
  for (const char* path : std::span(argv + 2, argv + argc)) {
    std::ifstream file(path, std::ios::binary);
    if (!file) {
      std::cerr << "cannot read " << path << '\n';
      return 2;
    }
    const std::vector<uint8_t> input(std::istreambuf_iterator<char>(file), {});
    LLVMFuzzerTestOneInput(input.data(), input.size());
  }
  return argc > 2 ? 0 : 2;
}
