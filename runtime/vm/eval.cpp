#include "runtime/core/vm_hooks.h"
#include "runtime/vm/dialect_hooks.h"
#include "runtime/vm/function_code.h"
#include "runtime/vm/program.h"
#include "runtime/vm/running_code.h"
#include "runtime/vm/source_compiler.h"

namespace jse {
namespace {

using Request = SourceCompiler::Request;

std::string_view textOf(Context& cx, String* string) {
  return string->toUtf8(cx, String::Surrogates::Keep);
}

// The code is of the dialect, the globals and the security of the script that asks for it.
Unit& compile(Context& cx, Request request) {
  cx.checkNativeStack();
  const FunctionCode* caller = options::kScriptEase ? scriptCodeFrom(cx.frame) : nullptr;
  if (caller != nullptr && caller->has(Trait::Dialect)) {
    request.dialect = tokfmt::Dialect::ScriptEase;
    request.settings = dialect::sourceSettings(cx);
  }
  request.attention = options::kHostControl ? &cx.attention : nullptr;
  const SourceCompiler::Result result = requireCompiler(cx).compile(request);
  cx.checkInterrupt();
  if (result.isOutOfStack) {
    throwStackOverflow(cx);
  }
  if (result.tokens.empty()) {
    throwError(cx, ErrorType::Syntax, "%", {String::fromUtf8(cx, result.message)});
  }
  Unit* unit = Unit::load(cx, result.tokens, TokenStorage::Copy);
  unit->origin = currentOrigin(cx);
  return *unit;
}

Value compileAndRun(Context& cx, const Request& request) {
  Closure* program = instantiateProgram(cx, compile(cx, request), ProgramKind::Eval);
  return call(cx, program, program->code->globalObject(cx));
}

}  // namespace

SourceCompiler& requireCompiler(Context& cx) {
  // The first test lets a firmware's linker drop what only a compiler leads to.
  if ((!options::kHosted && linkedCompiler() == nullptr) || cx.compiler == nullptr) {
    throwError(
        cx, ErrorType::Eval,
        "Source text needs the compiler, which this runtime was built without (JSE_COMPILER=0)");
  }
  return *cx.compiler;
}

Value indirectEval(Context& cx, Value source) {
  if (!source.isString()) {
    return source;
  }
  requireCompiler(cx);
  return compileAndRun(cx, {.source = textOf(cx, source.asString())});
}

Value makeFunction(Context& cx, String* parameters, String* body) {
  requireCompiler(cx);
  return compileAndRun(cx, {.kind = Request::Kind::Function,
                            .source = textOf(cx, body),
                            .parameters = textOf(cx, parameters)});
}

Closure* compileDirectEval(Context& cx, String* source, const FunctionCode& caller,
                           uint32_t scopeRegister, Scope* scope) {
  requireCompiler(cx);
  const tokfmt::FunctionRecord record = caller.record();
  const tokfmt::ScopeIndex type{static_cast<uint32_t>(record.firstScope) + scopeRegister -
                                record.registerCount};
  const Request request{.source = textOf(cx, source),
                        .file = &caller.unit->file(),
                        .scope = type,
                        .strict = caller.isStrict()};
  Unit& unit = compile(cx, request);
  // A function that has the trait is never inlined, so it is the running frame's.
  return caller.has(Trait::ImplicitScopes) ? dialect::instantiateInFrame(cx, unit, *cx.frame, scope)
                                           : instantiateProgram(cx, unit, ProgramKind::Eval, scope);
}

}  // namespace jse
