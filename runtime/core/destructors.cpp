#include "runtime/core/destructors.h"

#include <algorithm>
#include <span>

#include "runtime/core/dynamic_object.h"
#include "runtime/core/security.h"
#include "runtime/core/storage.h"

namespace jse {
namespace {

const std::byte* blockOf(const Object* object) {
  return reinterpret_cast<const std::byte*>(object);
}

// Its hook is there for its instances.
bool isClassPrototype(Context& cx, Object* object) {
  const auto constructor = getOwnProperty(cx, object, names::constructor());
  return object->shape->has(ShapeFlag::Prototype) ||
         (constructor && !constructor->attributes.has(Attribute::Enumerable));
}

}  // namespace

Destructors& Destructors::of(Context& cx) {
  if (cx.destructors == nullptr) {
    cx.destructors = cx.heap.make<Destructors>();
  }
  return *cx.destructors;
}

void Destructors::add(Context& cx, Object* object) {
  // The flag stays after the hook has run, so no object is destroyed twice.
  if (object->shape->has(ShapeFlag::HasDestructor)) {
    return;
  }
  storage::renewShape(cx, object);
  const Entry entry = {~reinterpret_cast<uintptr_t>(object), currentSecurity(cx), false};
  const uint32_t capacity = size_ < capacity_ ? capacity_ : 2 * capacity_ + 8;
  Entry* entries = capacity == capacity_ ? entries_ : cx.heap.makeDataArray<Entry>(capacity);

  cx.heap.collector().pause();
  if (entries != entries_) {
    std::copy_n(entries_, size_, entries);
  }
  entries_ = entries;
  capacity_ = capacity;
  entries_[size_++] = entry;
  cx.heap.collector().resume();
  object->shape->flags.add(ShapeFlag::HasDestructor);
}

// All are judged before any is revived, so that objects which refer to each other go together.
void Destructors::reviveUnreachable(Context& cx) {
  Collector& collector = cx.heap.collector();
  for (Entry& entry : std::span(entries_, size_)) {
    entry.isDue = entry.isDue || !collector.isMarked(blockOf(entry.object()));
  }
  for (const Entry& entry : std::span(entries_, size_)) {
    if (entry.isDue) {
      collector.revive(blockOf(entry.object()));
      hasDue_ = true;
    }
  }
  if (hasDue_) {
    cx.attention.request();
  }
}

void Destructors::run(Context& cx, Object* object, Security* security) {
  const bool hasReturned = attempt(cx, [&] {
    if (!isClassPrototype(cx, object)) {
      const Value name = nameOf(DialectName::Delete);
      runUnder(cx, security,
               [&] { dynamic::callHook(cx, object, DialectName::Delete, {&name, 1}); });
    }
  });
  if (!hasReturned && cx.ending == Ending::None && cx.reportError != nullptr) {
    cx.reportError(cx);
  }
}

void Destructors::runDue(Context& cx) {
  if (isRunning_ || !std::exchange(hasDue_, false)) {
    return;
  }
  isRunning_ = true;
  for (uint32_t i = size_; i > 0; i--) {
    if (entries_[i - 1].isDue) {
      cx.heap.collector().pause();
      Security* security = entries_[i - 1].security;
      // The collector must see it from the moment that it leaves the table.
      Object* const volatile object = entries_[i - 1].object();
      entries_[i - 1] = entries_[--size_];
      cx.heap.collector().resume();
      run(cx, object, security);
    }
  }
  isRunning_ = false;
}

// Hooks may make more such objects, but not for ever.
void Destructors::runAll(Context& cx) {
  constexpr int kMostRounds = 16;
  for (int round = 0; round < kMostRounds && size_ != 0; round++) {
    for (Entry& entry : std::span(entries_, size_)) {
      entry.isDue = true;
    }
    hasDue_ = true;
    runDue(cx);
  }
}

}  // namespace jse
