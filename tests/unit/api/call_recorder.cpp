// Preloaded with an instrumented copy of the forwarding functions, this notes which of the C API a
// program calls. The engine's own calls do not pass through them.

#include <dlfcn.h>

#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <set>

// What -finstrument-functions calls.
void noteCall(const std::byte* function) asm("__cyg_profile_func_enter");

void noteCall(const std::byte* function) {
  static auto* const kSeen = new std::set<const std::byte*>;
  static std::mutex lock;
  const std::lock_guard guard(lock);
  Dl_info symbol{};
  if (!kSeen->insert(function).second || dladdr(function, &symbol) == 0 ||
      symbol.dli_saddr != function) {
    return;
  }
  if (std::FILE* log = std::fopen(std::getenv("JSE_TEST_CALL_LOG"), "a")) {
    std::fprintf(log, "%s\n", symbol.dli_sname);
    std::fclose(log);
  }
}
