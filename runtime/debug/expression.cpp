#include "runtime/debug/expression.h"

#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/core/security.h"
#include "runtime/dialects/scriptease/vm/variables.h"
#include "runtime/embed.h"
#include "runtime/vm/program.h"

namespace jse::debug {
namespace {

struct Expression : Reference {
  static Value evaluate(Context& cx, Reference& self) {
    const auto& expression = static_cast<Expression&>(self);
    Value result = Value::undefined();
    runUnder(cx, expression.code->code->unit->origin.security,
             [&] { result = call(cx, expression.code, expression.thisValue); });
    return result;
  }
  static void refuseWrite(Context& cx, Reference& /*self*/, Value /*value*/) {
    throwTypeError(cx, "An expression cannot be assigned to");
  }
  static constexpr Access kAccess = {evaluate, refuseWrite};

  Expression(Context& cx, Closure* closure, Value receiver)
      : Reference(cx, kAccess), code(closure), thisValue(receiver) {}

  Closure* code;
  Value thisValue;
};

bool hasOneOuterSlot(const tokfmt::TokenFile& file) {
  const tokfmt::ScopeIndex outer = file.function(tokfmt::FunctionIndex::Entry).outerScope;
  return outer != tokfmt::ScopeIndex::None && file.scope(outer).size == 1 &&
         file.scope(outer).parent == tokfmt::ScopeIndex::None;
}

Unit& load(Context& cx, std::string_view text) {
  const tokfmt::Bytes tokens(reinterpret_cast<const uint8_t*>(text.data()), text.size());
  tokfmt::VerifyOptions options;
  options.supportedFeatures = supportedFeatures();
  options.allowOuterScope = true;
  if (const std::optional<tokfmt::Refusal> refusal = tokfmt::verify(tokens, options)) {
    throwTypeError(cx, "The expression was refused: %",
                   String::fromUtf8(cx, refusal->message.data()));
  }
  if (!hasOneOuterSlot(tokfmt::TokenFile(tokens.data()))) {
    throwTypeError(cx, "The tokens are not those of an expression");
  }
  return *Unit::load(cx, tokens, TokenStorage::Copy);
}

// Each name that the unit may use is among its strings.
Object* variablesFor(Context& cx, const Unit& unit, const Frame* frame) {
  Object* variables = Object::make(cx, static_cast<Object*>(nullptr));
  const uint32_t count =
      frame != nullptr ? unit.file().table(tokfmt::SectionId::Strings).count() : 0;
  for (uint32_t i = 0; i < count; i++) {
    const PropertyKey name = unit.key(cx, tokfmt::StringIndex{i});
    if (Reference* variable = scriptease::findVariable(cx, *frame, name)) {
      scriptease::addAlias(cx, variables, name, variable);
    }
  }
  return variables;
}

Origin originOf(const Frame* frame) {
  return frame != nullptr ? frame->code->unit->origin : Origin();
}

Reference* bind(Context& cx, std::string_view tokens, const Origin& origin, const Frame* frame) {
  Unit& unit = load(cx, tokens);
  unit.origin = origin;
  Scope* scope = placeScope(cx.heap.allocate(scopeSize(1)), nullptr, 1);
  scope->slots()[0] = variablesFor(cx, unit, frame);
  const bool hasThis =
      frame != nullptr && (frame->code->isStrict() || !frame->thisValue().isNullish());
  const Value thisValue = hasThis ? frame->thisValue() : unit.origin.globalObject(cx);
  return cx.heap.make<Expression>(cx, instantiateProgram(cx, unit, ProgramKind::Eval, scope),
                                  thisValue);
}

}  // namespace

Reference* bindExpression(Context& cx, std::string_view tokens, const Frame* frame) {
  return bind(cx, tokens, originOf(frame), frame);
}

Reference* bindGlobalExpression(Context& cx, std::string_view tokens, const Frame* frame) {
  return bind(cx, tokens, originOf(frame), nullptr);
}

}  // namespace jse::debug
