#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

#include "runtime/debug/protocol.h"
#include "runtime/platform/sockets.h"

namespace jse::debug {

// Where a debugger waits.
struct Address {
  // From HOST, PORT, HOST:PORT, [IPV6]:PORT, or nothing.
  static std::optional<Address> parse(std::string_view text) {
    Address address;
    const size_t portStart = text.find_last_not_of("0123456789") + 1;
    if (portStart < text.size() && (portStart == 0 || text[portStart - 1] == ':')) {
      if (std::from_chars(&text[portStart], text.data() + text.size(), address.port).ec !=
          std::errc()) {
        return std::nullopt;
      }
      text.remove_suffix(text.size() - (portStart != 0 ? portStart - 1 : 0));
    }
    if (text.starts_with('[') && text.ends_with(']')) {
      text = {text.data() + 1, text.size() - 2};
    }
    if (text.size() >= address.host.size()) {
      return std::nullopt;
    }
    std::ranges::copy(text.empty() ? platform::kLoopback : text, address.host.begin());
    return address;
  }

  std::array<char, 256> host{};
  uint16_t port = kDefaultPort;
};

}  // namespace jse::debug
