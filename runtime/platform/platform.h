#pragma once

// All that the runtime asks of the system it runs on.

#include <cstdint>

namespace jse::platform {

// Milliseconds since 1970 began, in UTC.
double currentTime();

// How many milliseconds local time is ahead of UTC at that moment, daylight saving included.
int32_t localTimeOffset(double time);

// The name of the local time zone at that moment, such as "CET"; or an empty string.
const char* localTimeZoneName(double time);

// Differs from run to run, if the system can manage that.
uint64_t randomSeed();

// The C stack that the caller is on grows down. Once it has passed this address, only enough is
// left to throw an error.
uintptr_t stackLimit();

// The address just above that stack.
uintptr_t stackBase();

// A monotonic clock, in milliseconds. Only for Clib, the debugger and distributed scripting.
double steadyTime();

// These two are only for JSE_LINK.
bool isFile(const char* path);
// Loads a shared object for good, and gives a function of it; or null, and why not.
using AnyFunction = void (*)();
AnyFunction loadFunction(const char* path, const char* name, const char*& reason);

// For a state that the engine cannot go on from.
[[noreturn]] void fatal(const char* message);

}  // namespace jse::platform
