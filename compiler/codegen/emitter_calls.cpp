// The emitter's calls.

#include <algorithm>

#include "compiler/codegen/emitter.h"

namespace jse::compiler {
namespace {

NameSet assignedBy(ExpressionList expressions) {
  NameSet assigned;
  for (const Expression* expression : expressions) {
    assigned |= expression->assigned;
  }
  return assigned;
}

}  // namespace

Reg Emitter::callValue(const CallExpression& call, Reg callee, Destination to) {
  const Reg function = protect(callee, assignedBy(call.arguments));
  const std::vector<Reg> arguments = evaluateArguments(function, call.arguments);
  const Reg result = registerFor(to);
  code_.at(call.offset).emitWithList(Opcode::Call, arguments, result, function);
  return result;
}

Reg Emitter::callProperty(const CallExpression& call, Reg object, Destination to) {
  const Reg result = registerFor(to);
  const auto* member = call.callee->tryAs<MemberExpression>();
  if (member != nullptr && mayFuse(call)) {
    const std::vector<Reg> arguments = evaluateList(call.arguments);
    code_.at(call.offset)
        .emitWithList(Opcode::CallProp, arguments, result, object,
                      propertySite(SiteKind::Get, *member));
    return result;
  }

  const Reference reference = propertyReference(*call.callee, object, assignedBy(call.arguments));
  const Reg method = Emitter::load(reference);
  if (isApplyCall(call) && isLazyArguments(*call.arguments[1])) {
    const Reg first = evaluate(*call.arguments[0]);
    code_.at(call.offset)
        .emit(Opcode::ApplyArguments, result, method, reference.base, first, *info_.arguments->reg);
  } else {
    const std::vector<Reg> arguments = evaluateArguments(method, call.arguments);
    code_.at(call.offset)
        .emitWithList(Opcode::CallMethod, arguments, result, method, reference.base);
  }
  return result;
}

bool Emitter::mayFuse(const CallExpression& call) const {
  return std::ranges::all_of(
      call.arguments, [this](const Expression* argument) { return canEvaluateEarly(*argument); });
}

// Whether evaluating it before the method is fetched, which may run a getter, makes no difference.
bool Emitter::canEvaluateEarly(const Expression& argument) const {
  if (argument.is<ThisExpression>() || argument.is<FunctionExpression>() ||
      argument.is<RegExpLiteral>() || constantOf(argument)) {
    return true;
  }
  const auto* name = argument.tryAs<Identifier>();
  if (name == nullptr || name->variable == nullptr || !name->probes.empty()) {
    return false;
  }
  // Only the variable's own function assigns it, and that cannot run until the getter returns.
  return !name->variable->isWrittenElsewhere && !isLazyArguments(argument);
}

// For a call of `eval`, or of a name whose `this` may be the object of a `with`.
bool Emitter::needsCallName(const CallExpression& call, const Identifier& callee) const {
  return call.mayBeDirectEval || !callee.probes.empty();
}

Reg Emitter::callName(const CallExpression& call, Destination to) {
  const auto& name = call.callee->as<Identifier>();
  const Reg receiver = code_.newRegister();
  const Reg holder = findHolder(name, receiver);
  const Reg callee =
      protect(loadName(name, holder, {}, Opcode::GetGlobal), assignedBy(call.arguments));
  const std::vector<Reg> arguments = evaluateArguments(callee, call.arguments);
  const Reg result = registerFor(to);
  code_.at(call.offset);
  if (call.mayBeDirectEval) {
    code_.emitWithList(Opcode::CallEval, arguments, result, callee, receiver,
                       ownHeapScope()->heapNumber);
  } else {
    code_.emitWithList(Opcode::CallMethod, arguments, result, callee, receiver);
  }
  return result;
}

Reg Emitter::evaluateNew(const NewExpression& expression, Destination to) {
  const Reg callee = protect(evaluate(*expression.callee), assignedBy(expression.arguments));
  const std::vector<Reg> arguments = evaluateArguments(callee, expression.arguments);
  const Reg result = registerFor(to);
  code_.at(expression.offset).emitWithList(Opcode::New, arguments, result, callee);
  return result;
}

std::vector<Reg> Emitter::evaluateList(ExpressionList expressions) {
  const NameSet assigned = assignedBy(expressions);
  std::vector<Reg> values;
  values.reserve(expressions.size());
  for (const Expression* expression : expressions) {
    values.push_back(protect(evaluate(*expression), assigned));
  }
  return values;
}

}  // namespace jse::compiler
