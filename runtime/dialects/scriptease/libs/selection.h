#pragma once

#include <string_view>

#include "runtime/core/context.h"
#include "runtime/heap/heap_vector.h"

namespace jse::libs {

// What a host has asked for, by the names that scripts use: "defined", "Clib.printf", "Buffer".
class Selection {
 public:
  // Everything.
  Selection() = default;

  // These copy the names into the context's heap, and can throw. `names` ends with null.
  static Selection of(Context& cx, const char* const* names);
  Selection copyFor(Context& cx) const;

  bool has(std::string_view global) const;
  bool has(std::string_view holder, std::string_view member) const;

  bool operator==(const Selection& other) const;

 private:
  void add(Context& cx, const char* name);

  bool isEverything_ = true;
  HeapVector<const char*> names_;
};

}  // namespace jse::libs
