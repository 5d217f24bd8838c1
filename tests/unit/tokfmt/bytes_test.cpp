#include <gtest/gtest.h>

#include <limits>

#include "tests/unit/tokfmt/samples.h"
#include "tokfmt/byte_writer.h"
#include "tokfmt/checksum.h"

namespace jse::tokfmt {
namespace {

TEST(Cursor, ReadsWhatTheWriterWrote) {
  const std::array<uint32_t, 6> unsignedValues = {0, 127, 128, 16384, 1U << 28, 0xFFFFFFFF};
  const std::array<int32_t, 6> signedValues = {0, -1, 63, -65, INT32_MAX, INT32_MIN};
  ByteWriter out;
  for (size_t i = 0; i < unsignedValues.size(); i++) {
    out.varint(unsignedValues[i]);
    out.signedVarint(signedValues[i]);
  }
  out.float64(0.1);

  Cursor cursor(out.bytes());
  for (size_t i = 0; i < unsignedValues.size(); i++) {
    EXPECT_EQ(cursor.varint(), unsignedValues[i]);
    EXPECT_EQ(cursor.signedVarint(), signedValues[i]);
  }
  EXPECT_EQ(cursor.float64(), 0.1);
  EXPECT_TRUE(cursor.atEnd());
  EXPECT_FALSE(cursor.failed());
}

TEST(Cursor, FailsOnABadVarint) {
  for (const Buffer& bytes : {Buffer{}, Buffer{0x81}, Buffer{0xFF, 0xFF, 0xFF, 0xFF, 0x10},
                              Buffer{0x80, 0x80, 0x80, 0x80, 0x80, 0}}) {
    Cursor cursor(bytes);
    EXPECT_EQ(cursor.varint(), 0);
    EXPECT_TRUE(cursor.failed());
    EXPECT_TRUE(cursor.atEnd());
  }
}

TEST(Cursor, FailsOnAShortDouble) {
  const Buffer bytes(7, 1);
  Cursor cursor(bytes);
  EXPECT_EQ(cursor.float64(), 0);
  EXPECT_TRUE(cursor.failed());
}

TEST(ByteWriter, WritesEveryNanAlike) {
  ByteWriter out;
  out.float64(-std::numeric_limits<double>::quiet_NaN());
  EXPECT_EQ(out.take(), (Buffer{0, 0, 0, 0, 0, 0, 0xF8, 0x7F}));
}

TEST(Checksum, GivesTheStandardCheckValue) {
  const Buffer digits = {'1', '2', '3', '4', '5', '6', '7', '8', '9'};
  EXPECT_EQ(crc32Compact(0, digits), 0xCBF43926);
  EXPECT_EQ(crc32Fast(0, digits), 0xCBF43926);
}

TEST(Checksum, BothWaysAgreeWhereverTheInputIsSplit) {
  const Buffer file = encode(fullProgram());
  const Bytes bytes(file);
  for (size_t split = 0; split <= bytes.size(); split++) {
    EXPECT_EQ(crc32Fast(crc32Fast(0, bytes.first(split)), bytes.subspan(split)),
              crc32Compact(0, bytes));
  }
}

}  // namespace
}  // namespace jse::tokfmt
