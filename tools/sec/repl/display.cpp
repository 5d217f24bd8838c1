// Everything here can throw, so all text and lists are kept in the collected heap.

#include "tools/sec/repl/display.h"

#include <algorithm>
#include <cmath>

#include "runtime/core/array.h"
#include "runtime/core/conversions.h"
#include "runtime/core/errors.h"
#include "runtime/core/peek.h"
#include "runtime/core/typed_array.h"
#include "runtime/ecma/date_text.h"
#include "runtime/ecma/regexp_engine.h"
#include "tools/sec/repl/display_text.h"

namespace jse::tools {
namespace {

constexpr uint32_t kMaxDepth = 2;
constexpr uint32_t kMaxElements = 100;

using Entries = HeapVector<String*>;

void appendPrimitive(Context& cx, StringBuilder& out, Value value) {
  if (value.isString()) {
    appendQuoted(out, value.asString()->view(cx));
  } else if (value.isDouble() && value.asDouble() == 0 && std::signbit(value.asDouble())) {
    out.append("-0");
  } else {
    out.append(toString(cx, value));
  }
}

void appendFunction(Context& cx, StringBuilder& out, Object* function) {
  const TextView name = peekText(cx, function, names::name());
  out.append(name.empty() ? "[Function (anonymous)" : "[Function: ");
  out.append(name);
  out.append(']');
}

void appendError(Context& cx, StringBuilder& out, Object* error) {
  const TextView message = peekText(cx, error, names::message());
  out.append('[');
  out.append(peekText(cx, error, names::name()));
  out.append(message.empty() ? "" : ": ");
  out.append(message);
  out.append(']');
}

void appendRegExp(StringBuilder& out, const CompiledRegExp& compiled) {
  out.append('/');
  out.append(compiled.source);
  out.append(compiled.source->length() == 0 ? "(?:)/" : "/");
  for (size_t i = 0; i < regexp::Flags::kLetters.size(); i++) {
    if (compiled.program.flags.has(static_cast<regexp::Flag>(i))) {
      out.append(regexp::Flags::kLetters[i]);
    }
  }
}

void appendWrapper(Context& cx, StringBuilder& out, Wrapper* wrapper) {
  const Value primitive = wrapper->primitive;
  if (wrapper->kind() != ObjectKind::Date) {
    out.append('[');
    out.append(className(cx, wrapper));
    out.append(": ");
    appendPrimitive(cx, out, primitive);
    out.append(']');
  } else if (std::isnan(primitive.asNumber())) {
    out.append("Invalid Date");
  } else {
    out.append(ecma::formatDate(cx, primitive.asNumber(), ecma::DateFormat::Iso));
  }
}

// Appends what an object is apart from its properties. Gives false if it is nothing more.
bool appendEssence(Context& cx, StringBuilder& out, Object* object) {
  if (object->isCallable()) {
    appendFunction(cx, out, object);
  } else if (object->kind() == ObjectKind::Error) {
    appendError(cx, out, object);
  } else if (const auto* regExp = as<RegExpObject>(object)) {
    appendRegExp(out, *regExp->compiled);
  } else if (auto* wrapper = as<Wrapper>(object)) {
    appendWrapper(cx, out, wrapper);
  } else {
    return false;
  }
  return true;
}

bool isArguments(const Object* object) {
  return object->kind() == ObjectKind::Arguments || object->kind() == ObjectKind::MappedArguments;
}

bool isList(const Object* object) {
  return object->kind() == ObjectKind::Array || isArguments(object) ||
         TypedArray::isKind(object->kind());
}

// What goes before the opening bracket: nothing for a plain object or array.
void appendClass(Context& cx, StringBuilder& out, Object* object) {
  const TextView name = isArguments(object) ? "[Arguments]" : className(cx, object);
  if (name == TextView(isList(object) ? "Array" : "Object")) {
    return;
  }
  out.append(name);
  if (const auto* typed = as<TypedArray>(object)) {
    out.append('(');
    out.appendNumber(typed->length);
    out.append(')');
  }
  out.append(' ');
}

class Displayer {
 public:
  explicit Displayer(Context& cx) : cx_(cx) {}

  String* show(Value value) {
    StringBuilder out(cx_);
    if (!value.isObject()) {
      appendPrimitive(cx_, out, value);
    } else if (std::ranges::find(open_, value.asObject()) != open_.end()) {
      out.append("[Circular *");
      out.appendNumber(cycleNumber(value.asObject()));
      out.append(']');
    } else if (open_.size() > kMaxDepth) {
      appendBriefly(out, value.asObject());
    } else {
      appendInFull(out, value.asObject());
    }
    return out.finish();
  }

