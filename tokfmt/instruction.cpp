#include "tokfmt/instruction.h"

namespace jse::tokfmt {
namespace {

constexpr bool numbersFollowTableOrder() {
  size_t expected = 0;
  bool inOrder = true;
#define OPCODE(number, ...) inOrder = inOrder && (number) == expected++;
#include "tokfmt/opcodes.def"
#undef OPCODE
  return inOrder;
}
static_assert(numbersFollowTableOrder(), "kOpcodeInfo is indexed by opcode");

constexpr auto kOperandSizes = [] {
  std::array<std::array<uint8_t, static_cast<size_t>(OperandType::RegExpSite) + 1>, 2> sizes{};
  for (size_t type = 0; type < sizes[0].size(); type++) {
    sizes[0][type] = operandSize(static_cast<OperandType>(type), false);
    sizes[1][type] = operandSize(static_cast<OperandType>(type), true);
  }
  return sizes;
}();

}  // namespace

Instruction::Instruction(const uint8_t* at)
    : wide(static_cast<Opcode>(*at) == Opcode::Wide), operands{}, tail(nullptr) {
  const uint8_t* next = wide ? at + 1 : at;
  opcode = static_cast<Opcode>(*next++);
  const OpcodeInfo& info = infoOf(opcode);
  uint32_t tailSize = 0;
  for (size_t i = 0; i < info.operandCount; i++) {
    const OperandType type = info.operands[i];
    const uint32_t bytes = kOperandSizes[wide ? 1 : 0][static_cast<size_t>(type)];
    if (type == OperandType::Double) {
      tailSize = bytes;
      break;
    }
    operands[i] =
        isSigned(type) ? loadSigned(next, bytes) : static_cast<int32_t>(loadUnsigned(next, bytes));
    next += bytes;
    if (type == OperandType::RegList || type == OperandType::JumpTable) {
      tailSize = static_cast<uint32_t>(operands[i]) * bytes;
    }
  }
  tail = next;
  size = static_cast<uint32_t>(next - at) + tailSize;
}

}  // namespace jse::tokfmt
