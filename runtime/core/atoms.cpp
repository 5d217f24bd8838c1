#include "runtime/core/atoms.h"

#include <algorithm>
#include <utility>

#include "runtime/core/context.h"
#include "runtime/core/dialect_hooks.h"
#include "support/array_index.h"

namespace jse {
namespace names {
namespace {

constexpr auto kEveryByte = [] {
  std::array<char, 256> bytes{};
  for (size_t i = 0; i < bytes.size(); i++) {
    bytes[i] = static_cast<char>(i);
  }
  return bytes;
}();

template <size_t... Units>
constexpr std::array<String, sizeof...(Units)> unitStrings(
    std::index_sequence<Units...> /*units*/) {
  return {String(std::string_view(&kEveryByte[Units], 1))...};
}

}  // namespace

constexpr std::array<String, static_cast<size_t>(Id::Count)> kAll = {
#define NAME(identifier, text) String(text),
#include "runtime/core/names.def"
#include "support/assert.h"
#undef NAME
};

constexpr std::array<String, 256> kLatin1Units = unitStrings(std::make_index_sequence<256>());

}  // namespace names

namespace {

// An open hash table of names::kAll. A bucket holds a position plus one.
constexpr auto kNameBuckets = [] {
  std::array<uint8_t, 128> buckets{};
  for (size_t position = 0; position < names::kAll.size(); position++) {
    size_t i = names::kAll[position].hash() % buckets.size();
    while (buckets[i] != 0) {
      i = (i + 1) % buckets.size();
    }
    buckets[i] = static_cast<uint8_t>(position + 1);
  }
  return buckets;
}();

template <typename Predicate>
const String* findName(uint32_t hash, Predicate matches) {
  if (!tuning::kFastPaths) {
    for (const String& name : names::kAll) {
      if (matches(name)) {
        return &name;
      }
    }
    return nullptr;
  }
  constexpr size_t kCount = kNameBuckets.size();
  for (size_t i = hash % kCount; kNameBuckets[i] != 0; i = (i + 1) % kCount) {
    if (const String& name = names::kAll[kNameBuckets[i] - 1]; matches(name)) {
      return &name;
    }
  }
  return nullptr;
}

}  // namespace

String* AtomTable::find(TextView text, uint32_t hash) const {
  if (tuning::kFastPaths && text.length() == 1 && text[0] <= 0xFF) {
    return names::latin1Unit(static_cast<uint8_t>(text[0]));
  }
  const auto matches = [&](const String& atom) {
    return atom.hash() == hash && atom.flatView() == text;
  };
  const String* name = findName(hash, matches);
  String* atom = name != nullptr ? const_cast<String*>(name) : set_.find<String>(hash, matches);
  return options::kScriptEase && atom == nullptr ? dialect::findName(text, hash) : atom;
}

String* AtomTable::add(Context& cx, String* string, uint32_t hash) {
  JSE_ASSERT(!string->isAtom() && (string->hash() == 0 || string->hash() == hash));
  string->info_ |= hash << String::kHashShift;
  set_.insert(cx.heap, reinterpret_cast<const std::byte*>(string), hashOfAtom);
  const std::optional<uint32_t> index = parseArrayIndex(string->flatView());
  const bool isName = !index || *index > PropertyKey::kMaxIndex;
  string->info_ |= String::kAtom | (isName ? String::kName : 0);
  return string;
}

String* AtomTable::internSlowly(Context& cx, String* string) {
  const TextView text = string->view(cx);
  if (string->pointer() != nullptr) {
    return intern(cx, text);
  }
  if (string->hash() == 0) {
    string->info_ |= String::hashOf(text) << String::kHashShift;
  }
  String* atom = find(text, string->hash());
  return atom != nullptr ? atom : add(cx, string, string->hash());
}

String* AtomTable::intern(Context& cx, TextView text) {
  const uint32_t hash = String::hashOf(text);
  String* atom = find(text, hash);
  return atom != nullptr ? atom : add(cx, String::make(cx, text), hash);
}

String* AtomTable::internStatic(Context& cx, std::string_view latin1) {
  const uint32_t hash = String::hashOf(latin1);
  if (String* atom = find(latin1, hash)) {
    return atom;
  }
  auto* string =
      new (cx.heap.allocate(sizeof(String))) String(static_cast<uint32_t>(latin1.size()), 0);
  string->narrow_ = latin1.data();
  return add(cx, string, hash);
}

}  // namespace jse
