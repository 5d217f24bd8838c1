#pragma once

#include <memory>

#include "tools/sec/repl/line_reader.h"

namespace jse::tools {

// Reads from the terminal with libedit. Null if that cannot be loaded. One may exist at a time.
std::unique_ptr<LineReader> makeLineEditor(Completer completer);

}  // namespace jse::tools
