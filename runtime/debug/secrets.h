#pragma once

// What a host and a debugger make of their password. A program between the two can pass their
// proofs on, as a tunnel does, but can then neither read a message nor write one.

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "support/sha256.h"

namespace jse::debug {

using Nonce = std::array<char, 16>;

Nonce makeNonce();

enum class Party : uint8_t { Host, Debugger };

// For the messages of one party, in their order. It encrypts with HMAC in counter mode, and then
// authenticates with HMAC under another key. A sealed message is its fields and then their tag.
class Seal {
 public:
  static constexpr uint32_t kTagSize = sizeof(Sha256Digest);

  Seal(const Sha256Digest& cipherKey, const Sha256Digest& tagKey)
      : cipherKey_(cipherKey), tagKey_(tagKey) {}

  // Both work in place, on a message that ends with the room for its tag.
  void close(std::span<char> message);
  // Gives false unless it is the next one that the other end has closed.
  bool open(std::span<char> message);

 private:
  void applyKeyStream(std::span<char> fields) const;
  Sha256Digest tagOf(std::span<const char> fields) const;

  Sha256Digest cipherKey_;
  Sha256Digest tagKey_;
  uint64_t messageCount_ = 0;
};

struct Seals {
  Seal outgoing;
  Seal incoming;
};

// Those of one connection.
class Secrets {
 public:
  // `hello` is all the fields of that notice, so that no one can change what it offers.
  Secrets(std::string_view password, std::string_view hello, std::string_view debuggerNonce);

  Sha256Digest proofOf(Party party) const { return derive(party, "proof"); }
  Seals sealsFor(Party party) const;

 private:
  Sha256Digest derive(Party party, std::string_view purpose) const;
  Seal sealOf(Party sender) const;

  Sha256Digest root_;
};

}  // namespace jse::debug
