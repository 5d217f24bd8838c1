#include <gmock/gmock.h>

#include "tests/unit/tokfmt/samples.h"
#include "tokfmt/disassembler.h"

namespace jse::tokfmt {
namespace {

using testing::HasSubstr;

constexpr size_t kFirstEntry = kHeaderSize;
constexpr size_t kSecondEntry = kHeaderSize + kSectionEntrySize;
// Where programOf() has its strings.
constexpr size_t kStrings = kHeaderSize + 2 * kSectionEntrySize;

std::string verdictAfterPatch(size_t offset, uint32_t value, uint32_t size) {
  Buffer file = encode(programOf());
  patch(file, offset, value, size);
  return verdict(file);
}

TEST(VerifyFile, AcceptsTheSamples) {
  EXPECT_EQ(verdict(programOf()), kAccepted);
  EXPECT_EQ(verdict(fullProgram()), kAccepted);
  EXPECT_EQ(verdict(Parts(fullProgram())), kAccepted);
}

TEST(VerifyFile, RefusesSourceText) {
  const Buffer source = {'x', ' ', '=', ' ', '1'};
  EXPECT_FALSE(hasMagic(source));
  EXPECT_TRUE(hasMagic(encode(programOf())));
  EXPECT_EQ(verdict(source), "not a token file");
}

TEST(VerifyFile, RefusesEveryTruncation) {
  const Buffer file = encode(fullProgram());
  for (auto end = file.begin(); end != file.end(); ++end) {
    EXPECT_THAT(verdict(Buffer(file.begin(), end)), HasSubstr("truncated"));
  }
}

TEST(VerifyFile, RefusesTrailingBytes) {
  Buffer file = encode(programOf());
  file.push_back(0);
  EXPECT_THAT(verdict(file), HasSubstr("but its header says"));
}

TEST(VerifyFile, NamesBothVersions) {
  EXPECT_EQ(verdictAfterPatch(kVersionOffset, 7, 2),
            "the file has format version 7, and this runtime reads version 1");
}

TEST(VerifyFile, RefusesEverySingleByteChange) {
  const Buffer file = encode(fullProgram());
  for (size_t offset = 0; offset < file.size(); offset++) {
    Buffer changed = file;
    changed[offset] ^= 0x40;
    if (offset >= kChecksumOffset) {
      EXPECT_THAT(verdict(changed), HasSubstr("checksum"));
    } else {
      EXPECT_NE(verdict(changed), kAccepted);
    }
  }
}

// The disassembler follows every index of the file, so the sanitizers see any that slips through.
TEST(VerifyFile, WhatPassesWithARepairedChecksumCanBeRead) {
  const Buffer file = encode(fullProgram());
  size_t accepted = 0;
  for (size_t offset = kFeaturesOffset; offset < file.size(); offset++) {
    for (uint32_t value = 0; value < 256; value++) {
      Buffer changed = file;
      patch(changed, offset, value, 1);
      if (value != file[offset] && !verify(changed)) {
        ASSERT_THAT(disassemble(TokenFile(changed.data())), HasSubstr("function 1"));
        accepted++;
      }
    }
  }
  EXPECT_GT(accepted, 0);
}

TEST(VerifyFile, ChecksTheDirectory) {
  EXPECT_EQ(verdictAfterPatch(kSectionCountOffset, 999, 2),
            "no room for a directory of 999 sections");
  EXPECT_EQ(verdictAfterPatch(kSecondEntry, 1, 2), "section 1: out of order in the directory");
  EXPECT_EQ(verdictAfterPatch(kFirstEntry + 2, 0, 4), "section 1: overlaps what comes before it");
  EXPECT_EQ(verdictAfterPatch(kSecondEntry + 2, kStrings, 4),
            "section 2: overlaps what comes before it");
  EXPECT_EQ(verdictAfterPatch(kFirstEntry + 2, 0xFFFFFFFF, 4),
            "section 1: reaches past the end of the file");
  EXPECT_EQ(verdictAfterPatch(kFirstEntry + 6, 0xFFFFFFFF, 4),
            "section 1: reaches past the end of the file");
}

TEST(VerifyFile, ChecksTables) {
  EXPECT_EQ(verdictAfterPatch(kFirstEntry + 6, 4, 4), "section 1: too short for a table");
  EXPECT_EQ(verdictAfterPatch(kStrings + 4, 0, 1), "section 1: the offset width 0 is not 1 to 4");
  EXPECT_EQ(verdictAfterPatch(kStrings + 4, 5, 1), "section 1: the offset width 5 is not 1 to 4");
  EXPECT_EQ(verdictAfterPatch(kStrings, 0xFFFFFFFF, 4), "section 1: no room for 4294967295 items");
  EXPECT_EQ(verdictAfterPatch(kStrings + 5, 9, 1), "section 1: item 1 ends before it begins");
  EXPECT_EQ(verdictAfterPatch(kStrings + 8, 200, 1),
            "section 1: the items do not end where the section does");
}

TEST(VerifyFile, SkipsAnUnknownSectionOnlyIfItIsOptional) {
  Parts parts(programOf());
  parts.sections[SectionId{0x8100}] = {{0xFF}};
  EXPECT_EQ(verdict(parts), kAccepted);
  parts.sections[SectionId{99}] = {};
  EXPECT_EQ(verdict(parts), "section 99 is required and unknown");
}

TEST(VerifyFile, NamesAFeatureThatIsSwitchedOff) {
  VerifyOptions options;
  options.supportedFeatures = 0;
  EXPECT_EQ(verdict(encode(fullProgram()), options),
            "the file needs a feature that this runtime lacks: RegExp");
  EXPECT_EQ(verdict(encode(programOf()), options), kAccepted);
}

TEST(VerifyFile, NamesAFeatureFromTheFuture) {
  Parts parts(programOf());
  parts.features = 1 << 20;
  parts.sections[SectionId{99}] = {};
  EXPECT_EQ(verdict(parts), "the file needs a feature that this runtime lacks: bit 20");
  parts.sections[SectionId::FeatureNames].resize(21);
  parts.sections[SectionId::FeatureNames][20] = {'B', 'i', 'g', 0x1B};
  EXPECT_EQ(verdict(parts), "the file needs a feature that this runtime lacks: Big?");
  parts.sections[SectionId::FeatureNames][20] = Buffer(500, 'a');
  EXPECT_EQ(verdict(parts).size(), Refusal{}.message.size() - 1);
}

TEST(VerifyFile, RefusesAFeatureThatIsNotDeclared) {
  Parts parts(fullProgram());
  parts.features = 0;
  EXPECT_EQ(verdict(parts), "the file uses a feature that it does not declare: RegExp");
}

}  // namespace
}  // namespace jse::tokfmt
