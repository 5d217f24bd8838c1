#include "runtime/vm/callee_name.h"

#include "runtime/vm/tier.h"
#include "tokfmt/instruction.h"

namespace jse {
namespace {

using tokfmt::Instruction;
using tokfmt::Opcode;

// The site that named what the instruction before `end` last put in a register.
std::optional<uint32_t> siteThatLoaded(const FunctionCode& code, const uint8_t* end,
                                       int32_t wanted) {
  std::optional<uint32_t> site;
  for (const uint8_t* pc = code.start; pc < end;) {
    const Instruction instruction(pc);
    pc += instruction.size;
    const tokfmt::OpcodeInfo& info = infoOf(instruction.opcode);
    if (info.operandCount == 0 || info.operands[0] != tokfmt::OperandType::Dst ||
        instruction.operands[0] != wanted) {
      continue;
    }
    const bool isNamed =
        instruction.opcode == Opcode::GetProp || instruction.opcode == Opcode::GetGlobal;
    site = isNamed ? std::optional<uint32_t>(instruction.lastOperand()) : std::nullopt;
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
  } else if (call.opcode >= Opcode::Call && call.opcode <= Opcode::New) {
    site = siteThatLoaded(*place.code, pc, call.operands[1]);
  }
  return site ? place.code->keyAt(cx, *site).toString(cx) : nullptr;
}

}  // namespace jse
