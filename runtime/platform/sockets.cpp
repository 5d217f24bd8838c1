#include "runtime/platform/sockets.h"

#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <utility>

#include "runtime/platform/platform.h"
#include "support/c_locale.h"

namespace jse::platform {
namespace {

constexpr int kTimeToConnect = 10'000;
constexpr int kSocketFlags = SOCK_CLOEXEC | SOCK_NONBLOCK;

int descriptorOf(Socket socket) {
  return static_cast<int>(socket);
}

bool waitFor(int descriptor, short events, int time) {
  pollfd wanted = {descriptor, events, 0};
  return poll(&wanted, 1, time) > 0;
}

void turnOn(int descriptor, int level, int option) {
  const int on = 1;
  setsockopt(descriptor, level, option, &on, sizeof on);
}

bool mayRetry() {
  return errno == EAGAIN || errno == EINTR;
}

// These two give an error number, or 0.
int startConnection(int descriptor, const addrinfo& address) {
  turnOn(descriptor, IPPROTO_TCP, TCP_NODELAY);
  if (connect(descriptor, address.ai_addr, address.ai_addrlen) != 0 && errno != EINPROGRESS) {
    return errno;
  }
  const double deadline = steadyTime() + kTimeToConnect;
  while (!waitFor(descriptor, POLLOUT, kTimeToConnect)) {
    if (steadyTime() >= deadline) {
      return ETIMEDOUT;
    }
  }
  int error = 0;
  socklen_t size = sizeof error;
  return getsockopt(descriptor, SOL_SOCKET, SO_ERROR, &error, &size) == 0 ? error : errno;
}

int startListening(int descriptor, const addrinfo& address) {
  turnOn(descriptor, SOL_SOCKET, SO_REUSEADDR);
  const bool isListening = bind(descriptor, address.ai_addr, address.ai_addrlen) == 0 &&
                           listen(descriptor, SOMAXCONN) == 0;
  return isListening ? 0 : errno;
}

// With the first of the host's addresses that will do.
OpenedSocket openWith(int (*start)(int, const addrinfo&), const char* host, uint16_t port) {
  std::array<char, 8> service{};
  std::snprintf(service.data(), service.size(), "%u", unsigned{port});
  addrinfo hints{};
  hints.ai_socktype = SOCK_STREAM;
  addrinfo* addresses = nullptr;
  if (const int error = getaddrinfo(host, service.data(), &hints, &addresses); error != 0) {
    return {.error = inCLocale([&] { return gai_strerror(error); })};
  }
  OpenedSocket opened;
  for (const addrinfo* address = addresses; address != nullptr; address = address->ai_next) {
    opened = {Socket{socket(address->ai_family, SOCK_STREAM | kSocketFlags, 0)}};
    const int error =
        opened.socket != Socket::None ? start(descriptorOf(opened.socket), *address) : errno;
    if (error == 0) {
      break;
    }
    closeSocket(opened.socket);
    opened.error = systemErrorText(error);
  }
  freeaddrinfo(addresses);
  return opened;
}

}  // namespace

OpenedSocket connectTo(const char* host, uint16_t port) {
  return openWith(startConnection, host, port);
}

OpenedSocket listenAt(const char* address, uint16_t port) {
  return openWith(startListening, address, port);
}

OpenedSocket acceptFrom(Socket listener, int time) {
  waitToRead(listener, time);
  const int descriptor = accept4(descriptorOf(listener), nullptr, nullptr, kSocketFlags);
  if (descriptor < 0) {
    return {.error = mayRetry() || errno == ECONNABORTED ? nullptr : systemErrorText(errno)};
  }
  turnOn(descriptor, IPPROTO_TCP, TCP_NODELAY);
  return {Socket{descriptor}};
}

uint16_t portOf(Socket socket) {
  // The port is at the same place in an address of either family.
  sockaddr_in6 address{};
  socklen_t size = sizeof address;
  getsockname(descriptorOf(socket), reinterpret_cast<sockaddr*>(&address), &size);
  return ntohs(address.sin6_port);
}

void closeSocket(Socket& socket) {
  if (socket != Socket::None) {
    close(descriptorOf(std::exchange(socket, Socket::None)));
  }
}

bool waitToRead(Socket socket, int time) {
  return socket != Socket::None && waitFor(descriptorOf(socket), POLLIN, time);
}

std::optional<size_t> sendSome(Socket socket, std::string_view bytes, int time) {
  const ssize_t count =
      send(descriptorOf(socket), bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
  if (count >= 0) {
    return count;
  }
  if (!mayRetry()) {
    return std::nullopt;
  }
  waitFor(descriptorOf(socket), POLLOUT, time);
  return 0;
}

std::optional<size_t> receiveSome(Socket socket, std::span<char> bytes, int time) {
  waitToRead(socket, time);
  const ssize_t count = recv(descriptorOf(socket), bytes.data(), bytes.size(), MSG_DONTWAIT);
  if (count > 0) {
    return count;
  }
  return count < 0 && mayRetry() ? std::optional<size_t>(0) : std::nullopt;
}

bool sendAll(Socket socket, std::string_view bytes) {
  while (!bytes.empty()) {
    const std::optional<size_t> count = sendSome(socket, bytes, kForEver);
    if (!count) {
      return false;
    }
    bytes.remove_prefix(*count);
  }
  return true;
}

void idleFor(int time) {
  poll(nullptr, 0, time);
}

}  // namespace jse::platform
