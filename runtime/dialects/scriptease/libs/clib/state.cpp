#include "runtime/dialects/scriptease/libs/clib/state.h"

#include <cstring>
#include <ctime>

#include "support/c_locale.h"

namespace jse::libs::clib {
namespace {

// The GNU strerror_r gives the text, and POSIX's fills the buffer.
[[maybe_unused]] const char* messageFrom(const char* result, const char* /*buffer*/) {
  return result;
}

[[maybe_unused]] const char* messageFrom(int result, const char* buffer) {
  return result == 0 ? buffer : "Unknown error";
}

}  // namespace

ClibState& state(Context& cx) {
  ClibState*& clib = libraryState(cx).clib;
  if (clib == nullptr) {
    clib = cx.heap.make<ClibState>();
    clib->startSeconds = steadySeconds();
  }
  return *clib;
}

double steadySeconds() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e9;
}

String* describeError(Context& cx, int errorNumber) {
  std::array<char, 128> buffer{};
  const auto describe = [&] { return strerror_r(errorNumber, buffer.data(), buffer.size()); };
  return String::fromUtf8(cx, messageFrom(inCLocale(describe), buffer.data()));
}

}  // namespace jse::libs::clib
