#include "runtime/api/variable_table.h"

#include "runtime/core/context.h"

namespace jse::api {

void VariableTable::addFree(Context& cx) {
  const uintptr_t index = all_.size();
  if (index == kGeneration / 2) {
    throwRangeError(cx, "The host holds too many variables");
  }
  // Tables start at different generations, so that one seldom takes another's handle for its own.
  const uintptr_t firstGeneration = reinterpret_cast<uintptr_t>(this) / Heap::kGranule * 0x9E3779B1;
  auto* variable = cx.heap.make<Variable>();
  variable->id = firstGeneration * kGeneration | index << 1 | 1;
  all_.push(cx.heap, variable);
  release(*variable);
}

}  // namespace jse::api
