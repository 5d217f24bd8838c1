#pragma once

#include <array>
#include <cerrno>

#include "runtime/dialects/scriptease/libs/libraries.h"
#include "runtime/platform/platform.h"

namespace jse::libs {
namespace clib {
struct Stream;
}

// All that C's library keeps in globals.
struct ClibState {
  int32_t errorNumber = 0;
  uint64_t randomState = 1;
  double startTime = 0;  // the platform::steadyTime() when clock() was zero
  uint32_t temporaryNameCount = 0;

  // What strtok goes on with.
  String* tokenText = nullptr;
  uint32_t tokenPosition = 0;

  std::array<clib::Stream*, 3> standardStreams{};
  clib::Stream* latestOpenFile = nullptr;
  bool closesFilesAtEnd = false;
};

namespace clib {

ClibState& state(Context& cx);

// Gives the result of a call of C's library, and keeps its errno if that is negative.
template <typename Result>
Result noteFailure(Context& cx, Result result) {
  if (result < 0) {
    const int error = errno;
    state(cx).errorNumber = error;
  }
  return result;
}

String* describeError(Context& cx, int errorNumber);

}  // namespace clib
}  // namespace jse::libs
