#include "tools/sec/debug/dap_channel.h"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <span>

#include "support/message.h"
#include "tools/common/output.h"
#include "tools/sec/debug/failure.h"

namespace jse::tools::debugger {
namespace {

constexpr std::string_view kLengthField = "Content-Length:";
constexpr size_t kLargestHeader = 4096;

bool readAll(std::span<char> bytes) {
  while (!bytes.empty()) {
    const ssize_t count = read(STDIN_FILENO, bytes.data(), bytes.size());
    if (count == 0 || (count < 0 && errno != EINTR)) {
      return false;
    }
    bytes = bytes.subspan(count > 0 ? count : 0);
  }
  return true;
}

}  // namespace

std::optional<std::string> readDapMessage() {
  std::string header;
  for (char byte = 0; !header.ends_with("\r\n\r\n") && header.size() < kLargestHeader;
       header += byte) {
    if (!readAll({&byte, 1})) {
      return std::nullopt;
    }
  }
  const size_t field = header.find(kLengthField);
  const size_t length = field != std::string::npos
                            ? std::strtoul(&header[field + kLengthField.size()], nullptr, 10)
                            : 0;
  if (length == 0 || length > kLargestMessage) {
    throw Failure("a message needs a Content-Length from 1 byte to 16 MiB");
  }
  std::string content(length, '\0');
  return readAll(content) ? std::optional(content) : std::nullopt;
}

void writeDapMessage(const std::string& content) {
  writeOutput(std::string(kLengthField) + " " + std::to_string(content.size()) + "\r\n\r\n" +
              content);
  flushOutput();
}

}  // namespace jse::tools::debugger
