#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <tuple>

#include "compiler/codegen/ir.h"
#include "support/assert.h"

namespace jse::compiler {

// A place in the code, which jumps may name before it is bound.
enum class Label : uint32_t {};

// Appends instructions to a function, and divides them into blocks.
class IrBuilder {
 public:
  explicit IrBuilder(const FunctionNode& node);

  Reg newRegister() { return Reg{function_.registerCount++}; }

  // The operands are those of opcodes.def, but for a list, a table or a Double: the caller puts
  // that in the instruction, which stays valid until the next call.
  template <typename... Operands>
  Instruction& emit(Opcode opcode, Operands... operands) {
    JSE_ASSERT(sizeof...(operands) <= infoOf(opcode).operandCount);
    Instruction& instruction = append(opcode);
    instruction.operands = {static_cast<uint32_t>(operands)...};
    return instruction;
  }

  template <typename... Operands>
  void emitWithList(Opcode opcode, std::span<const Reg> list, Operands... operands) {
    setList(emit(opcode, operands...), list);
  }

  void move(Reg to, Reg from);
  void loadConstant(Reg to, const Constant& value);
  void jump(Label target) { emit(Opcode::Jump, target); }

  // The place in the source of the instructions that follow.
  IrBuilder& at(Offset offset);
  void startStatement(Offset offset);
  // Null unless the function has made the innermost heap scope itself.
  void setScope(const Scope* own) { scope_ = own != nullptr ? own->heapNumber + 1 : 0; }

  Label newLabel() { return labels_.add(BlockId::Entry); }
  void bind(Label label);
  // Only exceptions may lead here.
  void bindHandler(Label label, Reg caught);
  std::optional<Label> handler() const { return handler_; }
  void setHandler(std::optional<Label> handler);
  void enterLoop();
  void leaveLoop();

  SiteId newSite(Site site) { return function_.sites.add(std::move(site)); }
  // Equal arguments give the same site. `owner` tells apart the caches of different objects.
  SiteId sharedSite(SiteKind kind, Atom name, const Variable* owner = nullptr);

  IrFunction finish() &&;

 private:
  Instruction& append(Opcode opcode);
  void setList(Instruction& instruction, std::span<const Reg> list) const;
  void startBlock();

  IrFunction function_;
  IndexedVector<Label, BlockId> labels_;
  // Its order depends on addresses, and nothing iterates over it.
  std::map<std::tuple<Atom, SiteKind, const Variable*>, SiteId> sharedSites_;
  std::optional<Label> handler_;
  uint32_t loopDepth_ = 0;
  Offset offset_;
  Offset statement_ = kNoStatement;
  uint32_t scope_ = 0;
};

}  // namespace jse::compiler
