#pragma once

// Boehm GC is one for the whole process, which may be the host's too.

#include <cstdint>

namespace jse::boehm {

// For a program whose process is its own, before it makes a context: sets the collector up for the
// engine alone. That is faster, and would free the data of any other user.
void takeOver();
bool ownsProcess();

// Starts the collector, unless that has been done.
void start();

// Whether start() did so on this thread, which the collector then knows as if it had joined.
bool wasStartedOnThisThread();

enum class OtherUsers : uint8_t {
  None,
  Perhaps,  // the engine is linked into the host, whose calls cannot be told from ours
  Some,
};
OtherUsers otherUsers();

// Has `push` called in each collection, with the world stopped, before the threads' stacks are
// looked at. Whoever else does so must call ours, or those stacks would be missed as well.
using RootPusher = void (*)();
void addRootPusher(RootPusher push, RootPusher& next);

}  // namespace jse::boehm
