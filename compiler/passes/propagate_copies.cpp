// Copy propagation, within extended basic blocks: after `a = b`, a read of a can read b, until
// either is written or paths join. Each register keeps the time of its last write, so a copy is
// checked by comparing times, and nothing has to be invalidated.

#include "compiler/passes/propagate_copies.h"

namespace jse::compiler {
namespace {

// Instructions are numbered in order, from 1, and these times are their numbers.
struct LastWrite {
  uint32_t time = 0;
  std::optional<Reg> copiedFrom;
};

}  // namespace

void propagateCopies(IrFunction& function) {
  const IndexedVector<BlockId, bool> isEntryPoint = findEntryPoints(function);
  IndexedVector<Reg, LastWrite> lastWrites(function.registerCount);
  uint32_t now = 0;
  uint32_t lastJoin = 0;

  const auto replaceRead = [&](OperandType type, uint32_t& operand) {
    if (type != OperandType::Reg) {
      return;
    }
    const LastWrite& write = lastWrites[Reg{operand}];
    if (write.copiedFrom && write.time > lastJoin &&
        lastWrites[*write.copiedFrom].time < write.time) {
      operand = numberOf(*write.copiedFrom);
    }
  };

  for (const BlockId id : function.blocks.ids()) {
    if (isEntryPoint[id]) {
      lastJoin = now;
    }
    for (Instruction& instruction : function.blocks[id].code) {
      ++now;
      forEachOperand(instruction, replaceRead);
      if (const std::optional<Reg> destination = destinationOf(instruction)) {
        const bool isCopy = instruction.opcode == Opcode::Move;
        lastWrites[*destination] = {now, isCopy ? std::optional(instruction.reg(1)) : std::nullopt};
      }
    }
  }
}

}  // namespace jse::compiler
