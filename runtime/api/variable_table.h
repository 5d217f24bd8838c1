#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "jse/types.h"
#include "runtime/api/hosted_only.h"
#include "runtime/dialects/scriptease/core/reference.h"
#include "runtime/heap/heap_vector.h"

namespace jse::api {

enum class Lifetime : uint8_t {
  Free,
  Stack,  // it is no variable, but a jseStack
  Owned,
  Temporary,
  Lent,  // a temporary that the host may treat as its own
};

struct WideVariableTexts;

// What only some variables need.
struct VariableExtras {
  Reference* origin = nullptr;  // of a locked member, whose value the variable holds itself
  bool putsWhenEnded = false;
  // Of one that jseGetNextMember gave: what is still to come.
  std::span<const PropertyKey> keys;
  uint32_t nextKey = 0;
  const char* name = nullptr;
  const char* writeableText = nullptr;
  [[no_unique_address]] HostedOnly<WideVariableTexts*> wideTexts{};
};

// What a jseVariable stands for: a place that holds a value or a Reference. It never moves.
struct Variable {
  jseVariable handle() const { return reinterpret_cast<jseVariable>(id); }
  Reference* reference() const { return as<Reference>(*place); }

  Value own = Value::undefined();
  Value* place = &own;  // or an argument in the frame of a running wrapper function
  // What jseGetString gave last, which this keeps alive.
  String* textSource = nullptr;
  std::string_view text{};
  VariableExtras* extras = nullptr;
  Variable* next = nullptr;  // among the free ones, or the temporaries of one call
  uintptr_t id = 0;
  const char* maker = nullptr;  // the API function, for the report of leaks
  Lifetime lifetime = Lifetime::Free;
};

// A handle is, from its lowest bit: a 1, so that it is never null or a context; an index into this
// table; and a generation, so that it matches nothing once its variable has ended. The table is
// reachable from the context, so the collector need not find the host's handles.
class VariableTable {
 public:
  Variable* find(jseVariable handle) const {
    Variable* variable = findAny(reinterpret_cast<uintptr_t>(handle));
    return variable != nullptr && variable->lifetime > Lifetime::Stack ? variable : nullptr;
  }
  Variable* findStack(uintptr_t id) const {
    Variable* variable = findAny(id);
    return variable != nullptr && variable->lifetime == Lifetime::Stack ? variable : nullptr;
  }

  // The free ones too.
  std::span<Variable*> all() const { return all_.span(); }

  bool hasFree() const { return free_ != nullptr; }
  // Can throw.
  void addFree(Context& cx);

  // Leaves the free ones to the collector.
  void dropFree();

  // There must be a free one.
  Variable& take(Value value, Lifetime lifetime) {
    Variable& variable = *std::exchange(free_, free_->next);
    variable.own = value;
    variable.lifetime = lifetime;
    return variable;
  }

  void release(Variable& variable) {
    free_ = new (&variable) Variable{.next = free_, .id = variable.id + kGeneration};
  }
  // Ends its handle, but keeps it for whoever took it.
  static void retire(Variable& variable) {
    variable.id += kGeneration;
    variable.lifetime = Lifetime::Free;
  }

 private:
  static constexpr uintptr_t kGeneration = uintptr_t{1} << (sizeof(uintptr_t) >= 8 ? 29 : 19);

  Variable* findAny(uintptr_t id) const {
    const auto index = static_cast<uint32_t>(id % kGeneration >> 1);
    return index < all_.size() && all_[index]->id == id ? all_[index] : nullptr;
  }

  // Tables start at different generations, so that one seldom takes another's handle for its own.
  uintptr_t firstId() const {
    return reinterpret_cast<uintptr_t>(this) / Heap::kGranule * 0x9E3779B1 * kGeneration;
  }

  HeapVector<Variable*> all_;
  Variable* free_ = nullptr;
  uint32_t firstVacancy_ = 0;  // dropFree() has left none before it
  uintptr_t spentIds_ = 0;     // whole generations, past all that the dropped variables had
};

}  // namespace jse::api
