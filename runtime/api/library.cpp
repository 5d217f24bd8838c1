// Turns a library's table into properties.

#include <algorithm>
#include <string_view>

#include "runtime/api/api_call.h"
#include "runtime/api/source.h"
#include "runtime/api/wrapper_function.h"
#include "runtime/core/properties.h"
#include "runtime/embed.h"

using namespace jse;
using namespace jse::api;

namespace {

using Entry = jseFunctionDescription;

// Null if there is none.
const char* faultOf(const Entry& entry) {
  if ((entry.VarAttributes & ~(jseDontEnum | jseDontDelete | jseReadOnly)) != 0 ||
      (entry.FuncAttributes & ~jseFunc_Secure) != 0) {
    return "an entry has an unknown attribute";
  }
  if (entry.MinVariableCount < 0 ||
      (entry.MaxVariableCount != -1 && entry.MaxVariableCount < entry.MinVariableCount)) {
    return "an entry's argument counts are out of order";
  }
  switch (entry.Kind) {
    case JSE_ENTRY_METHOD:
    case JSE_ENTRY_PROTOMETH:
      return entry.FuncPtr == nullptr ? "an entry's function is NULL" : nullptr;
    case JSE_ENTRY_ASSIGN:
    case JSE_ENTRY_NUMBER:
    case JSE_ENTRY_STRING:
      return entry.Data == nullptr ? "an entry's value is NULL" : nullptr;
    case JSE_ENTRY_OBJECT:
    case JSE_ENTRY_ATTRIBUTE:
      return nullptr;
    default:
      return "an entry is of an unknown kind";
  }
}

const char* faultOfTable(const Entry* table) {
  if (table == nullptr) {
    return "the table is NULL";
  }
  for (const Entry* entry = table; entry->FunctionName != nullptr; entry++) {
    if (const char* fault = faultOf(*entry)) {
      return fault;
    }
  }
  return nullptr;
}

Attributes attributesOf(const Entry& entry) {
  Attributes attributes;
  attributes.set(Attribute::Enumerable, (entry.VarAttributes & jseDontEnum) == 0);
  attributes.set(Attribute::Configurable, (entry.VarAttributes & jseDontDelete) == 0);
  attributes.set(Attribute::Writable, (entry.VarAttributes & jseReadOnly) == 0);
  return attributes;
}

PropertyKey keyOf(Context& cx, std::string_view name) {
  return PropertyKey::fromString(cx, String::fromUtf8(cx, name));
}

// It is made if it is missing. An inherited one is not taken, since other objects share it.
Object* objectIn(Context& cx, Object* holder, PropertyKey key) {
  if (!getOwnProperty(cx, holder, key)) {
    defineValue(cx, holder, key, Object::make(cx));
  } else if (getProperty(cx, holder, key).isUndefined()) {
    setProperty(cx, holder, key, Object::make(cx));
  }
  const Value member = getProperty(cx, holder, key);
  if (!member.isObject()) {
    throwTypeError(cx, "A library cannot add to '%', which is not an object", key.toString(cx));
  }
  return member.asObject();
}

struct Member {
  Object* holder;
  PropertyKey key;
  const char* name;  // the last part of the path
};

Member memberAt(Context& cx, Object* holder, const char* path) {
  const char* name = path;
  for (const char* end = path; *end != '\0'; end++) {
    if (*end == '.') {
      holder = objectIn(cx, holder, keyOf(cx, {name, end}));
      name = end + 1;
    }
  }
  return {holder, keyOf(cx, name), name};
}

Object* libraryObject(Context& cx, const char* path) {
  if (path == nullptr || *path == '\0' || std::string_view(path) == "Global") {
    return cx.global();
  }
  const Member member = memberAt(cx, cx.global(), path);
  return objectIn(cx, member.holder, member.key);
}

Value globalAt(Context& cx, const char* path) {
  const Member member = memberAt(cx, cx.global(), path);
  const Value value = findProperty(cx, member.holder, member.key);
  if (value.isHole()) {
    throwError(cx, ErrorType::Reference, "% is not defined", {String::fromUtf8(cx, path)});
  }
  return value;
}

Value evaluate(Context& cx, std::string_view expression) {
  const auto isSpecial = [](char c) { return c == '"' || c == '\\'; };
  if (expression.size() >= 2 && expression.front() == '"' && expression.back() == '"' &&
      std::ranges::count_if(expression, isSpecial) == 2) {
    return String::fromUtf8(cx, {expression.begin() + 1, expression.end() - 1});
  }
  requireCompiler(cx);
  // Without the brackets, an object literal would be a block.
  ByteBuffer source;
  for (const std::string_view part : {std::string_view("("), expression, std::string_view("\n)")}) {
    source.append(cx, part);
  }
  return runTokens(cx, compileSource(cx, {.text = source.view()}), TokenStorage::Copy);
}

Object* makeObject(Context& cx, const char* name, const Entry& entry, const Library& library) {
  Object* object = Object::make(cx);
  if (entry.FuncPtr == nullptr) {
    return object;
  }
  Object* constructor = makeWrapperFunction(cx, name, entry, library, WrapperRole::Constructor);
  defineValue(cx, object, names::constructor(), constructor, kHiddenAttributes);
  defineValue(cx, constructor, names::prototype(), object, Attribute::Writable);
  return constructor;
}

Value valueOf(Context& cx, const Member& member, const Entry& entry, const Library& library) {
  switch (entry.Kind) {
    case JSE_ENTRY_OBJECT:
      return makeObject(cx, member.name, entry, library);
    case JSE_ENTRY_ASSIGN:
      return globalAt(cx, static_cast<const char*>(entry.Data));
    case JSE_ENTRY_NUMBER:
      return Value::number(*static_cast<const jsenumber*>(entry.Data));
    case JSE_ENTRY_STRING:
      return evaluate(cx, static_cast<const char*>(entry.Data));
    case JSE_ENTRY_ATTRIBUTE:
      return getProperty(cx, member.holder, member.key);
    default:
      return makeWrapperFunction(cx, member.name, entry, library, WrapperRole::Function);
  }
}

void addEntries(Context& cx, Object* base, const Entry* table, const Library& library) {
  Object* current = base;
  for (const Entry* entry = table; entry->FunctionName != nullptr; entry++) {
    Object* holder = entry->Kind == JSE_ENTRY_OBJECT ? base : current;
    if (entry->Kind == JSE_ENTRY_PROTOMETH) {
      holder = objectIn(cx, holder, names::prototype());
    }
    const Member member = memberAt(cx, holder, entry->FunctionName);
    const Value value = valueOf(cx, member, *entry, library);
    defineValue(cx, member.holder, member.key, value, attributesOf(*entry));
    if (entry->Kind == JSE_ENTRY_OBJECT) {
      current = value.asObject();
    }
  }
}

}  // namespace

