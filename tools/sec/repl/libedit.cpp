#include "tools/sec/repl/libedit.h"

#include <dlfcn.h>

namespace jse::tools {

std::optional<Libedit> Libedit::load() {
  // Debian's name for it, and then its authors'.
  auto* library = dlopen("libedit.so.2", RTLD_LAZY);
  if (library == nullptr) {
    library = dlopen("libedit.so.0", RTLD_LAZY);
  }
  if (library == nullptr) {
    return std::nullopt;
  }

  bool isComplete = true;
  const auto find = [&]<typename Function>(Function*& function, const char* name) {
    function = reinterpret_cast<Function*>(dlsym(library, name));
    isComplete = isComplete && function != nullptr;
  };
  Libedit libedit{};
  find(libedit.init, "el_init");
  find(libedit.end, "el_end");
  find(libedit.set, "el_set");
  find(libedit.source, "el_source");
  find(libedit.gets, "el_gets");
  find(libedit.line, "el_line");
  find(libedit.insert, "el_insertstr");
  find(libedit.historyInit, "history_init");
  find(libedit.historyEnd, "history_end");
  find(libedit.history, "history");
  return isComplete ? std::optional(libedit) : std::nullopt;
}

}  // namespace jse::tools
