#pragma once

// Both the engine and SEE throw by longjmp, and neither may jump over the other's frames. So code
// here is on one side or the other, and crosses only by inEngine() and inHost(), each of which
// catches what is thrown within it and throws that anew on its own side. On neither side has a
// frame a destructor.

#include <map>
#include <string>
#include <string_view>
#include <tuple>

#include "compat/see/weak_table.h"
#include "runtime/core/context.h"
#include "runtime/core/conversions.h"
#include "runtime/core/native_class.h"
#include "runtime/core/properties.h"
#include "runtime/heap/collectors/boehm_threads.h"
#include "see/see.h"

// It is a root for the collector.
struct SEE_engine {
  struct Pin {
    Pin* next;
    const std::byte* block;
  };

  jse::Context* cx = nullptr;
  Pin* pins = nullptr;
  jse::see::WeakTable<const jse::Object*, SEE_object> wrappers;
  jse::see::WeakTable<const SEE_object*, jse::NativeClassObject> peers;
  jse::see::WeakTable<std::u16string, SEE_string> interned;
  // By name, and by whether they can be called and constructed.
  std::map<std::tuple<std::string_view, bool, bool>, SEE_objectclass> wrapperClasses;
};

namespace jse::see {

// On either side.

[[noreturn]] void abortFor(SEE_interpreter* interp, const char* reason);
// Keeps the block for as long as the interpreter lasts.
void pinBlock(SEE_interpreter* interp, const std::byte* block);
template <typename T>
T* pin(SEE_interpreter* interp, T* block) {
  pinBlock(interp, reinterpret_cast<const std::byte*>(block));
  return block;
}

inline std::u16string_view unitsOf(const SEE_string* string) {
  return {reinterpret_cast<const char16_t*>(string->data), string->length};
}

// On the host's side.

SEE_value toHost(SEE_interpreter* interp, Value value);
SEE_object* toHost(SEE_interpreter* interp, Object* object);
SEE_string* makeString(SEE_interpreter* interp, TextView text);
// Unlike SEE_intern, it lets the string go once nothing has it.
SEE_string* internWeakly(SEE_interpreter* interp, std::u16string_view text);
SEE_string* nameOf(SEE_interpreter* interp, PropertyKey key);
// Over a copy of the names.
SEE_enum* enumerate(SEE_interpreter* interp, std::span<const PropertyKey> keys);

// Gives what body(cx) does.
template <typename Body>
auto inEngine(SEE_interpreter* interp, const Body& body) {
  boehm::joinThread();
  Context& cx = *interp->engine->cx;
  decltype(body(cx)) result{};
  if (!attempt(cx, [&] { result = body(cx); })) {
    SEE_value exception = toHost(interp, cx.exception);
    SEE_throw(interp, &exception);
  }
  return result;
}

// On the engine's side.

Value toEngine(SEE_interpreter* interp, const SEE_value& value);
Object* toEngine(SEE_interpreter* interp, SEE_object* object);
String* toEngine(Context& cx, const SEE_string* string);
PropertyKey keyOf(Context& cx, const SEE_string* name);

// Null unless it stands for one of the engine's own.
Object* wrappedObject(const SEE_object* object);
// What stands for a host's object in the engine.
NativeClassObject* peerOf(SEE_interpreter* interp, SEE_object* object);
// Null unless it is such a peer.
SEE_object* hostObjectOf(Object* object);

struct HostTask {
  void (*run)(const HostTask& self);
};
void runInHost(SEE_interpreter* interp, const HostTask& task);

template <typename Body>
void inHost(SEE_interpreter* interp, const Body& body) {
  struct Bound : HostTask {
    const Body* body;
  };
  const auto run = [](const HostTask& self) { (*static_cast<const Bound&>(self).body)(); };
  runInHost(interp, Bound{{run}, &body});
}

// What the methods of the engine's objects and of native ones share.
Attributes attributesOf(int flags);
bool allowsPut(const OwnProperty& property);
Hint hintOf(const SEE_interpreter* interp, const SEE_value* hint);

}  // namespace jse::see
