#include "compiler/codegen/program_tables.h"

#include <utility>

namespace jse::compiler {
namespace {

using tokfmt::ItemKind;

ItemKind itemKindOf(const TemplateItem& item) {
  if (item.kind != TemplateItem::Kind::Constant) {
    return item.kind == TemplateItem::Kind::Register ? ItemKind::Register : ItemKind::Hole;
  }
  switch (item.value.kind) {
    case Constant::Kind::Undefined:
      return ItemKind::Undefined;
    case Constant::Kind::Null:
      return ItemKind::Null;
    case Constant::Kind::Boolean:
      return item.value.isTruthy() ? ItemKind::True : ItemKind::False;
    case Constant::Kind::Number:
      return item.value.asInt32() ? ItemKind::Int : ItemKind::Double;
    case Constant::Kind::String:
      break;
  }
  return ItemKind::String;
}

template <typename T>
uint32_t append(std::vector<T>& table, T item) {
  table.push_back(std::move(item));
  return table.size() - 1;
}

}  // namespace

tokfmt::StringIndex ProgramTables::string(Atom atom) {
  if (numberOf(atom) >= strings_.size()) {
    strings_.resize(atoms_.size());
  }
  if (!strings_[atom]) {
    strings_[atom] = tokfmt::StringIndex{append(image_.strings, std::string(atoms_.text(atom)))};
  }
  return *strings_[atom];
}

tokfmt::ScopeIndex ProgramTables::scope(const Scope* scope) {
  if (scope == nullptr) {
    return tokfmt::ScopeIndex::None;
  }
  std::vector<const Scope*> missing;
  for (const Scope* outer = scope; outer != nullptr && !scopes_.contains(outer);
       outer = outer->heapParent) {
    missing.push_back(outer);
  }
  for (; !missing.empty(); missing.pop_back()) {
    addScope(*missing.back());
  }
  return scopes_.at(scope);
}

void ProgramTables::addScope(const Scope& scope) {
  tokfmt::ScopeImage image;
  if (scope.heapParent != nullptr) {
    image.parent = scopes_.at(scope.heapParent);
  }
  image.size = scope.slots.size();
  if (scope.isVisibleToEval) {
    for (const Variable* variable : scope.slots) {
      image.variables.push_back(
          variable != nullptr
              ? tokfmt::VariableImage{variable->kind, string(variable->name)}
              : tokfmt::VariableImage{tokfmt::VariableKind::Hidden, string(Atom::Empty)});
    }
  }
  scopes_[&scope] = tokfmt::ScopeIndex{append(image_.scopes, std::move(image))};
}

tokfmt::FunctionIndex ProgramTables::function(const FunctionNode& node) {
  const auto [entry, isNew] = functionIndices_.try_emplace(&node);
  if (isNew) {
    entry->second = tokfmt::FunctionIndex{append(functions_, &node)};
  }
  return entry->second;
}

tokfmt::SiteImage ProgramTables::site(const Site& site) {
  switch (site.kind) {
    case SiteKind::Function:
      return {site.kind, numberOf(function(*std::get<const FunctionNode*>(site.constant)))};
    case SiteKind::Object:
    case SiteKind::Array:
      return {site.kind, addTemplate(std::get<Template>(site.constant), site.kind)};
    case SiteKind::RegExp: {
      const RegExpLiteral& literal = *std::get<const RegExpLiteral*>(site.constant);
      return {site.kind, append(image_.regExps, {string(literal.pattern), string(literal.flags)})};
    }
    default:
      return {site.kind, numberOf(string(std::get<Atom>(site.constant)))};
  }
}

uint32_t ProgramTables::addTemplate(const Template& items, SiteKind kind) {
  std::vector<tokfmt::ItemImage> images;
  images.reserve(items.size());
  for (const TemplateItem& item : items) {
    images.push_back(itemImage(item, kind));
  }
  return append(kind == SiteKind::Object ? image_.objects : image_.arrays, std::move(images));
}

tokfmt::ItemImage ProgramTables::itemImage(const TemplateItem& item, SiteKind kind) {
  tokfmt::ItemImage image{.kind = itemKindOf(item), .number = item.value.number};
  if (kind == SiteKind::Object) {
    image.name = string(item.name);
  }
  if (image.kind == ItemKind::String) {
    image.string = string(item.value.string);
  }
  return image;
}

}  // namespace jse::compiler
