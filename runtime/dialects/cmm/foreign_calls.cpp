#include "runtime/dialects/cmm/foreign_calls.h"

#include <algorithm>

#include "runtime/core/conversions.h"
#include "runtime/core/string_builder.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/cmm/arrays.h"
#include "runtime/dialects/cmm/described_data.h"
#include "runtime/dialects/cmm/global_functions.h"
#include "runtime/dialects/cmm/library_rules.h"
#include "runtime/dialects/cmm/names.h"
#include "runtime/dialects/cmm/places.h"
#include "runtime/dialects/cmm/values.h"
#include "runtime/dialects/scriptease/libs/clib/encoding.h"
#include "runtime/dialects/scriptease/libs/library_function.h"
#include "runtime/dialects/scriptease/vm/operations.h"
#include "runtime/vm/running_code.h"

namespace jse::cmm {
namespace {

using libs::clib::escapeByte;
using Result = LibraryRule::Result;
using Special = LibraryRule::Special;

struct ForeignFunction : BuiltinProperty {
  Object* global;  // of the code that it was found for
  FoundFunction target;
  LibraryRule rule;
  GlobalFunction ownVersion;  // or null
};

// How an array of bytes is given to a function.
enum class Text : uint8_t {
  Decoded,
  Bytewise,  // a string with a character for each byte, so that lengths count bytes
  Buffer
};

// How one argument crosses.
struct Crossing {
  Text text = Text::Decoded;
  bool writesThrough = false;  // a string that it is given goes where it points
  char letter = 0;             // of the format's conversion that takes it
  const Pointer* restOf = nullptr;
};

String* toBytewise(Context& cx, std::string_view bytes) {
  StringBuilder text(cx);
  for (const char each : bytes) {
    const auto byte = static_cast<uint8_t>(each);
    text.append(static_cast<char16_t>(byte < 0x80 ? byte : escapeByte(byte)));
  }
  return text.finish();
}

Value toForeign(Context& cx, Value value, const Crossing& crossing) {
  if (const std::optional<Number> number = asNumber(cx, value)) {
    const bool isHighByte =
        crossing.letter == 'c' && number->value >= 0x80 && number->value <= 0xFF;
    return Value::number(isHighByte ? escapeByte(static_cast<uint8_t>(number->value))
                                    : number->value);
  }
  const Pointer* array = Pointer::from(value);
  if (array == nullptr || !array->holdsBytes()) {
    return value;
  }
  if (crossing.text == Text::Buffer) {
    return array->bytes(cx);
  }
  return crossing.text == Text::Bytewise ? toBytewise(cx, array->text(cx))
                                         : libs::clib::decodeText(cx, array->text(cx));
}

// The place in `whole` from which on it is `rest`.
Value placeOfRest(Context& cx, const Pointer& whole, Value rest) {
  if (const Buffer* buffer = as<Buffer>(rest); buffer != nullptr && whole.holdsBytes()) {
    return whole.moved(cx, int64_t{buffer->offset} - whole.bytes(cx)->offset);
  }
  return rest.isString() ? whole.moved(cx, std::ssize(whole.text(cx)) - rest.asString()->length())
                         : fromForeign(cx, rest);
}

void assignForeign(Context& cx, Reference& place, Value value, const Crossing& crossing) {
  const bool isFloat = crossing.letter >= 'e' && crossing.letter <= 'g' && value.isNumber();
  value = crossing.restOf != nullptr ? placeOfRest(cx, *crossing.restOf, value)
          : isFloat                  ? makeNumber(cx, NumberType::Float, value.asNumber())
                                     : fromForeign(cx, value);
  const Pointer* bytes = crossing.restOf == nullptr ? Pointer::from(value) : nullptr;
  const Pointer* destination = crossing.writesThrough ? Pointer::from(place.read(cx)) : nullptr;
  if (bytes != nullptr && destination != nullptr) {
    for (uint32_t i = 0; i < bytes->length(); i++) {
      destination->setElement(cx, i, bytes->element(cx, i));
    }
  } else if (bytes != nullptr && crossing.letter == 'c' && bytes->length() == 2) {
    assign(cx, place, bytes->element(cx, 0));
  } else {
    assign(cx, place, value);
  }
}

// A variable of Cmm, as a function of another dialect sees it.
struct ForeignView : Reference {
  static const Access kAccess;

