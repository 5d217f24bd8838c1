#include "tools/common/output.h"

#include <cerrno>
#include <csignal>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace jse::tools {
namespace {

const char* command = "";

[[noreturn]] void failOutput() {
  std::fprintf(stderr, "%s: cannot write to standard output: %s\n", command, std::strerror(errno));
  std::_Exit(static_cast<int>(ExitStatus::BadUsage));
}

}  // namespace

void flushOutput() {
  if (std::fflush(stdout) != 0) {
    failOutput();
  }
}

const char* commandName() {
  return command;
}

void startCommand(const char* name) {
  command = name;
  // A closed pipe or a file size limit is then a write error like any other.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

void endCommand(ExitStatus status) {
  flushOutput();
  std::_Exit(static_cast<int>(status));
}

void writeOutput(std::string_view text) {
  std::fwrite(text.data(), 1, text.size(), stdout);
  if (std::ferror(stdout) != 0) {
    failOutput();
  }
}

void writeError(std::string_view text) {
  flushOutput();
  std::fwrite(text.data(), 1, text.size(), stderr);
}

void reportError(const char* format, ...) {
  writeError(command);
  writeError(": ");
  va_list arguments;
  va_start(arguments, format);
  std::vfprintf(stderr, format, arguments);
  va_end(arguments);
  writeError("\n");
}

}  // namespace jse::tools
