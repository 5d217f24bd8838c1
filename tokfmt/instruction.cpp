#include "tokfmt/instruction.h"

#include "support/assert.h"

namespace jse::tokfmt {
namespace {

constexpr bool numbersFollowTableOrder() {
  size_t expected = 0;
  bool inOrder = true;
#define OPCODE(number, ...) inOrder = inOrder && (number) == expected++;
#include "tokfmt/opcodes.def"
#undef OPCODE
  expected = 0;
#define OPERATION(number, ...) inOrder = inOrder && (number) == expected++;
#include "tokfmt/operations.def"
#undef OPERATION
  return inOrder;
}
static_assert(numbersFollowTableOrder(), "the tables are indexed by number");

constexpr bool conditionalJumpsAreInPairs() {
  for (size_t number = 0; number < kOpcodeCount; number++) {
    const auto jump = static_cast<Opcode>(number);
    const Opcode negation = negatedJump(jump);
    if (isConditionalJump(jump) &&
        (!isConditionalJump(negation) || infoOf(negation) != infoOf(jump) ||
         featuresOf(negation) != featuresOf(jump))) {
      return false;
    }
  }
  return true;
}
static_assert(conditionalJumpsAreInPairs(), "a jump has an even number, and its negation the next");

constexpr auto kOperandSizes = [] {
  std::array<std::array<uint8_t, static_cast<size_t>(OperandType::RegExpSite) + 1>, 2> sizes{};
  for (size_t type = 0; type < sizes[0].size(); type++) {
    sizes[0][type] = operandSize(static_cast<OperandType>(type), false);
    sizes[1][type] = operandSize(static_cast<OperandType>(type), true);
  }
  return sizes;
}();

constexpr size_t firstOpcodeLike(size_t opcode) {
  size_t first = 0;
  while (kOpcodeInfo[first] != kOpcodeInfo[opcode]) {
    first++;
  }
  return first;
}

constexpr size_t kDistinctInfoCount = [] {
  size_t count = 0;
  for (size_t opcode = 0; opcode < kOpcodeCount; opcode++) {
    count += firstOpcodeLike(opcode) == opcode ? 1 : 0;
  }
  return count;
}();

constexpr auto kCompactInfo = [] {
  struct {
    std::array<uint8_t, kOpcodeCount> positions{};
    std::array<OpcodeInfo, kDistinctInfoCount> entries{};
  } table;
  uint8_t count = 0;
  for (size_t opcode = 0; opcode < kOpcodeCount; opcode++) {
    const size_t first = firstOpcodeLike(opcode);
    table.positions[opcode] = first == opcode ? count++ : table.positions[first];
    table.entries[table.positions[opcode]] = kOpcodeInfo[opcode];
  }
  return table;
}();

}  // namespace

const OpcodeInfo& compactInfoOf(Opcode opcode) {
  return kCompactInfo.entries[kCompactInfo.positions[static_cast<size_t>(opcode)]];
}

uint32_t fixedSizeOf(const OpcodeInfo& info, bool wide) {
  uint32_t size = wide ? 2 : 1;
  for (size_t i = 0; i < info.operandCount; i++) {
    size += kOperandSizes[wide ? 1 : 0][static_cast<size_t>(info.operands[i])];
  }
  return size;
}

Instruction::Instruction(const uint8_t* at)
    : wide(static_cast<Opcode>(*at) == Opcode::Wide), operands{}, tail(nullptr) {
  const uint8_t* next = wide ? at + 1 : at;
  opcode = static_cast<Opcode>(*next++);
  JSE_ASSERT(static_cast<size_t>(opcode) < kOpcodeCount);
  const OpcodeInfo& info = infoOf(opcode);
  uint32_t tailSize = 0;
  for (size_t i = 0; i < info.operandCount; i++) {
    const OperandType type = info.operands[i];
    if (type <= OperandType::InOut && !wide) {
      operands[i] = *next++;
      continue;
    }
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
