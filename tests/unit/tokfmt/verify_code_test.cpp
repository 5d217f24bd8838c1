#include <gmock/gmock.h>

#include "tests/unit/tokfmt/samples.h"

namespace jse::tokfmt {
namespace {

using enum Opcode;
using testing::EndsWith;
using testing::HasSubstr;

constexpr uint8_t byteOf(Opcode opcode) {
  return static_cast<uint8_t>(opcode);
}
constexpr uint8_t kWide = byteOf(Wide);
constexpr uint8_t kJump = byteOf(Jump);
constexpr uint8_t kExit = byteOf(ReturnUndefined);
constexpr uint8_t kLoadNull = byteOf(LoadNull);

// The verdict on a function of two registers, given as bytes.
std::string ofBytes(const Buffer& code, const Buffer& handlers = {}) {
  Buffer record = {0, 0, 0, 2, 0, 0, 0, static_cast<uint8_t>(handlers.size())};
  std::ranges::copy(handlers, std::back_inserter(record));
  std::ranges::copy(code, std::back_inserter(record));
  Parts parts(programOf());
  parts.sections[SectionId::Functions] = {record};
  return verdict(parts);
}

class VerifyCode : public testing::Test {
 protected:
  // The verdict on the program when one of its functions has just this instruction.
  std::string in(size_t function, const InstructionImage& instruction) {
    program.functions[function].handlers.clear();
    program.functions[function].code = {instruction, op(ReturnUndefined)};
    return verdict(program);
  }
  std::string inEntry(const InstructionImage& instruction) { return in(0, instruction); }
  std::string inInner(const InstructionImage& instruction) { return in(1, instruction); }

