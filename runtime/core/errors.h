#pragma once

// Throwing is a longjmp to the nearest attempt(), or to the interpreter if a script will catch it.
// So no function reports failure, and no caller checks for it. The price is one rule:
//
//   Code that can throw keeps no local with a destructor, and holds nothing that must be released.
//
// Anything that allocates or converts a value can throw.

#include <csetjmp>
#include <initializer_list>

#include "runtime/core/object.h"
#include "runtime/heap/heap.h"
#include "support/text_view.h"
#include "tokfmt/opcodes.h"

namespace jse {

using tokfmt::ErrorType;
struct Frame;
struct StackTrace;

struct ErrorObject : Object {
  static bool isKind(ObjectKind kind) { return kind == ObjectKind::Error; }

  // With the trace of the running calls. `message` may be null.
  static ErrorObject* make(Context& cx, ErrorType type, String* message);

  using Object::Object;

  StackTrace* trace = nullptr;
};

// An Error whose `name` is this, in Latin-1. It is of the global class of that name, if any.
ErrorObject* makeNamedError(Context& cx, std::string_view name, String* message);

// Why a script is being ended by a throw that it cannot catch, and that runs no `finally`.
enum class Ending : uint8_t {
  None,
  Exit,  // it asked to; the exception is its result
  // These end the scripts that started it too.
  ExitAll,
  Stopped,    // the host would not let it go on
  Interrupt,  // from another thread
};

constexpr bool isExit(Ending ending) {
  return ending == Ending::Exit || ending == Ending::ExitAll;
}

[[noreturn]] void endScript(Context& cx, Ending why, Value value);
[[noreturn]] void throwInterrupted(Context& cx);

[[noreturn]] void throwValue(Context& cx, Value value);
// Throws Context::exception again.
[[noreturn]] void rethrow(Context& cx);

// Each % in the message stands for the next detail: a string as it is, and any other value in a
// short form that runs no script code.
[[noreturn]] void throwError(Context& cx, ErrorType type, const char* message);
[[noreturn]] void throwError(Context& cx, ErrorType type, const char* message,
                             std::initializer_list<Value> details);
[[noreturn]] void throwTypeError(Context& cx, const char* message);
[[noreturn]] void throwTypeError(Context& cx, const char* message, Value detail);
[[noreturn]] void throwRangeError(Context& cx, const char* message);
[[noreturn]] void throwStackOverflow(Context& cx);

struct CatchPoint {
  std::jmp_buf target;
  CatchPoint* previous;
  bool mayUseHostReserve = false;  // see Context::allowHostReserve()
};

namespace detail {
struct Attempt {
  void (*run)(const Attempt& self);
};
bool attempt(Context& cx, const Attempt& body);
}  // namespace detail

// Runs `body`. If that throws, gives false and leaves the value in Context::exception. Every way
// into the engine from a host goes through here.
template <typename Body>
bool attempt(Context& cx, const Body& body) {
  struct Bound : detail::Attempt {
    const Body* body;
  };
  const auto run = [](const detail::Attempt& self) { (*static_cast<const Bound&>(self).body)(); };
  return detail::attempt(cx, Bound{{run}, &body});
}

}  // namespace jse
