#pragma once

#include <initializer_list>
#include <type_traits>

namespace jse {

// A set of the one-bit values of an enum.
template <typename Flag>
class Flags {
 public:
  using Bits = std::underlying_type_t<Flag>;

  constexpr Flags() = default;
  constexpr Flags(Flag flag) : bits_(static_cast<Bits>(flag)) {}
  constexpr Flags(std::initializer_list<Flag> flags) {
    for (const Flag flag : flags) {
      bits_ |= static_cast<Bits>(flag);
    }
  }

  // Whether it has any of them.
  constexpr bool has(Flags flags) const { return (bits_ & flags.bits_) != 0; }
  constexpr bool empty() const { return bits_ == 0; }
  constexpr Bits bits() const { return bits_; }

  constexpr void add(Flags flags) { bits_ |= flags.bits_; }
  constexpr void remove(Flags flags) { bits_ &= static_cast<Bits>(~flags.bits_); }
  constexpr void set(Flags flags, bool on) { on ? add(flags) : remove(flags); }

  constexpr bool operator==(const Flags&) const = default;

 private:
  Bits bits_ = 0;
};

}  // namespace jse