  ForeignView(Context& cx, Reference* variable, const Crossing& how)
      : Reference(cx, kAccess), place(variable), crossing(how) {}

  Reference* place;
  Crossing crossing;
};

constinit const Reference::Access ForeignView::kAccess = {
    [](Context& cx, Reference& self) {
      cx.checkNativeStack();
      const auto& view = static_cast<ForeignView&>(self);
      return toForeign(cx, view.place->read(cx), view.crossing);
    },
    [](Context& cx, Reference& self, Value value) {
      cx.checkNativeStack();
      const auto& view = static_cast<ForeignView&>(self);
      assignForeign(cx, *view.place, value, view.crossing);
    }};

// Null for any other function.
const libs::LibraryFunction* asLibraryFunction(Value callee) {
  const auto* native = as<NativeFunction>(callee);
  const bool isOne =
      native != nullptr && native->spec->payload.code == libs::detail::callLibraryFunction;
  return isOne ? static_cast<const libs::LibraryFunction*>(native->spec) : nullptr;
}

class ForeignCall {
 public:
  ForeignCall(Context& cx, const ForeignFunction& function, const Arguments& args)
      : cx_(cx),
        function_(function),
        rule_(function.rule),
        args_(args),
        callee_(getProperty(cx, function.target.holder, function.target.key)),
        library_(asLibraryFunction(callee_)) {}

  Value run() {
    if (function_.ownVersion != nullptr && library_ != nullptr &&
        args_.count() >= library_->length) {
      return function_.ownVersion(cx_, callee_, args_);
    }
    const auto* closure = as<Closure>(callee_);
    if (rule_.special == Special::TakesVariables ||
        (closure != nullptr && closure->code->record().dialect == tokfmt::Dialect::Cmm)) {
      return call(cx_, callee_, Value::undefined(), args_.from(0));
    }
    const bool hasFormat = rule_.special == Special::Prints || rule_.special == Special::Scans;
    const Pointer* format = hasFormat ? arrayAt(rule_.formatPosition) : nullptr;
    FormatLetters letters(format != nullptr ? format->text(cx_) : "", rule_.special);
    HeapVector<Value> arguments;
    for (uint32_t i = 0; i < args_.count(); i++) {
      arguments.push(cx_.heap, argumentAt(i, i > rule_.formatPosition ? letters.next() : '\0'));
    }
    const Value receiver = function_.target.isMember ? function_.target.holder : Value::undefined();
    return resultOf(call(cx_, callee_, receiver, arguments.span()));
  }

 private:
  Pointer* arrayAt(uint32_t position) const {
    return Pointer::from(dereference(cx_, args_[position]));
  }

  Crossing crossingAt(uint32_t position, char letter) const {
    Crossing crossing{.writesThrough = function_.target.isOfClib, .letter = letter};
    if (rule_.special == Special::TakesBuffers || rule_.special == Special::Packs ||
        (rule_.special == Special::CallsC && position >= 2)) {
      crossing.text = Text::Buffer;
    } else if (function_.target.isOfClib && library_ != nullptr &&
               (library_->isSecure || rule_.special != Special::None)) {
      // The others take paths and commands.
      crossing.text = Text::Bytewise;
    }
    if (position == 1 && rule_.special == Special::FindsCharacter) {
      crossing.letter = 'c';
    } else if (position == 1 && rule_.special == Special::GivesRest) {
      crossing.restOf = arrayAt(0);
    }
    return crossing;
  }

  Value argumentAt(uint32_t position, char letter) const {
    const Value argument = args_[position];
    const Crossing crossing = crossingAt(position, letter);
    if (library_ != nullptr ? library_->isReference(position)
                            : scriptease::takesReferences(callee_)) {
      const bool isBlob = crossing.text == Text::Buffer && !function_.target.isOfClib;
      if (const Pointer* blob = isBlob ? arrayAt(position) : nullptr) {
        blob->settleAsBytes(cx_);
      }
      auto* variable = as<Reference>(argument);
      return cx_.heap.make<ForeignView>(
          cx_, variable != nullptr ? variable : cx_.heap.make<CellReference>(cx_, argument),
          crossing);
    }
    const Value value = dereference(cx_, argument);
    if (value.isUndefined()) {
      throwError(cx_, ErrorType::Reference, "Argument % of %() has no value",
                 {Value::uint32(position + 1), function_.target.key.toString(cx_)});
    }
    if (rule_.special == Special::Packs && position > 0 && position + 2 == args_.count()) {
      return toDescribed(cx_, layoutAt(position + 1), value);
    }
    if (rule_.special != Special::TakesCallback) {
      return toForeign(cx_, value, crossing);
    }
    const bool isName = position + 1 == args_.count() && Pointer::from(value) != nullptr;
    return isName ? callbackNamed(value) : value;
  }

