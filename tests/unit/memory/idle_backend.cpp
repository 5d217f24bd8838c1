// A JIT plug-in that generates nothing. LLVM cannot survive a failed allocation, and is too slow to
// be run once for each.

#include "jit/backend.h"

namespace jse::jit {
namespace {

class IdleBackend final : public Backend {
 public:
  MachineCode generate(const Graph& /*graph*/, const std::string& /*name*/) override {
    return {.error = "it is idle"};
  }
};

}  // namespace
}  // namespace jse::jit

extern "C" [[gnu::visibility("default")]] jse::jit::Backend* jseMakeJitBackend(
    uint32_t /*version*/) {
  return new jse::jit::IdleBackend();
}
