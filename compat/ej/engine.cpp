#include "compat/ej/engine.h"

#include <array>
#include <new>
#include <utility>
#include <vector>

namespace jse::ej {
namespace {

// The prefix of its functions' names keeps them out of the traces of errors.
constexpr const char* kPrelude = R"((function (host) {
  var hasOwnProperty = Object.prototype.hasOwnProperty;

  function $ej_toText(value) {
    return value == null ? "" : String(typeof value === "boolean" ? Number(value) : value);
  }
  function $ej_fromText(text) {
    return String(Number(text)) === text ? Number(text) : text;
  }
  function $ej_bind(name) {
    return function $ej_call() {
      var texts = [name];
      for (var i = 0; i < arguments.length; i++) texts.push($ej_toText(arguments[i]));
      return $ej_fromText(host.callFunction.apply(null, texts));
    };
  }

  // A `var` hides the global of its name only once it has a value.
  function $ej_Scope() {}
  $ej_Scope.prototype._get = function $ej_get(name, isCalled) {
    if (hasOwnProperty.call(this, name) && this[name] !== undefined) return DYN_DEFAULT;
    var text = host.readVariable(name);
    if ((isCalled || text === undefined) && host.hasFunction(name)) return $ej_bind(name);
    if (text === undefined) return DYN_DEFAULT;
    return host.isStringVariable(name) ? text : $ej_fromText(text);
  };
  $ej_Scope.prototype._put = function $ej_put(name, value) {
    if (hasOwnProperty.call(this, name)) return DYN_DEFAULT;
    if (Object(value) === value)
      throw new TypeError("The global " + name + " cannot hold an object; declare it with var");
    host.writeVariable(name, $ej_toText(value), typeof value === "string");
  };

  return {
    toText: $ej_toText,
    makeScope: function $ej_makeScope() { return new $ej_Scope(); },
    getLocal: function $ej_getLocal(scope, name) {
      var isLocal = hasOwnProperty.call(scope, name) && scope[name] !== undefined;
      return isLocal ? $ej_toText(scope[name]) : undefined;
    },
    setLocal: function $ej_setLocal(scope, name, text) {
      if (hasOwnProperty.call(scope, name)) scope[name] = $ej_fromText(text);
      return hasOwnProperty.call(scope, name);
    }
  };
})(this.host))";

std::string withoutPreludeCalls(std::string error) {
  constexpr std::string_view kCall = "\n    at $ej_";
  for (size_t at = error.find(kCall); at != std::string::npos; at = error.find(kCall, at)) {
    error.erase(at, error.find('\n', at + 1) - at);
  }
  return error;
}

class Owned {
 public:
  Owned(jseContext context, jseVariable variable) : context_(context), variable_(variable) {}
  Owned(const Owned&) = delete;
  Owned& operator=(const Owned&) = delete;
  ~Owned() {
    if (variable_ != nullptr) {
      jseDestroyVariable(context_, variable_);
    }
  }

  jseVariable get() const { return variable_; }
  bool isString() const {
    return variable_ != nullptr && jseGetType(context_, variable_) == jseTypeString;
  }

 private:
  jseContext context_;
  jseVariable variable_;
};

std::string textOf(jseContext context, jseVariable string) {
  ulong length = 0;
  const char* text = jseGetString(context, string, &length);
  return text != nullptr ? std::string(text, length) : "";
}

Engine& engineOf(jseContext context) {
  return *static_cast<Engine*>(jseGetLinkData(context));
}

}  // namespace

Engine::~Engine() {
  if (helpers_ != nullptr) {
    jseDestroyVariable(context_, helpers_);
  }
  if (context_ != nullptr) {
    jseTerminateExternalLink(context_);
  }
}

template <void (Engine::*Method)()>
void Engine::wrapper(jseContext context) {
  Engine& engine = engineOf(context);
  jseContext outer = std::exchange(engine.context_, context);
  try {
    (engine.*Method)();
  } catch (const std::bad_alloc&) {
    jseLibErrorPrintf(context, "!RangeError Out of memory");
  }
  engine.context_ = outer;
}

bool Engine::start() {
  static constexpr auto kHost = std::to_array<jseFunctionDescription>({
      JSE_LIBMETHOD("readVariable", wrapper<&Engine::readVariable>, 1, 1, jseDefaultAttr,
                    jseFunc_Secure),
      JSE_LIBMETHOD("isStringVariable", wrapper<&Engine::isStringVariable>, 1, 1, jseDefaultAttr,
                    jseFunc_Secure),
      JSE_LIBMETHOD("writeVariable", wrapper<&Engine::writeVariable>, 3, 3, jseDefaultAttr,
                    jseFunc_Secure),
      JSE_LIBMETHOD("hasFunction", wrapper<&Engine::hasFunction>, 1, 1, jseDefaultAttr,
                    jseFunc_Secure),
      JSE_LIBMETHOD("callFunction", wrapper<&Engine::callFunction>, 1, -1, jseDefaultAttr,
                    jseFunc_Secure),
      JSE_FUNC_END,
  });
  jseExternalLinkParameters parameters{};
  parameters.PrintErrorFunc = [](jseContext context, const jsechar* text) {
    engineOf(context).error = withoutPreludeCalls(text);
  };
  // A script must not read files with #include.
  parameters.FileFindFunc = [](jseContext, const jsechar*, jsechar*, uint, jsebool) -> jsebool {
    return False;
  };
  context_ = jseInitializeExternalLink(this, &parameters, nullptr, nullptr);
  if (context_ == nullptr) {
    return false;
  }
  jseAddLibrary(context_, "host", kHost.data(), nullptr, nullptr, nullptr);
  const jsebool isReady = jseInterpret(context_, nullptr, kPrelude, nullptr, jseNewNone,
                                       JSE_INTERPRET_DEFAULT, nullptr, &helpers_);
  jseDeleteMember(context_, nullptr, "host");
  return isReady != False;
}

