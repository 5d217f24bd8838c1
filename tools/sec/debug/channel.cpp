#include "tools/sec/debug/channel.h"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

namespace jse::tools::debugger {

Channel& Channel::operator=(Channel&& other) noexcept {
  std::swap(socket_, other.socket_);
  std::swap(seals_, other.seals_);
  std::swap(received_, other.received_);
  return *this;
}

void Channel::send(std::string fields) {
  if (seals_) {
    fields.resize(fields.size() + debug::Seal::kTagSize);
    seals_->outgoing.close(fields);
  }
  platform::sendAll(socket_, encode(fields));
}

bool Channel::fillTo(size_t size) {
  constexpr size_t kMostAtOnce = 16 << 10;
  while (received_.size() < size) {
    std::array<char, kMostAtOnce> bytes;
    const size_t wanted = std::min(bytes.size(), size - received_.size());
    const std::optional<size_t> count =
        platform::receiveSome(socket_, std::span(bytes).first(wanted), 0);
    if (!count) {
      close();
    }
    if (!count || *count == 0) {
      return false;
    }
    received_.append(bytes.data(), *count);
  }
  return true;
}

std::optional<std::string> Channel::receive(uint32_t largest) {
  if (!fillTo(kWordSize)) {
    return std::nullopt;
  }
  const uint32_t size = MessageReader(received_).word();
  if (size > largest) {
    close();
  }
  if (!isOpen() || !fillTo(kWordSize + size)) {
    return std::nullopt;
  }
  std::string fields = std::exchange(received_, {}).substr(kWordSize);
  if (seals_ && !seals_->incoming.open(fields)) {
    close();
    return std::nullopt;
  }
  fields.resize(seals_ ? size - debug::Seal::kTagSize : size);
  return fields;
}

}  // namespace jse::tools::debugger
