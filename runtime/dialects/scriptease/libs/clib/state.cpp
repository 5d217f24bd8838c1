#include "runtime/dialects/scriptease/libs/clib/state.h"

#include <cstring>

#include "runtime/platform/platform.h"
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
    clib->startTime = platform::steadyTime();
  }
  return *clib;
}

String* describeError(Context& cx, int errorNumber) {
  std::array<char, 128> buffer{};
  const auto describe = [&] { return strerror_r(errorNumber, buffer.data(), buffer.size()); };
  return String::fromUtf8(cx, messageFrom(inCLocale(describe), buffer.data()));
}

}  // namespace jse::libs::clib
