#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "runtime/core/string.h"
#include "runtime/core/weak_hash_table.h"

namespace jse {

// Interns strings, so that property names compare by address.
class AtomTable {
 public:
  String* intern(Context& cx, String* string) {
    return string->isAtom() ? string : internSlowly(cx, string);
  }
  String* intern(Context& cx, TextView text);
  // For text that outlives the context, which is then not copied.
  String* internStatic(Context& cx, std::string_view latin1);

  // Null if there is none yet.
  String* find(TextView text) const { return find(text, String::hashOf(text)); }

  void sweep(Context& cx) { set_.sweep(cx, hashOfAtom); }

 private:
  static uint32_t hashOfAtom(const std::byte* atom) {
    return reinterpret_cast<const String*>(atom)->hash();
  }

  String* internSlowly(Context& cx, String* string);
  String* find(TextView text, uint32_t hash) const;
  String* add(Context& cx, String* string, uint32_t hash);

  WeakHashTable set_;
};

namespace names {

enum class Id : uint8_t {
#define NAME(identifier, text) identifier,
#include "runtime/core/names.def"
#undef NAME
  Count
};

extern const std::array<String, static_cast<size_t>(Id::Count)> kAll;
extern const std::array<String, 256> kLatin1Units;

// A string in ROM is complete, so nothing ever writes to it.
#define NAME(identifier, text)                                              \
  inline String* identifier() {                                             \
    return const_cast<String*>(&kAll[static_cast<size_t>(Id::identifier)]); \
  }
#include "runtime/core/names.def"
#undef NAME

// Not under JSE_MIN_MEMORY, which does without the table.
inline String* latin1Unit(uint8_t unit) {
  return const_cast<String*>(&kLatin1Units[unit]);
}

}  // namespace names
}  // namespace jse
