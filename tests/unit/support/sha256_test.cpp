#include "support/sha256.h"

#include <gtest/gtest.h>

#include <cstdint>
#include <string>

namespace jse {
namespace {

std::string inHex(const Sha256Digest& digest) {
  std::string text;
  for (const char byte : digest) {
    for (const int shift : {4, 0}) {
      text += "0123456789abcdef"[static_cast<uint8_t>(byte) >> shift & 0xF];
    }
  }
  return text;
}

TEST(Sha256, GivesTheDigestsOfTheStandardsExamples) {
  EXPECT_EQ(inHex(sha256({"a", "", "bc"})),
            "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  EXPECT_EQ(inHex(sha256({"abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq"})),
            "248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1");
}

TEST(Sha256, GivesTheHmacsOfRfc4231) {
  EXPECT_EQ(inHex(hmacSha256("Jefe", {"what do ya want ", "for nothing?"})),
            "5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843");
  EXPECT_EQ(inHex(hmacSha256(std::string(131, '\xAA'),
                             {"Test Using Larger Than Block-Size Key - Hash Key First"})),
            "60e431591ee0b67f0d8a26aacbf5b77f8e0bc6213728c5140546040f0ee37f54");
}

}  // namespace
}  // namespace jse
