#include "jit/frontend/bytecode.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace jse::jit {
namespace {

using tokfmt::Flow;
using tokfmt::Instruction;
using tokfmt::Opcode;
using tokfmt::OperandType;

bool writesFirstOperand(const Instruction& instruction) {
  const tokfmt::OpcodeInfo& info = infoOf(instruction.opcode);
  return (info.operandCount != 0 && info.operands[0] == OperandType::Dst) ||
         instruction.opcode == Opcode::NewScope || instruction.opcode == Opcode::NewInnerScope;
}

void addWrites(const Instruction& instruction, RegisterSet& written) {
  const tokfmt::OpcodeInfo& info = infoOf(instruction.opcode);
  for (size_t i = 0; i < info.operandCount; i++) {
    if (info.operands[i] == OperandType::InOut || (i == 0 && writesFirstOperand(instruction))) {
      written.add(instruction.operands[i]);
    }
  }
}

void addReads(const Instruction& instruction, RegisterSet& live) {
  const tokfmt::OpcodeInfo& info = infoOf(instruction.opcode);
  for (size_t i = writesFirstOperand(instruction) ? 1 : 0; i < info.operandCount; i++) {
    const OperandType type = info.operands[i];
    if (type == OperandType::Reg || type == OperandType::InOut || type == OperandType::Scope) {
      live.add(instruction.operands[i]);
    }
    for (int32_t k = 0; type == OperandType::RegList && k < instruction.operands[i]; k++) {
      live.add(instruction.listRegister(k));
    }
  }
}

void findSuccessors(Bytecode& bytecode, StepIndex index) {
  BytecodeStep& step = bytecode.steps[index];
  const Instruction& instruction = step.instruction;
  const Flow flow = infoOf(instruction.opcode).flow;
  const auto jumpBy = [&](int32_t distance) {
    step.successors.push_back(bytecode.stepAt(step.offset + distance));
    bytecode.hasLoops = bytecode.hasLoops || distance <= 0;
  };
  if (flow == Flow::Next || flow == Flow::Branch) {
    step.successors.push_back(index + 1);
  }
  if (instruction.opcode == Opcode::Switch) {
    for (int32_t i = 0; i < instruction.lastOperand(); i++) {
      jumpBy(instruction.tableJump(i));
    }
  } else if (flow == Flow::Branch || flow == Flow::Jump) {
    jumpBy(instruction.lastOperand());
  }
}

// Register 0 counts as always live, because returning from a constructor reads it.
void findLiveRegisters(Bytecode& bytecode) {
  for (bool changed = true; changed;) {
    changed = false;
    for (BytecodeStep& step : std::views::reverse(bytecode.steps)) {
      RegisterSet live(bytecode.registerCount);
      for (const StepIndex successor : step.successors) {
        live.addAll(bytecode.steps[successor].liveBefore);
      }
      if (writesFirstOperand(step.instruction)) {
        live.remove(step.instruction.operands[0]);
      }
      if (step.handler) {
        live.addAll(bytecode.steps[*step.handler].liveBefore);
      }
      addReads(step.instruction, live);
      live.add(0);
      for (uint32_t i = bytecode.firstShownRegister; i < bytecode.registerCount; i++) {
        live.add(i);
      }
      changed = changed || live != step.liveBefore;
      step.liveBefore = std::move(live);
    }
  }
}

}  // namespace

void RegisterSet::addAll(const RegisterSet& other) {
  for (size_t i = 0; i < other.words_.size(); i++) {
    words_[i] |= other.words_[i];
  }
}

Bytecode::Bytecode(const FunctionCode& code)
    : registerCount(code.frameSize),
      firstShownRegister(code.has(Trait::ShowsVariables) ? code.record().registerCount
                                                         : code.frameSize) {
  for (uint32_t offset = 0; offset < code.size; offset = steps.back().end()) {
    steps.push_back({Instruction(code.start + offset), offset});
    const Opcode opcode = steps.back().instruction.opcode;
    makesCalls = makesCalls || isOf<tokfmt::OpcodeGroup::Call, tokfmt::OpcodeGroup::Eval>(opcode);
    makesArgumentsObject = makesArgumentsObject || opcode == Opcode::NewArguments ||
                           opcode == Opcode::NewMappedArguments;
  }
  for (StepIndex index = 0; index < steps.size(); index++) {
    findSuccessors(*this, index);
  }
  for (tokfmt::Cursor cursor(code.record().handlers); !cursor.atEnd();) {
    const tokfmt::Handler handler(cursor);
    for (StepIndex index = stepAt(handler.begin); index < stepAt(handler.end); index++) {
      steps[index].handler = steps[index].handler.value_or(stepAt(handler.target));
    }
  }
  findLiveRegisters(*this);
}

StepIndex Bytecode::stepAt(uint32_t offset) const {
  return std::ranges::lower_bound(steps, offset, {}, &BytecodeStep::offset) - steps.begin();
}

Traversal::Traversal(const Bytecode& bytecode, StepIndex start)
    : writtenInLoop(bytecode.steps.size()) {
  enum class Visit : uint8_t { NotYet, OnPath, Done };
  std::vector<Visit> visits(bytecode.steps.size());
  std::vector<std::vector<StepIndex>> predecessors(bytecode.steps.size());
  std::vector<std::pair<StepIndex, StepIndex>> backEdges;
  std::vector<std::pair<StepIndex, size_t>> path = {{start, 0}};
  visits[start] = Visit::OnPath;
  while (!path.empty()) {
    const StepIndex from = path.back().first;
    const std::vector<StepIndex>& successors = bytecode.steps[from].successors;
    if (path.back().second == successors.size()) {
      visits[from] = Visit::Done;
      order.push_back(from);
      path.pop_back();
      continue;
    }
    const StepIndex to = successors[successors.size() - ++path.back().second];
    if (to < start) {
      continue;
    }
    predecessors[to].push_back(from);
    if (visits[to] == Visit::OnPath) {
      backEdges.emplace_back(from, to);
    } else if (visits[to] == Visit::NotYet) {
      visits[to] = Visit::OnPath;
      path.emplace_back(to, 0);
    }
  }
  std::ranges::reverse(order);

  for (const auto& [last, header] : backEdges) {
    if (!writtenInLoop[header]) {
      writtenInLoop[header].emplace(bytecode.registerCount);
    }
    std::vector<bool> isInLoop(bytecode.steps.size());
    for (std::vector<StepIndex> pending = {last}; !pending.empty();) {
      const StepIndex index = pending.back();
      pending.pop_back();
      if (isInLoop[index]) {
        continue;
      }
      isInLoop[index] = true;
      addWrites(bytecode.steps[index].instruction, *writtenInLoop[header]);
      if (index != header) {
        isReducible = isReducible && index != start;
        pending.insert(pending.end(), predecessors[index].begin(), predecessors[index].end());
      }
    }
  }
}

}  // namespace jse::jit
