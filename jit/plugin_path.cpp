#include "jit/plugin_path.h"

#include <dlfcn.h>
#include <sys/auxv.h>

#include <array>
#include <bit>
#include <filesystem>
#include <optional>

namespace jse::jit {
namespace {

namespace fs = std::filesystem;

constexpr const char* kPluginName = "libjse-jit.so";

// Where it is from a library, from an installed program, and from a program in the build tree.
constexpr std::array kFolders = {".", JSE_LIBDIR_FROM_BINDIR, "../lib"};

std::optional<Dl_info> moduleAt(const char* address) {
  Dl_info module{};
  return dladdr(address, &module) != 0 ? std::optional(module) : std::nullopt;
}

// For the program, dladdr gives only argv[0]; in a static program, it gives nothing.
fs::path ownModule() {
  const std::optional<Dl_info> own = moduleAt(kPluginName);
  const std::optional<Dl_info> program = moduleAt(std::bit_cast<const char*>(getauxval(AT_PHDR)));
  const bool isLibrary = own && program && own->dli_fbase != program->dli_fbase;
  return isLibrary ? own->dli_fname : "/proc/self/exe";
}

}  // namespace

std::string findPlugin() {
  std::error_code error;
  const fs::path module = fs::canonical(ownModule(), error);
  if (error) {
    return {};
  }
  for (const char* folder : kFolders) {
    const fs::path plugin = fs::canonical(module.parent_path() / folder / kPluginName, error);
    if (!error) {
      return plugin;
    }
  }
  return {};
}

}  // namespace jse::jit
