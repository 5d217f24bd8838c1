#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

#include "runtime/debug/secrets.h"
#include "runtime/platform/sockets.h"
#include "support/message.h"

namespace jse::tools::debugger {

constexpr int kNoDescriptor = -1;

template <typename Field>
std::string encodeField(const Field& field) {
  if constexpr (std::is_convertible_v<Field, std::string_view>) {
    return encodeField(field.size()).append(field);
  } else {
    return std::string(EncodedWord(static_cast<uint32_t>(field)).bytes());
  }
}

template <typename... Fields>
std::string encode(const Fields&... fields) {
  return (encodeField(fields) + ...);
}

// The debugger's end of the connection to an agent.
class Channel {
 public:
  Channel() = default;
  explicit Channel(platform::Socket socket) : socket_(socket) {}
  Channel(Channel&& other) noexcept { *this = std::move(other); }
  Channel& operator=(Channel&& other) noexcept;
  ~Channel() { close(); }

  // For every later message.
  void seal(const debug::Seals& seals) { seals_ = seals; }

  // A lost connection shows in receive().
  void send(std::string fields);
  // It does not wait, and gives nothing until a message is whole. It closes at any fault.
  std::optional<std::string> receive(uint32_t largest = kLargestMessage + debug::Seal::kTagSize);

  void close() { platform::closeSocket(socket_); }
  bool isOpen() const { return socket_ != platform::Socket::None; }
  int descriptor() const { return static_cast<int>(socket_); }

 private:
  bool fillTo(size_t size);

  platform::Socket socket_ = platform::Socket::None;
  std::optional<debug::Seals> seals_;
  std::string received_;  // of the next message, from its length on
};

}  // namespace jse::tools::debugger
