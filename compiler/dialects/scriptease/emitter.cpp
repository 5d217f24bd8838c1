#include "compiler/dialects/scriptease/emitter.h"

#include <algorithm>
#include <ranges>

#include "compiler/dialects/scriptease/ast_factory.h"

namespace jse::compiler {
namespace {

using tokfmt::Operation;
using tokfmt::VariableKind;

struct AccessChain {
  const Expression* root;
  std::vector<const Expression*> links;  // from the root outwards
};

AccessChain chainOf(const Expression& expression) {
  AccessChain chain = {&expression, {}};
  while (const Expression* object = objectOf(*chain.root)) {
    chain.links.push_back(std::exchange(chain.root, object));
  }
  std::ranges::reverse(chain.links);
  return chain;
}

// False only if it plainly does not, accessors aside.
bool mayChangeVariables(const Expression* expression) {
  const auto isSimple = [](const Expression& each) {
    return each.is<Identifier>() || each.is<Literal>();
  };
  const AccessChain chain = chainOf(*expression);
  return !isSimple(*chain.root) || std::ranges::any_of(chain.links, [&](const Expression* link) {
    const auto* index = link->tryAs<IndexExpression>();
    return index != nullptr && !isSimple(*index->key);
  });
}

}  // namespace

void ScriptEaseEmitter::storeParameters() {
  if (function_.isProgram()) {
    linkExtensions();
  }
  Emitter::storeParameters();
  createReferences();
}

void ScriptEaseEmitter::linkExtensions() {
  for (const Link& link : source_.links()) {
    code_.at(link.offset);
    operate(Operation::Link, {evaluateConstant(Constant::ofString(atoms_.intern(link.name)))});
  }
}

// Parameters aside.
void ScriptEaseEmitter::createReferences() {
  for (const Variable* variable : info_.scope->variables) {
    if (variable->kind != VariableKind::Reference || variable->parameter) {
      continue;
    }
    const bool mayBeGlobal = variable->alias == Alias::GlobalIfAny;
    const Reg operand =
        evaluateConstant(mayBeGlobal ? Constant::ofString(variable->name) : Constant::undefined());
    storeInHome(*variable,
                operate(mayBeGlobal ? Operation::ReferToGlobalOrLocal : Operation::ReferToArgument,
                        {operand}));
  }
}

// What the parameter's home must hold.
Reg ScriptEaseEmitter::receiveArgument(const Variable& parameter, Reg passed) {
  if (function_.convention != tokfmt::Convention::Values && parameter.alias != Alias::Argument) {
    passed = operate(Operation::Read, {passed});
  }
  return parameter.kind == VariableKind::Reference ? operate(Operation::ReferToArgument, {passed})
                                                   : passed;
}

bool ScriptEaseEmitter::isVariableName(const Expression& expression) {
  const auto* name = expression.tryAs<Identifier>();
  return name != nullptr && !name->operation && !constantOf(*name);
}

void ScriptEaseEmitter::referToStaticName(const Identifier& name, Reg result) {
  const Variable* variable = name.variable;
  if (variable == nullptr) {
    operate(Operation::ReferToGlobal, {evaluateConstant(Constant::ofString(name.name))}, result);
  } else if (variable->kind == VariableKind::Reference || variable->isReadOnly()) {
    loadFromHome(*variable, result);
  } else if (variable->scope->function == &info_) {
    code_.emit(Opcode::ReferToScoped, result, variable->scope->heapNumber, *variable->slot);
  } else {
    code_.emit(Opcode::ReferToOuter, result, depthOf(*variable->scope), *variable->slot);
  }
}

// The base may be a reference itself.
Reg ScriptEaseEmitter::referTo(const Reference& reference, Destination to) {
  const Expression& target = *reference.target;
  const Reg result = registerFor(to);
  const auto referToMember = [&](Reg key) {
    return operate(Operation::ReferToMember, {reference.base, key}, result);
  };
  code_.at(target.offset);
  const auto* name = target.tryAs<Identifier>();
  if (name == nullptr) {
    return referToMember(keyOf(reference));
  }
  const Label end = code_.newLabel();
  if (!name->probes.empty()) {
    const Label notHeld = code_.newLabel();
    code_.emit(Opcode::JumpIfUndefined, reference.base, notHeld);
    referToMember(evaluateConstant(Constant::ofString(name->name)));
    code_.jump(end);
    code_.bind(notHeld);
  }
  referToStaticName(*name, result);
  code_.bind(end);
  return result;
}

// Of a property.
Reg ScriptEaseEmitter::keyOf(const Reference& reference) {
  if (const auto* member = reference.target->tryAs<MemberExpression>()) {
    return evaluateConstant(Constant::ofString(member->name));
  }
  return reference.key ? *reference.key : evaluate(*reference.target->as<IndexExpression>().key);
}

// It must come straight after the callee has been read.
std::vector<Reg> ScriptEaseEmitter::evaluateArguments(Reg callee, ExpressionList arguments) {
  const Reg takesReferences = code_.newRegister();
  code_.emit(Opcode::PrepareCall, takesReferences, callee);
  std::vector<Reg> values;
  const auto fromLast = std::views::reverse(arguments);
  const auto untilLastChange =
      static_cast<size_t>(fromLast.end() - std::ranges::find_if(fromLast, mayChangeVariables));
  for (const Expression* argument : arguments) {
    const bool mayBeReference =
        !argument->isParenthesized && (isVariableName(*argument) || objectOf(*argument) != nullptr);
    const Reg value =
        mayBeReference ? evaluateArgument(*argument, takesReferences) : evaluate(*argument);
    values.push_back(value);
    if (mayBeReference && values.size() < untilLastChange) {
      const Label end = code_.newLabel();
      code_.emit(Opcode::JumpIfNotTruthy, takesReferences, end);
      operate(Operation::Remember, {value}, value);
      code_.bind(end);
    }
  }
  return values;
}

// Each link is a reference or none is, so that the callee can make all the objects on the way.
Reg ScriptEaseEmitter::evaluateArgument(const Expression& argument, Reg takesReferences) {
  const auto referOrLoad = [&](const Reference& reference) {
    const Reg result = code_.newRegister();
    const Label byValue = code_.newLabel();
    const Label end = code_.newLabel();
    code_.emit(Opcode::JumpIfNotTruthy, takesReferences, byValue);
    referTo(reference, result);
    code_.jump(end);
    code_.bind(byValue);
    load(reference, result);
    code_.bind(end);
    return result;
  };
  const AccessChain chain = chainOf(argument);
  Reg value = isVariableName(*chain.root) ? referOrLoad(evaluateReference(*chain.root, {}))
                                          : evaluate(*chain.root);
  for (const Expression* link : chain.links) {
    value = referOrLoad(propertyReference(*link, value, {}));
  }
  return value;
}

// The object of an assignment's target. Each variable or property on the way that is undefined gets
// a new object.
Reg ScriptEaseEmitter::evaluateObjectOfTarget(const Expression& object) {
  const auto loadOrMake = [&](const Reference& reference) {
    const bool mustExist = languageAt(object.offset).requiresVarKeyword || function_.isStrict;
    const Reg value = load(reference, code_.newRegister(),
                           mustExist ? Opcode::GetGlobal : Opcode::GetGlobalOrUndefined);
    const Label end = code_.newLabel();
    code_.emit(Opcode::JumpIfNotUndefined, value, end);
    code_.emit(Opcode::NewObject, value);
    store(reference, value);
    code_.bind(end);
    return value;
  };
  const AccessChain chain = chainOf(object);
  Reg value = isVariableName(*chain.root) ? loadOrMake(evaluateReference(*chain.root, {}))
                                          : evaluate(*chain.root);
  for (const Expression* link : chain.links) {
    Reference reference = propertyReference(*link, value, {});
    convertKey(reference);
    value = loadOrMake(reference);
  }
  return value;
}

Reg ScriptEaseEmitter::toCondition(Reg value, Offset offset) {
  return languageAt(offset).convertsObjectsToBoolean ? operate(Operation::ToCondition, {value})
                                                     : value;
}

// The result of `x++`, which stays a pointer, or an object with operators.
Reg ScriptEaseEmitter::toOldValue(const UpdateExpression& /*update*/, Reg value,
                                  Destination /*to*/) {
  const Reg result = deliver(value, code_.newRegister());
  const Label end = code_.newLabel();
  code_.emit(Opcode::JumpIfTypeOf, result, tokfmt::TypeName::Number, end);
  operate(Operation::ToUpdated, {result}, result);
  code_.bind(end);
  return result;
}

void ScriptEaseEmitter::executeLabelled(const LabelledStatement& statement) {
  code_.bind(gotoLabelOf(statement));
  Emitter::executeLabelled(statement);
}

// An `_operator` is given the very operand.
bool ScriptEaseEmitter::mayUseImmediate(BinaryOperator /*op*/, Offset offset,
                                        bool isOperandExact) const {
  return isOperandExact && !languageAt(offset).warnsOfBadMath;
}

void ScriptEaseEmitter::applyToRegisters(BinaryOperator op, Offset offset, Reg left, Reg right,
                                         Reg result) {
  const bool isChecked = op <= BinaryOperator::Remainder && languageAt(offset).warnsOfBadMath;
  code_.at(offset);
  if (isChecked && op >= BinaryOperator::Divide) {
    operate(Operation::CheckDivisor, {right});
  }
  applyOperator(op, left, right, result);
  if (isChecked) {
    operate(Operation::CheckResult, {result});
  }
}

void ScriptEaseEmitter::branch(const Expression& condition, bool when, Label target) {
  // An `_operator` may claim a `!`, but not that of a comparison's boolean.
  const auto* unary = condition.tryAs<UnaryExpression>();
  if (unary != nullptr && unary->op == UnaryOperator::Not && !isComparison(*unary->operand)) {
    branchOnValue(condition, when, target);
  } else {
    Emitter::branch(condition, when, target);
  }
}

void ScriptEaseEmitter::storeStaticName(const Identifier& name, Reg value) {
  if (name.variable == nullptr && languageAt(name.offset).requiresVarKeyword) {
    // It throws if nothing has declared the variable.
    loadStaticName(name, {}, Opcode::GetGlobal);
  }
  Emitter::storeStaticName(name, value);
}

bool ScriptEaseEmitter::fitsTemplate(Atom name) const {
  return !isSpecialToScriptEase(name) && Emitter::fitsTemplate(name);
}

}  // namespace jse::compiler
