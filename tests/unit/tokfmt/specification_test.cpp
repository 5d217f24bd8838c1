#include <gtest/gtest.h>

#include <fstream>
#include <string>
#include <vector>

namespace jse::tokfmt {
namespace {

// The first three cells of each row of the opcode tables, as opcodes.def would have them.
const std::vector<std::string> kExpectedRows = {
#define OPCODE(number, name, group, dialect, feature, flow, ...) \
  "| " #number " | `" #name "` | " #__VA_ARGS__ " |",
#include "tokfmt/opcodes.def"
#undef OPCODE
};

TEST(Specification, ListsEveryOpcodeWithItsNumberAndOperands) {
  std::ifstream specification(SPECIFICATION_PATH);
  std::vector<std::string> rows;
  for (std::string line; std::getline(specification, line);) {
    if (line.starts_with("| 0x") && line.find("` | ") != std::string::npos) {
      rows.push_back(line.substr(0, line.find(" |", line.find("` | ") + 3) + 2));
    }
  }
  EXPECT_EQ(rows, kExpectedRows);
}

}  // namespace
}  // namespace jse::tokfmt
