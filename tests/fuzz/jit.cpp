#include "tests/fuzz/jit.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <iterator>
#include <optional>
#include <string>

#include "compiler/compiler.h"
#include "jit/jit.h"
#include "tests/fuzz/sandbox.h"

namespace jse::fuzz {
namespace {

using namespace std::chrono_literals;

constexpr std::string_view kWithoutChance =
    "Math.random = function () { return 0.5; }; Date = undefined;\n";

void startEagerJit(Context& cx) {
  if (!jit::start(cx, {.pluginPath = JSE_FUZZ_JIT_PLUGIN, .mode = jit::Mode::Eager})) {
    std::abort();
  }
}

// What ends in the first run must end in the others, however long LLVM takes.
constexpr Conditions kInterpreted = {.heapSize = 1 << 20, .timeLimit = 100ms};
constexpr Conditions kCompiled = {.heapSize = 4 << 20, .timeLimit = 15s, .startJit = startEagerJit};
constexpr Conditions kInterpretedInLargerHeap = {.heapSize = kCompiled.heapSize, .timeLimit = 15s};

std::string readPrelude() {
  std::ifstream file(JSE_FUZZ_JIT_PRELUDE);
  if (!file) {
    std::cerr << "cannot read " JSE_FUZZ_JIT_PRELUDE "\n";
    std::abort();
  }
  return std::string(std::istreambuf_iterator<char>(file), {}).append(kWithoutChance);
}

// How deep a recursion can go, and when memory runs out, depend on the tier. A script that shows
// either also prints something else when it is only given other limits.
[[gnu::noinline]] bool dependsOnLimits(tokfmt::Bytes tokens, const std::string& expected) {
  const std::array<volatile char, 64 << 10> usedStack{};
  return transcriptOf(tokens, kInterpretedInLargerHeap) != expected || usedStack.back() != 0;
}

[[noreturn]] void reportDifference(std::string_view expected, std::string_view actual) {
  constexpr size_t kContext = 200;
  const auto same =
      static_cast<size_t>(std::ranges::mismatch(expected, actual).in1 - expected.begin());
  const size_t from = same - std::min(same, kContext);
  std::cerr << "the JIT differs at byte " << same << " of the output"
            << "\ninterpreted: " << expected.substr(from, 2 * kContext)
            << "\ncompiled:    " << actual.substr(from, 2 * kContext) << '\n';
  std::abort();
}

}  // namespace

void fuzzJit(std::string_view input) {
  // Most mutations are syntax errors, which are found much sooner without the prelude.
  if (!std::holds_alternative<compiler::Tokens>(compiler::compileScript(input, {}))) {
    return;
  }
  static const std::string kPrelude = readPrelude();
  const compiler::Result result =
      compiler::compileScript(kPrelude + std::string(input) + "\n;report();", {});
  const auto* tokens = std::get_if<compiler::Tokens>(&result);
  const std::optional<std::string> expected =
      tokens != nullptr ? transcriptOf(*tokens, kInterpreted) : std::nullopt;
  if (!expected) {
    return;
  }
  const std::optional<std::string> actual = transcriptOf(*tokens, kCompiled);
  if (actual != expected && !dependsOnLimits(*tokens, *expected)) {
    reportDifference(*expected, actual.value_or("(it did not end)"));
  }
}

}  // namespace jse::fuzz
