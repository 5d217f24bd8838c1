// Turns a library's table into properties.

#include "runtime/api/library.h"

#include <algorithm>
#include <string_view>

#include "runtime/api/api_call.h"
#include "runtime/api/source.h"
#include "runtime/api/wrapper_function.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/vm/attributes.h"
#include "runtime/ecma/builtins.h"
#include "runtime/vm/program.h"

using namespace jse;
using namespace jse::api;

namespace {

using Entry = jseFunctionDescription;

// Null if there is none.
const char* faultOfEntry(const Entry& entry) {
  if (const char* fault = faultOfAttributes(entry)) {
    return fault;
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
    if (const char* fault = faultOfEntry(*entry)) {
      return fault;
    }
  }
  return nullptr;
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

Object* libraryObject(Context& cx, Object* global, const char* path) {
  if (path == nullptr || *path == '\0' || std::string_view(path) == "Global") {
    return global;
  }
  const Member member = memberAt(cx, global, path);
  return objectIn(cx, member.holder, member.key);
}

Value globalAt(Context& cx, Object* global, const char* path) {
  const Member member = memberAt(cx, global, path);
  const Value value = findProperty(cx, member.holder, member.key);
  if (value.isHole()) {
    throwError(cx, ErrorType::Reference, "% is not defined", {String::fromUtf8(cx, path)});
  }
  return value;
}

Value evaluate(Context& cx, Object* global, std::string_view expression) {
  const auto isSpecial = [](char c) { return c == '"' || c == '\\'; };
  if (expression.size() >= 2 && expression.front() == '"' && expression.back() == '"' &&
      std::ranges::count_if(expression, isSpecial) == 2) {
    return String::fromUtf8(cx, {expression.begin() + 1, expression.end() - 1});
  }
  requireCompiler(cx);
  // Without the brackets, an object literal would be a block.
  const Source source = {.text = joinText(cx, {"(", expression, "\n)"})};
  Unit* unit = Unit::load(cx, compileSource(cx, source), TokenStorage::Copy);
  if (global != cx.global()) {
    unit->origin.globals = cx.heap.make<GlobalScope>(GlobalScope{global, nullptr, cx.global()});
  }
  return call(cx, instantiateProgram(cx, *unit, ProgramKind::Script), global);
}

Object* makeLibraryFunction(Context& cx, const char* name, const Entry& entry, Library& library) {
  const WrapperSpec* unshared = nullptr;
  const WrapperSpec*& spec =
      library.specs != nullptr ? library.specs[&entry - library.table] : unshared;
  if (spec == nullptr) {
    spec = makeWrapperSpec(cx, name, entry, library);
  }
  return NativeFunction::make(cx, *spec);
}

Object* makeObject(Context& cx, const char* name, const Entry& entry, Library& library) {
  if (entry.FuncPtr == nullptr) {
    return Object::make(cx);
  }
  Object* constructor = makeLibraryFunction(cx, name, entry, library);
  addPrototypeTo(cx, constructor);
  return constructor;
}

Value valueOf(Context& cx, Object* global, const Member& member, const Entry& entry,
              Library& library) {
  switch (entry.Kind) {
    case JSE_ENTRY_OBJECT:
      return makeObject(cx, member.name, entry, library);
    case JSE_ENTRY_ASSIGN:
      return globalAt(cx, global, static_cast<const char*>(entry.Data));
    case JSE_ENTRY_NUMBER:
      return Value::number(*static_cast<const jsenumber*>(entry.Data));
    case JSE_ENTRY_STRING:
      return evaluate(cx, global, static_cast<const char*>(entry.Data));
    case JSE_ENTRY_ATTRIBUTE:
      return getProperty(cx, member.holder, member.key);
    default:
      return makeLibraryFunction(cx, member.name, entry, library);
  }
}

// The object that is there already, if the entry only adds to it; or null.
Object* objectToExtend(Context& cx, const Member& member, const Entry& entry) {
  if (!options::kScriptEase || entry.Kind != JSE_ENTRY_OBJECT || entry.FuncPtr != nullptr) {
    return nullptr;
  }
  const std::optional<OwnProperty> own = getOwnProperty(cx, member.holder, member.key);
  return own && !own->isAccessor() && own->value.isObject() ? own->value.asObject() : nullptr;
}

void installTable(Context& cx, Library& library, Object* global) {
  Object* base = libraryObject(cx, global, library.objectName);
  Object* current = base;
  for (const Entry* entry = library.table; entry->FunctionName != nullptr; entry++) {
    Object* holder = entry->Kind == JSE_ENTRY_OBJECT ? base : current;
    if (entry->Kind == JSE_ENTRY_PROTOMETH) {
      holder = objectIn(cx, holder, names::prototype());
    }
    const Member member = memberAt(cx, holder, entry->FunctionName);
    if (Object* existing = objectToExtend(cx, member, *entry)) {
      current = existing;
      continue;
    }
    const Value value = valueOf(cx, global, member, *entry, library);
    const auto attributes = static_cast<scriptease::VariableAttribute>(entry->VarAttributes);
    defineMember(cx, member.holder, member.key, value,
                 scriptease::toPropertyAttributes(attributes));
    if (entry->Kind == JSE_ENTRY_OBJECT) {
      current = value.asObject();
    }
  }
}

// So that it can be installed again.
void keepForLater(Context& cx, Library& library) {
  size_t count = 0;
  while (library.table[count].FunctionName != nullptr) {
    count++;
  }
  library.specs = cx.heap.makeArray<const WrapperSpec*>(count);
  if (library.objectName != nullptr) {
    library.objectName = joinText(cx, {library.objectName}).data();
  }
}

}  // namespace

namespace jse::api {

Library& registerLibrary(HostState& host, const Library& library) {
  auto* added = host.cx.heap.make<Library>(library);
  added->owner = host.scoped.libraryOwner;
  added->previous = std::exchange(host.latestLibrary, added);
  return *added;
}

bool terminateLibrary(HostState& host, const Library& library) {
  bool hasReturned = true;
  // One of the engine's own may throw.
  const auto terminate = [&] { library.terminate(host.link, library.data); };
  if (library.terminate != nullptr) {
    callHost(host.cx, [&] { hasReturned = attempt(host.cx, terminate); });
  }
  return hasReturned;
}

void endLibraries(HostState& host, const ScriptScope* owner) {
  for (Library** link = &host.latestLibrary; *link != nullptr;) {
    Library& library = **link;
    if (options::kMultipleGlobals && library.owner != owner) {
      link = &library.previous;
      continue;
    }
    *link = library.previous;
    terminateLibrary(host, library);
    library.hasEnded = true;
  }
}

Object* makeStandardGlobal(Context& cx) {
  Object* global = Object::make(cx);
  addBuiltinProperties(cx, global, ecma::kGlobal.properties);
  return global;
}

HeapVector<Library*> allLibraries(HostState& host) {
  HeapVector<Library*> libraries;
  for (Library* each = host.latestLibrary; each != nullptr; each = each->previous) {
    libraries.push(host.cx.heap, each);
  }
  std::ranges::reverse(libraries);
  return libraries;
}

void addPrototypeTo(Context& cx, Object* constructor) {
  Object* prototype = Object::make(cx);
  defineValue(cx, prototype, names::constructor(), constructor, kHiddenAttributes);
  defineValue(cx, constructor, names::prototype(), prototype, Attribute::Writable);
}

void defineMember(Context& cx, Object* holder, PropertyKey key, Value value,
                  Attributes attributes) {
  if (options::kScriptEase && key == nameOf(DialectName::Prototype)) {
    replacePrototype(cx, holder, value);
    return;
  }
  defineValue(cx, holder, key, value, attributes);
  if (options::kDynamicObjects) {
    noteMemberFromHost(cx, holder, key);
  }
}

}  // namespace jse::api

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
    Object* global = call.globals().globalObject(cx);
    libraryObject(cx, global, objectVariableName);
    Library added = {.install = installTable,
                     .objectName = objectVariableName,
                     .table = functionTable,
                     .initialize = libInitFunction,
                     .terminate = libTermFunction,
                     .data = initLibData};
    if (options::kMultipleGlobals) {
      keepForLater(cx, added);
    }
    library = &registerLibrary(call.host(), added);
    installTable(cx, *library, global);
  });
  // Even after an error, since the functions that were added will ask for the data.
  if (library != nullptr && libInitFunction != nullptr) {
    call.run([&] {
      callHost(call.cx(), [&] { library->data = libInitFunction(jsecontext, initLibData); });
    });
  }
  call.require(isComplete, "a script error kept the library from being added in full");
}

void* jseLibraryData(jseContext jsecontext) {
  const HostCall* running = ApiCall(jsecontext, __func__).wrapper();
  return running != nullptr ? specOf(*running->frame).library->data : nullptr;
}
