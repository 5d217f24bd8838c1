#pragma once

#include <cstddef>
#include <unordered_map>

#include "runtime/heap/collectors/boehm_library.h"

namespace jse::see {

// Its values are pointers that keep nothing alive. One that is not to the collected heap stays
// until it is replaced.
template <typename Key, typename Target>
class WeakTable {
 public:
  WeakTable() = default;
  WeakTable(const WeakTable&) = delete;
  WeakTable& operator=(const WeakTable&) = delete;
  ~WeakTable() {
    for (auto& [key, link] : links_) {
      GC_unregister_disappearing_link(addressOf(link));
    }
  }

  // Null if there is none.
  Target* find(const Key& key) const {
    const auto found = links_.find(key);
    return found != links_.end() ? read(found->second) : nullptr;
  }

  void set(const Key& key, Target* target) {
    if (links_.size() >= sizeAtNextSweep_) {
      std::erase_if(links_, [](const auto& entry) { return read(entry.second) == nullptr; });
      sizeAtNextSweep_ = links_.size() * 2 + kLeastSizeToSweep;
    }
    Target*& link = links_[key];
    GC_unregister_disappearing_link(addressOf(link));
    link = target;
    if (const auto* block = GC_base(target)) {
      GC_general_register_disappearing_link(addressOf(link), block);
    }
  }

 private:
  static constexpr size_t kLeastSizeToSweep = 1024;

  static auto addressOf(Target*& link) { return reinterpret_cast<decltype(GC_base(link))*>(&link); }

  // Another thread's collection may have found the target dead, and not yet cleared the link.
  static Target* read(Target* const& link) {
    GC_alloc_lock();
    Target* target = link;
    GC_alloc_unlock();
    return target;
  }

  std::unordered_map<Key, Target*> links_;  // from malloc, which the collector does not scan
  size_t sizeAtNextSweep_ = kLeastSizeToSweep;
};

}  // namespace jse::see
