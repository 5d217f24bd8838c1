#pragma once

#include <cstdint>
#include <string_view>

#include "jse/types.h"
#include "runtime/core/heap_vector.h"
#include "runtime/core/value.h"

namespace jse {
class String;
}

namespace jse::api {

enum class Lifetime : uint8_t { Free, Owned, Temporary };

// What a jseVariable stands for: a place that holds a value. It never moves.
struct Variable {
  jseVariable handle() const { return reinterpret_cast<jseVariable>(id); }

  Value own = Value::undefined();
  Value* place = &own;  // or an argument in the frame of a running wrapper function
  // What jseGetString gave last, which this keeps alive.
  String* textSource = nullptr;
  std::string_view text;
  Variable* next = nullptr;  // among the free ones, or the temporaries of one call
  uintptr_t id = 0;
  Lifetime lifetime = Lifetime::Free;
};

// A handle is, from its lowest bit: a 1, so that it is never null or a context; an index into this
// table; and a generation, so that it matches nothing once its variable has ended. The table is
// reachable from the context, so the collector need not find the host's handles.
class VariableTable {
 public:
  Variable* find(jseVariable handle) const {
    const auto id = reinterpret_cast<uintptr_t>(handle);
    const auto index = static_cast<uint32_t>(id % kGeneration >> 1);
    if (index >= all_.size()) {
      return nullptr;
    }
    Variable* variable = all_[index];
    return variable->id == id && variable->lifetime != Lifetime::Free ? variable : nullptr;
  }

  bool hasFree() const { return free_ != nullptr; }
  // Can throw.
  void addFree(Context& cx);

  // There must be a free one.
  Variable& take(Value value, Lifetime lifetime) {
    Variable& variable = *std::exchange(free_, free_->next);
    variable.own = value;
    variable.lifetime = lifetime;
    return variable;
  }

  void release(Variable& variable) {
    free_ = new (&variable) Variable{.text = {}, .next = free_, .id = variable.id + kGeneration};
  }

 private:
  static constexpr uintptr_t kGeneration = uintptr_t{1} << (sizeof(uintptr_t) >= 8 ? 29 : 19);

  HeapVector<Variable*> all_;
  Variable* free_ = nullptr;
};

}  // namespace jse::api
