#include "runtime/core/string.h"

#include <algorithm>

#include "runtime/core/context.h"
#include "runtime/core/string_builder.h"
#include "runtime/core/text_copy.h"
#include "support/assert.h"
#include "support/utf8.h"

namespace jse {
namespace {

// Below this, copying the characters is no dearer than a node that refers to them.
constexpr uint32_t kShortestLinkedLength = 17;
// A short string is cheaper to take from a free list and scan than to allocate as data.
constexpr size_t kLargestScannedString = 80;

void checkLength(Context& cx, uint32_t length) {
  if (length > String::kMaxLength) {
    throwRangeError(cx, "Invalid string length");
  }
}

std::byte* allocateFlat(Context& cx, uint32_t length, size_t unitSize) {
  checkLength(cx, length);
  const size_t size = sizeof(String) + length * unitSize;
  return tuning::kFreeLists && size <= kLargestScannedString ? cx.heap.allocate(size)
                                                             : cx.heap.allocateData(size);
}

}  // namespace

// The characters of a flattened rope. Any room after `used` is for text that is appended later.
struct TextBuffer {
  uint32_t used;
  uint32_t capacity;
};

// A rope, or a string whose characters are in another block.
struct LinkedString : String {
  LinkedString(uint32_t length, uint32_t flags) : String(length, flags | kLinked) {}

  // Recursing only into the shorter side keeps the depth logarithmic. `done` is already in place.
  template <typename Unit>
  static void copyLeaves(const String* string, Unit* out, const String* done) {
    while (string->isRope()) {
      const String* left = string->left_;
      const String* right = static_cast<const LinkedString*>(string)->right;
      JSE_ASSERT(left->length() + right->length() == string->length());
      if (left->length() < right->length()) {
        copyLeaves(left, out, done);
        out += left->length();
        string = right;
        done = nullptr;
      } else {
        copyLeaves<Unit>(right, out + left->length(), nullptr);
        string = left;
      }
    }
    if (string != done) {
      copyText(string->flatView(), out);
    }
  }

  union {
    String* right;
    TextBuffer* buffer;  // if it is extensible
    const std::byte* owner = nullptr;
  };
};

struct PointerString : LinkedString {
  using LinkedString::LinkedString;

