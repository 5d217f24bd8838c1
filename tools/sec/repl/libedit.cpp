#include "tools/sec/repl/libedit.h"

#include "support/optional_library.h"

namespace jse::tools {

std::optional<Libedit> Libedit::load() {
  // Debian's name for it, and then its authors'.
  OptionalLibrary library({"libedit.so.2", "libedit.so.0"});
  Libedit libedit{};
  library.find(libedit.init, "el_init");
  library.find(libedit.end, "el_end");
  library.find(libedit.set, "el_set");
  library.find(libedit.source, "el_source");
  library.find(libedit.gets, "el_gets");
  library.find(libedit.line, "el_line");
  library.find(libedit.insert, "el_insertstr");
  library.find(libedit.historyInit, "history_init");
  library.find(libedit.historyEnd, "history_end");
  library.find(libedit.history, "history");
  return library.isComplete() ? std::optional(libedit) : std::nullopt;
}

}  // namespace jse::tools
