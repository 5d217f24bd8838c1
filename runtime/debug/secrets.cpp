#include "runtime/debug/secrets.h"

#include <algorithm>
#include <bit>

#include "runtime/platform/platform.h"
#include "support/message.h"

namespace jse::debug {
namespace {

// Of a number, the lowest byte first, and then the bytes.
Sha256Digest numberedHmac(const Sha256Digest& key, uint64_t number, std::string_view bytes) {
  return hmacSha256(bytesOf(key),
                    {EncodedWord(static_cast<uint32_t>(number)).bytes(),
                     EncodedWord(static_cast<uint32_t>(number >> 32)).bytes(), bytes});
}

}  // namespace

Nonce makeNonce() {
  return std::bit_cast<Nonce>(std::array{platform::randomSeed(), platform::randomSeed()});
}

void Seal::applyKeyStream(std::span<char> fields) const {
  for (uint32_t block = 0; !fields.empty(); block++) {
    const Sha256Digest stream = numberedHmac(cipherKey_, messageCount_, EncodedWord(block).bytes());
    const size_t size = std::min(fields.size(), stream.size());
    for (size_t i = 0; i < size; i++) {
      fields[i] = static_cast<char>(fields[i] ^ stream[i]);
    }
    fields = fields.subspan(size);
  }
}

Sha256Digest Seal::tagOf(std::span<const char> fields) const {
  return numberedHmac(tagKey_, messageCount_, {fields.data(), fields.size()});
}

void Seal::close(std::span<char> message) {
  const std::span<char> fields = message.first(message.size() - kTagSize);
  applyKeyStream(fields);
  std::ranges::copy(tagOf(fields), message.last(kTagSize).begin());
  messageCount_++;
}

bool Seal::open(std::span<char> message) {
  if (message.size() < kTagSize) {
    return false;
  }
  const std::span<char> fields = message.first(message.size() - kTagSize);
  if (!isSameDigest(tagOf(fields), {message.last(kTagSize).data(), kTagSize})) {
    return false;
  }
  applyKeyStream(fields);
  messageCount_++;
  return true;
}

Secrets::Secrets(std::string_view password, std::string_view hello, std::string_view debuggerNonce)
    : root_(hmacSha256(password, {bytesOf(sha256({hello})), debuggerNonce})) {}

Sha256Digest Secrets::derive(Party party, std::string_view purpose) const {
  return hmacSha256(bytesOf(root_), {party == Party::Host ? "host " : "debugger ", purpose});
}

Seal Secrets::sealOf(Party sender) const {
  return {derive(sender, "cipher"), derive(sender, "tag")};
}

Seals Secrets::sealsFor(Party party) const {
  return {sealOf(party), sealOf(party == Party::Host ? Party::Debugger : Party::Host)};
}

}  // namespace jse::debug
