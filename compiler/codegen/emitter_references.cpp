// The emitter's property accesses and assignments.

#include <utility>

#include "compiler/codegen/emitter.h"

namespace jse::compiler {
namespace {

// The variable that an expression is, if nothing can hide it.
const Variable* staticVariableOf(const Expression& expression) {
  const auto* name = expression.tryAs<Identifier>();
  return name != nullptr && name->probes.empty() ? name->variable : nullptr;
}

bool isPrimitive(const Expression& expression) {
  const Variable* variable = staticVariableOf(expression);
  return variable != nullptr ? !variable->mayHoldObject : yieldsPrimitive(expression);
}

}  // namespace

Emitter::Reference Emitter::evaluateReference(const Expression& target, NameSet assignedLater) {
  if (const auto* name = target.tryAs<Identifier>()) {
    return {&target, name->probes.empty() ? Reg{} : findHolder(*name), {}};
  }
  if (const Expression* object = objectOf(target)) {
    return propertyReference(target, evaluateObjectOfTarget(*object), assignedLater);
  }
  discard(target);
  throwError(tokfmt::ErrorType::Reference, {"cannot assign to the result of a call"});
  return {&target, Reg{}, {}};
}

Emitter::Reference Emitter::propertyReference(const Expression& access, Reg object,
                                              NameSet assignedLater) {
  const auto* index = access.tryAs<IndexExpression>();
  if (index == nullptr || std::in_range<uint8_t>(integerOf(*index->key).value_or(-1))) {
    return {&access, protect(object, assignedLater), {}};
  }
  const Reg base = protect(object, assignedLater | index->key->assigned);
  return {&access, base, protect(evaluate(*index->key), assignedLater)};
}

// For a reference that is both read and written, whose key must be converted only once.
void Emitter::convertKey(Reference& reference) {
  if (!reference.key || isPrimitive(*reference.target->as<IndexExpression>().key)) {
    return;
  }
  const Reg converted = code_.newRegister();
  code_.at(reference.target->offset).emit(Opcode::ToKey, converted, reference.base, *reference.key);
  reference.key = converted;
}

Emitter::Destination Emitter::homeOf(const Reference& reference) const {
  return homeOf(staticVariableOf(*reference.target));
}

Reg Emitter::load(const Reference& reference, Destination to, Opcode getGlobal) {
  const Expression& target = *reference.target;
  if (const auto* name = target.tryAs<Identifier>()) {
    return loadName(*name, reference.base, to, getGlobal);
  }
  const Reg result = registerFor(to);
  code_.at(target.offset);
  if (const auto* member = target.tryAs<MemberExpression>()) {
    code_.emit(member->name == Atom::Length ? Opcode::GetLength : Opcode::GetProp, result,
               reference.base, propertySite(SiteKind::Get, *member));
  } else if (reference.key) {
    code_.emit(Opcode::GetElem, result, reference.base, *reference.key);
  } else if (const auto* index = target.tryAs<IndexExpression>()) {
    code_.emit(Opcode::GetElemImm, result, reference.base, *integerOf(*index->key));
  }
  return result;
}

void Emitter::store(const Reference& reference, Reg value) {
  const Expression& target = *reference.target;
  if (const auto* name = target.tryAs<Identifier>()) {
    storeName(*name, reference.base, value);
  } else if (const auto* member = target.tryAs<MemberExpression>()) {
    code_.emit(Opcode::SetProp, reference.base, propertySite(SiteKind::Set, *member), value);
  } else if (reference.key) {
    code_.emit(Opcode::SetElem, reference.base, *reference.key, value);
  } else if (const auto* index = target.tryAs<IndexExpression>()) {
    code_.emit(Opcode::SetElemImm, reference.base, *integerOf(*index->key), value);
  }
}

// Accesses that always see the same object can share a cache without making it polymorphic.
SiteId Emitter::propertySite(SiteKind kind, const MemberExpression& member) {
  const Variable* variable = staticVariableOf(*member.object);
  if (member.object->is<ThisExpression>() || (variable != nullptr && variable->writes <= 1)) {
    return code_.sharedSite(kind, member.name, variable);
  }
  return code_.newSite({kind, member.name});
}

Reg Emitter::evaluateAssignment(const Assignment& assignment, Destination to) {
  Reference reference = evaluateReference(*assignment.target, assignment.value->assigned);
  Reg value{};
  if (assignment.op) {
    convertKey(reference);
    value = applyBinary(*assignment.op, assignment.offset, load(reference), *assignment.value,
                        homeOf(reference));
  } else {
    value = evaluate(*assignment.value, homeOf(reference));
  }
  code_.at(assignment.offset);
  store(reference, value);
  return deliver(value, to);
}

Reg Emitter::evaluateUpdate(const UpdateExpression& update, bool yieldsOldValue, Destination to) {
  Reference reference = evaluateReference(*update.target, {});
  convertKey(reference);
  Reg oldValue = load(reference);
  code_.at(update.offset);
  if (yieldsOldValue) {
    oldValue = toOldValue(update, oldValue, to);
  }
  const Reg newValue = registerFor(homeOf(reference));
  applyUpdate(update, oldValue, newValue);
  store(reference, newValue);
  return deliver(yieldsOldValue ? oldValue : newValue, to);
}

// The result of `x++`.
Reg Emitter::toOldValue(const UpdateExpression& update, Reg value, Destination to) {
  const Reg number = scratchFor(to, update.mentioned);
  code_.emit(Opcode::ToNumber, number, value);
  return number;
}

void Emitter::applyUpdate(const UpdateExpression& update, Reg value, Reg result) {
  code_.emit(update.isIncrement ? Opcode::Inc : Opcode::Dec, result, value);
}

Reg Emitter::evaluateDelete(const UnaryExpression& unary, Destination to) {
  const Expression& target = *unary.operand;
  if (const auto* name = target.tryAs<Identifier>()) {
    return deleteName(*name, to);
  }
  const Expression* object = objectOf(target);
  if (object == nullptr) {
    discard(target);
    return evaluateConstant(Constant::ofBoolean(true), to);
  }
  const Reg base = protect(evaluate(*object), target.assigned);
  const Reg key = target.is<IndexExpression>()
                      ? evaluate(*target.as<IndexExpression>().key)
                      : evaluateConstant(Constant::ofString(target.as<MemberExpression>().name));
  const Reg result = registerFor(to);
  code_.at(unary.offset).emit(Opcode::Delete, result, base, key);
  return result;
}

// If so, the resolver has checked that this use is one that the lazy instructions can serve.
bool Emitter::isLazyArguments(const Expression& expression) const {
  return info_.argumentsMode == ArgumentsMode::Lazy &&
         staticVariableOf(expression) == info_.arguments;
}

Reg Emitter::loadFromLazyArguments(const Expression& access, Destination to) {
  const Reg result = registerFor(to);
  if (const auto* index = access.tryAs<IndexExpression>()) {
    const Reg key = evaluate(*index->key);
    code_.at(access.offset).emit(Opcode::GetArgument, result, *info_.arguments->reg, key);
  } else {
    code_.at(access.offset).emit(Opcode::GetArgumentCount, result, *info_.arguments->reg);
  }
  return result;
}

}  // namespace jse::compiler
