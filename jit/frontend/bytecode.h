#pragma once

// A function's instructions, decoded, with their control-flow graph and liveness analysis.

#include <cstdint>
#include <optional>
#include <vector>

#include "runtime/vm/function_code.h"
#include "tokfmt/instruction.h"

namespace jse::jit {

class RegisterSet {
 public:
  explicit RegisterSet(size_t size = 0) : words_((size + 63) / 64) {}

  bool has(size_t index) const { return (words_[index / 64] >> index % 64 & 1) != 0; }
  void add(size_t index) { words_[index / 64] |= uint64_t{1} << index % 64; }
  void remove(size_t index) { words_[index / 64] &= ~(uint64_t{1} << index % 64); }
  void addAll(const RegisterSet& other);

  bool operator==(const RegisterSet&) const = default;

 private:
  std::vector<uint64_t> words_;
};

// A position in Bytecode::steps.
using StepIndex = uint32_t;

struct BytecodeStep {
  uint32_t end() const { return offset + instruction.size; }

  tokfmt::Instruction instruction;
  uint32_t offset;
  // If it can go on to the next step, that comes first.
  std::vector<StepIndex> successors{};
  std::optional<StepIndex> handler{};
  RegisterSet liveBefore{};
};

struct Bytecode {
  explicit Bytecode(const FunctionCode& code);

  StepIndex stepAt(uint32_t offset) const;

  std::vector<BytecodeStep> steps;
  uint32_t registerCount;
  // The registers from here on hold scopes that a host may look into at any time.
  uint32_t firstShownRegister;
  bool hasLoops = false;
  bool makesCalls = false;
  bool makesArgumentsObject = false;
};

// The steps that can be reached from a start, each after all that lead to it but by a back edge.
// Nothing before the start is included: from inside a loop, that is the way to an enclosing one.
struct Traversal {
  Traversal(const Bytecode& bytecode, StepIndex start);

  std::vector<StepIndex> order;
  // By step: for the header of a loop, the registers that the loop writes.
  std::vector<std::optional<RegisterSet>> writtenInLoop;
  // Whether every loop is entered only through its header.
  bool isReducible = true;
};

}  // namespace jse::jit
