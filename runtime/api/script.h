#pragma once

// Running a script for the host.

#include <span>

#include "runtime/api/boundary.h"
#include "runtime/api/script_scope.h"
#include "runtime/core/array.h"
#include "runtime/dialects/scriptease/core/security.h"
#include "runtime/vm/unit.h"

namespace jse::api {

struct Script {
  // The first of the three that is not null, as jseInterpret takes them.
  static Script of(const char* file, const char* text, const void* tokens);
  static Script ofTokens(tokfmt::Bytes tokens);
  // They have passed the verifier.
  static Script ofVerified(tokfmt::Bytes tokens);
  // For `addArguments`: those of `argumentList`.
  static void addListed(Context& cx, const Script& script, Array& argv);

  bool has(jseInterpretMethod flag) const { return (method & flag) != 0; }

  // Null if there is no script. Being a pointer, it lets a host that runs only tokens link no
  // files.
  Unit* (*load)(Context& cx, const Script& script) = nullptr;
  tokfmt::Bytes tokens{};
  const char* file = nullptr;
  const char* text = nullptr;

  // For `main`, after the file's name. The first is a pointer for the same reason.
  void (*addArguments)(Context& cx, const Script& script, Array& argv) = nullptr;
  const char* argumentText = nullptr;
  std::span<char* const> argumentList{};

  jseNewContextSettings settings = jseNewNone;
  jseInterpretMethod method = JSE_INTERPRET_DEFAULT;
  Frame* localFrame = nullptr;  // whose variables source sees
  const GlobalScope* globals = nullptr;
  const SecurityManager* manager = nullptr;  // in the place of the link parameters'
};

// A script between its loading and its end. Its methods can throw, but for end().
class ScriptRun {
 public:
  explicit ScriptRun(HostState& host) : host_(host) {}

  // Enters the script's scope, and declares its globals. It must be ended even if this throws.
  void load(const Script& script);
  Closure* topLevel() const { return topLevel_; }
  Value thisValue() const { return thisValue_; }
  const Origin& origin() const { return origin_; }

  // Once the top level has run: `main`, if that is to be called; and its arguments.
  Object* findMain() const;
  std::array<Value, 2> mainArguments() const { return {Value::uint32(argv_->length()), argv_}; }

  // Runs all of it, and gives its result.
  Value finish();

  void enterOrLeave();
  void end();

 private:
  void prepareForMain(const Script& script);

  HostState& host_;
  ScriptScope* scope_ = nullptr;
  Origin origin_;
  Closure* topLevel_ = nullptr;
  Value thisValue_ = Value::undefined();
  Array* argv_ = nullptr;  // null unless `main` is to be called
  const Object* earlierMain_ = nullptr;
};

// The next word of a command line, in which double quotes hold blanks; or null. Can throw.
String* takeWord(Context& cx, std::string_view& text);

// Whether the host's arguments make sense. It fills in what depends on where the call is made.
bool prepareScript(const ApiCall& call, Script& script, jseContext localVarContext);

// It does not throw.
Outcome runScript(HostState& host, const Script& script);

}  // namespace jse::api