  ProgramImage program = fullProgram();
};

TEST_F(VerifyCode, OpcodesAreKnown) {
  EXPECT_EQ(ofBytes({kLoadNull, 1, kOpcodeCount}),
            "function 0, offset 2: opcode " + std::to_string(kOpcodeCount) + " is unknown");
  EXPECT_THAT(ofBytes({kWide, 0xFF}), EndsWith("opcode 255 is unknown"));
  EXPECT_THAT(ofBytes({byteOf(Extension), kExit}), EndsWith("opcode 1 is unknown"));
}

TEST_F(VerifyCode, StandardCodeLacksTheOpcodesOfADialect) {
  for (const Opcode opcode : {PrepareCall, ReferToScoped, ReferToOuter, Operate}) {
    EXPECT_THAT(ofBytes({byteOf(opcode), 1, 0, 0, kExit}),
                EndsWith("opcode " + std::to_string(byteOf(opcode)) + " is unknown"));
  }
}

ProgramImage programWith(Operation operation, Dialect dialect) {
  const std::vector<uint32_t> operands(kOperationOperandCounts[static_cast<size_t>(operation)]);
  ProgramImage program = programOf({op(Operate, {1, static_cast<int32_t>(operation)}, operands)});
  program.functions[0].dialect = dialect;
  return program;
}

TEST_F(VerifyCode, AnOperationBelongsToADialect) {
  EXPECT_EQ(verdict(programWith(Operation::Remember, Dialect::ScriptEase)), kAccepted);
  EXPECT_EQ(verdict(programWith(Operation::Remember, Dialect::Cmm)), kAccepted);
  EXPECT_EQ(verdict(programWith(Operation::CmmByte, Dialect::Cmm)), kAccepted);
  EXPECT_THAT(verdict(programWith(Operation::CmmByte, Dialect::ScriptEase)),
              EndsWith("operation 21 is only for Cmm"));
}

TEST_F(VerifyCode, AnOperationsFeatureIsWrittenAndRequired) {
  const auto verdictWithout = [](Feature feature, Operation operation) {
    Parts parts(programWith(operation, Dialect::Cmm));
    EXPECT_EQ(verdict(parts), kAccepted);
    parts.features &= ~bitOf(feature);
    return verdict(parts);
  };
  EXPECT_EQ(verdictWithout(Feature::CFunctions, Operation::CPointer),
            "function 0, offset 0: the file uses a feature that it does not declare: CFunctions");
  EXPECT_THAT(verdictWithout(Feature::CmmMethods, Operation::CmmMethod),
              EndsWith("does not declare: CmmMethods"));
  EXPECT_EQ(verdictWithout(Feature::CFunctions, Operation::Remember), kAccepted);
}

TEST_F(VerifyCode, APrefixWidensOperands) {
  for (const Buffer& code : {Buffer{kWide}, Buffer{kWide, kWide, kExit}, Buffer{kWide, kExit}}) {
    EXPECT_THAT(ofBytes(code), EndsWith("the prefix has no operands to widen"));
  }
}

TEST_F(VerifyCode, InstructionsAreWhole) {
  const Buffer tableSizeWrapsToZero = {kWide, byteOf(Switch), 0,    0, 0, 0, 0, 0, 0, 0,
                                       0,     0x40,           kExit};
  for (const Buffer& code : {Buffer{kLoadNull}, Buffer{kWide, kLoadNull, 1},
                             Buffer{byteOf(LoadDouble), 0, 1, 2, 3, 4, 5, 6, 7},
                             Buffer{byteOf(NewArray), 1, 2, 0}, tableSizeWrapsToZero}) {
    EXPECT_EQ(ofBytes(code), "function 0, offset 0: the instruction is cut off");
  }
}

TEST_F(VerifyCode, ControlStaysInsideTheCode) {
  for (const Buffer& code : {Buffer{}, Buffer{kLoadNull, 1}, Buffer{byteOf(JumpIfNull), 0, 0, 0}}) {
    EXPECT_THAT(ofBytes(code), EndsWith("control runs past the end of the code"));
  }
  EXPECT_EQ(ofBytes({kJump, 0, 0}), kAccepted);
}

TEST_F(VerifyCode, OrdinaryOperandsCannotReachScopeRegisters) {
  program.functions[0].flags.set(FunctionFlag::KeepsArguments);
  for (const InstructionImage& instruction :
       {op(Move, {2, 0}), op(Move, {1, 2}), op(GetArgumentCount, {1, 2}),
        op(NewArray, {1}, {1, 2})}) {
    EXPECT_EQ(inEntry(instruction),
              "function 0, offset 0: register 2 is out of range (there are 2)");
  }
}

TEST_F(VerifyCode, RegisterZeroIsNeverWritten) {
  program.functions[0].flags.set(FunctionFlag::KeepsArguments);
  EXPECT_EQ(inEntry(op(Move, {1, 0})), kAccepted);
  for (const InstructionImage& instruction :
       {op(Move, {0, 1}), op(ForInNext, {0, 1, 1}), op(GetArgumentCount, {1, 0})}) {
    EXPECT_EQ(inEntry(instruction), "function 0, offset 0: register 0 cannot be written");
  }
  EXPECT_EQ(ofBytes({kLoadNull, 1, kExit}, {0, 2, 2, 0}),
            "function 0: register 0 cannot be written");
}

TEST_F(VerifyCode, ScopeOperandsAreScopeRegisters) {
  EXPECT_THAT(inEntry(op(GetScoped, {1, -1, 0})), EndsWith("register 1 is not a scope register"));
  EXPECT_THAT(inEntry(op(GetScoped, {1, 2, 0})), EndsWith("register 4 is not a scope register"));
}

TEST_F(VerifyCode, SitesAreOfTheOperandsKind) {
  EXPECT_THAT(inEntry(op(GetProp, {1, 0, 1})), EndsWith("site 0 is not of the operand's kind"));
  EXPECT_THAT(inEntry(op(SetProp, {0, 0, 0})), EndsWith("site 0 is not of the operand's kind"));
  EXPECT_THAT(ofBytes({byteOf(LoadString), 1, 0, kExit}), EndsWith("not of the operand's kind"));
}

TEST_F(VerifyCode, EnumerationsAreInRange) {
  EXPECT_THAT(inEntry(op(JumpIfTypeOf, {0, kTypeNameCount, 1})), HasSubstr("type name 6 is out"));
  EXPECT_THAT(inEntry(op(ThrowError, {kErrorTypeCount, 4})), HasSubstr("error type 7 is out"));
}

TEST_F(VerifyCode, SlotsAreInsideTheirScope) {
  EXPECT_EQ(inEntry(op(SetScoped, {1, 1, 0})), kAccepted);
  EXPECT_THAT(inEntry(op(SetScoped, {0, 1, 0})), EndsWith("slot 1 is out of range (there are 1)"));
}

TEST_F(VerifyCode, OuterSlotsFollowTheScopeChain) {
  EXPECT_EQ(inInner(op(SetOuter, {0, 1, 0})), kAccepted);
  EXPECT_THAT(inInner(op(SetOuter, {1, 1, 0})), EndsWith("slot 1 is out of range (there are 1)"));
  EXPECT_THAT(inInner(op(GetOuterFixed, {1, 2, 0})), EndsWith("no scope at depth 2"));
  EXPECT_THAT(inEntry(op(GetOuter, {1, 0, 0})), EndsWith("no scope at depth 0"));
}

TEST_F(VerifyCode, NewScopesMatchTheTable) {
  EXPECT_THAT(inEntry(op(NewScope, {0, 0})), EndsWith("the scope has 1 slots, not 0"));
  EXPECT_THAT(inEntry(op(NewInnerScope, {1, 1, 0})), EndsWith("the scope has 2 slots, not 1"));
  EXPECT_THAT(inEntry(op(NewScope, {1, 2})), EndsWith("scope 1 has another parent"));
  EXPECT_THAT(inEntry(op(NewInnerScope, {1, 2, 1})), EndsWith("scope 1 has another parent"));
}

TEST_F(VerifyCode, AClosureGetsTheScopeThatItExpects) {
  EXPECT_THAT(inEntry(op(NewClosure, {1, 5})), EndsWith("function 1 closes over another scope"));
  EXPECT_THAT(inEntry(op(NewInnerClosure, {1, 5, 0})), EndsWith("closes over another scope"));
}

TEST_F(VerifyCode, ArgumentsMustBeKept) {
  for (const InstructionImage& instruction :
       {op(NewArguments, {1}), op(NewMappedArguments, {1, 0}), op(GetArgumentCount, {1, 1}),
        op(GetArgument, {1, 1, 0}), op(ApplyArguments, {1, 0, 0, 0, 1})}) {
    program.functions[0].flags = {};
    EXPECT_THAT(inEntry(instruction), EndsWith("the function does not keep its arguments"));
    program.functions[0].flags.set(FunctionFlag::KeepsArguments);
    EXPECT_EQ(inEntry(instruction), kAccepted);
  }
}

TEST_F(VerifyCode, MappedArgumentsHaveASlotEach) {
  FunctionImage& entry = program.functions[0];
  entry.flags.set(FunctionFlag::KeepsArguments);
  entry.parameterCount = 2;
  entry.registerCount = 3;
  EXPECT_EQ(inEntry(op(NewMappedArguments, {1, 1})), kAccepted);
  EXPECT_THAT(inEntry(op(NewMappedArguments, {1, 0})), EndsWith("no slot for each parameter"));
}

TEST_F(VerifyCode, GetLengthGetsLength) {
  program.functions[0].sites[0].index = static_cast<uint32_t>(kName);
  EXPECT_THAT(verdict(program), EndsWith("the site's name is not `length`"));
}

TEST_F(VerifyCode, RegistersFillATemplateExactly) {
  // With this many templates, the buffer on the stack cannot hold their counts.
  for (const size_t templateCount : {1, 100}) {
    program.arrays.resize(templateCount);
    EXPECT_THAT(inEntry(op(NewObjectFrom, {1, 6}, {0, 0})), EndsWith("takes 1 registers, not 2"));
    EXPECT_THAT(inEntry(op(NewArrayFrom, {1, 7}, {0})), EndsWith("takes 2 registers, not 1"));
    EXPECT_EQ(inEntry(op(NewArrayFrom, {1, 7}, {0, 1})), kAccepted);
  }
}

TEST_F(VerifyCode, AnEvalsScopeNamesItsVariables) {
  EXPECT_EQ(inEntry(op(CallEval, {1, 0, 0, 0})), kAccepted);
  EXPECT_THAT(inEntry(op(CallEval, {1, 0, 0, 1})), EndsWith("does not name its variables"));
  program.scopes[1].size = 0;
  EXPECT_EQ(inEntry(op(CallEval, {1, 0, 0, 1})), kAccepted);
}

TEST_F(VerifyCode, JumpsLandOnInstructions) {
  EXPECT_THAT(ofBytes({kJump, 3, 0}), EndsWith("the jump's target is outside the code"));
  EXPECT_THAT(ofBytes({kJump, 0xFF, 0xFF}), EndsWith("the jump's target is outside the code"));
  EXPECT_THAT(ofBytes({kWide, kJump, 0, 0, 0, 0x80}), EndsWith("is outside the code"));
  EXPECT_EQ(ofBytes({kJump, 4, 0, kWide, kLoadNull, 1, 0, kExit}),
            "function 0, offset 0: the jump's target, 4, is inside an instruction");
  EXPECT_THAT(ofBytes({byteOf(Switch), 0, 0, 0, 0, 0, 2, 0, 12, 0, 1, 0, kExit}),
              EndsWith("the jump's target, 1, is inside an instruction"));
}

TEST_F(VerifyCode, JumpsAreCheckedInEveryPassOverALargeFunction) {
  Buffer code = {kJump, 0, 0};
  while (code.size() < 3000) {
    code.insert(code.end(), {kLoadNull, 1});
  }
  code.push_back(kExit);
  for (uint32_t target = 3; target < code.size(); target++) {
    code[1] = static_cast<uint8_t>(target);
    code[2] = static_cast<uint8_t>(target >> 8);
    EXPECT_EQ(ofBytes(code) == kAccepted, target % 2 == 1) << target;
  }
}

TEST_F(VerifyCode, HandlersNameInstructionsAndARegister) {
  const Buffer code = {kLoadNull, 1, kLoadNull, 1, kExit};
  EXPECT_EQ(ofBytes(code, {0, 5, 4, 1}), kAccepted);
  EXPECT_EQ(ofBytes(code, {0, 2, 4}), "function 0: a handler is malformed");
  EXPECT_EQ(ofBytes(code, {2, 2, 4, 1}), "function 0: a handler is malformed");
  EXPECT_THAT(ofBytes(code, {1, 2, 4, 1}), EndsWith("start, 1, is inside an instruction"));
  EXPECT_THAT(ofBytes(code, {0, 3, 4, 1}), EndsWith("end, 3, is inside an instruction"));
  EXPECT_THAT(ofBytes(code, {0, 6, 4, 1}), EndsWith("a handler's end is outside the code"));
  EXPECT_THAT(ofBytes(code, {0, 2, 3, 1}), EndsWith("target, 3, is inside an instruction"));
  EXPECT_THAT(ofBytes(code, {0, 2, 5, 1}), EndsWith("a handler's target is outside the code"));
  EXPECT_THAT(ofBytes(code, {0, 2, 4, 2}), EndsWith("register 2 is out of range (there are 2)"));
}

}  // namespace
}  // namespace jse::tokfmt
