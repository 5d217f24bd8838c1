#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace jse::compiler {

template <typename Id>
constexpr uint32_t numberOf(Id id) {
  return static_cast<uint32_t>(id);
}

// The values of an index type from 0 up to a count, for a range-based `for`.
template <typename Id>
class IdRange {
 public:
  struct Iterator {
    Id operator*() const { return Id{number}; }
    void operator++() { ++number; }
    bool operator==(const Iterator&) const = default;

    uint32_t number;
  };

  explicit IdRange(uint32_t count) : count_(count) {}

  Iterator begin() const { return {0}; }
  Iterator end() const { return {count_}; }

 private:
  uint32_t count_;
};

// A vector that only one strong index type can index.
template <typename Id, typename T>
class IndexedVector {
 public:
  IndexedVector() = default;
  explicit IndexedVector(size_t size, const T& value = T()) : items_(size, value) {}

  decltype(auto) operator[](Id id) { return items_[numberOf(id)]; }
  decltype(auto) operator[](Id id) const { return items_[numberOf(id)]; }

  Id add(T item) {
    items_.push_back(std::move(item));
    return lastId();
  }
  void resize(size_t size, const T& value = T()) { items_.resize(size, value); }

  uint32_t size() const { return static_cast<uint32_t>(items_.size()); }
  IdRange<Id> ids() const { return IdRange<Id>(size()); }
  Id lastId() const { return Id{size() - 1}; }
  T& back() { return items_.back(); }

  auto begin() { return items_.begin(); }
  auto end() { return items_.end(); }
  auto begin() const { return items_.begin(); }
  auto end() const { return items_.end(); }

 private:
  std::vector<T> items_;
};

}  // namespace jse::compiler
