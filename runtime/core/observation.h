#pragma once

// Inline cache invalidation. Caches remember where in a prototype, or in the global object, a
// property was found, and that it was not found earlier in the chain. One validity counter, the
// epoch, says whether all of that still holds, where other engines have a validity cell for each
// chain.

#include <array>
#include <cstdint>

#include "runtime/core/object.h"

namespace jse {

// Watchpoints. Compiled code speculates on more than caches do, and checks nothing; it has to be
// told.
class Watcher {
 public:
  // For an object whose shape is Watched, before the change. With no key, anything may change.
  virtual void propertyWillChange(Object* object, PropertyKey key) = 0;
  // Context::prototypesHaveNoElements is about to end.
  virtual void prototypeWillGetElements() = 0;

 protected:
  ~Watcher() = default;
};

struct Observations {
  // Notes that a cache of this epoch depends on what `object`, which owns its shape, has for `key`.
  void observe(Object* object, PropertyKey key) {
    object->shape->flags.add(ShapeFlag::Observed);
    keyFilter[filterWord(key)] |= filterBit(key);
  }

  // An epoch is never used twice, so when they run out nothing more may be observed.
  bool canObserve() const { return epoch != UINT32_MAX; }

  // The property is about to be added, deleted or given other attributes.
  void keyWillChange(Object* object, PropertyKey key);
  // Its slots are about to move together, keeping their numbers.
  void slotsWillMove(Object* object);
  // Its slots are about to get new numbers, or its prototype to change.
  void layoutWillChange(Object* object);
  // The property is about to get another value, which caches do not mind.
  void valueWillChange(Object* object, PropertyKey key) const {
    if (tuning::kCaches && object->shape->has(ShapeFlag::Watched) && watcher != nullptr) {
      watcher->propertyWillChange(object, key);
    }
  }

  static constexpr uint32_t kFilterWords = tuning::bySize({.small = 1, .usual = 32});
  static uint32_t filterWord(PropertyKey key) { return key.hash() / 32 % kFilterWords; }
  static uint32_t filterBit(PropertyKey key) { return uint32_t{1} << key.hash() % 32; }

  uint32_t epoch = 1;
  Watcher* watcher = nullptr;
  // Has a bit for each key observed in this epoch, so that most other changes need no new one.
  std::array<uint32_t, kFilterWords> keyFilter{};
};

}  // namespace jse
