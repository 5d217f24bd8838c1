#include "compiler/preprocessor/macros.h"

#include <algorithm>
#include <utility>

#include "compiler/source/text.h"

namespace jse::compiler {
namespace {

// Every replacement that is read counts, so names that expand to nothing cannot take long either.
constexpr size_t kMaxExpandedSize = size_t{16} << 20;

}  // namespace

Macros::Macros(std::span<const Definition> given, tokfmt::Dialect dialect)
    : ignoresCase_(dialect == tokfmt::Dialect::Cmm) {
  macros_[keyOf("_UNIX_")] = {"1", Owner::Inherited};
  if (dialect == tokfmt::Dialect::Cmm) {
    macros_["true"] = {"1", Owner::Inherited};
    macros_["false"] = {"0", Owner::Inherited};
    macros_["null"] = {"null", Owner::Inherited};
  }
  for (const Definition& definition : given) {
    if (definition.isPredefined || !isPredefined(definition.name)) {
      macros_[keyOf(definition.name)] = {toValidText(definition.replacement),
                                         definition.isPredefined ? Owner::Host : Owner::Inherited};
    }
  }
}

std::string Macros::keyOf(std::string_view name) const {
  return ignoresCase_ ? toAsciiLowerCase(name) : std::string(name);
}

bool Macros::isPredefined(std::string_view name) const {
  const auto found = macros_.find(keyOf(name));
  return found != macros_.end() && found->second.owner == Owner::Host;
}

void Macros::define(std::string_view name, std::string replacement) {
  if (!isPredefined(name)) {
    macros_[keyOf(name)] = {std::move(replacement), Owner::Script};
  }
}

void Macros::undefine(std::string_view name) {
  if (!isPredefined(name)) {
    macros_.erase(keyOf(name));
  }
}

std::vector<Definition> Macros::ownDefinitions() const {
  std::vector<Definition> definitions;
  for (const auto& [name, macro] : macros_) {
    if (macro.owner == Owner::Script) {
      definitions.push_back({name, macro.replacement, false});
    }
  }
  std::ranges::sort(definitions, {}, &Definition::name);
  return definitions;
}

Macros::Macro* Macros::macroUsedBy(const Piece& piece, const SyntaxTracker& syntax) {
  if (piece.kind != Piece::Kind::Name || syntax.expectsProperty()) {
    return nullptr;
  }
  const auto found = macros_.find(keyOf(piece.text));
  return found == macros_.end() || found->second.isExpanding ? nullptr : &found->second;
}

bool Macros::expand(const Piece& piece, Offset use, SyntaxTracker& syntax, JoinedText& out) {
  Macro* outermost = macroUsedBy(piece, syntax);
  if (outermost == nullptr) {
    return false;
  }
  struct Expansion {
    Macro* macro;
    Scanner scanner;
  };
  std::vector<Expansion> stack;
  const auto enter = [&](Macro& macro) {
    expandedSize_ += macro.replacement.size();
    if (expandedSize_ > kMaxExpandedSize) {
      fail(use, {"expanding ", piece.text, " passes the limit of 16 MiB for all replacements"});
    }
    macro.isExpanding = true;
    stack.push_back({&macro, Scanner(macro.replacement)});
    out.keepApart();
  };

  enter(*outermost);
  while (!stack.empty()) {
    const Piece inner = stack.back().scanner.next(syntax.slash());
    if (inner.kind == Piece::Kind::End) {
      stack.back().macro->isExpanding = false;
      stack.pop_back();
      out.keepApart();
    } else if (inner.isUnclosed()) {
      fail(use, {"unterminated string or comment in the replacement of ", piece.text});
    } else if (Macro* macro = macroUsedBy(inner, syntax)) {
      enter(*macro);
    } else {
      syntax.note(inner);
      out.append(inner.kind == Piece::Kind::Comment ? " " : inner.text);
    }
  }
  return true;
}

}  // namespace jse::compiler
