#pragma once

#include <cstddef>
#include <optional>

namespace jse::tools {

// What --heap and --gc-stress ask for.
struct HeapOptions {
  // Takes a number of bytes, which K, M or G may follow. Reports why if it is not a valid size.
  bool setSize(const char* text);

  std::optional<size_t> size;
  bool stress = false;
};

}  // namespace jse::tools
