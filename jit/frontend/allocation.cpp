// Scopes, closures and literals.

#include "jit/frontend/builder.h"
#include "jit/frontend/helpers.h"
#include "runtime/dialects/scriptease/vm/implicit_scopes.h"
#include "runtime/vm/literals.h"
#include "support/assert.h"

namespace jse::jit {

Node* Builder::scopeIn(size_t operandIndex) {
  Node* scope = reg(operandIndex);
  if (scope->op == Op::Add) {
    return scope->inputs[0];
  }
  Node* isMade = compare(Condition::NotEqual, scope, tagged(Value::undefined()));
  return offsetBy(refine(scope, isMade, ExitReason::Unsupported),
                  -static_cast<int64_t>(Value::kInternalTag));
}

Node* Builder::outerScopeAt(uint32_t depth) {
  if (Object* known = constantObject(activation->callee)) {
    const Scope* scope = static_cast<Closure*>(known)->scope;
    for (; depth > 0; depth--) {
      scope = scope->parent;
    }
    return address(scope);
  }
  Node* scope = load(activation->callee, field::kClosureScope);
  for (; depth > 0; depth--) {
    scope = load(scope, field::kScopeParent);
  }
  return scope;
}

Node* Builder::buildGetOuter() {
  Node* scope = outerScopeAt(operand(1));
  if (opcode() == Opcode::GetOuterFixed && scope->isConstant()) {
    const Value value = reinterpret_cast<Scope*>(scope->immediate)->slots()[operand(2)];
    if (!value.isUndefined()) {
      return constant(value);
    }
  }
  return load(scope, field::scopeSlot(operand(2)));
}

Node* Builder::buildScope() {
  Node* parent = opcode() == Opcode::NewScope ? outerScopeAt(0) : scopeIn(2);
  Node* scope = allocate(scopeSize(operand(1)), Rep::Word);
  initialize(scope, field::kScopeParent, parent);
  for (uint32_t slot = 0; slot < operand(1) && obstacle() == nullptr; slot++) {
    initialize(scope, field::scopeSlot(slot), tagged(Value::undefined()));
    checkSize();
  }
  Node* held = emit(Op::Add, Rep::Tagged, {scope, word(Value::kInternalTag)});
  if (activation->caller == nullptr && operand(0) >= activation->bytecode->firstShownRegister) {
    initialize(frame, field::frameRegister(operand(0)), held);
  }
  return held;
}

Node* Builder::buildClosure() {
  FunctionCode* code = inRuntime(cx, [&] { return activation->code->functionAt(cx, operand(1)); });
  // Compiled code does not count them.
  code->closuresMade = 2;
  Node* scope = opcode() == Opcode::NewClosure ? outerScopeAt(0) : scopeIn(2);
  if (activation->code->has(Trait::ImplicitScopes)) {
    return call(dialect::makeInnerClosure, Rep::Tagged, {context, address(code), scope},
                Effects::Throws);
  }
  Node* closure = allocate(sizeof(Closure), Rep::Tagged);
  initialize(closure, field::kShape, address(cx.shapes.closure));
  initialize(closure, field::kClosureCode, address(code));
  initialize(closure, field::kClosureScope, scope);
  noteShape(closure, closure, cx.shapes.closure);
  newClosures_[closure] = code;
  return closure;
}

Node* Builder::allocateObject(Shape* shape) {
  JSE_ASSERT(shape->hasInlineSlots());
  Node* object = allocate(Object::sizeWithSlots(shape->family->capacity), Rep::Tagged);
  initialize(object, field::kShape, address(shape));
  initialize(object, field::kSlots, offsetBy(object, sizeof(Object)));
  noteShape(object, object, shape);
  return object;
}

Node* Builder::buildObjectLiteral() {
  const LiteralTemplate& literal =
      *inRuntime(cx, [&] { return &objectTemplateAt(cx, *activation->code, operand(1)); });
  const std::vector<Node*> items = list();
  const bool isSmall = literal.shape != nullptr && literal.shape->hasInlineSlots();
  Node* object =
      isSmall ? allocateObject(literal.shape)
              : call(instantiateObject, Rep::Tagged, {context, address(&literal)}, Effects::Throws);
  Node* slots = isSmall ? object : load(object, field::kSlots);
  size_t item = 0;
  for (uint32_t slot = 0; slot < literal.values.size(); slot++) {
    const Field where = field::value((isSmall ? sizeof(Object) : 0) + slot * sizeof(Value),
                                     region::ofProperty(literal.keys[slot]));
    if (item < items.size() && literal.positions[item] == slot) {
      initialize(slots, where, items[item++]);
    } else if (isSmall) {
      initialize(slots, where, constant(literal.values[slot]));
    }
  }
  return object;
}

// A null is a hole.
Node* Builder::buildArray(std::span<Node* const> elements) {
  constexpr int64_t kAt = field::kArrayElements;
  const auto length = static_cast<int32_t>(elements.size());
  Shape* shape = inRuntime(cx, [&] { return Array::make(cx)->shape; });
  Node* array = allocate(Array::sizeWithElements(length), Rep::Tagged);
  initialize(array, field::kShape, address(shape));
  noteShape(array, array, shape);
  Node* values = length != 0 ? offsetBy(array, sizeof(Array)) : word(0);
  initialize(array, field::kValues.movedBy(kAt), values);
  initialize(array, field::kLength.movedBy(kAt), int32(length));
  initialize(array, field::kCapacity.movedBy(kAt), int32(length + length % 2));
  for (int32_t i = 0; i < length; i++) {
    if (elements[i] != nullptr) {
      initialize(values, field::kElement.movedBy(int64_t{sizeof(Value)} * i), elements[i]);
    }
  }
  return array;
}

Node* Builder::buildArrayLiteral() {
  const LiteralTemplate& literal =
      *inRuntime(cx, [&] { return &arrayTemplateAt(cx, *activation->code, operand(1)); });
  const std::vector<Node*> items = list();
  if (literal.values.size() > Array::kMostInlineElements) {
    Node* length = int32(static_cast<int32_t>(literal.values.size()));
    Node* array = call(helper::copyArray, Rep::Tagged,
                       {context, address(literal.values.data()), length}, Effects::Throws);
    Node* values = load(array, field::kValues.movedBy(field::kArrayElements));
    for (size_t i = 0; i < items.size(); i++) {
      initialize(values, field::kElement.movedBy(int64_t{sizeof(Value)} * literal.positions[i]),
                 items[i]);
    }
    return array;
  }
  std::vector<Node*> elements;
  for (const Value value : literal.values) {
    elements.push_back(value.isHole() ? nullptr : constant(value));
  }
  for (size_t i = 0; i < items.size(); i++) {
    elements[literal.positions[i]] = items[i];
  }
  return buildArray(elements);
}

}  // namespace jse::jit
