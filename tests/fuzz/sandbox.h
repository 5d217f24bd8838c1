#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "tokfmt/bytes.h"

namespace jse {
class Context;
}

namespace jse::fuzz {

enum class Jit : uint8_t { Off, Eager };

// Runs verified tokens in a small heap, for a short time, with ScriptEase's libraries but none of
// their insecure functions. Given `input`, the script has that, the same as `inputBytes`, and
// `require(condition)`, which aborts.
void runInSandbox(tokfmt::Bytes tokens, std::string_view input = {}, Jit jit = Jit::Off);

struct Conditions {
  size_t heapSize;
  std::chrono::microseconds timeLimit;  // of the processor
  void (*startJit)(Context& cx) = nullptr;
};

// Runs them in the same way, and gives what the script printed or asserted, and any uncaught error.
// Gives nothing if its time ran out.
std::optional<std::string> transcriptOf(tokfmt::Bytes tokens, const Conditions& conditions);

}  // namespace jse::fuzz