std::optional<std::string> Engine::evaluate(const char* script) {
  const Owned scope(context_, callHelper("makeScope", nullptr, {}));
  if (scope.get() == nullptr) {
    return error;
  }
  jseSetGlobalObject(context_, scope.get());
  jseVariable outer = std::exchange(scope_, scope.get());
  jseVariable returned = nullptr;
  jseInterpret(context_, nullptr, script, nullptr, jseNewNone, JSE_INTERPRET_DEFAULT, nullptr,
               &returned);
  scope_ = outer;
  const Owned value(context_, returned);
  const Owned text(context_, returned != nullptr ? callHelper("toText", returned, {}) : nullptr);
  result = text.isString() ? textOf(context_, text.get()) : "";
  return text.isString() ? std::nullopt : std::optional(std::exchange(error, ""));
}

std::string* Engine::findLocal(const char* name) {
  const Owned text(context_, scope_ != nullptr ? callHelper("getLocal", scope_, {name}) : nullptr);
  return text.isString() ? &(localTexts_[name] = textOf(context_, text.get())) : nullptr;
}

bool Engine::setLocal(const char* name, const char* value) {
  const Owned isSet(context_,
                    scope_ != nullptr ? callHelper("setLocal", scope_, {name, value}) : nullptr);
  return isSet.get() != nullptr && jseEvaluateBoolean(context_, isSet.get()) != False;
}

void Engine::readVariable() {
  if (const auto found = variables->variables.find(argument(0));
      found != variables->variables.end()) {
    jseReturnVar(context_, makeString(found->second.text), jseRetTempVar);
  }
}

void Engine::isStringVariable() {
  const auto found = variables->variables.find(argument(0));
  jseReturnLong(context_, found != variables->variables.end() && found->second.isString ? 1 : 0);
}

void Engine::writeVariable() {
  variables->variables[argument(0)] = {
      argument(1), jseEvaluateBoolean(context_, jseFuncVar(context_, 2)) != False};
}

void Engine::hasFunction() {
  jseReturnLong(context_, functions->functions.contains(argument(0)) ? 1 : 0);
}

void Engine::callFunction() {
  std::vector<std::string> texts;
  texts.reserve(jseFuncVarCount(context_));
  for (uint i = 0; i < jseFuncVarCount(context_); i++) {
    texts.push_back(argument(i));
  }
  std::vector<char*> argv;
  for (size_t i = 1; i < texts.size(); i++) {
    argv.push_back(texts[i].data());
  }
  const auto argc = static_cast<int>(argv.size());
  argv.push_back(nullptr);

  const auto found = functions->functions.find(texts.front());
  result.clear();
  error.clear();
  if (found != functions->functions.end() &&
      found->second(id_, userHandle, argc, argv.data()) >= 0) {
    jseReturnVar(context_, makeString(result), jseRetTempVar);
  } else {
    jseLibErrorPrintf(context_, "%s: %s", texts.front().c_str(),
                      error.empty() ? "the call has failed" : error.c_str());
  }
}

std::string Engine::argument(uint position) const {
  return textOf(context_, jseFuncVar(context_, position));
}

jseVariable Engine::makeString(std::string_view text) const {
  jseVariable string = jseCreateVariable(context_, jseTypeString);
  jsePutStringLength(context_, string, text.data(), text.size());
  return string;
}

jseVariable Engine::callHelper(const char* name, jseVariable first,
                               std::initializer_list<const char*> texts) {
  const Owned helper(context_,
                     jseGetMemberEx(context_, helpers_, name, jseCreateVar | jseLockRead));
  jseStack stack = jseCreateStack(context_);
  if (first != nullptr) {
    jsePush(context_, stack, first, False);
  }
  for (const char* text : texts) {
    jsePush(context_, stack, makeString(text), True);
  }
  jseVariable returned = nullptr;
  const bool hasReturned =
      jseCallFunction(context_, helper.get(), stack, &returned, helpers_) != False;
  returned = hasReturned ? jsePop(context_, stack) : nullptr;
  jseDestroyStack(context_, stack);
  return returned;
}

}  // namespace jse::ej
