// Interpreters, their memory, and the way that SEE throws.

#include <climits>
#include <cstdlib>
#include <cstring>
#include <new>

#include "compat/see/bridge.h"
#include "runtime/core/callout.h"
#include "runtime/embed.h"
#include "with_compiler/standard_tools.h"

using namespace jse;
using namespace jse::see;

namespace {

struct StandardObject {
  const char* name;
  SEE_object* SEE_interpreter::* itself;
  SEE_object* SEE_interpreter::* prototype = nullptr;
};

using Interpreter = SEE_interpreter;
constexpr auto kStandardObjects = std::to_array<StandardObject>({
    {"Object", &Interpreter::Object, &Interpreter::Object_prototype},
    {"Function", &Interpreter::Function, &Interpreter::Function_prototype},
    {"Array", &Interpreter::Array, &Interpreter::Array_prototype},
    {"String", &Interpreter::String, &Interpreter::String_prototype},
    {"Number", &Interpreter::Number, &Interpreter::Number_prototype},
    {"Boolean", &Interpreter::Boolean, &Interpreter::Boolean_prototype},
    {"Date", &Interpreter::Date, &Interpreter::Date_prototype},
    {"RegExp", &Interpreter::RegExp, &Interpreter::RegExp_prototype},
    {"Math", &Interpreter::Math},
    {"Error", &Interpreter::Error},
    {"EvalError", &Interpreter::EvalError},
    {"RangeError", &Interpreter::RangeError},
    {"ReferenceError", &Interpreter::ReferenceError},
    {"SyntaxError", &Interpreter::SyntaxError},
    {"TypeError", &Interpreter::TypeError},
    {"URIError", &Interpreter::URIError},
});

// The structure may be where the collector does not look. Null if there is no such object.
SEE_object* pinnedMember(SEE_interpreter* interp, SEE_object* holder, const char* name) {
  SEE_value member{};
  if (holder != nullptr) {
    SEE_object_get(interp, holder, SEE_intern_ascii(interp, name), &member);
  }
  return member.type == SEE_OBJECT ? pin(interp, member.u.object) : nullptr;
}

[[noreturn]] void exhaust(SEE_interpreter* interp) {
  if (SEE_mem_exhausted_hook != nullptr) {
    SEE_mem_exhausted_hook(interp);
  }
  abortFor(interp, "out of memory");
}

}  // namespace

void (*SEE_abort)(SEE_interpreter*) = [](SEE_interpreter* /*interp*/) { std::abort(); };
void (*SEE_mem_free_hook)(SEE_interpreter*, void*) = nullptr;
void (*SEE_mem_exhausted_hook)(SEE_interpreter*) = [](SEE_interpreter* interp) {
  abortFor(interp, "out of memory");
};
void* (*SEE_mem_malloc_hook)(SEE_interpreter*, unsigned int) = [](SEE_interpreter* /*interp*/,
                                                                  unsigned int size) {
  boehm::joinThread();
  return GC_malloc(size);
};

void see::abortFor(SEE_interpreter* interp, const char* reason) {
  std::fprintf(stderr, "SEE: %s\n", reason);
  if (SEE_abort != nullptr) {
    SEE_abort(interp);
  }
  std::abort();
}

void see::pinBlock(SEE_interpreter* interp, const std::byte* block) {
  auto* added = static_cast<SEE_engine::Pin*>(GC_malloc(sizeof(SEE_engine::Pin)));
  if (added == nullptr) {
    abortFor(interp, "out of memory");
  }
  *added = {interp->engine->pins, block};
  interp->engine->pins = added;
}

void* SEE_malloc(SEE_interpreter* interp, size_t size) {
  void* memory =
      size <= UINT_MAX ? SEE_mem_malloc_hook(interp, std::max<size_t>(size, 1)) : nullptr;
  if (memory == nullptr) {
    exhaust(interp);
  }
  return std::memset(memory, 0, size);
}

void* SEE_malloc_array(SEE_interpreter* interp, size_t count, size_t size) {
  return SEE_malloc(interp, size == 0 || count <= SIZE_MAX / size ? count * size : SIZE_MAX);
}

void SEE_interpreter_init(SEE_interpreter* interp) {
  interp->try_context = nullptr;
  boehm::joinThread();
  Context* cx = createContext();
  auto* memory = static_cast<std::byte*>(GC_malloc_uncollectable(sizeof(SEE_engine)));
  if (cx == nullptr || memory == nullptr) {
    exhaust(interp);
  }
  cx->compiler = &standardCompiler();
  // So that what inherits from a host's object is asked too.
  interp->engine = new (memory) SEE_engine;
  interp->engine->cx = cx;
  interp->Global =
      pin(interp, toHost(interp, inEngine(interp, [](Context& each) { return each.global(); })));
  for (const StandardObject& standard : kStandardObjects) {
    interp->*standard.itself = pinnedMember(interp, interp->Global, standard.name);
    if (standard.prototype != nullptr) {
      interp->*standard.prototype = pinnedMember(interp, interp->*standard.itself, "prototype");
    }
  }
}

void SEE_interpreter_free(SEE_interpreter* interp) {
  boehm::joinThread();
  if (SEE_engine* engine = std::exchange(interp->engine, nullptr)) {
    destroyContext(engine->cx);
    engine->~SEE_engine();
    GC_free(engine);
  }
}

void SEE_try_begin(SEE_interpreter* interp, SEE_try_context* context) {
  context->interpreter = interp;
  context->previous = std::exchange(interp->try_context, context);
  context->has_run = 0;
  context->has_caught = 0;
}

int SEE_try_next(SEE_try_context* context) {
  if (std::exchange(context->has_run, 1) == 0) {
    return 1;
  }
  context->interpreter->try_context = context->previous;
  return 0;
}

void SEE_throw(SEE_interpreter* interp, SEE_value* value) {
  SEE_try_context* context = interp->try_context;
  if (context == nullptr) {
    SEE_PrintValue(interp, value, stderr);
    std::fputc('\n', stderr);
    abortFor(interp, "that exception was thrown outside any SEE_TRY");
  }
  context->thrown = *value;
  context->has_caught = 1;
  longjmp(context->state, 1);
}

void see::runInHost(SEE_interpreter* interp, const HostTask& task) {
  interp->engine->cx->checkNativeStack();
  SEE_try_context_t context;
  SEE_try_context* const outer = interp->try_context;
  SEE_try_begin(interp, &context);
  callHost(*interp->engine->cx, [&] {
    if (setjmp(context.state) == 0) {
      task.run(task);
    }
  });
  interp->try_context = outer;
  if (const SEE_value* exception = SEE_CAUGHT(context)) {
    throwValue(*interp->engine->cx, toEngine(interp, *exception));
  }
}
