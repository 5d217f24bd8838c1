// Dead store elimination, with move coalescing. A walk backwards through a block knows which
// registers are live after each instruction. A pure instruction whose result is not live goes, and
// its reads with it, so a chain of them in one block goes in one walk.

#include "compiler/passes/dead_stores.h"

#include <utility>

#include "compiler/passes/liveness.h"

namespace jse::compiler {
namespace {

// Walks each block backwards, keeping the set of registers that are live after the instruction.
class Sweeper {
 public:
  explicit Sweeper(const IrFunction& function)
      : liveness_(computeLiveness(function)), marks_(function.registerCount) {}

  void sweep(BlockId id, Block& block) {
    block_ = id;
    for (const Reg reg : liveness_.liveOut[id]) {
      marks_[reg].liveIn = id;
    }
    if (block.handler) {
      for (const Reg reg : liveness_.liveIn[*block.handler]) {
        marks_[reg].liveThroughout = id;
      }
    }

    // What is kept gathers at the end of the vector.
    auto firstKept = block.code.end();
    for (auto next = block.code.end(); next != block.code.begin();) {
      Instruction& instruction = *--next;
      if (isDead(instruction) ||
          (next != block.code.begin() && mergeMove(*(next - 1), instruction))) {
        continue;
      }
      stepOver(instruction);
      if (--firstKept != next) {
        *firstKept = std::move(instruction);
      }
    }
    block.code.erase(block.code.begin(), firstKept);
  }

 private:
  // Each is true of the register if it is the block being swept.
  struct Marks {
    std::optional<BlockId> liveIn;
    std::optional<BlockId> liveThroughout;
  };

  bool isLive(Reg reg) const {
    return marks_[reg].liveIn == block_ || marks_[reg].liveThroughout == block_ ||
           liveness_.isPinned[reg];
  }

  bool isDead(const Instruction& instruction) const {
    return isPure(instruction.opcode) && !isLive(instruction.reg(0));
  }

  bool mergeMove(Instruction& previous, const Instruction& move) const {
    if (move.opcode != Opcode::Move || destinationOf(previous) != move.reg(1) ||
        isLive(move.reg(1))) {
      return false;
    }
    previous.operands[0] = move.operands[0];
    return true;
  }

  void stepOver(const Instruction& instruction) {
    if (const std::optional<Reg> destination = destinationOf(instruction)) {
      marks_[*destination].liveIn.reset();
    }
    forEachRead(instruction, [this](Reg reg) { marks_[reg].liveIn = block_; });
  }

  Liveness liveness_;
  IndexedVector<Reg, Marks> marks_;
  BlockId block_{};
};

}  // namespace

void removeDeadStores(IrFunction& function) {
  Sweeper sweeper(function);
  for (const BlockId id : function.blocks.ids()) {
    sweeper.sweep(id, function.blocks[id]);
  }
}

}  // namespace jse::compiler
