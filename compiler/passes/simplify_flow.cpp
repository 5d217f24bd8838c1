// Control-flow graph simplification: jump threading, unreachable code elimination and branch
// inversion. The emitter makes each construct's jumps without looking at its neighbours, which
// leaves jumps to jumps, to returns and to the next block. Blocks are never reordered.

#include "compiler/passes/simplify_flow.h"

#include <utility>

#include "tokfmt/opcode_traits.h"

namespace jse::compiler {
namespace {

bool endsWith(const Block& block, Opcode opcode) {
  return !block.code.empty() && block.code.back().opcode == opcode;
}

bool isOnly(const Block& block, Opcode opcode) {
  return block.code.size() == 1 && endsWith(block, opcode) && !block.caught;
}

// Of a block that ends with a Jump or a conditional jump.
uint32_t& targetOperand(Block& block) {
  Instruction& jump = block.code.back();
  return jump.operands[infoOf(jump.opcode).operandCount - 1];
}

// An empty handler stays, because it says where the exception goes.
void removeEmptyBlocks(IrFunction& function) {
  IndexedVector<BlockId, BlockId> newIds(function.blocks.size());
  uint32_t kept = 0;
  for (const BlockId id : function.blocks.ids()) {
    newIds[id] = BlockId{kept};
    if (!function.blocks[id].code.empty() || function.blocks[id].caught) {
      std::swap(function.blocks[BlockId{kept++}], function.blocks[id]);
    }
  }
  function.blocks.resize(kept);
  for (Block& block : function.blocks) {
    replaceJumpTargets(block, [&](BlockId target) { return newIds[target]; });
    if (block.handler) {
      block.handler = newIds[*block.handler];
    }
  }
}

// For each block, where control is once it has followed every lone Jump.
IndexedVector<BlockId, std::optional<BlockId>> findFinalTargets(IrFunction& function) {
  IndexedVector<BlockId, std::optional<BlockId>> finalTargets(function.blocks.size());
  std::vector<BlockId> path;
  for (BlockId id : function.blocks.ids()) {
    while (!finalTargets[id]) {
      // This also ends the walk around a cycle of jumps.
      finalTargets[id] = id;
      if (isOnly(function.blocks[id], Opcode::Jump)) {
        path.push_back(id);
        id = BlockId{targetOperand(function.blocks[id])};
      }
    }
    for (const BlockId passed : path) {
      finalTargets[passed] = finalTargets[id];
    }
    path.clear();
  }
  return finalTargets;
}

void threadJumps(IrFunction& function) {
  const auto finalTargets = findFinalTargets(function);
  for (Block& block : function.blocks) {
    replaceJumpTargets(block, [&](BlockId target) { return *finalTargets[target]; });
  }
}

void replaceJumpsToReturns(IrFunction& function) {
  for (Block& block : function.blocks) {
    if (!endsWith(block, Opcode::Jump)) {
      continue;
    }
    const Block& target = function.blocks[BlockId{targetOperand(block)}];
    if (isOnly(target, Opcode::Return) || isOnly(target, Opcode::ReturnUndefined)) {
      block.code.back().opcode = target.code.back().opcode;
      block.code.back().operands = target.code.back().operands;
    }
  }
}

void clearUnreachableBlocks(IrFunction& function) {
  IndexedVector<BlockId, bool> isReachable(function.blocks.size());
  std::vector<BlockId> pending;
  const auto reach = [&](BlockId id) {
    if (!isReachable[id]) {
      isReachable[id] = true;
      pending.push_back(id);
    }
  };
  reach(BlockId::Entry);
  while (!pending.empty()) {
    const BlockId id = pending.back();
    pending.pop_back();
    forEachSuccessor(function, id, reach);
    if (const std::optional<BlockId> handler = function.blocks[id].handler) {
      reach(*handler);
    }
  }
  for (const BlockId id : function.blocks.ids()) {
    if (!isReachable[id]) {
      function.blocks[id] = {};
    }
  }
}

// Drops a jump to the next block, and turns a conditional jump over a Jump into its negation.
void straightenJumps(IrFunction& function) {
  const IndexedVector<BlockId, bool> isEntryPoint = findEntryPoints(function);
  for (const BlockId id : function.blocks.ids()) {
    Block& block = function.blocks[id];
    if (block.code.empty()) {
      continue;
    }
    const BlockId next = nextBlock(id);
    Opcode& opcode = block.code.back().opcode;
    if (opcode == Opcode::Jump && BlockId{targetOperand(block)} == next) {
      block.code.pop_back();
    } else if (isConditionalJump(opcode) && BlockId{targetOperand(block)} == nextBlock(next) &&
               isOnly(function.blocks[next], Opcode::Jump) && !isEntryPoint[next]) {
      opcode = negatedJump(opcode);
      targetOperand(block) = targetOperand(function.blocks[next]);
      function.blocks[next].code.clear();
    }
  }
}

}  // namespace

void simplifyFlow(IrFunction& function) {
  removeEmptyBlocks(function);
  threadJumps(function);
  clearUnreachableBlocks(function);
  removeEmptyBlocks(function);
  straightenJumps(function);
  removeEmptyBlocks(function);
  replaceJumpsToReturns(function);
}

}  // namespace jse::compiler
