#include <pthread.h>
#include <sys/auxv.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <limits>

#include "runtime/platform/platform.h"

namespace jse::platform {
namespace {

bool localFields(double time, tm& fields) {
  constexpr auto kLatest = static_cast<double>(std::numeric_limits<time_t>::max() - 1);
  const double seconds = std::clamp(std::floor(time / 1000), -kLatest, kLatest);
  const auto moment = static_cast<time_t>(seconds);
  return localtime_r(&moment, &fields) != nullptr;
}

struct StackBounds {
  uintptr_t limit = 0;
  uintptr_t base = 0;
};

// What the deepest leaf of the engine and the C library may need between two checks.
constexpr size_t kStackReserve = size_t{48} << 10;
// Without a limit from the system, the stack would grow until memory ran out.
constexpr size_t kLargestStack = size_t{64} << 20;

StackBounds boundsOf(uintptr_t base, size_t size) {
  return {base - std::min(size, kLargestStack) + std::min(kStackReserve, size / 2), base};
}

// The program's name is at the top of the first thread's stack.
StackBounds boundsOfFirstStack() {
  rlimit limit{};
  getrlimit(RLIMIT_STACK, &limit);
  return boundsOf(getauxval(AT_EXECFN) / sizeof(uintptr_t) * sizeof(uintptr_t),
                  std::min<rlim_t>(limit.rlim_cur, kLargestStack));
}

StackBounds findStackBounds() {
  // Asking the C library about that stack is slow, and needs /proc.
  const StackBounds first = boundsOfFirstStack();
  const auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  pthread_attr_t attributes;
  if ((gettid() == getpid() && here > first.limit && here < first.base) ||
      pthread_getattr_np(pthread_self(), &attributes) != 0) {
    return first;
  }
  void* lowest = nullptr;
  size_t size = 0;
  pthread_attr_getstack(&attributes, &lowest, &size);
  pthread_attr_destroy(&attributes);
  return boundsOf(reinterpret_cast<uintptr_t>(lowest) + size, size);
}

const StackBounds& stackBounds() {
  // Every call from the host asks.
  [[gnu::tls_model("initial-exec")]] static thread_local StackBounds bounds;
  if (bounds.base == 0) {
    bounds = findStackBounds();
  }
  return bounds;
}

}  // namespace

double currentTime() {
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  return static_cast<double>(now.tv_sec) * 1000 +
         std::floor(static_cast<double>(now.tv_nsec) / 1e6);
}

int32_t localTimeOffset(double time) {
  tm fields{};
  return localFields(time, fields) ? static_cast<int32_t>(fields.tm_gmtoff * 1000) : 0;
}

const char* localTimeZoneName(double time) {
  tm fields{};
  return localFields(time, fields) && fields.tm_zone != nullptr ? fields.tm_zone : "";
}

uint64_t randomSeed() {
  uint64_t seed = 0;
  return getentropy(&seed, sizeof seed) == 0 ? seed : static_cast<uint64_t>(currentTime());
}

uintptr_t stackLimit() {
  return stackBounds().limit;
}

uintptr_t stackBase() {
  return stackBounds().base;
}

void fatal(const char* message) {
  std::fprintf(stderr, "jse: fatal: %s\n", message);
  std::abort();
}

}  // namespace jse::platform
