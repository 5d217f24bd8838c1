#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "compiler/source/indexed_vector.h"
#include "compiler/syntax/arena.h"

namespace jse::compiler {

// An interned string. Those that the compiler looks for have fixed numbers.
enum class Atom : uint32_t {
  Empty,
  Anonymous,
  Apply,
  Arguments,
  Async,
  Await,
  Eval,
  Get,
  Infinity,
  Length,
  NaN,
  Of,
  Proto,
  Set,
  Undefined,
  UseStrict,
  // ScriptEase's.
  CFunction,
  DynDefault,
  Global,
  Goto,
  OperatorDefaultBehavior,
  SetAttributes,
  VaArg,
  VaStart,
  // The properties that ScriptEase gives a meaning: the prototype, and then the hooks.
  OwnPrototype,
  GetHook,
  PutHook,
  CanPutHook,
  HasPropertyHook,
  DeleteHook,
  DefaultValueHook,
  ConstructHook,
  CallHook,
  OperatorHook,
  // Reserved in strict code.
  Implements,
  Interface,
  Let,
  Package,
  Private,
  Protected,
  Public,
  Static,
  Yield,
};

constexpr bool isReservedInStrictCode(Atom name) {
  return name >= Atom::Implements && name <= Atom::Yield;
}

// These can be neither changed nor deleted.
constexpr bool isConstantGlobal(Atom name) {
  return name == Atom::Undefined || name == Atom::NaN || name == Atom::Infinity;
}

class AtomTable {
 public:
  AtomTable();

  Atom intern(std::string_view text);
  std::string_view text(Atom atom) const { return entries_[atom].text; }
  uint32_t size() const { return entries_.size(); }

 private:
  struct Entry {
    std::string_view text;
    size_t hash = 0;
  };

  Atom& bucketFor(const Entry& entry);
  void grow();

  Arena storage_;
  IndexedVector<Atom, Entry> entries_;
  std::vector<Atom> buckets_;  // open addressing; the size is a power of two
};

}  // namespace jse::compiler
