#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "tools/sec/repl/completion.h"

namespace jse::tools {

enum class ReadOutcome : uint8_t { Line, Cancelled, End, Failed };

// Standard input, a line at a time.
class LineReader {
 public:
  virtual ~LineReader() = default;

  // Appends a line to `text`, with its newline. After a failure, errno says why.
  virtual ReadOutcome read(const char* prompt, std::string& text) = 0;
};

// Takes the text before the cursor.
using Completer = std::function<Completions(std::string_view)>;

// With editing, history and completion on a terminal, if libedit is there. Without a terminal,
// it shows no prompts.
std::unique_ptr<LineReader> makeLineReader(Completer completer);

}  // namespace jse::tools
