#include <gmock/gmock.h>

#include "tests/unit/tokfmt/samples.h"
#include "tokfmt/instruction.h"
#include "tokfmt/reader.h"

namespace jse::tokfmt {
namespace {

using enum Opcode;
using testing::ElementsAre;

// A program's file, which must be valid, read back.
struct Written {
  explicit Written(const ProgramImage& program) : bytes(encode(program)) {
    EXPECT_EQ(verdict(bytes), kAccepted);
  }

  TokenFile file() const { return TokenFile(bytes.data()); }
  FunctionRecord entry() const { return file().function(FunctionIndex::Entry); }
  Instruction at(uint32_t offset) const { return Instruction(&entry().code[offset]); }

  Buffer bytes;
};

TEST(Writer, WritesTheSpecificationsExample) {
  ProgramImage program = programOf();
  program.strings = {""};
  program.functions[0].code = {op(LoadInt8, {1, 42}), op(Return, {1})};
  std::string hex;
  for (const uint8_t byte : encode(program)) {
    hex += {"0123456789ABCDEF"[byte >> 4], "0123456789ABCDEF"[byte & 0xF]};
  }
  EXPECT_EQ(hex,
            "894A53420100020041000000C970051700000000"
            "01002800000006000000"
            "02002E00000013000000"
            "010000000100"
            "01000000010D"
            "0000000200000000"
            "07012A5C01");
}

TEST(Writer, RoundTripsEveryRecord) {
  const Written written(fullProgram());
  const TokenFile file = written.file();
  EXPECT_EQ(file.string(kFileName), "a.js");
  EXPECT_EQ(file.features(), bitOf(Feature::RegExp));
  EXPECT_EQ(textOf(file.table(SectionId::FeatureNames)[0]), "RegExp");
  EXPECT_EQ(file.scope(ScopeIndex{0}).parent, ScopeIndex::None);
  EXPECT_EQ(file.scope(ScopeIndex{1}).size, 2);
  EXPECT_EQ(file.sourceText(FunctionIndex{1}), "\"caf\xC3\xA9\"");

  const FunctionRecord inner = file.function(FunctionIndex{1});
  EXPECT_TRUE(inner.flags.has(FunctionFlag::Strict));
  EXPECT_EQ(inner.name, kName);
  EXPECT_EQ(inner.parameterCount, 1);
  EXPECT_EQ(inner.outerScope, ScopeIndex{1});
  EXPECT_EQ(inner.firstScope, ScopeIndex::None);
}

TEST(Writer, LeavesOutWhatIsEmpty) {
  const Written written(programOf());
  EXPECT_EQ(written.file().sectionCount(), 2);
  EXPECT_EQ(written.file().features(), 0);
  EXPECT_FALSE(written.file().position(FunctionIndex::Entry, 0));
  EXPECT_EQ(written.file().sourceText(FunctionIndex::Entry), "");
}

TEST(Writer, UsesTheSmallestOffsetWidth) {
  for (const auto& [size, width] : {std::pair{255, 1}, {256, 2}, {65535, 2}, {65536, 3}}) {
    ProgramImage program = programOf();
    program.strings = {std::string(size, 'a')};
    const Written written(program);
    EXPECT_EQ(written.bytes[written.file().section(0).offset + 4], width);
    EXPECT_EQ(written.file().string(StringIndex{0}), program.strings[0]);
  }
}

TEST(Writer, GroupsSitesByKindAndDropsUnusedOnes) {
  ProgramImage program = programOf({op(LoadString, {1, 0}), op(GetProp, {1, 1, 2})});
  program.functions[0].sites = {{SiteKind::String, 3}, {SiteKind::Set, 1}, {SiteKind::Get, 2}};
  const Written written(program);
  EXPECT_THAT(written.entry().siteEnds, ElementsAre(1, 1, 1, 1, 2, 2, 2, 2, 2));
  EXPECT_EQ(written.entry().site(written.at(0).operands[1]), 3);
  EXPECT_EQ(written.entry().site(written.at(3).operands[2]), 2);
}

TEST(Writer, WidensSitesForALargeIndex) {
  ProgramImage program = programOf({op(LoadString, {1, 0})});
  program.strings.resize(70000);
  program.functions[0].sites = {{SiteKind::String, 69999}};
  const Written written(program);
  EXPECT_TRUE(written.entry().flags.has(FunctionFlag::WideSites));
  EXPECT_EQ(written.entry().site(0), 69999);
}

TEST(Writer, WidensOnlyWhenAnOperandNeedsIt) {
  const auto isWide = [](const InstructionImage& instruction) {
    ProgramImage program = programOf({instruction});
    program.functions[0].registerCount = 300;
    return Written(program).at(0).wide;
  };
  EXPECT_FALSE(isWide(op(Move, {255, 255})));
  EXPECT_TRUE(isWide(op(Move, {1, 256})));
  EXPECT_FALSE(isWide(op(AddImm, {1, 0, -32768})));
  EXPECT_TRUE(isWide(op(AddImm, {1, 0, 32768})));
  EXPECT_FALSE(isWide(op(LoadInt32, {1, INT32_MIN})));
  EXPECT_FALSE(isWide(op(NewArray, {1}, std::vector<uint32_t>(255))));
  EXPECT_TRUE(isWide(op(NewArray, {1}, std::vector<uint32_t>(256))));
  EXPECT_TRUE(isWide(op(NewArray, {1}, {256})));
}

TEST(Writer, WidensOnlyFarJumps) {
  constexpr int32_t kPadding = 40000;
  std::vector<InstructionImage> code = {op(JumpIfNull, {0, kPadding}), op(Jump, {2}),
                                        op(Switch, {0, 0}, {0, kPadding})};
  code.resize(kPadding, op(Debugger));
  code.push_back(op(Jump, {0}));
  const Written written(programOf(code));

  const Instruction forward = written.at(0);
  const Instruction near = written.at(forward.size);
  const uint32_t tableOffset = forward.size + near.size;
  const Instruction table = written.at(tableOffset);
  EXPECT_TRUE(forward.wide);
  EXPECT_FALSE(near.wide);
  EXPECT_TRUE(table.wide);
  EXPECT_EQ(tableOffset + table.tableJump(0), 0);
  EXPECT_EQ(tableOffset + table.tableJump(1), forward.lastOperand());
  EXPECT_EQ(written.at(forward.lastOperand()).lastOperand(), -forward.lastOperand());
}

TEST(Writer, DropsEmptyHandlers) {
  ProgramImage program = programOf({op(Debugger)});
  program.functions[0].handlers = {{1, 1, 0, 0}};
  EXPECT_TRUE(Written(program).entry().handlers.empty());
}

TEST(Writer, KeepsOnlyTheLineEntriesThatSaySomething) {
  ProgramImage program = programOf(std::vector(6, op(Debugger)));
  program.hasLines = true;
  std::vector<InstructionImage>& code = program.functions[0].code;
  code[1].position = {kFileName, 10, 3, true};
  code[2].position = {kFileName, 10, 3, false};
  code[4].position = {kFileName, 10, 3, true};
  code[5].position = {kName, 2, 1, false};
  const Written written(program);
  const auto at = [&](uint32_t offset) {
    return written.file().position(FunctionIndex::Entry, offset);
  };
  EXPECT_FALSE(at(0));
  EXPECT_EQ(at(3)->offset, 1);
  EXPECT_EQ(at(3)->line, 10);
  EXPECT_EQ(at(3)->column, 3);
  EXPECT_EQ(at(4)->offset, 4);
  EXPECT_TRUE(at(4)->startsStatement);
  EXPECT_EQ(at(6)->file, kName);
  EXPECT_EQ(at(6)->line, 2);
}

}  // namespace
}  // namespace jse::tokfmt
