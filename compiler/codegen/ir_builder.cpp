#include "compiler/codegen/ir_builder.h"

#include <utility>

namespace jse::compiler {

IrBuilder::IrBuilder(const FunctionNode& node) : offset_(node.begin) {
  function_.node = &node;
  function_.registerCount = node.info->registerCount;
  function_.blocks.add({});
}

Instruction& IrBuilder::append(Opcode opcode) {
  const std::vector<Instruction>& code = function_.blocks.back().code;
  if (!code.empty() && infoOf(code.back().opcode).flow != tokfmt::Flow::Next) {
    startBlock();
  }
  Instruction& instruction = function_.blocks.back().code.emplace_back();
  instruction.opcode = opcode;
  instruction.offset = offset_;
  instruction.statement = statement_;
  instruction.scope = scope_;
  return instruction;
}

void IrBuilder::setList(Instruction& instruction, std::span<const Reg> list) const {
  if (list.size() > tokfmt::kMaxListLength) {
    failLimit(offset_, "arguments in one call", tokfmt::kMaxListLength);
  }
  instruction.list.reserve(list.size());
  for (const Reg reg : list) {
    instruction.list.push_back(numberOf(reg));
  }
}

void IrBuilder::move(Reg to, Reg from) {
  if (to != from) {
    emit(Opcode::Move, to, from);
  }
}

void IrBuilder::loadConstant(Reg to, const Constant& value) {
  switch (value.kind) {
    case Constant::Kind::Undefined:
      emit(Opcode::LoadUndefined, to);
      return;
    case Constant::Kind::Null:
      emit(Opcode::LoadNull, to);
      return;
    case Constant::Kind::Boolean:
      emit(value.isTruthy() ? Opcode::LoadTrue : Opcode::LoadFalse, to);
      return;
    case Constant::Kind::String:
      emit(Opcode::LoadString, to, sharedSite(SiteKind::String, value.string));
      return;
    case Constant::Kind::Number:
      break;
  }
  const std::optional<int32_t> integer = value.asInt32();
  if (!integer) {
    emit(Opcode::LoadDouble, to).number = value.number;
  } else if (std::in_range<int8_t>(*integer)) {
    emit(Opcode::LoadInt8, to, *integer);
  } else {
    emit(std::in_range<int16_t>(*integer) ? Opcode::LoadInt16 : Opcode::LoadInt32, to, *integer);
  }
}

IrBuilder& IrBuilder::at(Offset offset) {
  offset_ = offset;
  return *this;
}

void IrBuilder::startStatement(Offset offset) {
  offset_ = offset;
  statement_ = offset;
}

// Until finish(), a block's handler is a label, like the targets of its jumps.
void IrBuilder::startBlock() {
  if (!function_.blocks.back().code.empty() || function_.blocks.back().caught) {
    function_.blocks.add({});
  }
  Block& block = function_.blocks.back();
  block.handler = handler_ ? std::optional(BlockId{numberOf(*handler_)}) : std::nullopt;
  block.loopDepth = loopDepth_;
}

void IrBuilder::bind(Label label) {
  startBlock();
  labels_[label] = function_.blocks.lastId();
}

void IrBuilder::bindHandler(Label label, Reg caught) {
  bind(label);
  function_.blocks.back().caught = caught;
}

void IrBuilder::setHandler(std::optional<Label> handler) {
  handler_ = handler;
  startBlock();
}

void IrBuilder::enterLoop() {
  ++loopDepth_;
}

void IrBuilder::leaveLoop() {
  --loopDepth_;
}

SiteId IrBuilder::sharedSite(SiteKind kind, Atom name, const Variable* owner) {
  const auto [entry, isNew] = sharedSites_.try_emplace({name, kind, owner});
  if (isNew) {
    entry->second = newSite({kind, name});
  }
  return entry->second;
}

IrFunction IrBuilder::finish() && {
  const auto blockOf = [this](BlockId label) { return labels_[Label{numberOf(label)}]; };
  for (Block& block : function_.blocks) {
    replaceJumpTargets(block, blockOf);
    if (block.handler) {
      block.handler = blockOf(*block.handler);
    }
  }
  return std::move(function_);
}

}  // namespace jse::compiler
