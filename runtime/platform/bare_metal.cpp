// Passes the runtime's requests on to the firmware.

#include "jse/port.h"
#include "runtime/platform/platform.h"

namespace jse::platform {

double currentTime() {
  return jsePortCurrentTime();
}

int32_t localTimeOffset(double time) {
  return jsePortLocalTimeOffset(time);
}

const char* localTimeZoneName(double /*time*/) {
  return "";
}

uint64_t randomSeed() {
  return jsePortRandomSeed();
}

uintptr_t stackLimit() {
  // The most that the engine uses after a check has passed: to convert a number, say, and collect.
  constexpr uintptr_t kReserve = 2560;
  return jsePortStackLow() + kReserve;
}

uintptr_t stackBase() {
  return jsePortStackHigh();
}

void fatal(const char* message) {
  jsePortFatal(message);
  __builtin_trap();
}

}  // namespace jse::platform
