#pragma once

#include <memory>
#include <memory_resource>
#include <span>
#include <type_traits>
#include <vector>

namespace jse::compiler {

// Memory that lasts as long as one compilation. Nothing in it is destroyed.
class Arena {
 public:
  template <typename T>
  T* make() {
    return std::construct_at(allocate<T>(1));
  }

  template <typename T>
  std::span<T> copy(std::span<const T> items) {
    if (items.empty()) {
      return {};
    }
    T* first = allocate<T>(items.size());
    std::uninitialized_copy(items.begin(), items.end(), first);
    return {first, items.size()};
  }

  template <typename T>
  std::span<T> copy(const std::vector<T>& items) {
    return copy(std::span<const T>(items));
  }

 private:
  template <typename T>
  T* allocate(size_t count) {
    static_assert(std::is_trivially_destructible_v<T>);
    return std::pmr::polymorphic_allocator<T>(&memory_).allocate(count);
  }

  std::pmr::monotonic_buffer_resource memory_;
};

}  // namespace jse::compiler
