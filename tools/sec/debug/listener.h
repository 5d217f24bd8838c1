#pragma once

#include <functional>
#include <string>
#include <thread>

#include "runtime/platform/sockets.h"
#include "tools/sec/debug/login.h"

namespace jse::tools::debugger {

struct Attach {
  std::string address;  // see debug::Address
  Credentials credentials;
  std::function<void(const std::string& line)> tellUser;
  int cancellation = kNoDescriptor;  // it gives up once this can be read
};

// The port that hosts connect to. It is held until this object ends, so that no other program can
// take our place there. It throws Failures.
class Listener {
 public:
  explicit Listener(const std::string& address);
  Listener(const Listener&) = delete;
  Listener& operator=(const Listener&) = delete;
  ~Listener();

  bool wasOpenedAt(const std::string& address) const { return address == givenAddress_; }

  // Until a login succeeds. Many may be under way, so that none holds up another.
  Peer waitForHost(const Attach& attach);

 private:
  Peer admitOne(const Attach& attach) const;
  void turnAwayOthers();

  std::string givenAddress_;
  std::string host_;
  platform::Socket socket_ = platform::Socket::None;
  std::jthread refuser_;  // while no host is awaited
};

}  // namespace jse::tools::debugger
