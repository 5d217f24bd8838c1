#include <array>

#include "runtime/core/conversions.h"
#include "runtime/core/function.h"
#include "runtime/core/properties.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/builtins.h"
#include "runtime/ecma/regexp_engine.h"

namespace jse::ecma {
namespace {

Value constructRegExp(Context& cx, const Arguments& args) {
  const Value flags = args[1];
  auto* original = as<RegExpObject>(args[0]);
  if (original == nullptr) {
    return RegExpObject::make(cx, compileFromValues(cx, args[0], flags));
  }
  if (!flags.isUndefined()) {
    return RegExpObject::make(cx, compileFromValues(cx, original->compiled->source, flags));
  }
  if (!args.isConstruct() &&
      getProperty(cx, original, names::constructor()).isIdenticalTo(args.callee)) {
    return original;
  }
  return RegExpObject::make(cx, original->compiled);
}

Value getInput(Context& cx, const Arguments& /*args*/) {
  String* input = regExpState(cx).input;
  return input != nullptr ? input : names::empty();
}

Value setInput(Context& cx, const Arguments& args) {
  regExpState(cx).input = stringArgument(cx, args, 0);
  return Value::undefined();
}

Value captureOrEmpty(Context& cx, const Match& match, uint32_t group) {
  return group < match.groupCount && match.isSet(group) ? match.capture(cx, group) : names::empty();
}

// Its variant is the group's number.
Value getGroup(Context& cx, const Arguments& args) {
  return captureOrEmpty(cx, regExpState(cx).lastMatch, args.variant<uint32_t>());
}

Value getLastGroup(Context& cx, const Arguments& /*args*/) {
  const Match& match = regExpState(cx).lastMatch;
  return match.groupCount > 1 ? captureOrEmpty(cx, match, match.groupCount - 1) : names::empty();
}

enum class Side : uint8_t { Left, Right };

Value getContext(Context& cx, const Arguments& args) {
  const Match& match = regExpState(cx).lastMatch;
  if (match.groupCount == 0) {
    return names::empty();
  }
  if (args.variant<Side>() == Side::Left) {
    return match.subject->slice(cx, 0, match.begin());
  }
  return match.subject->slice(cx, match.end(), match.subject->length());
}

constexpr auto kStandardProperties = std::array{builtin::prototype(Intrinsic::RegExpPrototype)};

constexpr auto kPropertiesWithAnnexB = std::array{
    builtin::prototype(Intrinsic::RegExpPrototype),
    builtin::getter("input", getInput),
    builtin::setter("input", setInput),
    builtin::getter("$_", getInput),
    builtin::setter("$_", setInput),
    builtin::getter("lastMatch", getGroup, 0),
    builtin::getter("$&", getGroup, 0),
    builtin::getter("lastParen", getLastGroup),
    builtin::getter("$+", getLastGroup),
    builtin::getter("leftContext", getContext, Side::Left),
    builtin::getter("$`", getContext, Side::Left),
    builtin::getter("rightContext", getContext, Side::Right),
    builtin::getter("$'", getContext, Side::Right),
    builtin::getter("$1", getGroup, 1),
    builtin::getter("$2", getGroup, 2),
    builtin::getter("$3", getGroup, 3),
    builtin::getter("$4", getGroup, 4),
    builtin::getter("$5", getGroup, 5),
    builtin::getter("$6", getGroup, 6),
    builtin::getter("$7", getGroup, 7),
    builtin::getter("$8", getGroup, 8),
    builtin::getter("$9", getGroup, 9),
};

}  // namespace

constinit const BuiltinObject kRegExpConstructor = {
    .kind = ObjectKind::NativeFunction,
    .prototype = Intrinsic::FunctionPrototype,
    .function = builtin::constructor("RegExp", constructRegExp, 2),
    .properties = options::kAnnexB ? std::span<const BuiltinProperty>(kPropertiesWithAnnexB)
                                   : kStandardProperties};

}  // namespace jse::ecma
