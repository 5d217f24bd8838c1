#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "compiler/codegen/ir.h"
#include "tokfmt/writer.h"

namespace jse::compiler {

// Numbers the strings, scopes, literals and functions of a program in the order of their first use,
// so that what no surviving code uses stays out of the file.
class ProgramTables {
 public:
  ProgramTables(tokfmt::ProgramImage& image, const AtomTable& atoms)
      : image_(image), atoms_(atoms) {}

  tokfmt::StringIndex string(Atom atom);
  // None for null. Its parents get their numbers first.
  tokfmt::ScopeIndex scope(const Scope* scope);
  // Only gives it a number: the caller compiles each of functions() in turn.
  tokfmt::FunctionIndex function(const FunctionNode& node);
  tokfmt::SiteImage site(const Site& site);

  const std::vector<const FunctionNode*>& functions() const { return functions_; }

 private:
  void addScope(const Scope& scope);
  tokfmt::ItemImage itemImage(const TemplateItem& item, SiteKind kind);
  uint32_t addTemplate(const Template& items, SiteKind kind);

  tokfmt::ProgramImage& image_;
  const AtomTable& atoms_;
  IndexedVector<Atom, std::optional<tokfmt::StringIndex>> strings_;
  std::unordered_map<const Scope*, tokfmt::ScopeIndex> scopes_;
  std::unordered_map<const FunctionNode*, tokfmt::FunctionIndex> functionIndices_;
  std::vector<const FunctionNode*> functions_;
};

}  // namespace jse::compiler
