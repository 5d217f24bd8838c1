#include <gmock/gmock.h>

#include "tests/unit/tokfmt/samples.h"

namespace jse::tokfmt {
namespace {

using testing::HasSubstr;

constexpr StringIndex kMissingString{4};

class VerifyRecords : public testing::Test {
 protected:
  // The verdict on the program with one item of a table replaced.
  std::string with(SectionId id, size_t index, Buffer item) const {
    Parts parts(program);
    parts.sections[id][index] = std::move(item);
    return verdict(parts);
  }
  FunctionImage& entry() { return program.functions[0]; }
  FunctionImage& inner() { return program.functions[1]; }

  ProgramImage program = fullProgram();
};

TEST_F(VerifyRecords, StringsAreWtf8) {
  const auto withString = [&](Buffer bytes) {
    return with(SectionId::Strings, 3, std::move(bytes));
  };
  EXPECT_EQ(withString({0, 0xF0, 0x9F, 0x98, 0x80}), kAccepted);
  EXPECT_EQ(withString({0xED, 0xB0, 0x80, 0xED, 0xA0, 0x80}), kAccepted);
  for (const Buffer& bad :
       {Buffer{0x80}, Buffer{0xC3}, Buffer{0xC0, 0x80}, Buffer{0xF4, 0x90, 0x80, 0x80},
        Buffer{0xED, 0xA0, 0x80, 0xED, 0xB0, 0x80}}) {
    EXPECT_EQ(withString(bad), "string 3: not valid WTF-8");
  }
  EXPECT_EQ(with(SectionId::Source, 0, {0xFF}), "source item 0: not valid WTF-8");
  EXPECT_EQ(with(SectionId::FeatureNames, 0, {0xFF}), "feature name 0: not valid WTF-8");
}

TEST_F(VerifyRecords, NoRecordIsShortOrLong) {
  using enum SectionId;
  for (const SectionId id : {Scopes, Objects, Arrays, RegExps, Declarations, Lines}) {
    Buffer item = Parts(program).sections[id][0];
    item.push_back(0);
    EXPECT_THAT(with(id, 0, item), HasSubstr("0: the record is malformed"));
    item.resize(item.size() - 2);
    EXPECT_THAT(with(id, 0, item), HasSubstr("0: the record is malformed"));
  }
  EXPECT_EQ(with(Functions, 1, {0, 0, 0}), "function 1: the record is malformed");
  EXPECT_EQ(with(Source, 1, {0}), "source item 1: the record is malformed");
  EXPECT_EQ(with(Arrays, 0, {0xFF, 0xFF, 0xFF, 0xFF, 0x0F}),
            "array template 0: the record is malformed");
}

TEST_F(VerifyRecords, AScopesParentComesFirst) {
  program.scopes[1].parent = ScopeIndex{1};
  EXPECT_EQ(verdict(program), "scope 1: its parent 1 does not come before it");
}

TEST_F(VerifyRecords, AScopesSizeIsLimited) {
  program.scopes[1].size = kMaxScopeSize + 1;
  EXPECT_THAT(verdict(program), HasSubstr("scope 1: 16777217 slots are more than the limit"));
}

TEST_F(VerifyRecords, ScopeVariablesAreInRange) {
  program.scopes[0].variables = {{VariableKind{kVariableKindCount}, kName}};
  EXPECT_EQ(verdict(program), "scope 0: variable kind 8 is out of range (there are 8)");
  program.scopes[0].variables = {{VariableKind::Hidden, kMissingString}};
  EXPECT_EQ(verdict(program), "scope 0: string 4 is out of range (there are 4)");
}

TEST_F(VerifyRecords, TemplateItemsAreInRange) {
  program.arrays[0][1] = {.kind = ItemKind{9}};
  EXPECT_THAT(verdict(program), HasSubstr("array template 0: item kind 9 is out of range"));
  program.arrays[0][1] = {.kind = ItemKind::String, .string = kMissingString};
  EXPECT_THAT(verdict(program), HasSubstr("array template 0: string 4 is out of range"));
  program.arrays[0] = std::vector<ItemImage>(kMaxListLength + 1, {.kind = ItemKind::Register});
  EXPECT_THAT(verdict(program), HasSubstr("65536 register items are more than the limit"));
}

TEST_F(VerifyRecords, AnObjectHasNamesAndNoHoles) {
  program.strings.emplace_back("12");
  program.objects[0][1] = {.kind = ItemKind::Hole, .name = kName};
  EXPECT_EQ(verdict(program), "object template 0: an object cannot have a hole");
  program.objects[0][1] = {.kind = ItemKind::Null, .name = StringIndex{4}};
  EXPECT_EQ(verdict(program), "object template 0: string 4 is an array index, not a name");
}

TEST_F(VerifyRecords, ARegExpsStringsExist) {
  EXPECT_THAT(with(SectionId::RegExps, 0, {4, 0}), HasSubstr("regular expression 0: string 4"));
  EXPECT_THAT(with(SectionId::RegExps, 0, {0, 4}), HasSubstr("regular expression 0: string 4"));
}

TEST_F(VerifyRecords, ThereIsAnEntryFunction) {
  program.functions.clear();
  EXPECT_EQ(verdict(program), "the file has no entry function");
}

TEST_F(VerifyRecords, OnlyAnEvalStartsInsideAScope) {
  program.functions.erase(program.functions.begin());
  EXPECT_EQ(verdict(program), "the entry function has an outer scope");
  VerifyOptions options;
  options.allowOuterScope = true;
  EXPECT_EQ(verdict(encode(program), options), kAccepted);
}

TEST_F(VerifyRecords, TheDialectIsKnown) {
  inner().dialect = Dialect{3};
  EXPECT_EQ(verdict(program), "function 1: dialect 3 is unknown");
  // Dialect 256, which must not be taken for 0.
  EXPECT_THAT(with(SectionId::Functions, 1, {0x80, 0x40, 0, 0, 1, 2, 0, 0, 0, 0x5D}),
              HasSubstr("is unknown"));
}

TEST_F(VerifyRecords, AFunctionsNameExists) {
  inner().name = kMissingString;
  EXPECT_THAT(verdict(program), HasSubstr("function 1: string 4 is out of range"));
}

TEST_F(VerifyRecords, TheRegistersHoldTheParameters) {
  inner().parameterCount = 2;
  EXPECT_EQ(verdict(program), "function 1: 2 registers cannot hold `this` and 2 parameters");
  inner().parameterCount = 0xFFFFFFFF;
  EXPECT_THAT(verdict(program), HasSubstr("cannot hold"));
}

TEST_F(VerifyRecords, RegistersAreLimited) {
  entry().registerCount = kMaxRegisters - 2;
  EXPECT_EQ(verdict(program), kAccepted);
  entry().registerCount++;
  EXPECT_EQ(verdict(program), "function 0: more registers than the limit of 65535");
}

TEST_F(VerifyRecords, AFunctionsScopesExist) {
  inner().outerScope = ScopeIndex{2};
  EXPECT_EQ(verdict(program), "function 1: scope 2 is out of range (there are 2)");
  entry().firstScope = ScopeIndex{1};
  EXPECT_EQ(verdict(program), "function 0: scope 2 is out of range (there are 2)");
  entry().firstScope = ScopeIndex::None;
  EXPECT_THAT(verdict(program), HasSubstr("function 0: scope 4294967295 is out of range"));
}

TEST_F(VerifyRecords, SiteCountsAreWellFormed) {
  const Buffer unknownKind = {0, 0, 0, 1, 2, 0, 0x80, 0x04, 0, 0x5D};
  EXPECT_EQ(with(SectionId::Functions, 1, unknownKind), "function 1: the record is malformed");
  const Buffer wrapsToZero = {0, 0, 0, 1, 2, 0, 3, 1, 0xFF, 0xFF, 0xFF, 0xFF, 0x0F, 0, 0x5D};
  EXPECT_EQ(with(SectionId::Functions, 1, wrapsToZero), "function 1: the record is malformed");
}

TEST_F(VerifyRecords, EachSitesIndexIsInRangeForItsKind) {
  const std::array<uint32_t, kSiteKindCount> counts = {4, 4, 4, 4, 4, 2, 1, 1, 1};
  for (size_t kind = 0; kind < kSiteKindCount; kind++) {
    program = fullProgram();
    entry().sites[kind].index = counts[kind];
    EXPECT_THAT(verdict(program), HasSubstr(std::to_string(counts[kind]) + " is out of range"));
  }
}

TEST_F(VerifyRecords, APropertySiteIsNoArrayIndex) {
  const auto withName = [&](size_t site, const char* name) {
    program = fullProgram();
    program.strings.emplace_back(name);
    entry().sites[site].index = 4;
    return verdict(program);
  };
  for (const char* index : {"0", "10", "4294967294"}) {
    for (const size_t site : {0, 1, 2, 3}) {
      EXPECT_EQ(withName(site, index), "function 0: string 4 is an array index, not a name");
    }
  }
  for (const char* name : {"", "00", "-1", "1.5", "1e3", "4294967295", "10000000000"}) {
    EXPECT_EQ(withName(1, name), kAccepted) << name;
  }
}

TEST_F(VerifyRecords, DeclarationsAreInRangeAndInTheEntrysScope) {
  program.declarations = {{kMissingString, FunctionIndex::None}};
  EXPECT_THAT(verdict(program), HasSubstr("declaration 0: string 4 is out of range"));
  program.declarations = {{kName, FunctionIndex{2}}};
  EXPECT_THAT(verdict(program), HasSubstr("declaration 0: function 2 is out of range"));
  program.declarations = {{kName, FunctionIndex{1}}};
  EXPECT_EQ(verdict(program), "declaration 0: function 1 closes over another scope");
}

TEST_F(VerifyRecords, OptionalSectionsCoverEveryFunction) {
  Parts parts(program);
  parts.sections[SectionId::Source].pop_back();
  EXPECT_EQ(verdict(parts), "section 32770: has 2 items, not 3");
  parts.sections[SectionId::Lines].pop_back();
  EXPECT_EQ(verdict(parts), "section 32769: has 1 items, not 2");
}

TEST_F(VerifyRecords, LineEntriesAreInRange) {
  EXPECT_EQ(with(SectionId::Lines, 1, {0, 2, 1}), "lines of function 1: an entry names no file");
  EXPECT_THAT(with(SectionId::Lines, 1, {2, 4, 2, 1}), HasSubstr("string 4 is out of range"));
  EXPECT_EQ(with(SectionId::Lines, 1, {6 << 2 | 2, 3, 2, 1}),
            "lines of function 1: offset 6 is outside the code");
}

TEST_F(VerifyRecords, SourceRangesAreInsideTheText) {
  inner().sourceLength = 0xFFFFFFFF;
  EXPECT_EQ(verdict(program), "source item 2: the range is outside the text");
  inner().sourceLength = 5;
  EXPECT_EQ(verdict(program), "source item 2: the range splits a character");
}

}  // namespace
}  // namespace jse::tokfmt
