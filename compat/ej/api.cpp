// The calls of ej.h.

#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <mutex>
#include <new>
#include <utility>

#include "compat/ej/engine.h"

using jse::ej::Engine;

namespace {

struct OpenEngines {
  std::mutex lock;
  std::map<int, std::shared_ptr<Engine>> byId;
  int nextId = 0;
};

// It is never destroyed, since an engine may be in use as the process ends.
OpenEngines& openEngines() {
  static auto* const kEngines = new OpenEngines;
  return *kEngines;
}

// Gives whether the body has run to its end.
template <typename Body>
bool withEngine(int eid, const Body& body) {
  try {
    const std::shared_ptr<Engine> engine = Engine::find(eid);
    if (engine != nullptr) {
      body(*engine);
    }
    return engine != nullptr;
  } catch (const std::bad_alloc&) {
    return false;
  }
}

std::shared_ptr<ejSymbols> sharedOrNew(sym_fd_t table) {
  const bool isGiven = table != nullptr && reinterpret_cast<intptr_t>(table) != -1;
  return isGiven ? table->shared_from_this() : std::make_shared<ejSymbols>();
}

const char* orEmpty(const char* text) {
  return text != nullptr ? text : "";
}

}  // namespace

std::shared_ptr<Engine> Engine::find(int id) {
  const std::scoped_lock held(openEngines().lock);
  const auto found = openEngines().byId.find(id);
  return found != openEngines().byId.end() ? found->second : nullptr;
}

sym_fd_t symOpen(int /*size*/) try {
  const auto table = std::make_shared<ejSymbols>();
  table->heldByHost = table;
  return table.get();
} catch (const std::bad_alloc&) {
  return nullptr;
}

void symClose(sym_fd_t table) {
  if (table != nullptr) {
    const std::shared_ptr<ejSymbols> last = std::move(table->heldByHost);
  }
}

int ejOpenEngine(sym_fd_t variables, sym_fd_t functions) try {
  OpenEngines& open = openEngines();
  const std::scoped_lock held(open.lock);
  int id = 0;
  do {
    id = std::exchange(open.nextId, (open.nextId + 1) % INT32_MAX);
  } while (open.byId.contains(id));
  const auto engine = std::make_shared<Engine>(id);
  engine->variables = sharedOrNew(variables);
  engine->functions = sharedOrNew(functions);
  jse::ej::addStandardFunctions(*engine->functions);
  if (!engine->start()) {
    return -1;
  }
  open.byId.emplace(id, engine);
  return id;
} catch (const std::bad_alloc&) {
  return -1;
}

// If one of its scripts is running, the engine lasts until that ends.
void ejCloseEngine(int eid) {
  withEngine(eid, [&](Engine& /*engine*/) {
    const std::scoped_lock held(openEngines().lock);
    openEngines().byId.erase(eid);
  });
}

sym_fd_t ejGetVariableTable(int eid) {
  const std::shared_ptr<Engine> engine = Engine::find(eid);
  return engine != nullptr ? engine->variables.get() : nullptr;
}

sym_fd_t ejGetFunctionTable(int eid) {
  const std::shared_ptr<Engine> engine = Engine::find(eid);
  return engine != nullptr ? engine->functions.get() : nullptr;
}

int ejEval(int eid, const char_t* script, char_t** errorMessage) {
  std::optional<std::string> error;
  const bool hasRun = withEngine(eid, [&](Engine& engine) {
    error = script != nullptr ? engine.evaluate(script) : "the script is NULL";
  });
  const char* message = error    ? error->c_str()
                        : hasRun ? nullptr
                                 : "the engine is not open, or has no memory";
  if (errorMessage != nullptr) {
    *errorMessage = message != nullptr ? strdup(message) : nullptr;
  }
  return message != nullptr ? -1 : 0;
}

char_t* ejGetResult(int eid) {
  const std::shared_ptr<Engine> engine = Engine::find(eid);
  return engine != nullptr ? engine->result.data() : nullptr;
}

void(bfree)(void* memory) {
  std::free(memory);
}

int ejGetVar(int eid, const char_t* variable, char_t** value) {
  std::string* text = nullptr;
  withEngine(eid, [&](Engine& engine) {
    text = engine.findLocal(orEmpty(variable));
    const auto global = engine.variables->variables.find(orEmpty(variable));
    if (text == nullptr && global != engine.variables->variables.end()) {
      text = &global->second.text;
    }
  });
  if (value != nullptr) {
    *value = text != nullptr ? text->data() : nullptr;
  }
  return text != nullptr ? 0 : -1;
}

void ejSetVar(int eid, const char_t* variable, const char_t* value) {
  withEngine(eid, [&](Engine& engine) {
    if (!engine.setLocal(orEmpty(variable), orEmpty(value))) {
      ejSetGlobalVar(eid, variable, value);
    }
  });
}

void ejSetGlobalVar(int eid, const char_t* variable, const char_t* value) {
  if (variable != nullptr) {
    withEngine(eid,
               [&](Engine& engine) { engine.variables->variables[variable] = {orEmpty(value)}; });
  }
}

int ejSetGlobalFunction(int eid, const char_t* name, ejFunction fn) {
  const bool isSet = name != nullptr && withEngine(eid, [&](Engine& engine) {
                       if (fn != nullptr) {
                         engine.functions->functions[name] = fn;
                       } else {
                         engine.functions->functions.erase(name);
                       }
                     });
  return isSet ? 0 : -1;
}

ejFunction ejGetGlobalFunction(int eid, const char_t* name, ...) {
  ejFunction function = nullptr;
  withEngine(eid, [&](Engine& engine) {
    const auto found = engine.functions->functions.find(orEmpty(name));
    function = found != engine.functions->functions.end() ? found->second : nullptr;
  });
  return function;
}

void ejSetUserHandle(int eid, void* handle) {
  withEngine(eid, [&](Engine& engine) { engine.userHandle = handle; });
}

void ejSetResult(int eid, const char_t* result) {
  withEngine(eid, [&](Engine& engine) { engine.result = orEmpty(result); });
}

void ejError(int eid, const char_t* format, ...) {
  char* text = nullptr;
  va_list arguments;
  va_start(arguments, format);
  if (vasprintf(&text, orEmpty(format), arguments) >= 0) {
    withEngine(eid, [&](Engine& engine) { engine.error = text; });
    std::free(text);
  }
  va_end(arguments);
}

int ejArgs(int argc, char_t** argv, const char_t* format, ...) {
  va_list places;
  va_start(places, format);
  int count = 0;
  for (const char* mark = std::strchr(orEmpty(format), '%');
       mark != nullptr && argv != nullptr && count < argc && argv[count] != nullptr;
       mark = std::strchr(mark + 1, '%'), count++) {
    if (mark[1] == 's') {
      *va_arg(places, char_t**) = argv[count];
    } else if (const std::optional<int> number = jse::ej::parseInteger(argv[count]);
               number && mark[1] == 'd') {
      *va_arg(places, int*) = *number;
    } else {
      break;
    }
  }
  va_end(places);
  return count;
}

void ejSetTraceHandler(int eid, void (*handler)(int eid, const char_t* text)) {
  withEngine(eid, [&](Engine& engine) { engine.traceHandler = handler; });
}

void ejSetTables(int eid, const ejTables* tables) {
  withEngine(eid,
             [&](Engine& engine) { engine.tables = tables != nullptr ? *tables : ejTables{}; });
}
