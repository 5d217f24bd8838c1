#pragma once

#include <array>
#include <cstdint>

#include "support/assert.h"
#include "tokfmt/bytes.h"
#include "tokfmt/opcode_traits.h"

namespace jse::tokfmt {

// Prefix, opcode and operands, without the items of a list or a table.
uint32_t fixedSizeOf(const OpcodeInfo& info, bool wide);

// One decoded instruction. The operand of a list or a table is its count.
struct Instruction {
  // The bytes at `at` must hold a known opcode, and its operands up to any list's items.
  explicit Instruction(const uint8_t* at);

  uint32_t listRegister(uint32_t index) const {
    JSE_ASSERT(endsWith(OperandType::RegList) && index < static_cast<uint32_t>(lastOperand()));
    return wide ? load<uint16_t>(tail + size_t{2} * index) : tail[index];
  }
  int32_t tableJump(uint32_t index) const {
    JSE_ASSERT(endsWith(OperandType::JumpTable) && index < static_cast<uint32_t>(lastOperand()));
    return wide ? load<int32_t>(tail + size_t{4} * index) : load<int16_t>(tail + size_t{2} * index);
  }
  double doubleOperand() const {
    JSE_ASSERT(endsWith(OperandType::Double));
    return loadDouble(tail);
  }
  bool endsWith(OperandType type) const {
    const OpcodeInfo& info = infoOf(opcode);
    return info.operandCount != 0 && info.operands[info.operandCount - 1] == type;
  }
  // A Jump or a list is always the last operand.
  int32_t lastOperand() const {
    JSE_ASSERT(infoOf(opcode).operandCount != 0);
    return operands[infoOf(opcode).operandCount - 1];
  }

  Opcode opcode;
  bool wide;
  uint32_t size;
  std::array<int32_t, kMaxOperands> operands;
  const uint8_t* tail;  // the items of a list or a table, or the bytes of a Double
};

}  // namespace jse::tokfmt
