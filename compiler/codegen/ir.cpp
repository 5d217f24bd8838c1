#include "compiler/codegen/ir.h"

namespace jse::compiler {

bool isPure(Opcode opcode) {
  switch (opcode) {
    case Opcode::Move:
    case Opcode::LoadUndefined:
    case Opcode::LoadNull:
    case Opcode::LoadTrue:
    case Opcode::LoadFalse:
    case Opcode::LoadInt8:
    case Opcode::LoadInt16:
    case Opcode::LoadInt32:
    case Opcode::LoadDouble:
    case Opcode::LoadString:
    case Opcode::LoadCallee:
    case Opcode::Not:
    case Opcode::TypeOf:
    case Opcode::StrictEq:
    case Opcode::StrictNe:
    case Opcode::GetScoped:
    case Opcode::GetOuter:
    case Opcode::GetOuterFixed:
    case Opcode::NewClosure:
    case Opcode::NewInnerClosure:
    case Opcode::NewObject:
    case Opcode::NewObjectFrom:
    case Opcode::NewArray:
    case Opcode::NewArrayFrom:
    case Opcode::NewRegExp:
    case Opcode::NewArguments:
    case Opcode::NewMappedArguments:
      return true;
    default:
      return false;
  }
}

IndexedVector<BlockId, bool> findEntryPoints(const IrFunction& function) {
  IndexedVector<BlockId, bool> isEntryPoint(function.blocks.size());
  isEntryPoint[BlockId::Entry] = true;
  for (const Block& block : function.blocks) {
    forEachJumpTarget(block, [&](BlockId target) { isEntryPoint[target] = true; });
    if (block.handler) {
      isEntryPoint[*block.handler] = true;
    }
  }
  return isEntryPoint;
}

}  // namespace jse::compiler
