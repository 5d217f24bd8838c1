#pragma once

#include "compiler/scopes/resolver.h"

namespace jse::compiler {

// For Cmm too.
class ScriptEaseResolver final : public Resolver {
 public:
  using Resolver::Resolver;

 private:
  void declareDialectVariables() override;
  std::optional<tokfmt::Operation> operationNamed(Atom name) const override;

  // Any variable may be passed by reference, and a host may ask for any by name.
  bool showsVariables() const override {
    return state_.node->dialect != tokfmt::Dialect::Js || Resolver::showsVariables();
  }

  bool readsCallersArguments_ = false;
  bool declaresGlobalName_ = false;  // `global` is then an ordinary variable
};

}  // namespace jse::compiler
