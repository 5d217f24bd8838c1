#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "support/assert.h"
#include "support/options.h"
#include "support/text_view.h"
#include "support/tuning.h"

namespace jse {

class Context;
class String;

struct MutableText;

struct TextPointer {
  MutableText* text;
  const String* whole;  // what `text` was when the string was made
  int32_t offset;
};

// An immutable string of Latin-1 or UTF-16 units. Its characters follow it in memory, or are part
// of another string, or are in ROM. A rope has none until it is first read.
class alignas(8) String {
 public:
  static constexpr uint32_t kMaxLength = (1 << 29) - 1;

  static constexpr uint32_t kWide = 1 << 0;
  static constexpr uint32_t kRope = 1 << 1;
  static constexpr uint32_t kAtom = 1 << 2;    // the context's only interned string of this text
  static constexpr uint32_t kName = 1 << 3;    // an atom that is a PropertyKey as it stands
  static constexpr uint32_t kLinked = 1 << 4;  // a LinkedString
  static constexpr uint32_t kExtensible = 1 << 5;
  static constexpr uint32_t kPointer = 1 << 6;  // see pointer()
  static constexpr uint32_t kHashShift = 7;     // the rest is the hash, or 0 until it is known

  static constexpr uint32_t hashOf(TextView text) {
    uint32_t hash = text.length();
    for (uint32_t i = 0; i < text.length(); i++) {
      hash = hash * 31 + text[i];
    }
    const uint32_t mixed = (hash * 0x9E3779B1) >> kHashShift;
    return mixed != 0 ? mixed : 1;
  }

  // An atom in ROM.
  constexpr explicit String(std::string_view latin1)
      : length_(static_cast<uint32_t>(latin1.size())),
        info_(hashOf(latin1) << kHashShift | kAtom |
              (latin1.size() == 1 && latin1[0] >= '0' && latin1[0] <= '9' ? 0 : kName)),
        narrow_(latin1.data()) {}

  // These copy. A UTF-16 text that fits Latin-1 is stored so.
  static String* make(Context& cx, TextView text);
  // Takes WTF-8; each malformed byte becomes U+FFFD.
  static String* fromUtf8(Context& cx, std::string_view bytes);
  static String* fromUnit(Context& cx, char16_t unit);

  // The caller fills `units` before anything reads the string.
  static String* allocate(Context& cx, uint32_t length, std::span<char>& units);
  static String* allocate(Context& cx, uint32_t length, std::span<char16_t>& units);

  // These take constant time; but under JSE_MIN_MEMORY, where strings are short, they copy.
  static String* concat(Context& cx, String* left, String* right);
  String* slice(Context& cx, uint32_t begin, uint32_t end);

  // In a cfunction a string is a pointer into text that can change. To all other code it is what it
  // pointed at when it was made.
  String* asPointer(Context& cx, const TextPointer& place);
  const TextPointer* pointer() const {
    return options::kCFunctions && has(kPointer) ? pointerOfLinked() : nullptr;
  }

  uint32_t length() const { return length_; }
  bool isWide() const { return has(kWide); }
  constexpr bool isRope() const { return tuning::kRopes && has(kRope); }
  bool isAtom() const { return has(kAtom); }
  bool isName() const { return has(kName); }

  // The view stays valid while it is on the C stack, or the string is alive.
  TextView view(Context& cx) {
    if (isRope()) {
      flatten(cx);
    }
    return flatView();
  }
  constexpr TextView flatView() const {
    JSE_ASSERT(!isRope());
    return has(kWide) ? TextView(wide_, length_) : TextView(narrow_, length_);
  }

  // In the collected heap, with a NUL after it. A lone surrogate becomes U+FFFD, unless it is kept.
  enum class Surrogates : uint8_t { Replace, Keep };
  std::string_view toUtf8(Context& cx, Surrogates surrogates = Surrogates::Replace);

  bool equals(Context& cx, String* other) {
    if (this == other) {
      return true;
    }
    if (length_ != other->length_ || (info_ & other->info_ & kAtom) != 0) {
      return false;
    }
    return view(cx) == other->view(cx);
  }

  // Of an atom.
  constexpr uint32_t hash() const { return info_ >> kHashShift; }

 protected:
  friend class AtomTable;
  friend struct Layout;
  friend struct LinkedString;

  String(uint32_t length, uint32_t flags) : length_(length), info_(flags), narrow_(nullptr) {
    JSE_ASSERT(length <= kMaxLength);
  }

  constexpr bool has(uint32_t flag) const { return (info_ & flag) != 0; }
  void flatten(Context& cx);
  const TextPointer* pointerOfLinked() const;
  const std::byte* ownerOfText() const;

  uint32_t length_;
  uint32_t info_;
  union {
    const char* narrow_;
    const char16_t* wide_;
    String* left_;
  };
};

}  // namespace jse
