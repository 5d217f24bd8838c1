#pragma once

#include <string>
#include <vector>

#include "tokfmt/format.h"

namespace jse::compiler {

struct OuterVariable {
  tokfmt::VariableKind kind{};
  std::string name;
};

// Where an eval runs. An indirect eval has no scopes and is not strict.
struct EvalSite {
  std::vector<std::vector<OuterVariable>> scopes;  // innermost first; one variable for each slot
  bool strict = false;
};

}  // namespace jse::compiler
