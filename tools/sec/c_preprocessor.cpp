#include "tools/sec/c_preprocessor.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <sstream>
#include <vector>

#include "tools/common/output.h"

namespace jse::tools {
namespace {

// CC may have several words, as in "ccache gcc".
std::vector<std::string> cCompilerWords() {
  const char* setting = std::getenv("CC");
  std::istringstream text(setting != nullptr ? setting : "");
  std::vector<std::string> words;
  for (std::string word; text >> word;) {
    words.push_back(word);
  }
  if (words.empty()) {
    words.emplace_back("cc");
  }
  return words;
}

// Gives an error number, or 0.
int spawnWithOutput(std::span<std::string> words, int output, pid_t& child) {
  std::vector<char*> arguments;
  for (std::string& word : words) {
    arguments.push_back(word.data());
  }
  arguments.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  const int error =
      posix_spawnp(&child, arguments.front(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

std::string readUntilClosed(int descriptor) {
  std::string text;
  std::array<char, 4096> block{};
  while (true) {
    const ssize_t count = read(descriptor, block.data(), block.size());
    if (count > 0) {
      text.append(block.data(), static_cast<size_t>(count));
    } else if (count == 0 || errno != EINTR) {
      return text;
    }
  }
}

bool endsWithSuccess(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) {
      return false;
    }
  }
  return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

}  // namespace

std::optional<std::string> runCPreprocessor(std::span<const std::string> arguments) {
  std::vector<std::string> words = cCompilerWords();
  words.emplace_back("-E");
  words.insert(words.end(), arguments.begin(), arguments.end());
  const char* program = words.front().c_str();

  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) {
    reportError("cannot run %s: %s", program, std::strerror(errno));
    return std::nullopt;
  }
  const auto [readingEnd, writingEnd] = ends;
  pid_t child = 0;
  const int error = spawnWithOutput(words, writingEnd, child);
  close(writingEnd);
  std::string text = readUntilClosed(readingEnd);
  close(readingEnd);
  if (error != 0) {
    reportError("cannot run %s: %s; set CC to a C compiler", program, std::strerror(error));
    return std::nullopt;
  }
  if (!endsWithSuccess(child)) {
    reportError("%s could not preprocess the file", program);
    return std::nullopt;
  }
  return text;
}

}  // namespace jse::tools
