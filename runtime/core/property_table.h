#pragma once

#include <cstdint>

#include "runtime/core/flags.h"
#include "runtime/core/property_key.h"
#include "runtime/heap/heap.h"
#include "support/assert.h"

namespace jse {

enum class Attribute : uint8_t {
  Writable = 1 << 0,
  Enumerable = 1 << 1,
  Configurable = 1 << 2,
  Accessor = 1 << 3,  // the slot holds an AccessorPair
};
using Attributes = Flags<Attribute>;

// What an assignment makes.
constexpr Attributes kPlainAttributes = {Attribute::Writable, Attribute::Enumerable,
                                         Attribute::Configurable};
// What the library's methods have.
constexpr Attributes kHiddenAttributes = {Attribute::Writable, Attribute::Configurable};

struct PropertyEntry {
  // Until it has been overwritten this often, a property of an owned shape is written only by the
  // slow path. That lets the JIT treat it as a constant and be told of a change.
  static constexpr uint8_t kOverwritesOfVariable = 2;

  bool isVariable() const { return overwrites >= kOverwritesOfVariable; }

  PropertyKey key;  // none once the property is deleted
  Attributes attributes;
  uint8_t overwrites = 0;
};

// Keys in the order they were added; an entry's position is its property's slot. A chain of shapes
// shares one table, each shape seeing only as many entries as it has slots.
class alignas(PropertyEntry) PropertyTable {
 public:
  static constexpr uint32_t kNotFound = UINT32_MAX;

  // Makes a table with room for `capacity` entries, and copies the first `count` of `from`.
  static PropertyTable* make(Heap& heap, uint32_t capacity, const PropertyTable* from,
                             uint32_t count);

  uint32_t size() const { return size_; }
  uint32_t capacity() const { return capacity_; }
  PropertyEntry& operator[](uint32_t slot) {
    JSE_ASSERT(slot < size_);
    return entries()[slot];
  }
  const PropertyEntry& operator[](uint32_t slot) const {
    JSE_ASSERT(slot < size_);
    return entries()[slot];
  }

  uint32_t find(PropertyKey key) const {
    if (!isHashed()) {
      for (uint32_t slot = 0; slot < size_; slot++) {
        if (entries()[slot].key == key) {
          return slot;
        }
      }
      return kNotFound;
    }
    for (uint32_t i = key.hash() & bucketMask_;; i = (i + 1) & bucketMask_) {
      const uint32_t slot = buckets()[i] - 1;
      if (slot == kNotFound || entries()[slot].key == key) {
        return slot;
      }
    }
  }

  void append(PropertyEntry entry);
  void remove(uint32_t slot);
  uint32_t removedCount() const { return removedCount_; }

  // Starts again with its first `count` entries, and a capacity that is no greater than it was.
  void restart(uint32_t count, uint32_t capacity);
  // Of the memory that it uses.
  const uint32_t* end() const { return buckets() + (isHashed() ? bucketMask_ + 1 : 0); }

 private:
  PropertyTable(uint32_t capacity, uint32_t bucketMask)
      : capacity_(capacity), bucketMask_(bucketMask) {}

  bool isHashed() const { return tuning::kHashedTables && bucketMask_ != 0; }

  PropertyEntry* entries() const {
    return reinterpret_cast<PropertyEntry*>(const_cast<PropertyTable*>(this) + 1);
  }
  // Each holds a slot plus one, or zero. A small table has none.
  uint32_t* buckets() const { return reinterpret_cast<uint32_t*>(entries() + capacity_); }

  uint32_t size_ = 0;
  uint32_t capacity_;
  uint32_t bucketMask_;
  uint32_t removedCount_ = 0;
};

}  // namespace jse
