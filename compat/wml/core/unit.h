#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "compat/wml/core/value.h"
#include "compat/wml/format/bytecode.h"

namespace jse::wml {

struct Function {
  uint32_t argumentCount = 0;
  uint32_t localCount = 0;
  std::vector<Instruction> code;  // a jump has its target's index, and the last one returns
};

// A compiled script that has passed the verifier: every index in it is in range.
struct Unit {
  // Throws a Failure that says why the bytes are refused.
  static Unit load(std::string_view bytes, const std::string& url);

  std::string url;
  std::vector<Value> constants;
  std::optional<std::string> accessDomain;
  std::optional<std::string> accessPath;
  std::map<std::string, uint32_t, std::less<>> externs;
  std::vector<Function> functions;
};

}  // namespace jse::wml
