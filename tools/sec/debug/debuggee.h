#pragma once

#include <sys/types.h>

#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tokfmt/bytes.h"
#include "tools/sec/debug/login.h"

namespace jse::tools::debugger {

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
  // A child of ours, which ends with this object unless it is released.
  Debuggee(const Launch& launch, tokfmt::Bytes tokens);
  explicit Debuggee(Peer host) : peer_(std::move(host)) {}
  Debuggee(const Debuggee&) = delete;
  Debuggee& operator=(const Debuggee&) = delete;
  ~Debuggee();

  // It speaks revision 1 of the protocol.
  bool isOld() const { return peer_.isOld; }

  // A lost connection shows in receive().
  void send(const std::string& fields) { peer_.channel.send(fields); }
  // Nothing once the connection is over.
  std::optional<std::string> receive();
  // Gives true once receive() has something, or false once `other` can be read or time is up.
  bool wait(int other, double deadline = INFINITY);

  // After the connection's end. Only a child has one.
  std::optional<int> exitStatus(double timeToKill = INFINITY);

  // Ends the script in good order if it can, and gives the exit status.
  std::optional<int> terminate();
  // Lets the script go on alone.
  void release();

 private:
  struct Pipe {
    int descriptor = kNoDescriptor;
    std::string unfinished;  // the start of a character
  };

  void logIn(platform::Socket socket);
  void passOnOutput();
  void discardLaterOutput();

  Peer peer_;
  std::optional<pid_t> child_;
  std::array<Pipe, 2> pipes_;  // by Stream
  OutputSink output_;
};

}  // namespace jse::tools::debugger
