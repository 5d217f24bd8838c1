#include "tools/sec/repl/line_reader.h"

#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>

#include "tools/common/output.h"
#include "tools/sec/repl/line_editor.h"

namespace jse::tools {
namespace {

ReadOutcome appendLine(std::string& text) {
  std::clearerr(stdin);
  const size_t start = text.size();
  for (int byte = std::getchar(); byte != EOF; byte = std::getchar()) {
    text += static_cast<char>(byte);
    if (byte == '\n') {
      return ReadOutcome::Line;
    }
  }
  if (std::ferror(stdin) != 0) {
    return errno == EINTR ? ReadOutcome::Cancelled : ReadOutcome::Failed;
  }
  if (text.size() == start) {
    return ReadOutcome::End;
  }
  text += '\n';
  return ReadOutcome::Line;
}

class PipeReader final : public LineReader {
 public:
  ReadOutcome read(const char* /*prompt*/, std::string& text) override { return appendLine(text); }
};

// It has only the editing that the terminal does itself.
class TerminalReader final : public LineReader {
 public:
  ReadOutcome read(const char* prompt, std::string& text) override {
    // Without SA_RESTART, Ctrl-C makes the read fail.
    struct sigaction interrupting{};
    interrupting.sa_handler = [](int /*signal*/) {};
    struct sigaction previous{};
    sigaction(SIGINT, &interrupting, &previous);
    writeError(prompt);
    const ReadOutcome outcome = appendLine(text);
    sigaction(SIGINT, &previous, nullptr);
    if (outcome == ReadOutcome::Cancelled || outcome == ReadOutcome::End) {
      writeError("\n");
    }
    return outcome;
  }
};

}  // namespace

std::unique_ptr<LineReader> makeLineReader([[maybe_unused]] Completer completer) {
  if (isatty(STDIN_FILENO) == 0) {
    return std::make_unique<PipeReader>();
  }
#if JSE_HAS_LIBEDIT
  if (isatty(STDOUT_FILENO) != 0) {
    if (std::unique_ptr<LineReader> editor = makeLineEditor(std::move(completer))) {
      return editor;
    }
  }
#endif
  return std::make_unique<TerminalReader>();
}

}  // namespace jse::tools
