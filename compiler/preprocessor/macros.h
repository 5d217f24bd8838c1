#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "compiler/preprocessor/joined_text.h"
#include "compiler/preprocessor/scanner.h"
#include "compiler/preprocessor/syntax_tracker.h"
#include "compiler/source/compile_error.h"
#include "compiler/source/options.h"

namespace jse::compiler {

// The names that are defined, and their expansion.
class Macros {
 public:
  Macros(std::span<const Definition> given, tokfmt::Dialect dialect);

  bool ignoresCase() const { return ignoresCase_; }

  // Neither changes a predefinition.
  void define(std::string_view name, std::string replacement);
  void undefine(std::string_view name);

  bool isDefined(std::string_view name) const { return macros_.contains(keyOf(name)); }
  // Those made by define(), in the order of their names.
  std::vector<Definition> ownDefinitions() const;

  // If `piece` is a use of a macro, appends what it stands for and gives true. Fails at `use`.
  bool expand(const Piece& piece, Offset use, SyntaxTracker& syntax, JoinedText& out);

 private:
  enum class Owner : uint8_t { Host, Inherited, Script };

  struct Macro {
    std::string replacement;
    Owner owner = Owner::Script;
    bool isExpanding = false;
  };

  std::string keyOf(std::string_view name) const;
  bool isPredefined(std::string_view name) const;
  Macro* macroUsedBy(const Piece& piece, const SyntaxTracker& syntax);

  bool ignoresCase_;
  std::unordered_map<std::string, Macro> macros_;
  size_t expandedSize_ = 0;
};

}  // namespace jse::compiler
