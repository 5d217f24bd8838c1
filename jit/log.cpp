#include "jit/log.h"

#include <array>

#include "support/utf8.h"
#include "tokfmt/reader.h"

namespace jse::jit {

std::string describePlace(const FunctionCode& code, uint32_t offset) {
  const tokfmt::TokenFile& file = code.unit->file();
  std::string text(file.string(code.record().name));
  if (text.empty()) {
    text = code.index == tokfmt::FunctionIndex::Entry ? "<script>" : "<anonymous>";
  }
  if (const auto position = file.position(code.index, offset)) {
    text += " (" + std::string(file.string(position->file)) + ":" + std::to_string(position->line) +
            ")";
  }
  return text;
}

std::string describeKey(PropertyKey key) {
  const TextView name = key.asName()->flatView();
  std::string text = "'";
  for (uint32_t i = 0; i < name.length();) {
    std::array<char, 4> bytes{};
    text.append(bytes.data(), encodeUtf8(takeCodePoint(name, i), bytes));
  }
  return text + "'";
}

std::string describeExit(const GuardInfo& guard) {
  constexpr std::array kReasons = {
      "a value of another type",
      "an object of another shape",
      "another function",
      "a result that is not an int32",
      "an index out of bounds, or a hole",
      "a loop variable that does not start as a number",
      "code that had not run before",
      "something that only the interpreter does",
      "a change to what it took as constant",
      "the end of the compiled loop",
      "a request for attention",
  };
  return std::string(kReasons[static_cast<size_t>(guard.reason)]) + " in " +
         describePlace(*guard.code, guard.offset) +
         (guard.wasHoisted ? ", checked before the loop" : "");
}

}  // namespace jse::jit
