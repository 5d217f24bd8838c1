#include "runtime/vm/callee_name.h"

#include <algorithm>

#include "runtime/vm/tier.h"
#include "tokfmt/instruction.h"

namespace jse {
namespace {

using tokfmt::Instruction;
using tokfmt::Opcode;

// The site that named what is in a register at `end`, if only one way leads there from the load.
std::optional<uint32_t> siteThatLoaded(const FunctionCode& code, const uint8_t* end,
                                       int32_t wanted) {
  std::optional<uint32_t> site;
  const uint8_t* lastJoin = code.start;
  for (const uint8_t* pc = code.start; pc < end;) {
    const Instruction instruction(pc);
    const Opcode opcode = instruction.opcode;
    if (opcode == Opcode::Jump || isConditionalJump(opcode)) {
      const uint8_t* target = pc + instruction.lastOperand();
      lastJoin = target <= end ? std::max(lastJoin, target) : lastJoin;
    } else if (infoOf(opcode).operandCount != 0 &&
               infoOf(opcode).operands[0] == tokfmt::OperandType::Dst &&
               instruction.operands[0] == wanted) {
      const bool isNamed =
          (opcode == Opcode::GetProp || opcode == Opcode::GetGlobal) && pc >= lastJoin;
      site = isNamed ? std::optional<uint32_t>(instruction.lastOperand()) : std::nullopt;
    }
    pc += instruction.size;
  }
  return site;
}

}  // namespace

String* calleeName(Context& cx, const Frame& frame) {
  if (frame.code == nullptr) {
    return nullptr;
  }
  const InlinedCall place = innermostCall(frame);
  const uint8_t* pc = place.code->start;
  while (pc + Instruction(pc).size < place.pc) {
    pc += Instruction(pc).size;
  }
  const Instruction call(pc);
  std::optional<uint32_t> site;
  if (call.opcode == Opcode::CallProp) {
    site = call.operands[2];
  } else if (isOf<tokfmt::OpcodeGroup::Call>(call.opcode)) {
    site = siteThatLoaded(*place.code, pc, call.operands[1]);
  }
  return site ? place.code->keyAt(cx, *site).toString(cx) : nullptr;
}

}  // namespace jse
