#pragma once

// A stream of bytes each way between two processes that see the same files. A side keeps a lock on
// the file that it writes, so the other can tell when it has gone.

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

namespace jse::platform {

class FileLink {
 public:
  // Gives null, or why it cannot. The paths must last until close().
  const char* open(const char* inputPath, const char* outputPath);
  void close();

  // These give how many bytes they have moved, or nothing if the link is over. Neither waits.
  std::optional<size_t> send(std::string_view bytes) const;
  std::optional<size_t> receive(std::span<char> bytes);

 private:
  static constexpr int kNone = -1;

  void lookForInput();

  const char* inputPath_ = nullptr;
  int input_ = kNone;
  int output_ = kNone;
  int staleInput_ = kNone;  // what an earlier run has left at the path
};

}  // namespace jse::platform
