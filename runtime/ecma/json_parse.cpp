#include "runtime/core/array.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/storage.h"
#include "runtime/core/string_builder.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/json.h"
#include "support/ascii.h"

namespace jse::ecma {
namespace {

class JsonParser {
 public:
  JsonParser(Context& cx, TextView text) : cx_(cx), text_(text), unescaped_(cx) {}

  Value parseDocument() {
    const Value value = parseValue();
    skipSpace();
    if (position_ != text_.length()) {
      fail("the end of the text");
    }
    return value;
  }

 private:
  // The end reads as NUL, which is not valid anywhere.
  char16_t peek() const { return position_ < text_.length() ? text_[position_] : u'\0'; }

  bool accept(char16_t unit) {
    if (peek() != unit) {
      return false;
    }
    position_++;
    return true;
  }

  // Gives the unit that it stops at.
  char16_t skipSpace() {
    for (;; position_++) {
      const char16_t unit = peek();
      if (unit > ' ' || (unit != ' ' && unit != '\n' && unit != '\r' && unit != '\t')) {
        return unit;
      }
    }
  }

  bool acceptToken(char16_t unit) {
    if (skipSpace() != unit) {
      return false;
    }
    position_++;
    return true;
  }

  void expectToken(char16_t unit, const char* expected) {
    if (!acceptToken(unit)) {
      fail(expected);
    }
  }

  String* describeNextUnit() const {
    StringBuilder found(cx_);
    if (position_ == text_.length()) {
      found.append("the end of the text");
    } else if (peek() < ' ') {
      found.append("control character ");
      found.appendNumber(peek());
    } else {
      found.append(u'\'');
      found.append(peek());
      found.append(u'\'');
    }
    return found.finish();
  }

  [[noreturn]] void fail(const char* expected) const {
    uint32_t line = 1;
    uint32_t lineStart = 0;
    for (uint32_t i = 0; i < position_; i++) {
      if (text_[i] == '\n') {
        line++;
        lineStart = i + 1;
      }
    }
    throwError(cx_, ErrorType::Syntax, "JSON.parse: expected % but found % at line %, column %",
               {String::make(cx_, expected), describeNextUnit(), Value::uint32(line),
                Value::uint32(position_ - lineStart + 1)});
  }

  Value parseValue() {
    cx_.checkInterrupt();
    switch (skipSpace()) {
      case '{':
        return parseObject();
      case '[':
        return parseArray();
      case '"':
        position_++;
        return String::make(cx_, parseStringContents());
      case 't':
        return parseWord("true", Value::boolean(true));
      case 'f':
        return parseWord("false", Value::boolean(false));
      case 'n':
        return parseWord("null", Value::null());
      default:
        return parseNumberValue();
    }
  }

  Value parseWord(const char* word, Value value) {
    for (const char* letter = word; *letter != '\0'; letter++) {
      if (!accept(*letter)) {
        fail(word);
      }
    }
    return value;
  }

  // Gives their value, modulo 2^32.
  uint32_t parseDigitRun(const char* expected) {
    if (!isAsciiDigit(peek())) {
      fail(expected);
    }
    uint32_t value = 0;
    for (char16_t unit = peek(); isAsciiDigit(unit); unit = peek()) {
      value = value * 10 + (unit - '0');
      position_++;
    }
    return value;
  }

  Value parseNumberValue() {
    constexpr uint32_t kLongestSafeInteger = 9;
    const uint32_t start = position_;
    const bool isNegative = accept('-');
    const uint32_t integer = accept('0') ? 0 : parseDigitRun(isNegative ? "a digit" : "a value");
    const uint32_t integerEnd = position_;
    if (accept('.')) {
      parseDigitRun("a digit");
    }
    if (accept('e') || accept('E')) {
      if (!accept('+')) {
        accept('-');
      }
      parseDigitRun("a digit");
    }
    if (tuning::kFastPaths && position_ == integerEnd && position_ - start <= kLongestSafeInteger) {
      return isNegative ? Value::number(-static_cast<double>(integer)) : Value::uint32(integer);
    }
    return Value::number(parseNumber(text_.slice(start, position_)));
  }

