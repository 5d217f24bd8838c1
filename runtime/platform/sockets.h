#pragma once

// TCP, for the debugger and for distributed scripting. Times are in milliseconds.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace jse::platform {

enum class Socket : int { None = -1 };

constexpr const char* kLoopback = "127.0.0.1";
constexpr int kForEver = -1;

struct OpenedSocket {
  Socket socket = Socket::None;
  const char* error = nullptr;
};

OpenedSocket connectTo(const char* host, uint16_t port);
// With port 0 the system chooses one.
OpenedSocket listenAt(const char* address, uint16_t port);
// Gives neither a socket nor an error if no one has come in time.
OpenedSocket acceptFrom(Socket listener, int time);

uint16_t portOf(Socket socket);
void closeSocket(Socket& socket);

// A signal may end any wait early.
bool waitToRead(Socket socket, int time);

// These give how many bytes they have moved, or nothing if the connection is over.
std::optional<size_t> sendSome(Socket socket, std::string_view bytes, int time);
std::optional<size_t> receiveSome(Socket socket, std::span<char> bytes, int time);

// Gives false if the connection is over.
bool sendAll(Socket socket, std::string_view bytes);

void idleFor(int time);

}  // namespace jse::platform
