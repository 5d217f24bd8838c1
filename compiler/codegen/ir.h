#pragma once

// One function as basic blocks of token instructions, between the emitter and the writer.

#include <array>
#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "compiler/scopes/scope.h"
#include "compiler/source/indexed_vector.h"
#include "compiler/syntax/ast.h"
#include "tokfmt/opcodes.h"

namespace jse::compiler {

using tokfmt::Opcode;
using tokfmt::OperandType;
using tokfmt::SiteKind;

enum class BlockId : uint32_t { Entry = 0 };
enum class SiteId : uint32_t {};

constexpr Offset kNoStatement = 0xFFFFFFFF;

// Operands are as in tokfmt::InstructionImage, except that jumps name blocks.
struct Instruction {
  Reg reg(size_t operand) const { return Reg{operands[operand]}; }

  Opcode opcode{};
  std::array<uint32_t, tokfmt::kMaxOperands> operands{};
  std::vector<uint32_t> list;
  double number = 0;
  Offset offset = 0;
  Offset statement = kNoStatement;  // the start of the statement that it is part of
  uint32_t scope = 0;               // as in a tokfmt::ScopeRange
};

// Only the last instruction may jump. If it can go on, it goes to the next block.
struct Block {
  std::vector<Instruction> code;
  std::optional<BlockId> handler;
  std::optional<Reg> caught;  // in a handler: the register that receives the exception
  uint32_t loopDepth = 0;
};

struct TemplateItem {
  enum class Kind : uint8_t { Constant, Register, Hole };

  Kind kind = Kind::Hole;
  Atom name = Atom::Empty;  // in an object
  Constant value;
};

using Template = std::vector<TemplateItem>;

// Constants are not put in the file's tables until their instructions have survived the passes.
struct Site {
  SiteKind kind{};
  std::variant<Atom, const FunctionNode*, const RegExpLiteral*, Template> constant;
};

struct IrFunction {
  const FunctionNode* node = nullptr;
  IndexedVector<BlockId, Block> blocks;
  IndexedVector<SiteId, Site> sites;
  uint32_t registerCount = 0;
};

inline BlockId nextBlock(BlockId block) {
  return BlockId{numberOf(block) + 1};
}

inline bool fallsThrough(const Block& block) {
  if (block.code.empty()) {
    return true;
  }
  const tokfmt::Flow flow = infoOf(block.code.back().opcode).flow;
  return flow == tokfmt::Flow::Next || flow == tokfmt::Flow::Branch;
}

// Whether it can neither throw nor run other code, so that only its Dst shows that it ran.
bool isPure(Opcode opcode);

// A Dst is always the first operand.
inline std::optional<Reg> destinationOf(const Instruction& instruction) {
  const tokfmt::OpcodeInfo& info = infoOf(instruction.opcode);
  if (info.operandCount > 0 && info.operands[0] == OperandType::Dst) {
    return instruction.reg(0);
  }
  return std::nullopt;
}

// Calls visit(type, operand) with a reference to each operand. The items of a list come as Reg
// operands, and those of a table as Jumps.
template <typename MaybeConstInstruction, typename Visit>
void forEachOperand(MaybeConstInstruction& instruction, const Visit& visit) {
  const tokfmt::OpcodeInfo& info = infoOf(instruction.opcode);
  for (size_t i = 0; i < info.operandCount; ++i) {
    const OperandType type = info.operands[i];
    if (type == OperandType::RegList || type == OperandType::JumpTable) {
      for (auto& item : instruction.list) {
        visit(type == OperandType::RegList ? OperandType::Reg : OperandType::Jump, item);
      }
    } else {
      visit(type, instruction.operands[i]);
    }
  }
}

constexpr bool isRegister(OperandType type) {
  return type == OperandType::Dst || type == OperandType::Reg || type == OperandType::InOut;
}

template <typename Visit>
void forEachRead(const Instruction& instruction, const Visit& visit) {
  forEachOperand(instruction, [&](OperandType type, uint32_t operand) {
    if (type == OperandType::Reg || type == OperandType::InOut) {
      visit(Reg{operand});
    }
  });
}

template <typename Visit>
void forEachJumpTarget(const Block& block, const Visit& visit) {
  if (block.code.empty()) {
    return;
  }
  forEachOperand(block.code.back(), [&](OperandType type, uint32_t operand) {
    if (type == OperandType::Jump) {
      visit(BlockId{operand});
    }
  });
}

template <typename Replace>
void replaceJumpTargets(Block& block, const Replace& replace) {
  if (block.code.empty()) {
    return;
  }
  forEachOperand(block.code.back(), [&](OperandType type, uint32_t& operand) {
    if (type == OperandType::Jump) {
      operand = numberOf(replace(BlockId{operand}));
    }
  });
}

// Exceptions aside.
template <typename Visit>
void forEachSuccessor(const IrFunction& function, BlockId block, const Visit& visit) {
  forEachJumpTarget(function.blocks[block], visit);
  if (fallsThrough(function.blocks[block]) && block != function.blocks.lastId()) {
    visit(nextBlock(block));
  }
}

// The blocks that control can enter otherwise than from the block before.
IndexedVector<BlockId, bool> findEntryPoints(const IrFunction& function);

}  // namespace jse::compiler
