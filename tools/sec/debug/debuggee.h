#pragma once

#include <sys/types.h>

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "runtime/platform/sockets.h"
#include "tokfmt/bytes.h"

namespace jse::tools::debugger {

constexpr int kNoDescriptor = -1;

enum class Stream : uint8_t { Output, Error };
using OutputSink = std::function<void(Stream stream, std::string_view text)>;

struct Launch {
  std::string program;
  std::vector<std::string> arguments;
  // Without one, the script shares our standard streams.
  OutputSink output;
};

// The process that runs the scripts, and the connection to its agent. It throws Failures.
class Debuggee {
 public:
  // A child of ours, which ends with this object.
  Debuggee(const Launch& launch, tokfmt::Bytes tokens);
  // A host that has connected.
  explicit Debuggee(platform::Socket socket) : socket_(socket) {}
  Debuggee(const Debuggee&) = delete;
  Debuggee& operator=(const Debuggee&) = delete;
  ~Debuggee();

  // A lost connection shows in receive().
  void send(const std::string& fields) const;
  // Nothing once the connection is over.
  std::optional<std::string> receive();
  // Gives true once receive() has something, or false once `other` can be read.
  bool wait(int other);

  // After the connection's end. Only a child has one.
  std::optional<int> exitStatus();

 private:
  struct Pipe {
    int descriptor = kNoDescriptor;
    std::string unfinished;  // the start of a character
  };

  bool receiveBytes(std::span<char> bytes);
  void passOnOutput();

  platform::Socket socket_ = platform::Socket::None;
  std::optional<pid_t> child_;
  std::array<Pipe, 2> pipes_;  // by Stream
  OutputSink output_;
};

}  // namespace jse::tools::debugger
