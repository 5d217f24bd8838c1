#pragma once

#include <array>
#include <cstdint>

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
    return wide ? load<uint16_t>(tail + size_t{2} * index) : tail[index];
  }
  int32_t tableJump(uint32_t index) const {
    return wide ? load<int32_t>(tail + size_t{4} * index) : load<int16_t>(tail + size_t{2} * index);
  }
  double doubleOperand() const { return loadDouble(tail); }
  // A Jump or a list is always the last operand.
  int32_t lastOperand() const { return operands[infoOf(opcode).operandCount - 1]; }

  Opcode opcode;
  bool wide;
  uint32_t size;
  std::array<int32_t, kMaxOperands> operands;
  const uint8_t* tail;  // the items of a list or a table, or the bytes of a Double
};

}  // namespace jse::tokfmt
