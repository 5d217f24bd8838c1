#include "runtime/dialects/scriptease/core/destructors.h"

#include <algorithm>
#include <span>

#include "runtime/core/storage.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/core/security.h"

namespace jse {
namespace {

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
  append(cx, {~reinterpret_cast<uintptr_t>(object), currentSecurity(cx), false});
  object->shape->flags.add(ShapeFlag::HasDestructor);
}

void Destructors::add(Context& cx, Security& security) {
  append(cx, {~reinterpret_cast<uintptr_t>(&security), nullptr, true});
}

void Destructors::append(Context& cx, const Entry& entry) {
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
}

// All are judged before any is revived, so that objects which refer to each other go together.
void Destructors::reviveUnreachable(Context& cx) {
  Collector& collector = cx.heap.collector();
  for (const Entry& entry : std::span(entries_, size_)) {
    const auto* security = reinterpret_cast<const std::byte*>(entry.security);
    if (security != nullptr && !collector.isMarked(security)) {
      collector.revive(security);
    }
  }
  for (Entry& entry : std::span(entries_, size_)) {
    entry.isDue = entry.isDue || !collector.isMarked(entry.block());
  }
  for (const Entry& entry : std::span(entries_, size_)) {
    if (entry.isDue) {
      collector.revive(entry.block());
      hasDue_ = true;
    }
  }
  if (hasDue_) {
    cx.attention.request();
  }
}

void Destructors::run(Context& cx, std::byte* block, const Entry& entry) {
  const bool hasReturned = attempt(cx, [&] {
    if (options::kSecurity && entry.isSecurity) {
      endSecurity(cx, *reinterpret_cast<Security*>(block));
    } else if (auto* object = reinterpret_cast<Object*>(block); !isClassPrototype(cx, object)) {
      const Value name = nameOf(DialectName::Delete);
      runUnder(cx, entry.security,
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
      const Entry entry = entries_[i - 1];
      // The collector must see it from the moment that it leaves the table.
      std::byte* const volatile block = entry.block();
      entries_[i - 1] = entries_[--size_];
      cx.heap.collector().resume();
      run(cx, block, entry);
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
