#include "runtime/platform/modules.h"

#include <dlfcn.h>
#include <link.h>

#include <algorithm>
#include <cstdint>
#include <span>

namespace jse::platform {
namespace {

class Module {
 public:
  explicit Module(const dl_phdr_info& info) : info_(info) {}

  // Empty for the program.
  const char* path() const { return info_.dlpi_name; }

  bool holdsEngine() const {
    const auto address = reinterpret_cast<uintptr_t>(&keepEngineLoaded) - info_.dlpi_addr;
    return std::ranges::any_of(segments(), [&](const ElfW(Phdr) & segment) {
      return segment.p_type == PT_LOAD && address - segment.p_vaddr < segment.p_memsz;
    });
  }

  // Whether an entry of that kind, such as DT_NEEDED, has a name that starts so.
  bool hasEntry(ElfW(Sword) tag, std::string_view prefix) const {
    const char* names = strings().data();
    return std::ranges::any_of(entries(), [&](const ElfW(Dyn) & entry) {
      return entry.d_tag == tag && std::string_view(names + entry.d_un.d_val).starts_with(prefix);
    });
  }

  // The names of its symbols and libraries.
  std::string_view strings() const {
    uintptr_t start = 0;
    size_t size = 0;
    for (const auto& entry : entries()) {
      start = entry.d_tag == DT_STRTAB ? entry.d_un.d_ptr : start;
      size = entry.d_tag == DT_STRSZ ? entry.d_un.d_val : size;
    }
    // Not every loader has added the module's address.
    start += start < info_.dlpi_addr ? info_.dlpi_addr : 0;
    return {reinterpret_cast<const char*>(start), size};
  }

 private:
  std::span<const ElfW(Phdr)> segments() const { return {info_.dlpi_phdr, info_.dlpi_phnum}; }

  std::span<const ElfW(Dyn)> entries() const {
    for (const auto& segment : segments()) {
      if (segment.p_type == PT_DYNAMIC) {
        return {reinterpret_cast<const ElfW(Dyn)*>(info_.dlpi_addr + segment.p_vaddr),
                segment.p_memsz / sizeof(ElfW(Dyn))};
      }
    }
    return {};
  }

  const dl_phdr_info& info_;
};

template <typename Predicate>
bool anyModule(Predicate matches) {
  const auto visit = [](dl_phdr_info* info, size_t /*size*/, auto* predicate) -> int {
    return (*static_cast<Predicate*>(predicate))(Module(*info));
  };
  return dl_iterate_phdr(visit, &matches) != 0;
}

}  // namespace

bool anotherModuleUses(std::string_view library, std::string_view symbol) {
  return anyModule([&](const Module& module) {
    return module.hasEntry(DT_NEEDED, library) && !module.holdsEngine() &&
           module.strings().find(symbol) != std::string_view::npos;
  });
}

bool engineIsItsOwnModule() {
  return anyModule([](const Module& module) {
    return module.holdsEngine() && module.hasEntry(DT_SONAME, "libjse-rt.so");
  });
}

void keepEngineLoaded() {
  const char* path = "";
  anyModule([&](const Module& module) {
    path = module.holdsEngine() ? module.path() : path;
    return module.holdsEngine();
  });
  if (*path != '\0') {
    dlopen(path, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
  }
}

}  // namespace jse::platform
