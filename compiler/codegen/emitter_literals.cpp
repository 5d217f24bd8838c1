// The emitter's array, object and regular-expression literals.

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "compiler/codegen/emitter.h"
#include "support/array_index.h"

namespace jse::compiler {
namespace {

// A template's values are all live at once. Further ones are defined singly, to keep frames small.
constexpr size_t kMaxTemplateRegisters = 64;

}  // namespace

Reg Emitter::evaluateRegExp(const RegExpLiteral& literal, Destination to) {
  const Reg result = registerFor(to);
  code_.emit(Opcode::NewRegExp, result, code_.newSite({SiteKind::RegExp, &literal}));
  return result;
}

// Adds the value to the template, unless it needs a register and there is room for no more.
bool Emitter::addToTemplate(TemplateDraft& draft, Atom name, const Expression& value,
                            NameSet assigned) {
  if (const std::optional<Constant> constant = constantOf(value)) {
    draft.items.push_back({TemplateItem::Kind::Constant, name, *constant});
    return true;
  }
  if (draft.registers.size() == kMaxTemplateRegisters) {
    return false;
  }
  draft.registers.push_back(protect(evaluate(value), assigned));
  draft.items.push_back({TemplateItem::Kind::Register, name, {}});
  return true;
}

void Emitter::instantiate(SiteKind kind, TemplateDraft& draft, Reg result) {
  if (kind == SiteKind::Object && draft.items.empty()) {
    code_.emit(Opcode::NewObject, result);
  } else if (kind == SiteKind::Array && draft.items.size() == draft.registers.size()) {
    code_.emitWithList(Opcode::NewArray, draft.registers, result);
  } else {
    code_.emitWithList(kind == SiteKind::Object ? Opcode::NewObjectFrom : Opcode::NewArrayFrom,
                       draft.registers, result, code_.newSite({kind, std::move(draft.items)}));
  }
}

Reg Emitter::evaluateArray(const ArrayLiteral& literal, Destination to) {
  TemplateDraft draft;
  std::vector<uint32_t> leftOver;
  for (uint32_t i = 0; i < literal.elements.size(); ++i) {
    const Expression* element = literal.elements[i];
    if (element == nullptr) {
      draft.items.emplace_back();
    } else if (!addToTemplate(draft, Atom::Empty, *element, literal.assigned)) {
      draft.items.emplace_back();
      leftOver.push_back(i);
    }
  }

  const Reg array = leftOver.empty() ? registerFor(to) : scratchFor(to, literal.mentioned);
  instantiate(SiteKind::Array, draft, array);
  for (const uint32_t i : leftOver) {
    const Reg value = evaluate(*literal.elements[i]);
    code_.emit(Opcode::DefineValue, array, evaluateConstant(Constant::ofNumber(i)), value);
  }
  return deliver(array, to);
}

// How many properties, from the first, a template can describe.
size_t Emitter::countTemplateProperties(std::span<const Property> properties) const {
  std::unordered_set<Atom> seen;
  const auto isPlain = [&](const Property& property) {
    return property.kind == Property::Kind::Value && fitsTemplate(property.name) &&
           seen.insert(property.name).second;
  };
  return std::ranges::find_if_not(properties, isPlain) - properties.begin();
}

bool Emitter::fitsTemplate(Atom name) const {
  return !parseArrayIndex(atoms_.text(name));
}

Reg Emitter::evaluateObject(const ObjectLiteral& literal, Destination to) {
  TemplateDraft draft;
  for (const Property& property :
       literal.properties.first(countTemplateProperties(literal.properties))) {
    if (!addToTemplate(draft, property.name, *property.value, literal.assigned)) {
      break;
    }
  }

  const std::span<const Property> leftOver = literal.properties.subspan(draft.items.size());
  const Reg object = leftOver.empty() ? registerFor(to) : scratchFor(to, literal.mentioned);
  instantiate(SiteKind::Object, draft, object);
  for (const Property& property : leftOver) {
    defineProperty(object, property, evaluate(*property.value));
  }
  return deliver(object, to);
}

void Emitter::defineProperty(Reg object, const Property& property, Reg value) {
  const auto define = [&](Opcode opcode) {
    const std::optional<uint32_t> index = parseArrayIndex(atoms_.text(property.name));
    const Constant key = index ? Constant::ofNumber(*index) : Constant::ofString(property.name);
    code_.emit(opcode, object, evaluateConstant(key), value);
  };
  switch (property.kind) {
    case Property::Kind::Value:
      define(Opcode::DefineValue);
      break;
    case Property::Kind::Getter:
      define(Opcode::DefineGetter);
      break;
    case Property::Kind::Setter:
      define(Opcode::DefineSetter);
      break;
    case Property::Kind::Prototype:
      code_.emit(Opcode::SetPrototype, object, value);
      break;
  }
}

}  // namespace jse::compiler