  TextPointer place{};
};

String* String::allocate(Context& cx, uint32_t length, std::span<char>& units) {
  auto* string = new (allocateFlat(cx, length, sizeof(char))) String(length, 0);
  units = {reinterpret_cast<char*>(string + 1), length};
  string->narrow_ = units.data();
  return string;
}

String* String::allocate(Context& cx, uint32_t length, std::span<char16_t>& units) {
  auto* string = new (allocateFlat(cx, length, sizeof(char16_t))) String(length, kWide);
  units = {reinterpret_cast<char16_t*>(string + 1), length};
  string->wide_ = units.data();
  return string;
}

namespace {

template <typename Unit>
String* join(Context& cx, TextView first, TextView second = {}) {
  std::span<Unit> units;
  String* string = String::allocate(cx, first.length() + second.length(), units);
  copyText(first, units.data());
  copyText(second, units.data() + first.length());
  return string;
}

}  // namespace

String* String::make(Context& cx, TextView text) {
  if (text.length() <= 1) {
    return text.empty() ? names::empty() : fromUnit(cx, text[0]);
  }
  return fitsLatin1(text) ? join<char>(cx, text) : join<char16_t>(cx, text);
}

String* String::fromUnit(Context& cx, char16_t unit) {
  if (unit > 0xFF) {
    return join<char16_t>(cx, TextView(&unit, 1));
  }
  return !tuning::kFastPaths ? join<char>(cx, TextView(&unit, 1))
                             : names::latin1Unit(static_cast<uint8_t>(unit));
}

String* String::fromUtf8(Context& cx, std::string_view bytes) {
  if (bytes.size() <= kMaxLength && isAscii(bytes)) {
    return make(cx, bytes);
  }
  StringBuilder builder(cx);
  while (!bytes.empty()) {
    const char32_t codePoint = takeUtf8(bytes);
    builder.appendCodePoint(codePoint == kInvalidCodePoint ? kReplacementCharacter : codePoint);
  }
  return builder.finish();
}

String* String::concat(Context& cx, String* left, String* right) {
  if (left->length_ == 0 || right->length_ == 0) {
    return left->length_ == 0 ? right : left;
  }
  const uint32_t length = left->length_ + right->length_;
  const uint32_t wide = (left->info_ | right->info_) & kWide;
  if (!tuning::kRopes || length < kShortestLinkedLength) {
    return wide != 0 ? join<char16_t>(cx, left->flatView(), right->flatView())
                     : join<char>(cx, left->flatView(), right->flatView());
  }
  checkLength(cx, length);
  auto* rope = cx.heap.make<LinkedString>(length, kRope | wide);
  rope->left_ = left;
  rope->right = right;
  return rope;
}

String* String::slice(Context& cx, uint32_t begin, uint32_t end) {
  JSE_ASSERT(begin <= end && end <= length_);
  if (end - begin == length_) {
    return this;
  }
  const TextView part = view(cx).slice(begin, end);
  // A small part must not keep the whole alive on a fixed heap.
  if (!tuning::kRopes || part.length() < kShortestLinkedLength ||
      (cx.hasFixedHeap && part.length() < length_ / 2)) {
    return make(cx, part);
  }
  auto* slice = cx.heap.make<LinkedString>(part.length(), info_ & kWide);
  if (part.isWide()) {
    slice->wide_ = part.wide();
  } else {
    slice->narrow_ = part.narrow();
  }
  slice->owner = ownerOfText();
  return slice;
}

String* String::asPointer(Context& cx, const TextPointer& place) {
  const TextView text = view(cx);
  auto* string = cx.heap.make<PointerString>(length_, (info_ & kWide) | kPointer);
  if (text.isWide()) {
    string->wide_ = text.wide();
  } else {
    string->narrow_ = text.narrow();
  }
  string->owner = ownerOfText();
  string->place = place;
  return string;
}

const TextPointer* String::pointerOfLinked() const {
  JSE_ASSERT(has(kLinked) && has(kPointer));
  return &static_cast<const PointerString*>(this)->place;
}

const std::byte* String::ownerOfText() const {
  JSE_ASSERT(!isRope());
  return has(kLinked) ? static_cast<const LinkedString*>(this)->owner
                      : reinterpret_cast<const std::byte*>(this);
}

// A loop that appends to a string and reads it each time stays linear: the rope's first leaf is
// then the result of the last flattening, and its buffer has room to grow.
void String::flatten(Context& cx) {
  JSE_ASSERT(isRope() && has(kLinked) && !isAtom());
  const String* first = this;
  while (first->isRope()) {
    first = first->left_;
  }
  const bool isGrowing = first->has(kExtensible) && first->isWide() == isWide();
  TextBuffer* buffer = isGrowing ? static_cast<const LinkedString*>(first)->buffer : nullptr;
  const bool appendsAtEnd = isGrowing && buffer->used == first->length_;
  if (!appendsAtEnd || buffer->capacity < length_) {
    const uint32_t capacity = appendsAtEnd ? length_ + length_ / 2 : length_;
    const size_t size = sizeof(TextBuffer) + size_t{capacity} * (isWide() ? sizeof(char16_t) : 1);
    buffer = new (cx.heap.allocateData(size)) TextBuffer{0, capacity};
    first = nullptr;
  }

  if (isWide()) {
    auto* units = reinterpret_cast<char16_t*>(buffer + 1);
    LinkedString::copyLeaves(this, units, first);
    wide_ = units;
  } else {
    auto* units = reinterpret_cast<char*>(buffer + 1);
    LinkedString::copyLeaves(this, units, first);
    narrow_ = units;
  }
  JSE_ASSERT(buffer->used <= length_ && length_ <= buffer->capacity);
  buffer->used = length_;
  static_cast<LinkedString*>(this)->buffer = buffer;
  info_ = (info_ & ~kRope) | kExtensible;
}

std::string_view String::toUtf8(Context& cx, Surrogates surrogates) {
  const TextView text = view(cx);
  // The first pass only measures.
  const auto encode = [&](char* out) {
    size_t size = 0;
    for (uint32_t i = 0; i < text.length();) {
      char32_t codePoint = takeCodePoint(text, i);
      if (surrogates == Surrogates::Replace && codePoint >= 0xD800 && codePoint <= 0xDFFF) {
        codePoint = kReplacementCharacter;
      }
      std::array<char, 4> bytes;
      const size_t count = encodeUtf8(codePoint, bytes);
      if (out != nullptr) {
        std::copy_n(bytes.data(), count, out + size);
      }
      size += count;
    }
    return size;
  };

  const bool isPlain = !text.isWide() && isAscii({text.narrow(), text.length()});
  const size_t size = isPlain ? text.length() : encode(nullptr);
  char* bytes = cx.heap.makeDataArray<char>(size + 1);
  if (isPlain) {
    copyText(text, bytes);
  } else {
    encode(bytes);
  }
  bytes[size] = '\0';
  return {bytes, size};
}

}  // namespace jse
