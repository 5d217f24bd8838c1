#include "tools/sec/debug/side_effects.h"

#include <algorithm>
#include <array>

#include "tokfmt/instruction.h"
#include "tokfmt/reader.h"

namespace jse::tools::debugger {
namespace {

bool isHarmless(tokfmt::Operation operation) {
  using enum tokfmt::Operation;
  constexpr std::array kHarmless = {GlobalObject,  DefaultBehavior,      ReferToGlobal,
                                    ReferToMember, ReferToGlobalOrLocal, Read,
                                    CheckResult,   CheckDivisor,         ToCondition};
  return std::ranges::count(kHarmless, operation) != 0;
}

bool isHarmless(const tokfmt::Instruction& instruction) {
  using enum tokfmt::Opcode;
  using Group = tokfmt::OpcodeGroup;
  // The last four fill in literals.
  constexpr std::array kHarmless = {
      Return,        ReturnUndefined, Throw,           ThrowError,    GetProp,
      GetLength,     GetElem,         GetElemImm,      GetGlobal,     GetGlobalOrUndefined,
      NewScope,      NewInnerScope,   GetScoped,       SetScoped,     GetOuter,
      GetOuterFixed, NewClosure,      NewInnerClosure, NewObject,     NewObjectFrom,
      NewArray,      NewArrayFrom,    NewRegExp,       ReferToScoped, ReferToOuter,
      DefineValue,   DefineGetter,    DefineSetter,    SetPrototype};
  const tokfmt::Opcode opcode = instruction.opcode;
  if (opcode == Operate) {
    return isHarmless(static_cast<tokfmt::Operation>(instruction.operands[1]));
  }
  // A loop might never end.
  if (opcode == Jump || isConditionalJump(opcode)) {
    return instruction.lastOperand() > 0;
  }
  const bool onlyComputes = isOf<Group::Load, Group::Arithmetic, Group::Bitwise, Group::Unary,
                                 Group::Key, Group::Comparison>(opcode);
  return onlyComputes || std::ranges::count(kHarmless, opcode) != 0;
}

}  // namespace

bool onlyReads(std::string_view tokens) {
  const tokfmt::TokenFile file(reinterpret_cast<const uint8_t*>(tokens.data()));
  for (tokfmt::Bytes code = file.function(tokfmt::FunctionIndex::Entry).code; !code.empty();) {
    const tokfmt::Instruction instruction(code.data());
    if (!isHarmless(instruction)) {
      return false;
    }
    code = code.subspan(instruction.size);
  }
  return file.table(tokfmt::SectionId::Declarations).count() == 0;
}

}  // namespace jse::tools::debugger
