#include "tools/sec/debug/listener.h"

#include <poll.h>

#include <list>
#include <vector>

#include "runtime/debug/address.h"
#include "runtime/platform/platform.h"
#include "tools/sec/debug/failure.h"

namespace jse::tools::debugger {
namespace {

constexpr size_t kMostLogins = 128;
constexpr int kLongestWait = 100;  // in milliseconds

// Drops those that fail or take too long.
std::optional<Peer> advanceAll(std::list<Login>& logins, const Attach& attach) {
  for (auto login = logins.begin(); login != logins.end();) {
    try {
      if (std::optional<Peer> peer = login->advance()) {
        return peer;
      }
      if (platform::steadyTime() > login->deadline()) {
        throw Failure("it did not log in in time");
      }
      ++login;
    } catch (const Failure& failure) {
      attach.tellUser(std::string("Refused a connection: ") + failure.what());
      login = logins.erase(login);
    }
  }
  return std::nullopt;
}

}  // namespace

Listener::Listener(const std::string& address) : givenAddress_(address) {
  const std::optional<debug::Address> place = debug::Address::parse(address);
  if (!place) {
    throw Failure("the address must be PORT, HOST or HOST:PORT, not " + address);
  }
  host_ = place->host.data();
  const platform::OpenedSocket opened = platform::listenAt(host_.c_str(), place->port);
  if (opened.error != nullptr) {
    throw Failure("cannot listen at " + host_ + ":" + std::to_string(place->port) + ": " +
                  opened.error);
  }
  socket_ = opened.socket;
}

Listener::~Listener() {
  refuser_ = {};
  platform::closeSocket(socket_);
}

Peer Listener::waitForHost(const Attach& attach) {
  refuser_ = {};
  attach.tellUser("Waiting for a host at " + host_ + ":" +
                  std::to_string(platform::portOf(socket_)));
  try {
    Peer peer = admitOne(attach);
    turnAwayOthers();
    return peer;
  } catch (const Failure&) {
    turnAwayOthers();
    throw;
  }
}

Peer Listener::admitOne(const Attach& attach) const {
  for (std::list<Login> logins;;) {
    std::vector<pollfd> inputs = {{attach.cancellation, POLLIN, 0},
                                  {static_cast<int>(socket_), POLLIN, 0}};
    for (const Login& login : logins) {
      inputs.push_back({login.descriptor(), POLLIN, 0});
    }
    poll(inputs.data(), inputs.size(), logins.empty() ? platform::kForEver : kLongestWait);
    const platform::OpenedSocket accepted =
        inputs[0].revents != 0 ? platform::OpenedSocket{.error = "the wait was cancelled"}
                               : platform::acceptFrom(socket_, 0);
    if (accepted.error != nullptr) {
      throw Failure(std::string("no host has connected: ") + accepted.error);
    }
    if (accepted.socket != platform::Socket::None) {
      logins.emplace_back(accepted.socket, attach.credentials);
    }
    if (logins.size() > kMostLogins) {
      logins.pop_front();
    }
    if (std::optional<Peer> peer = advanceAll(logins, attach)) {
      return std::move(*peer);
    }
  }
}

// Otherwise a second host would wait in vain before it ran alone.
void Listener::turnAwayOthers() {
  refuser_ = std::jthread([socket = socket_](const std::stop_token& stop) {
    while (!stop.stop_requested()) {
      platform::OpenedSocket accepted = platform::acceptFrom(socket, kLongestWait);
      platform::closeSocket(accepted.socket);
      if (accepted.error != nullptr) {
        platform::idleFor(kLongestWait);
      }
    }
  });
}

}  // namespace jse::tools::debugger
