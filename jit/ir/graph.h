#pragma once

// The JIT's intermediate representation (IR), in typed SSA form. It is all that the code generator
// sees: every address and offset of the runtime is a constant in it.
//
// A guard, or check, tests a speculation. If it fails, the code deoptimises through a side exit. A
// checkpoint is the frame state for that: what the interpreter needs in order to go on.

#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <utility>
#include <vector>

#include "jit/ir/types.h"
#include "support/assert.h"

namespace jse::jit {

// How a result is held. Tagged, Int32, Double and Bool can each stand for a script's value.
// Sunk is for a constant in a checkpoint, whose bits are a SunkAddress.
enum class Rep : uint8_t { None, Tagged, Word, Int32, Double, Bool, Sunk };

enum class Op : uint8_t {
  Constant,    // immediate: the bits. It is in no block.
  Checkpoint,  // the values that the interpreter needs. immediate: their layout. It is in no block.
  Parameter,   // immediate: 0 for the context, 1 for the frame
  Phi,
  StackAddress,
  Pin,  // its input, for uses that must not move above this point

  // Pure. Integers wrap.
  Add,
  Subtract,
  Multiply,
  And,
  Or,
  Xor,
  ShiftLeft,  // these three use the low five bits of the count
  ShiftRight,
  ShiftRightUnsigned,
  Divide,  // doubles only, as are the next five
  Negate,
  Abs,
  Sqrt,
  Floor,
  Ceil,
  Compare,  // immediate: a Condition
  HasType,  // immediate: Types
  Select,
  Box,
  Int32ToDouble,
  Uint32ToDouble,
  Truncate,  // ToInt32 of a double
  ToWord,    // of an Int32, without its sign

  // These leave through their checkpoint if they fail.
  Guard,   // (condition)
  Refine,  // (value, condition): the value, for uses that must stay after the check
  AddChecked,
  SubtractChecked,
  MultiplyChecked,   // fails for -0 too
  RemainderChecked,  // fails unless dividend >= 0 and divisor > 0
  UnboxInt32,
  UnboxNumber,     // as a Double; immediate: the Likelihood that it is boxed as one
  TruncateNumber,  // ToInt32 of a Tagged number; immediate: the same
  DoubleToInt32,   // fails if that loses anything; immediate: 1 if -0 may become 0

  // The address is base + immediate + index * the size of `memory`.
  Load,   // (base, [index])
  Store,  // (value, base, [index])
  // (free list, context, size, slow path, pc): a block that is zero but for its first word.
  Allocate,
  Call,  // (function, arguments...)

  // The last node of a block.
  Goto,
  Branch,  // to successor 0 if the condition holds; immediate: a Likelihood
  Switch,  // to successor 1 + (input - immediate), or else to successor 0
  Return,
  Exit,
  Unreachable,
};

// Signed for integers, unless it says Below. Only NotEqual holds for a NaN.
enum class Condition : uint8_t { Equal, NotEqual, Less, LessOrEqual, Below, BelowOrEqual };

enum class Likelihood : uint8_t { Unknown, Likely, Unlikely };

enum class Memory : uint8_t { Int8, Uint8, Int16, Uint16, Int32, Word, Float32, Float64 };

// Memory is split into regions, one bit each. Accesses in different regions never overlap.
using Regions = uint64_t;
constexpr Regions kAllRegions = ~Regions{0};

enum class GuardIndex : uint32_t {};

struct Block;

struct Node {
  bool isConstant() const { return op == Op::Constant; }
  bool isPure() const { return op >= Op::Add && op <= Op::ToWord; }
  bool canExit() const { return checkpoint != nullptr; }
  int32_t int32() const {
    JSE_ASSERT(isConstant() && rep == Rep::Int32);
    return static_cast<int32_t>(immediate);
  }

  Op op{};
  Rep rep = Rep::None;
  Types types = kAnyType;  // that the script's value may have
  Memory memory = Memory::Word;
  // A Load that is repeated each time; a Store that no Load here reads, or to a block so new that
  // none has read it; a guard that stays in its loop; a Call that stays even if it is unused.
  bool isFixed = false;
  bool wasHoisted = false;
  uint32_t id = 0;
  // The range of an Int32.
  int32_t least = INT32_MIN;
  int32_t greatest = INT32_MAX;
  GuardIndex guard{};
  int64_t immediate = 0;
  Regions regions = 0;  // that a Load reads, or that a Store or a Call writes
  std::vector<Node*> inputs{};
  Node* checkpoint = nullptr;
  Block* block = nullptr;
  Node* replacement = nullptr;
};

struct Block {
  Node* terminator() const { return nodes.back(); }

  uint32_t id = 0;
  std::vector<Node*> phis;
  std::vector<Node*> nodes;
  // A block with several predecessors is the only successor of each.
  std::vector<Block*> predecessors;
  std::vector<Block*> successors;
  // A loop's header is entered from its first predecessor. Checks that move there leave through
  // this checkpoint.
  Node* loopCheckpoint = nullptr;
  GuardIndex loopGuard{};
  bool mayUnboxOnEntry = false;
};

// An allocation that is left to the exit. The values of the fields of its checkpoint's sunk blocks
// come before that checkpoint's other inputs.
struct SunkBlock {
  struct Field {
    uint32_t offset;
    Memory memory;  // Word or Int32
  };

  uint32_t size;
  std::vector<Field> fields;
};

struct SunkAddress {
  uint32_t block;
  int32_t offset;
};

// The runtime's functions that generated code calls without a Call node.
struct Hooks {
  uintptr_t exit = 0;  // Value (Context&, Frame*, exitOwner, GuardIndex, const uint64_t* values)
  uintptr_t exitOwner = 0;
  uintptr_t truncate = 0;  // int32_t (double)
};

class Graph {
 public:
  Node* add(Node node);
  Block* addBlock();
  Node* constant(Rep rep, int64_t bits);

  Block* entry() { return &blocks_.front(); }
  size_t nodeCount() const { return nodes_.size(); }
  size_t blockCount() const { return blocks_.size(); }

  // The reachable blocks, each after all that dominate it. It is set by the first pass.
  std::vector<Block*> order;
  Hooks hooks;
  // Allocating can throw, which an exit must not do if the function has a handler.
  bool maySinkAllocations = false;
  std::map<const Node*, std::vector<SunkBlock>> sunkBlocks;  // by checkpoint

 private:
  std::deque<Node> nodes_;
  std::deque<Block> blocks_;
  std::map<std::pair<Rep, int64_t>, Node*> constants_;
};

// What has taken the node's place, if anything has.
inline Node* resolved(Node* node) {
  while (node->replacement != nullptr) {
    node = node->replacement;
  }
  return node;
}

// The value without the checks that it has been through.
inline Node* unrefined(Node* node) {
  node = resolved(node);
  while (node->op == Op::Refine || node->op == Op::Pin) {
    node = resolved(node->inputs[0]);
  }
  return node;
}

void resolveInputs(Node& node);

// Of two Int32s.
inline bool mayMultiplyToMinusZero(const Node& a, const Node& b) {
  return a.least <= 0 && b.least <= 0 && (a.least < 0 || b.least < 0);
}

}  // namespace jse::jit
