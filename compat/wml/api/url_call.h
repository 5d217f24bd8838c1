#pragma once

#include <optional>
#include <string>
#include <vector>

#include "compat/wml/core/value.h"

namespace jse::wml {

// What the fragment of a URL asks for: `name(1, 'two')`, or only `name`.
struct UrlCall {
  // It throws a Failure.
  static UrlCall parse(std::string_view fragment);

  std::string function;
  std::optional<std::vector<Value>> arguments;
};

}  // namespace jse::wml