  // A local variable of that name must not hide the function.
  Value callbackNamed(Value text) const {
    const PropertyKey name = inCase(cx_, toPropertyKey(cx_, text), LetterCase::Lower);
    const Value callback = getProperty(cx_, function_.global, name);
    if (isCallable(callback) && asLibraryFunction(callback) == nullptr) {
      return callback;
    }
    const FunctionCode* caller = scriptCodeFrom(cx_.frame);
    return caller != nullptr ? foreignFunction(cx_, *caller, name) : name.toString(cx_);
  }

  libs::DataLayout layoutAt(uint32_t position) const {
    return libs::layoutOf(cx_, toForeign(cx_, dereference(cx_, args_[position]), {}));
  }

  bool isGivenFloat() const {
    return std::ranges::any_of(args_.from(0), [this](Value argument) {
      const std::optional<Number> number = asNumber(cx_, dereference(cx_, argument));
      return number && number->type == NumberType::Float;
    });
  }

  Value resultOf(Value result) const {
    const bool isFloat =
        rule_.result == Result::Float || (rule_.result == Result::LikeArguments && isGivenFloat());
    if (isFloat && result.isNumber()) {
      return makeNumber(cx_, NumberType::Float, result.asNumber());
    }
    if (rule_.result == Result::Byte && result.isInt32() && result.asInt32() >= 0) {
      return makeNumber(cx_, NumberType::Byte, result.asInt32());
    }
    if (rule_.result == Result::Described && rule_.formatPosition < args_.count()) {
      return fromDescribed(cx_, layoutAt(rule_.formatPosition), result);
    }
    Pointer* first = rule_.result >= Result::First ? arrayAt(0) : nullptr;
    if (first == nullptr) {
      return fromForeign(cx_, result);
    }
    return rule_.result == Result::First ? first : placeOfRest(cx_, *first, result);
  }

  Context& cx_;
  const ForeignFunction& function_;
  const LibraryRule& rule_;
  const Arguments& args_;
  Value callee_;
  const libs::LibraryFunction* library_;
};

const ForeignFunction& specOf(const Object* function) {
  return *static_cast<const ForeignFunction*>(static_cast<const NativeFunction*>(function)->spec);
}

Value callForeign(Context& cx, const Arguments& args) {
  return ForeignCall(cx, specOf(args.callee), args).run();
}

LibraryRule ruleOf(Context& cx, const FoundFunction& target, PropertyKey name) {
  if (target.isOfClib) {
    return clibRuleFor(target.key.toString(cx)->view(cx));
  }
  // A script's function that has the name of a library's is not bound by its rule.
  const bool isNative = as<NativeFunction>(getProperty(cx, target.holder, target.key)) != nullptr;
  return isNative ? ruleFor(name.toString(cx)->view(cx)) : LibraryRule();
}

}  // namespace

Value foreignFunction(Context& cx, const FunctionCode& caller, PropertyKey name) {
  Object*& known = state(cx).foreignFunctions;
  if (known == nullptr) {
    known = makeStructure(cx);
  }
  Object* global = caller.globalObject(cx);
  const Value earlier = getProperty(cx, known, name);
  if (earlier.isObject() && specOf(earlier.asObject()).global == global) {
    return earlier;
  }
  const FoundFunction target = findFunction(cx, caller, name);
  const LibraryRule rule = ruleOf(cx, target, name);
  const GlobalFunction ownVersion = globalFunctionFor(name.toString(cx)->view(cx));
  auto* spec = cx.heap.make<ForeignFunction>(
      ForeignFunction{builtin::method("", callForeign, 0), global, target, rule, ownVersion});
  spec->takesReferences = true;
  Object* function = NativeFunction::make(cx, *spec);
  defineValue(cx, known, name, function);
  return function;
}

}  // namespace jse::cmm
