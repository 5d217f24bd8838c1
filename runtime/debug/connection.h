#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "runtime/api/message_writer.h"
#include "runtime/debug/secrets.h"
#include "runtime/platform/sockets.h"

namespace jse::debug {

// The agent's end of the connection to a debugger. It closes at any fault. All of it can throw.
class Connection {
 public:
  explicit Connection(Context& cx) : cx_(cx) {}

  // Takes the socket. Gives null, or why the debugger has not logged in.
  const char* open(platform::Socket socket, std::string_view password);
  void close();
  bool isOpen() const { return socket_ != platform::Socket::None; }
  bool hasOldDebugger() const { return hasOldDebugger_; }

  void send(const api::MessageWriter& message);
  bool hasMessage() const { return platform::waitToRead(socket_, 0); }
  // The fields of the next message; none once it is closed.
  std::string_view receive();

 private:
  const char* logIn(std::string_view password);
  std::string_view receive(uint32_t largest, double deadline);
  bool receiveBytes(std::span<char> bytes, double deadline);

  Context& cx_;
  platform::Socket socket_ = platform::Socket::None;
  std::optional<Seals> seals_;
  bool hasOldDebugger_ = false;
};

}  // namespace jse::debug
