#pragma once

#include <span>
#include <string_view>

#include "runtime/vm/function_code.h"

namespace jse::debug {

// The names that the code which has run has for its source files.
class FileNames {
 public:
  // Gives those that are new, until the next call. It can throw.
  std::span<const std::string_view> addFrom(Context& cx, const Unit& unit);

 private:
  HeapVector<const Unit*> searchedUnits_;
  HeapVector<std::string_view> names_;
};

}  // namespace jse::debug
