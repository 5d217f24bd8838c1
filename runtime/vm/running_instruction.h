#pragma once

#include "runtime/vm/function_code.h"
#include "support/assert.h"
#include "tokfmt/instruction.h"

namespace jse {

// An instruction of the running frame, decoded, with what its operands stand for. Making it moves
// the frame's pc past it.
class RunningInstruction {
 public:
  RunningInstruction(Context& cx, Frame& frame, const uint8_t* pc)
      : cx_(cx), frame_(frame), code_(*frame.code), start_(pc), instruction_(pc) {
    JSE_ASSERT(code_.offsetOf(pc) + instruction_.size <= code_.size);
    frame.pc = pc + instruction_.size;
  }

  Context& context() const { return cx_; }
  Frame& frame() const { return frame_; }

  tokfmt::Opcode opcode() const { return instruction_.opcode; }
  int32_t operand(size_t i) const { return instruction_.operands[i]; }
  uint32_t index(size_t i) const { return static_cast<uint32_t>(operand(i)); }
  Value& reg(size_t i) const {
    JSE_ASSERT(index(i) < code_.frameSize);
    return frame_.registers()[operand(i)];
  }
  Value regOrInt(size_t i) const {
    return infoOf(opcode()).operands[i] == tokfmt::OperandType::Reg ? reg(i)
                                                                    : Value::int32(operand(i));
  }
  uint32_t listSize() const { return static_cast<uint32_t>(instruction_.lastOperand()); }
  Value listItem(uint32_t i) const { return frame_.registers()[instruction_.listRegister(i)]; }
  PropertyKey key(size_t i) const { return code_.keyAt(cx_, index(i)); }
  PropertyCache* cache(size_t i) const { return code_.cacheAt(index(i)); }

  Scope* scope(size_t i) const {
    if (!reg(i).isInternal()) {
      throwTypeError(cx_, "The token file uses a scope before it has made it");
    }
    return reg(i).asInternal<Scope>();
  }

 protected:
  Context& cx_;
  Frame& frame_;
  FunctionCode& code_;
  const uint8_t* start_;
  const tokfmt::Instruction instruction_;
};

}  // namespace jse
