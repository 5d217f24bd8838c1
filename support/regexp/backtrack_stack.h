#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "support/regexp/allocator.h"
#include "support/regexp/limits.h"

namespace jse::regexp {

// What to do when the match fails back to this point.
struct Backtrack {
  enum class Kind : uint8_t {
    Resume,      // Go on at instruction `index` and `position`.
    Restore,     // Put `position` back into register `index`.
    ShortenRun,  // The run at `index` ended at `position`, and may end as early as `limit`.
    ExtendRun,   // The run at `index` ended at `position`, and may end as late as `limit`.
    // The bottom of a lookahead's entries. `index` and `position` say how to go on after it.
    Lookahead,
    NegativeLookahead,
  };

  uint32_t kindAndIndex;
  uint32_t position;
  uint32_t limit;

  Kind kind() const { return static_cast<Kind>(kindAndIndex & 7); }
  uint32_t index() const { return kindAndIndex >> 3; }
};

// Starts on the C stack, and moves to the Allocator's memory when that is full.
class BacktrackStack {
 public:
  explicit BacktrackStack(Allocator& allocator) : allocator_(allocator) {}
  BacktrackStack(const BacktrackStack&) = delete;
  BacktrackStack& operator=(const BacktrackStack&) = delete;

  Allocator& allocator() const { return allocator_; }

  bool empty() const { return top_ == base_; }
  Backtrack* end() const { return top_; }
  Backtrack pop() { return *--top_; }
  void truncate(Backtrack* end) { top_ = end; }

  // False if there is no room.
  [[nodiscard]] bool push(Backtrack::Kind kind, uint32_t index, uint32_t position,
                          uint32_t limit = 0) {
    if (top_ == limit_ && !grow()) [[unlikely]] {
      return false;
    }
    *top_++ = {index << 3 | static_cast<uint32_t>(kind), position, limit};
    return true;
  }

 private:
  // Small where pointers are, since such devices have little stack.
  static constexpr size_t kInlineEntries = sizeof(uintptr_t) < 8 ? 16 : 128;

  [[gnu::noinline]] bool grow() {
    const auto capacity = static_cast<size_t>(limit_ - base_) * 2;
    if (capacity > kMaxBacktrackEntries) {
      return false;
    }
    auto* entries = reinterpret_cast<Backtrack*>(
        allocator_.allocate(capacity * sizeof(Backtrack) / sizeof(uint32_t)));
    if (entries == nullptr) {
      return false;
    }
    top_ = std::copy(base_, top_, entries);
    base_ = entries;
    limit_ = entries + capacity;
    return true;
  }

  Allocator& allocator_;
  std::array<Backtrack, kInlineEntries> inline_;
  Backtrack* base_ = inline_.data();
  Backtrack* top_ = base_;
  Backtrack* limit_ = base_ + kInlineEntries;
};

}  // namespace jse::regexp
