#pragma once

namespace jse::compiler {

// What a host's link options and a script's `#option` change in ScriptEase.
struct LanguageOptions {
  bool operator==(const LanguageOptions&) const = default;

  bool requiresVarKeyword = false;
  bool requiresFunctionKeyword = false;
  bool defaultsToLocalVars = false;
  bool defaultsToCBehavior = false;
  bool warnsOfBadMath = false;
  bool convertsObjectsToBoolean = false;
};

}  // namespace jse::compiler