  char16_t parseEscape() {
    if (accept('u')) {
      int unit = 0;
      for (int i = 0; i < 4; i++, position_++) {
        const int digit = digitValue(peek());
        if (digit >= 16) {
          fail("a hexadecimal digit");
        }
        unit = unit * 16 + digit;
      }
      return static_cast<char16_t>(unit);
    }
    for (size_t i = 0; i < kJsonEscapeLetters.size(); i++) {
      if (accept(kJsonEscapeLetters[i])) {
        return kJsonEscapedCharacters[i];
      }
    }
    fail("an escape sequence");
  }

  TextView parseLiteralRun() {
    const TextView text = text_;
    const uint32_t start = position_;
    uint32_t end = start;
    while (end < text.length() && text[end] != '"' && text[end] != '\\' && text[end] >= ' ') {
      end++;
    }
    position_ = end;
    return text.slice(start, end);
  }

  // Starts after the opening quote. The result lasts until the next string.
  TextView parseStringContents() {
    const TextView run = parseLiteralRun();
    if (accept('"')) {
      return run;
    }
    unescaped_.truncate(0);
    unescaped_.append(run);
    while (!accept('"')) {
      if (!accept('\\')) {
        fail("the closing quote");
      }
      cx_.checkInterrupt();
      unescaped_.append(parseEscape());
      unescaped_.append(parseLiteralRun());
    }
    return unescaped_.view();
  }

  Value parseArray() {
    cx_.checkNativeStack();
    position_++;
    const uint32_t first = pendingElements_.size();
    if (!acceptToken(']')) {
      do {
        const Value element = parseValue();
        pendingElements_.push(cx_.heap, element);
      } while (acceptToken(','));
      expectToken(']', "',' or ']'");
    }
    Array* array = Array::make(cx_, pendingElements_.span().subspan(first));
    pendingElements_.truncate(first);
    return array;
  }

  void addMember(Object* object, PropertyKey key, Value value) {
    if (tuning::kFastPaths && !key.isIndex() &&
        object->shape->find(key) == PropertyTable::kNotFound) {
      storage::addSlot(cx_, object, key, kPlainAttributes, value);
    } else {
      defineValue(cx_, object, key, value);
    }
  }

  Value parseObject() {
    cx_.checkNativeStack();
    position_++;
    Object* object = Object::make(cx_);
    if (acceptToken('}')) {
      return object;
    }
    do {
      expectToken('"', "a property name in double quotes");
      const PropertyKey key = PropertyKey::fromText(cx_, parseStringContents());
      expectToken(':', "':'");
      addMember(object, key, parseValue());
    } while (acceptToken(','));
    expectToken('}', "',' or '}'");
    return object;
  }

  Context& cx_;
  TextView text_;
  uint32_t position_ = 0;
  StringBuilder unescaped_;
  // Of all the open arrays, so that each is allocated once, at its final size.
  HeapVector<Value> pendingElements_;
};

Value revive(Context& cx, Value reviver, Object* holder, PropertyKey key);

void reviveMember(Context& cx, Value reviver, Object* holder, PropertyKey key) {
  const Value revived = revive(cx, reviver, holder, key);
  if (revived.isUndefined()) {
    deleteProperty(cx, holder, key, OnFailure::ReturnFalse);
  } else {
    defineProperty(cx, holder, key, PropertyDescriptor::data(revived, kPlainAttributes),
                   OnFailure::ReturnFalse);
  }
}

Value revive(Context& cx, Value reviver, Object* holder, PropertyKey key) {
  cx.checkNativeStack();
  cx.checkInterrupt();
  const Value value = getProperty(cx, holder, key);
  if (auto* array = as<Array>(value)) {
    const uint32_t length = array->length();
    for (uint32_t index = 0; index < length; index++) {
      reviveMember(cx, reviver, array, PropertyKey::fromInteger(cx, index));
    }
  } else if (value.isObject()) {
    for (const PropertyKey member : ownKeys(cx, value.asObject(), KeyFilter::Enumerable)) {
      reviveMember(cx, reviver, value.asObject(), member);
    }
  }
  return call(cx, reviver, holder, {key.toString(cx), value});
}

}  // namespace

Value jsonParse(Context& cx, const Arguments& args) {
  const Value value = JsonParser(cx, textArgument(cx, args, 0)).parseDocument();
  if (!isCallable(args[1])) {
    return value;
  }
  Object* root = Object::make(cx);
  defineValue(cx, root, names::empty(), value);
  return revive(cx, args[1], root, names::empty());
}

}  // namespace jse::ecma
