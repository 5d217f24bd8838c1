#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "runtime/core/context.h"

namespace jse::tools {

struct Completions {
  std::string typed;               // the part of a name before the cursor
  std::vector<std::string> names;  // sorted; each starts with `typed`
};

// The globals or properties that a path such as `Math.fl`, at the end of `text`, may be the start
// of. It runs no script code.
Completions complete(Context& cx, std::string_view text);

}  // namespace jse::tools
