#pragma once

// ScriptEase's destructors. The collector finds which of the objects that have a `_delete` nothing
// refers to, and keeps them until their hooks have run on the context's own thread.

#include <cstdint>

#include "runtime/core/context.h"

namespace jse {

struct Security;

class Destructors {
 public:
  static Destructors& of(Context& cx);

  // The hook will run under the security that is in force now.
  void add(Context& cx, Object* object);
  // Its termination is run as a hook is.
  void add(Context& cx, Security& security);

  // For the collector, after marking. It may be on another thread.
  void reviveUnreachable(Context& cx);

  // An error in a hook goes to Context::reportError.
  void runDue(Context& cx);
  // Of every object, as when the context ends.
  void runAll(Context& cx);
  bool isRunning() const { return isRunning_; }

 private:
  struct Entry {
    std::byte* block() const { return reinterpret_cast<std::byte*>(~invertedAddress); }

    // A copy of the table, such as memmove leaves in vector registers, must keep nothing alive.
    uintptr_t invertedAddress;
    Security* security;  // that an object's hook runs under
    bool isSecurity;     // the block is one, and not an object
    bool isDue = false;
  };

  void append(Context& cx, const Entry& entry);
  static void run(Context& cx, std::byte* block, const Entry& entry);

  Entry* entries_ = nullptr;  // not scanned, and changed only while the collector is paused
  uint32_t size_ = 0;
  uint32_t capacity_ = 0;
  bool hasDue_ = false;
  bool isRunning_ = false;
};

}  // namespace jse
