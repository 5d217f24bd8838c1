#include <array>

#include "runtime/core/conversions.h"
#include "runtime/core/function.h"
#include "runtime/core/properties.h"
#include "runtime/core/string_builder.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/builtins.h"
#include "runtime/ecma/optional_parts.h"
#include "runtime/ecma/regexp_engine.h"
#include "support/unicode.h"

namespace jse::ecma {
namespace {

using regexp::Flag;

// In the order of Flag.
constexpr auto kFlagNames = std::array{"global", "ignoreCase", "multiline", "unicode", "sticky"};
static_assert(kFlagNames.size() == regexp::Flags::kLetters.size());

constexpr TextView kEmptySource = "(?:)";

RegExpObject* thisRegExp(Context& cx, const Arguments& args) {
  return receiverAs<RegExpObject>(cx, args, "a RegExp");
}

// The accessors allow for this, although it is not a regular expression.
bool thisIsPrototype(Context& cx, const Arguments& args) {
  return args.thisValue().isIdenticalTo(cx.intrinsic(Intrinsic::RegExpPrototype));
}

Value propertyOfThis(Context& cx, const Arguments& args, const char* name) {
  Object* receiver = objectReceiver(cx, args);
  return getProperty(cx, receiver, PropertyKey::fromText(cx, name));
}

Value exec(Context& cx, const Arguments& args) {
  RegExpObject* regExp = thisRegExp(cx, args);
  return toMatchArray(cx, execute(cx, regExp, stringArgument(cx, args, 0)));
}

Value test(Context& cx, const Arguments& args) {
  RegExpObject* regExp = thisRegExp(cx, args);
  return Value::boolean(execute(cx, regExp, stringArgument(cx, args, 0)) != nullptr);
}

Value compile(Context& cx, const Arguments& args) {
  RegExpObject* regExp = thisRegExp(cx, args);
  const auto* original = as<RegExpObject>(args[0]);
  if (original != nullptr && !isMissing(args, 1)) {
    throwTypeError(cx, "Cannot give flags along with a regular expression");
  }
  regExp->compiled =
      original != nullptr ? original->compiled : compileFromValues(cx, args[0], args[1]);
  setLastIndex(cx, regExp, 0);
  return regExp;
}

Value toLiteral(Context& cx, const Arguments& args) {
  StringBuilder out(cx);
  for (const char* name : {"source", "flags"}) {
    out.append('/');
    out.append(toString(cx, propertyOfThis(cx, args, name)));
  }
  return out.finish();
}

Value getFlag(Context& cx, const Arguments& args) {
  if (thisIsPrototype(cx, args)) {
    return Value::undefined();
  }
  return Value::boolean(thisRegExp(cx, args)->compiled->program.flags.has(args.variant<Flag>()));
}

Value getFlags(Context& cx, const Arguments& args) {
  StringBuilder out(cx);
  for (size_t i = 0; i < kFlagNames.size(); i++) {
    if (toBoolean(propertyOfThis(cx, args, kFlagNames[i]))) {
      out.append(regexp::Flags::kLetters[i]);
    }
  }
  return out.finish();
}

// What follows the backslash.
TextView lineTerminatorEscape(char16_t unit) {
  switch (unit) {
    case '\n':
      return "n";
    case '\r':
      return "r";
    default:
      return unit == 0x2028 ? "u2028" : "u2029";
  }
}

// Escaped so that it could stand between slashes.
Value getSource(Context& cx, const Arguments& args) {
  const TextView source =
      thisIsPrototype(cx, args) ? TextView() : thisRegExp(cx, args)->compiled->source->view(cx);
  if (source.empty()) {
    return String::make(cx, kEmptySource);
  }
  StringBuilder out(cx);
  bool isEscaped = false;
  bool inClass = false;
  for (uint32_t i = 0; i < source.length(); i++) {
    const char16_t unit = source[i];
    if (!isEscaped && (isLineTerminator(unit) || (unit == '/' && !inClass))) {
      out.append('\\');
    } else if (!isEscaped && (unit == '[' || unit == ']')) {
      inClass = unit == '[';
    }
    out.append(isLineTerminator(unit) ? lineTerminatorEscape(unit) : source.slice(i, i + 1));
    isEscaped = !isEscaped && unit == '\\';
  }
  return out.finish();
}

constexpr BuiltinProperty flagGetter(Flag flag) {
  return builtin::getter(kFlagNames[static_cast<size_t>(flag)], getFlag, flag);
}

constexpr auto kRegexpPrototypeCandidates = std::to_array<Candidate>({
    builtin::object("constructor", Intrinsic::RegExpConstructor),
    onlyIf(options::kAnnexB, builtin::method("compile", compile, 2)),
    builtin::method("exec", exec, 1),
    builtin::method("test", test, 1),
    builtin::method("toString", toLiteral, 0),
    builtin::getter("flags", getFlags),
    builtin::getter("source", getSource),
    flagGetter(Flag::Global),
    flagGetter(Flag::IgnoreCase),
    flagGetter(Flag::Multiline),
    flagGetter(Flag::Sticky),
    flagGetter(Flag::Unicode),
});
constexpr auto kRegexpPrototypeProperties = presentOf<kRegexpPrototypeCandidates>();

}  // namespace

constinit const BuiltinObject kRegExpPrototype = {.properties = kRegexpPrototypeProperties};

}  // namespace jse::ecma
