#include <dlfcn.h>
#include <sys/stat.h>

#include "runtime/platform/platform.h"
#include "support/c_locale.h"

namespace jse::platform {

bool isFile(const char* path) {
  struct stat status{};
  return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

AnyFunction loadFunction(const char* path, const char* name, const char*& reason) {
  auto* library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  const auto function =
      library != nullptr ? reinterpret_cast<AnyFunction>(dlsym(library, name)) : nullptr;
  reason = function == nullptr ? inCLocale(dlerror) : nullptr;
  return function;
}

}  // namespace jse::platform