 private:
  uint32_t cycleNumber(Object* object) {
    const auto index = std::ranges::find(cycleStarts_, object) - cycleStarts_.begin();
    if (index == cycleStarts_.size()) {
      cycleStarts_.push(cx_.heap, object);
    }
    return index + 1;
  }

  void appendBriefly(StringBuilder& out, Object* object) {
    if (!appendEssence(cx_, out, object)) {
      out.append('[');
      out.append(object->prototype() != nullptr ? className(cx_, object) : "Object");
      out.append(']');
    }
  }

  void appendInFull(StringBuilder& out, Object* object) {
    open_.push(cx_.heap, object);
    const Entries entries = entriesOf(object);
    open_.pop();

    if (std::ranges::find(cycleStarts_, object) != cycleStarts_.end()) {
      out.append("<ref *");
      out.appendNumber(cycleNumber(object));
      out.append("> ");
    }
    if (!appendEssence(cx_, out, object)) {
      appendClass(cx_, out, object);
    } else if (entries.empty()) {
      return;
    } else {
      out.append(' ');
    }
    appendList(out, isList(object) ? Brackets::Square : Brackets::Curly, entries.span(),
               open_.size());
  }

  Entries entriesOf(Object* object) {
    Entries entries;
    // It may be too long to list the keys of.
    if (const auto* typed = as<TypedArray>(object)) {
      addTypedElements(entries, *typed);
      return entries;
    }
    if (const auto* buffer = as<ArrayBuffer>(object)) {
      entries.push(cx_.heap, counted("byteLength: ", buffer->byteLength, ""));
    }
    const HeapVector<PropertyKey> keys = ownKeys(cx_, object, KeyFilter::Enumerable);
    if (isList(object)) {
      addElements(entries, object, keys.span());
    }
    const bool indicesAreShown = isList(object) || object->kind() == ObjectKind::String;
    for (const PropertyKey key : keys) {
      if (!indicesAreShown || !key.arrayIndex()) {
        entries.push(cx_.heap, showNamedProperty(object, key));
      }
    }
    return entries;
  }

  void addTypedElements(Entries& entries, const TypedArray& array) {
    const uint32_t shown = std::min(array.length, kMaxElements);
    for (uint32_t i = 0; i < shown; i++) {
      entries.push(cx_.heap, show(loadElement(array.kind(), array.data, i)));
    }
    addRemainder(entries, array.length - shown);
  }

  void addElements(Entries& entries, Object* list, std::span<const PropertyKey> keys) {
    const auto* array = as<Array>(list);
    uint32_t next = 0;
    for (const PropertyKey key : keys) {
      const std::optional<uint32_t> index = key.arrayIndex();
      if (!index) {
        break;
      }
      if (array != nullptr && entries.size() >= kMaxElements) {
        addRemainder(entries, array->length() - next);
        return;
      }
      addGap(entries, *index - next);
      entries.push(cx_.heap, showProperty(list, key));
      next = *index + 1;
    }
    if (array != nullptr) {
      addGap(entries, array->length() - next);
    }
  }

  void addGap(Entries& entries, uint32_t count) {
    if (count > 0) {
      entries.push(cx_.heap, counted("<", count, count == 1 ? " empty item>" : " empty items>"));
    }
  }

  void addRemainder(Entries& entries, uint32_t count) {
    if (count > 0) {
      entries.push(cx_.heap, counted("... ", count, count == 1 ? " more item" : " more items"));
    }
  }

  String* counted(TextView before, uint32_t count, TextView after) {
    StringBuilder out(cx_);
    out.append(before);
    out.appendNumber(count);
    out.append(after);
    return out.finish();
  }

  String* showProperty(Object* object, PropertyKey key) {
    const OwnProperty property = *getOwnProperty(cx_, object, key);
    if (!property.isAccessor()) {
      return show(property.value);
    }
    const bool hasGetter = !property.accessors().getter.isUndefined();
    if (property.accessors().setter.isUndefined()) {
      return String::make(cx_, hasGetter ? "[Getter]" : "undefined");
    }
    return String::make(cx_, hasGetter ? "[Getter/Setter]" : "[Setter]");
  }

  String* showNamedProperty(Object* object, PropertyKey key) {
    StringBuilder out(cx_);
    const TextView name = key.toString(cx_)->view(cx_);
    if (isIdentifier(name)) {
      out.append(name);
    } else {
      appendQuoted(out, name);
    }
    out.append(": ");
    out.append(showProperty(object, key));
    return out.finish();
  }

  Context& cx_;
  HeapVector<Object*> open_;  // the objects being shown, outermost first
  HeapVector<Object*> cycleStarts_;
};

}  // namespace

String* display(Context& cx, Value value) {
  return Displayer(cx).show(value);
}

}  // namespace jse::tools
