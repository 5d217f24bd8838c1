#include "support/sha256.h"

#include <bit>
#include <cstddef>
#include <cstdint>

namespace jse {
namespace {

constexpr size_t kBlockSize = 64;
constexpr size_t kLengthSize = 8;

using State = std::array<uint32_t, 8>;

// The fractions of the square roots and of the cube roots of the first primes.
constexpr State kInitialState = {0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a,
                                 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19};
constexpr std::array<uint32_t, 64> kRoundConstants = {
    0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
    0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
    0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
    0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
    0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
    0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
    0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
    0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2};

class Hasher {
 public:
  void add(uint8_t byte) {
    uint32_t& word = words_[size_ % kBlockSize / 4];
    word = word << 8 | byte;
    if (++size_ % kBlockSize == 0) {
      compress();
    }
  }

  void add(std::initializer_list<std::string_view> parts) {
    for (const std::string_view part : parts) {
      for (const char byte : part) {
        add(static_cast<uint8_t>(byte));
      }
    }
  }

  Sha256Digest finish() {
    const uint64_t bitCount = size_ * 8;
    add(0x80);
    while (size_ % kBlockSize != kBlockSize - kLengthSize) {
      add(0);
    }
    for (int shift = 56; shift >= 0; shift -= 8) {
      add(static_cast<uint8_t>(bitCount >> shift));
    }
    Sha256Digest digest;
    for (size_t i = 0; i < digest.size(); i++) {
      digest[i] = static_cast<char>(state_[i / 4] >> (24 - i % 4 * 8));
    }
    return digest;
  }

 private:
  void compress() {
    using std::rotr;
    for (size_t i = kBlockSize / 4; i < words_.size(); i++) {
      const uint32_t early = words_[i - 15];
      const uint32_t late = words_[i - 2];
      words_[i] = words_[i - 16] + (rotr(early, 7) ^ rotr(early, 18) ^ early >> 3) + words_[i - 7] +
                  (rotr(late, 17) ^ rotr(late, 19) ^ late >> 10);
    }
    State working = state_;
    for (size_t i = 0; i < words_.size(); i++) {
      const auto [a, b, c, d, e, f, g, h] = working;
      const uint32_t first = h + (rotr(e, 6) ^ rotr(e, 11) ^ rotr(e, 25)) + ((e & f) ^ (~e & g)) +
                             kRoundConstants[i] + words_[i];
      const uint32_t second =
          (rotr(a, 2) ^ rotr(a, 13) ^ rotr(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      working = {first + second, a, b, c, d + first, e, f, g};
    }
    for (size_t i = 0; i < state_.size(); i++) {
      state_[i] += working[i];
    }
  }

  State state_ = kInitialState;
  std::array<uint32_t, kRoundConstants.size()> words_{};
  uint64_t size_ = 0;
};

Sha256Digest hashAfterKey(std::string_view key, uint8_t pad,
                          std::initializer_list<std::string_view> parts) {
  Hasher hasher;
  for (size_t i = 0; i < kBlockSize; i++) {
    hasher.add(i < key.size() ? static_cast<uint8_t>(key[i]) ^ pad : pad);
  }
  hasher.add(parts);
  return hasher.finish();
}

}  // namespace

Sha256Digest sha256(std::initializer_list<std::string_view> parts) {
  Hasher hasher;
  hasher.add(parts);
  return hasher.finish();
}

Sha256Digest hmacSha256(std::string_view key, std::initializer_list<std::string_view> parts) {
  constexpr uint8_t kInnerPad = 0x36;
  constexpr uint8_t kOuterPad = 0x5C;
  Sha256Digest shortened{};
  if (key.size() > kBlockSize) {
    shortened = sha256({key});
    key = bytesOf(shortened);
  }
  return hashAfterKey(key, kOuterPad, {bytesOf(hashAfterKey(key, kInnerPad, parts))});
}

bool isSameDigest(const Sha256Digest& expected, std::string_view given) {
  int difference = given.size() != expected.size() ? 1 : 0;
  for (size_t i = 0; i < expected.size() && i < given.size(); i++) {
    difference |= expected[i] ^ given[i];
  }
  return difference == 0;
}

}  // namespace jse
