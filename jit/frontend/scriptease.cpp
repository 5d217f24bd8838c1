// The instructions that only ScriptEase has.

#include "jit/frontend/builder.h"
#include "runtime/dialects/scriptease/vm/operations.h"

namespace jse::jit {
namespace {

using tokfmt::Operation;

int32_t takesReferences(Value callee) {
  return scriptease::takesReferences(callee) ? 1 : 0;
}

Value operate(Context& cx, const FunctionCode* code, int32_t operation, Value first, Value second,
              Value third) {
  return scriptease::operate(cx, *code, static_cast<Operation>(operation), {first, second, third});
}

}  // namespace

Node* Builder::buildScriptEaseStep() {
  if (opcode() == Opcode::PrepareCall) {
    return buildCallPreparation(reg(1));
  }
  if (opcode() == Opcode::Operate) {
    return buildOperation();
  }
  Node* scope = opcode() == Opcode::ReferToScoped ? scopeIn(1) : outerScopeAt(operand(1));
  return call(scriptease::referToSlot, Rep::Tagged,
              {context, scope, int32(static_cast<int32_t>(operand(2)))}, Effects::Throws);
}

Node* Builder::buildCallPreparation(Node* callee) {
  Object* known = constantObject(callee);
  const Feedback& seen = feedback();
  if (known == nullptr && seen.target != nullptr && maySpeculate() &&
      !seen.seen.has({Seen::Similar, Seen::Various})) {
    known = seen.target;
    guard(equal(box(callee), constant(known)), ExitReason::Callee);
  }
  return known != nullptr
             ? boolean(scriptease::takesReferences(known))
             : isNonZero(call(takesReferences, Rep::Int32, {box(callee)}, Effects::None));
}

Node* Builder::buildOperation() {
  const auto operation = static_cast<Operation>(operand(1));
  if (operation == Operation::GlobalObject) {
    return constant(activation->code->globalObject(cx));
  }
  std::vector<Node*> operands = list();
  operands.resize(std::tuple_size_v<scriptease::Operands>, tagged(Value::undefined()));
  return call(operate, Rep::Tagged,
              {context, address(activation->code), int32(static_cast<int32_t>(operation)),
               box(operands[0]), box(operands[1]), box(operands[2])},
              Effects::Anything);
}

}  // namespace jse::jit
