#pragma once

#include <span>
#include <string_view>

#include "runtime/core/attention.h"
#include "runtime/core/context.h"
#include "runtime/core/function.h"
#include "tokfmt/bytes.h"
#include "tokfmt/format.h"
#include "tokfmt/reader.h"

namespace jse {

// What ScriptEase's link options change in the language.
enum class LanguageOption : uint8_t {
  RequireVarKeyword = 1 << 0,
  RequireFunctionKeyword = 1 << 1,
  DefaultLocalVars = 1 << 2,
  DefaultCBehavior = 1 << 3,
  WarnBadMath = 1 << 4,
  ToBooleanObjectEval = 1 << 5,
};

// A name that the preprocessor replaces.
struct Definition {
  std::string_view name;
  std::string_view replacement;
  bool isPredefined;  // by the host, so that no script can change it
};

// How a context compiles ScriptEase.
struct SourceSettings {
  Flags<LanguageOption> language;
  HeapVector<Definition> definitions;
};

// Where `#include` gets its files. It never throws.
class IncludeSource {
 public:
  // These last until the next call.
  struct File {
    std::string_view path;  // empty if it cannot be read
    std::string_view text;  // or then why not
  };

  virtual File read(const char* name, const char* includingPath) = 0;

 protected:
  ~IncludeSource() = default;
};

// How the compiler plugs into the runtime. It never throws.
class SourceCompiler {
 public:
  struct Request {
    enum class Kind : uint8_t {
      Eval,
      Function,  // the entry function returns the new function
      Script,    // the entry function returns the value of the last expression statement
    };

    Kind kind = Kind::Eval;
    std::string_view source{};      // in WTF-8; of a function, the body
    std::string_view parameters{};  // of a function
    std::string_view fileName = "<eval>";
    bool keepSource = true;
    bool isForDebugging = false;
    tokfmt::Dialect dialect = tokfmt::Dialect::Js;
    // For ScriptEase; each may be null.
    const SourceSettings* settings = nullptr;
    IncludeSource* includes = nullptr;
    bool includesFiles = false;  // from the file system, if there is no IncludeSource
    bool storesPath = false;     // and not only the last part of the file's name
    // Where a direct eval is.
    const tokfmt::TokenFile* file = nullptr;
    tokfmt::ScopeIndex scope = tokfmt::ScopeIndex::None;
    bool strict = false;
    // If this is interrupted, the compiler gives up with an error. It may be null.
    const Attention* attention = nullptr;
  };

  // These point into the compiler, and last until its next use on this thread.
  struct Result {
    tokfmt::Bytes tokens{};      // empty if there is an error
    std::string_view message{};  // the error alone
    std::string_view report{};   // the error with its place, its source line and a caret
    std::string_view errorFile{};
    uint32_t errorLine = 0;
    bool isOutOfStack = false;
    std::span<const Definition> definitions{};  // that the script has made
    std::span<const std::string_view> includedFiles{};
  };

  virtual Result compile(const Request& request) = 0;

  // The one that any context may use, if this stands in front of it.
  virtual SourceCompiler* innermost() { return this; }

 protected:
  ~SourceCompiler() = default;
};

// Throws an EvalError if the context has none.
SourceCompiler& requireCompiler(Context& cx);

// These throw a SyntaxError for bad source, and an EvalError if the context has no compiler.
Value indirectEval(Context& cx, Value source);
Value makeFunction(Context& cx, String* parameters, String* body);

// The entry function of a direct eval in `caller`, whose scope register holds `scope`.
Closure* compileDirectEval(Context& cx, String* source, const FunctionCode& caller,
                           uint32_t scopeRegister, Scope* scope);

// The compiler that the runtime was linked with: none in `jse-rt`.
SourceCompiler* linkedCompiler();

}  // namespace jse
