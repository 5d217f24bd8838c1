#include "tokfmt/code_encoder.h"

#include <algorithm>

#include "support/assert.h"

namespace jse::tokfmt {
namespace {

bool hasItems(OperandType type) {
  return type == OperandType::RegList || type == OperandType::JumpTable;
}

bool jumps(Opcode opcode) {
  const Flow flow = infoOf(opcode).flow;
  return flow == Flow::Branch || flow == Flow::Jump;
}

bool fitsNarrow(OperandType type, int64_t value) {
  const uint32_t size = operandSize(type, false);
  if (size == operandSize(type, true)) {
    return true;
  }
  const int64_t range = int64_t{1} << (8 * size);
  return isSigned(type) ? value >= -range / 2 && value < range / 2 : value < range;
}

int64_t sizeOf(const InstructionImage& instruction, bool wide) {
  const OpcodeInfo& info = infoOf(instruction.opcode);
  size_t size = wide ? 2 : 1;
  for (size_t i = 0; i < info.operandCount; i++) {
    const size_t fields = hasItems(info.operands[i]) ? 1 + instruction.list.size() : 1;
    size += fields * operandSize(info.operands[i], wide);
  }
  return static_cast<int64_t>(size);
}

}  // namespace

CodeEncoder::CodeEncoder(const FunctionImage& function) : function_(function) {
  numberSites();
  chooseWidths();
}

void CodeEncoder::numberSites() {
  std::vector<bool> used(function_.sites.size());
  for (const InstructionImage& instruction : function_.code) {
    const OpcodeInfo& info = infoOf(instruction.opcode);
    for (size_t i = 0; i < info.operandCount; i++) {
      if (isSite(info.operands[i])) {
        JSE_ASSERT(static_cast<size_t>(instruction.operands[i]) < used.size());
        used[instruction.operands[i]] = true;
      }
    }
  }
  siteNumbers_.resize(used.size());
  for (size_t kind = 0; kind < kSiteKindCount; kind++) {
    for (size_t i = 0; i < used.size(); i++) {
      if (used[i] && function_.sites[i].kind == static_cast<SiteKind>(kind)) {
        siteNumbers_[i] = static_cast<uint32_t>(sites_.size());
        sites_.push_back(function_.sites[i].index);
        siteCounts_[kind]++;
      }
    }
  }
}

// Jumps are measured once, as if all were wide. Narrowing one brings the others closer, so each
// that fits then still fits afterwards, and nothing has to be repeated.
void CodeEncoder::chooseWidths() {
  const std::vector<InstructionImage>& code = function_.code;
  wide_.resize(code.size());
  for (size_t i = 0; i < code.size(); i++) {
    wide_[i] = jumps(code[i].opcode) || needsWideOperands(code[i]);
  }
  computeOffsets();
  for (size_t i = 0; i < code.size(); i++) {
    if (jumps(code[i].opcode)) {
      wide_[i] = needsWideOperands(code[i]) || needsWideJumps(i);
    }
  }
  computeOffsets();
}

void CodeEncoder::computeOffsets() {
  offsets_.resize(function_.code.size() + 1);
  for (size_t i = 0; i < function_.code.size(); i++) {
    offsets_[i + 1] = offsets_[i] + sizeOf(function_.code[i], wide_[i]);
  }
}

bool CodeEncoder::needsWideOperands(const InstructionImage& instruction) const {
  const OpcodeInfo& info = infoOf(instruction.opcode);
  const auto isWideRegister = [](uint32_t number) { return !fitsNarrow(OperandType::Reg, number); };
  for (size_t i = 0; i < info.operandCount; i++) {
    const OperandType type = info.operands[i];
    if (type != OperandType::Jump && !fitsNarrow(type, encodedOperand(instruction, i))) {
      return true;
    }
    if (type == OperandType::RegList && std::ranges::any_of(instruction.list, isWideRegister)) {
      return true;
    }
  }
  return false;
}

bool CodeEncoder::needsWideJumps(size_t index) const {
  const InstructionImage& instruction = function_.code[index];
  const OpcodeInfo& info = infoOf(instruction.opcode);
  const auto isFar = [&](size_t target) {
    return !fitsNarrow(OperandType::Jump, distance(index, target));
  };
  const size_t last = info.operandCount - 1;
  return info.operands[last] == OperandType::JumpTable
             ? std::ranges::any_of(instruction.list, isFar)
             : isFar(instruction.operands[last]);
}

int64_t CodeEncoder::encodedOperand(const InstructionImage& instruction, size_t position) const {
  const OperandType type = infoOf(instruction.opcode).operands[position];
  const int32_t value = instruction.operands[position];
  if (isSite(type)) {
    return siteNumbers_[value];
  }
  if (hasItems(type)) {
    return static_cast<int64_t>(instruction.list.size());
  }
  return type == OperandType::Scope ? int64_t{function_.registerCount} + value : value;
}

void CodeEncoder::writeCode(ByteWriter& out) const {
  const size_t start = out.size();
  for (size_t i = 0; i < function_.code.size(); i++) {
    writeInstruction(i, out);
    JSE_ASSERT(out.size() - start == static_cast<size_t>(offsets_[i + 1]));
  }
}

void CodeEncoder::writeInstruction(size_t index, ByteWriter& out) const {
  const InstructionImage& instruction = function_.code[index];
  const OpcodeInfo& info = infoOf(instruction.opcode);
  JSE_ASSERT(wide_[index] || !jumps(instruction.opcode) || !needsWideJumps(index));
  if (wide_[index]) {
    out.byte(static_cast<uint8_t>(Opcode::Wide));
  }
  out.byte(static_cast<uint8_t>(instruction.opcode));
  for (size_t i = 0; i < info.operandCount; i++) {
    const OperandType type = info.operands[i];
    const uint32_t size = operandSize(type, wide_[index]);
    if (type == OperandType::Double) {
      out.float64(instruction.number);
    } else if (type == OperandType::Jump) {
      out.fixed(distance(index, instruction.operands[i]), size);
    } else {
      out.fixed(encodedOperand(instruction, i), size);
    }
    if (hasItems(type)) {
      for (const uint32_t item : instruction.list) {
        out.fixed(type == OperandType::JumpTable ? distance(index, item) : item, size);
      }
    }
  }
}

}  // namespace jse::tokfmt
