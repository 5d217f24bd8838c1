#include "compiler/syntax/atoms.h"

#include <array>
#include <functional>

namespace jse::compiler {
namespace {

// In the order of Atom.
constexpr auto kFixedAtoms = std::to_array<std::string_view>({
    "",
    "anonymous",
    "apply",
    "arguments",
    "async",
    "await",
    "eval",
    "get",
    "Infinity",
    "length",
    "NaN",
    "of",
    "__proto__",
    "set",
    "undefined",
    "use strict",
    "cfunction",
    "DYN_DEFAULT",
    "global",
    "goto",
    "OPERATOR_DEFAULT_BEHAVIOR",
    "setAttributes",
    "va_arg",
    "va_start",
    "_prototype",
    "_get",
    "_put",
    "_canPut",
    "_hasProperty",
    "_delete",
    "_defaultValue",
    "_construct",
    "_call",
    "_operator",
    "implements",
    "interface",
    "let",
    "package",
    "private",
    "protected",
    "public",
    "static",
    "yield",
});
static_assert(kFixedAtoms.size() == numberOf(Atom::Yield) + 1);

constexpr Atom kVacant{0xFFFFFFFF};
constexpr size_t kInitialBuckets = 256;

}  // namespace

AtomTable::AtomTable() : buckets_(kInitialBuckets, kVacant) {
  for (const std::string_view text : kFixedAtoms) {
    intern(text);
  }
}

Atom AtomTable::intern(std::string_view text) {
  const size_t hash = std::hash<std::string_view>()(text);
  Atom& bucket = bucketFor({text, hash});
  if (bucket != kVacant) {
    return bucket;
  }
  const std::span<char> stored = storage_.copy(std::span(text));
  const Atom atom = entries_.add({{stored.data(), stored.size()}, hash});
  bucket = atom;
  if (entries_.size() > buckets_.size() / 2) {
    grow();
  }
  return atom;
}

Atom& AtomTable::bucketFor(const Entry& entry) {
  for (size_t probe = entry.hash;; ++probe) {
    Atom& bucket = buckets_[probe & (buckets_.size() - 1)];
    if (bucket == kVacant ||
        (entries_[bucket].hash == entry.hash && entries_[bucket].text == entry.text)) {
      return bucket;
    }
  }
}

void AtomTable::grow() {
  buckets_.assign(buckets_.size() * 2, kVacant);
  for (const Atom atom : entries_.ids()) {
    bucketFor(entries_[atom]) = atom;
  }
}

}  // namespace jse::compiler