void jseAddLibrary(jseContext jsecontext, const jsechar* objectVariableName,
                   const jseFunctionDescription* functionTable, void* initLibData,
                   jseLibraryInitFunction libInitFunction, jseLibraryTermFunction libTermFunction) {
  const ApiCall call(jsecontext, __func__);
  if (const char* fault = faultOfTable(functionTable)) {
    call.refuse(fault);
    return;
  }
  Library* library = nullptr;
  const bool isComplete = call.run([&] {
    Context& cx = call.cx();
    Object* base = libraryObject(cx, objectVariableName);
    library =
        cx.heap.make<Library>(Library{initLibData, libTermFunction, call.host().latestLibrary});
    call.host().latestLibrary = library;
    addEntries(cx, base, functionTable, *library);
  });
  // Even after an error, since the functions that were added will ask for the data.
  if (library != nullptr && libInitFunction != nullptr) {
    call.run([&] { library->data = libInitFunction(jsecontext, initLibData); });
  }
  if (call.isValid() && !isComplete) {
    call.refuse("a script error kept the library from being added in full");
  }
}

void* jseLibraryData(jseContext jsecontext) {
  const WrapperCall* running = ApiCall(jsecontext, __func__).wrapper();
  return running != nullptr ? running->library.data : nullptr;
}
