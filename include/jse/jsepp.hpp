// A C++17 layer over the C API, in this header alone. docs/cpp.md is the guide.

#ifndef JSE_JSEPP_HPP
#define JSE_JSEPP_HPP

#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <list>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "../seall.h"

#if JSE_CHAR_IS_WIDE
#error "jsepp.hpp keeps text in UTF-8: include it in a file that does not define JSE_UNICODE"
#endif

namespace jsepp {

namespace detail {
class Engine;
}

// A script value, which it keeps alive. Once its context has ended, any use of it throws.
class Value {
 public:
  // It stands for nothing until it is assigned.
  Value() = default;

  // For the C API. This and its copies own the variable, which must not be changed.
  jseVariable handle() const;
  jseDataType type() const;
  bool isFunction() const;

  // Converts as a script would.
  template <typename T>
  T as() const;

  // A missing member is undefined.
  Value operator[](const std::string& name) const;
  Value operator[](std::size_t index) const { return (*this)[std::to_string(index)]; }
  template <typename T>
  void set(const std::string& name, const T& value) const;

  template <typename... Arguments>
  Value operator()(const Arguments&... arguments) const;
  template <typename... Arguments>
  Value callMethod(const std::string& name, const Arguments&... arguments) const;
  template <typename... Arguments>
  Value construct(const Arguments&... arguments) const;

 private:
  friend class detail::Engine;
  struct Slot;

  detail::Engine& engine() const;

  std::shared_ptr<const Slot> slot_;
};

// What a script has thrown, or else a misuse of the API.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& message, std::optional<Value> thrown = std::nullopt)
      : std::runtime_error(message), thrown_(std::move(thrown)) {}

  const std::optional<Value>& thrown() const { return thrown_; }

 private:
  std::optional<Value> thrown_;
};

struct Value::Slot {
  Slot() = default;
  Slot(const Slot&) = delete;
  Slot& operator=(const Slot&) = delete;
  ~Slot();

  std::shared_ptr<detail::Engine> engine;
  std::list<jseVariable>::iterator variable;
};

namespace detail {

template <typename T>
inline constexpr bool kIsOptional = false;
template <typename T>
inline constexpr bool kIsOptional<std::optional<T>> = true;
template <typename T>
inline constexpr bool kIsVector = false;
template <typename T>
inline constexpr bool kIsVector<std::vector<T>> = true;

// What a context and its values share.
class Engine : public std::enable_shared_from_this<Engine> {
 public:
  void start(jseContext context) {
    static constexpr jseFunctionDescription kNoEntries = JSE_FUNC_END;
    context_ = require(context);
    // The first library ends last: after the scripts' destructors, which may call lambdas.
    jseAddLibrary(context_, nullptr, &kNoEntries, this, nullptr, releaseAll);
    protector_ = require(jseCreateWrapperFunction(context_, "jsepp", runProtected, 0, 0,
                                                  jseDefaultAttr, jseFunc_Secure, this));
    variables_.push_back(protector_);
  }

  void end() {
    if (context_ != nullptr) {
      jseTerminateExternalLink(context_);
    }
  }

  jseContext context() const {
    if (context_ == nullptr) {
      throw Error("jsepp: the context has ended");
    }
    return context_;
  }

  void release(std::list<jseVariable>::iterator variable) {
    if (context_ != nullptr) {
      jseDestroyVariable(context_, *variable);
    }
    variables_.erase(variable);
  }

  Value adopt(jseVariable owned) {
    const auto variable = variables_.insert(variables_.end(), require(owned));
    auto slot = std::make_shared<Value::Slot>();
    slot->engine = shared_from_this();
    slot->variable = variable;
    Value value;
    value.slot_ = std::move(slot);
    return value;
  }

  Value create(jseDataType type) { return adopt(jseCreateVariable(context(), type)); }

  Value copy(jseVariable variable) {
    Value value = create(jseTypeUndefined);
    require(jseAssign(context_, value.handle(), variable));
    return value;
  }

  Value global() { return copy(jseGlobalObject(context())); }

  // For a call that has trapped its errors. It destroys `result`.
  Value finish(bool hasSucceeded, jseVariable result) {
    if (result == nullptr) {
      throw jseApiOK ? Error("jsepp: the script was stopped") : takeApiError();
    }
    Value value = copy(result);
    jseDestroyVariable(context_, result);
    if (!hasSucceeded) {
      throw Error(describe(value), value);
    }
    return value;
  }

  // Runs C calls that may run script code, and gives what they return with jseReturnVar. Only a
  // wrapper function's errors can be trapped, so they run as one. They must not throw.
  Value protect(const std::function<void()>& calls) {
    protected_ = &calls;
    return invoke(protector_, nullptr, JSE_FUNC_DEFAULT, {});
  }

  Value invoke(jseVariable function, jseVariable self, uint flags,
               const std::vector<Value>& arguments) {
    const auto destroy = [this](jseStack stack) { jseDestroyStack(context_, stack); };
    const std::unique_ptr<void, decltype(destroy)> stack(require(jseCreateStack(context())),
                                                         destroy);
    for (const Value& argument : arguments) {
      jsePush(context_, stack.get(), argument.handle(), False);
    }
    jseVariable result = nullptr;
    const jsebool hasSucceeded = jseCallFunctionEx(context_, function, stack.get(), &result, self,
                                                   flags | JSE_FUNC_TRAP_ERRORS);
    return finish(hasSucceeded != False, result);
  }

  Value convert(const Value& value, jseDataType type, jseConversionTarget target) {
    if (value.type() == type) {
      return value;
    }
    return protect([&] {
      if (jseVariable converted = jseCreateConvertedVariable(context_, value.handle(), target)) {
        jseReturnVar(context_, converted, jseRetTempVar);
      }
    });
  }

  [[noreturn]] void throwScriptError(const char* type, const std::string& message) {
    protect([&] { jseLibErrorPrintf(context_, "!%s %s", type, message.c_str()); });
    throw Error(message);
  }

  // Always a new variable, since a function that takes references may change it.
  template <typename T>
  Value toScript(const T& from) {
    if constexpr (std::is_same_v<T, Value>) {
      return copy(from.handle());
    } else if constexpr (std::is_same_v<T, std::nullptr_t>) {
      return create(jseTypeNull);
    } else if constexpr (std::is_arithmetic_v<T>) {
      Value value = create(std::is_same_v<T, bool> ? jseTypeBoolean : jseTypeNumber);
      jsePutNumber(context_, value.handle(), static_cast<jsenumber>(from));
      return value;
    } else if constexpr (std::is_convertible_v<const T&, const char*>) {
      const char* text = from;
      return text != nullptr ? makeString(text) : create(jseTypeNull);
    } else if constexpr (std::is_convertible_v<const T&, std::string_view>) {
      return makeString(from);
    } else if constexpr (kIsOptional<T>) {
      return from ? toScript(*from) : create(jseTypeUndefined);
    } else if constexpr (kIsVector<T>) {
      Value array = global()["Array"].construct();
      for (std::size_t i = 0; i < from.size(); i++) {
        array.set<typename T::value_type>(std::to_string(i), from[i]);
      }
      return array;
    } else {
      return makeFunction("", std::function(from), jseFunc_Default);
    }
  }

  template <typename T>
  T fromScript(const Value& value) {
    if constexpr (std::is_same_v<T, Value>) {
      return value;
    } else if constexpr (std::is_same_v<T, bool>) {
      return jseEvaluateBoolean(context_, value.handle()) != False;
    } else if constexpr (std::is_floating_point_v<T>) {
      const Value number = convert(value, jseTypeNumber, jseToNumber);
      return static_cast<T>(jseGetNumber(context_, number.handle()));
    } else if constexpr (std::is_integral_v<T>) {
      return toInteger<T>(value);
    } else if constexpr (kIsOptional<T>) {
      const bool isAbsent = value.type() == jseTypeUndefined || value.type() == jseTypeNull;
      return isAbsent ? T() : T(fromScript<typename T::value_type>(value));
    } else if constexpr (kIsVector<T>) {
      T items;
      const auto length = fromScript<uword32>(value["length"]);
      for (std::size_t i = 0; i < length; i++) {
        // NOLINTNEXTLINE(performance-inefficient-vector-operation): a script may claim any length
        items.push_back(fromScript<typename T::value_type>(value[i]));
      }
      return items;
    } else {
      static_assert(std::is_same_v<T, std::string>, "jsepp cannot convert to this type");
      const Value string = convert(value, jseTypeString, jseToString);
      ulong length = 0;
      const char* text = require(jseGetString(context_, string.handle(), &length));
      return std::string(text, length);
    }
  }

  template <typename Result, typename... Parameters>
  Value makeFunction(const std::string& name, std::function<Result(Parameters...)> function,
                     jseFuncAttributes attributes) {
    sword8 count = 0;
    sword8 required = 0;
    for (const bool isOptional : std::vector<bool>{kIsOptional<std::decay_t<Parameters>>...}) {
      count++;
      required = isOptional ? required : count;
    }
    Binding& binding = bindings_.emplace_back(
        Binding{this, [this, function] {
                  callWithArguments(function, std::index_sequence_for<Parameters...>());
                }});
    return adopt(jseCreateWrapperFunction(context(), name.c_str(), runBinding, required, -1,
                                          jseDefaultAttr, attributes, &binding));
  }

 private:
  struct Binding {
    Engine* engine;
    std::function<void()> run;
  };

  static Error takeApiError() {
    Error error(jseApiOK ? "jsepp: out of memory" : jseGetLastApiError());
    jseClearApiError();
    return error;
  }

  template <typename T>
  static T require(T result) {
    if (!result) {
      throw takeApiError();
    }
    return result;
  }

  static void releaseAll(jseContext context, void* data) {
    auto& engine = *static_cast<Engine*>(data);
    engine.bindings_.clear();
    for (jseVariable variable : engine.variables_) {
      jseDestroyVariable(context, variable);
    }
    engine.context_ = nullptr;
  }

  static jseLibFunc(runProtected) {
    (*static_cast<Engine*>(jseLibraryData(jsecontext))->protected_)();
  }

  // No C++ exception may pass over the engine's frames.
  static jseLibFunc(runBinding) {
    const auto& binding = *static_cast<Binding*>(jseLibraryData(jsecontext));
    try {
      binding.run();
    } catch (const Error& error) {
      const Value::Slot* thrown = error.thrown() ? error.thrown()->slot_.get() : nullptr;
      if (thrown != nullptr && thrown->engine.get() == binding.engine) {
        jseReturnVar(jsecontext, *thrown->variable, jseRetCopyToTempVar);
        jseLibSetErrorFlag(jsecontext);
      } else {
        jseLibErrorPrintf(jsecontext, "!Error %s", error.what());
      }
    } catch (const std::exception& error) {
      jseLibErrorPrintf(jsecontext, "!Error %s", error.what());
    } catch (...) {
      jseLibErrorPrintf(jsecontext, "An unknown C++ exception");
    }
  }

  Value argument(uint index) {
    return index < jseFuncVarCount(context_) ? copy(jseFuncVar(context_, index))
                                             : create(jseTypeUndefined);
  }

  template <typename Result, typename... Parameters, std::size_t... Indices>
  void callWithArguments(const std::function<Result(Parameters...)>& function,
                         std::index_sequence<Indices...> /*indices*/) {
    // The braces convert them from left to right.
    std::tuple<std::decay_t<Parameters>...> arguments{
        fromScript<std::decay_t<Parameters>>(argument(Indices))...};
    if constexpr (std::is_void_v<Result>) {
      std::apply(function, std::move(arguments));
    } else {
      const Value result = toScript(std::apply(function, std::move(arguments)));
      jseReturnVar(context_, result.handle(), jseRetCopyToTempVar);
    }
  }

  Value makeString(std::string_view text) {
    Value value = create(jseTypeString);
    return protect([&] {
      jsePutStringLength(context_, value.handle(), text.data(), text.size());
      jseReturnVar(context_, value.handle(), jseRetCopyToTempVar);
    });
  }

  template <typename T>
  T toInteger(const Value& value) {
    const double number = std::trunc(fromScript<double>(value));
    const double limit = std::ldexp(1.0, std::numeric_limits<T>::digits);
    if (std::isnan(number) || number < (std::is_signed_v<T> ? -limit : 0) || number >= limit) {
      throwScriptError("RangeError", describe(value) + " does not fit the integer that is needed");
    }
    return static_cast<T>(number);
  }

  // Its `toString` may throw too, and so may that of what that throws.
  std::string describe(const Value& value) {
    std::string text = "a value that cannot be made a string";
    if (!std::exchange(isDescribing_, true)) {
      try {
        text = fromScript<std::string>(value);
      } catch (const Error&) {  // NOLINT(bugprone-empty-catch): the text above says so
      }
      isDescribing_ = false;
    }
    return text;
  }

  jseContext context_ = nullptr;
  jseVariable protector_ = nullptr;
  const std::function<void()>* protected_ = nullptr;
  std::list<jseVariable> variables_;
  std::list<Binding> bindings_;
  bool isDescribing_ = false;
};

}  // namespace detail

// Owns a context. It must not be destroyed by a lambda that one of its scripts has called.
class Context {
 public:
  explicit Context(const jseExternalLinkParameters& parameters = {}) {
    start(jseInitializeExternalLink(nullptr, &parameters, nullptr, nullptr));
  }
  // The block must outlast it.
  Context(void* block, std::size_t size, const jseExternalLinkParameters& parameters = {}) {
    start(jseInitializeExternalLinkInBlock(block, size, nullptr, &parameters, nullptr));
  }
  // One that has been moved from can only be assigned or destroyed.
  Context(Context&&) noexcept = default;
  Context& operator=(Context&& other) noexcept {
    Context ended(std::move(other));
    engine_.swap(ended.engine_);
    return *this;
  }
  ~Context() {
    if (engine_ != nullptr) {
      engine_->end();
    }
  }

  // For the C API.
  jseContext handle() const { return engine_->context(); }

  // Each gives the value of the script's last expression statement.
  Value eval(const std::string& source) const { return interpret(nullptr, source.c_str()); }
  Value evalFile(const std::string& path) const { return interpret(path.c_str(), nullptr); }
  Value evalTokens(const void* tokens, std::size_t length) const {
    jseVariable result = nullptr;
    const jsebool hasSucceeded = jseInterpretTokens(handle(), tokens, length, jseNewNone,
                                                    JSE_INTERPRET_TRAP_ERRORS, &result);
    return engine_->finish(hasSucceeded != False, result);
  }

  Value global() const { return engine_->global(); }
  Value object() const { return engine_->create(jseTypeObject); }
  template <typename T>
  Value value(const T& from) const {
    return engine_->toScript(from);
  }
  // The present value of a variable of the C API. Who owns that does not change.
  Value copy(jseVariable variable) const { return engine_->copy(variable); }

  // Makes a global function. The context keeps a copy of `function` until it ends.
  template <typename Function>
  void bind(const std::string& name, Function function,
            jseFuncAttributes attributes = jseFunc_Default) const {
    global().set(name, engine_->makeFunction(name, std::function(std::move(function)), attributes));
  }

 private:
  void start(jseContext context) {
    try {
      engine_->start(context);
    } catch (...) {
      engine_->end();
      throw;
    }
  }

  Value interpret(const char* path, const char* source) const {
    jseVariable result = nullptr;
    const jsebool hasSucceeded = jseInterpret(handle(), path, source, nullptr, jseNewNone,
                                              JSE_INTERPRET_TRAP_ERRORS, nullptr, &result);
    return engine_->finish(hasSucceeded != False, result);
  }

  std::shared_ptr<detail::Engine> engine_ = std::make_shared<detail::Engine>();
};

inline Value::Slot::~Slot() {
  engine->release(variable);
}

inline detail::Engine& Value::engine() const {
  if (slot_ == nullptr) {
    throw Error("jsepp: the value is empty");
  }
  return *slot_->engine;
}

inline jseVariable Value::handle() const {
  engine().context();  // it throws if that has ended
  return *slot_->variable;
}

inline jseDataType Value::type() const {
  return jseGetType(engine().context(), handle());
}

inline bool Value::isFunction() const {
  return jseIsFunction(engine().context(), handle()) != False;
}

template <typename T>
T Value::as() const {
  return engine().fromScript<T>(*this);
}

inline Value Value::operator[](const std::string& name) const {
  jseContext context = engine().context();
  const Value object = engine().convert(*this, jseTypeObject, jseToObject);
  return engine().protect([&] {
    if (jseVariable member = jseGetMemberEx(context, object.handle(), name.c_str(), jseLockRead)) {
      jseReturnVar(context, member, jseRetCopyToTempVar);
    }
  });
}

template <typename T>
void Value::set(const std::string& name, const T& value) const {
  jseContext context = engine().context();
  const Value object = engine().convert(*this, jseTypeObject, jseToObject);
  const Value source = engine().toScript(value);
  engine().protect([&] {
    if (jseVariable member =
            jseMemberEx(context, object.handle(), name.c_str(), jseTypeUndefined, jseLockWrite)) {
      jseAssign(context, member, source.handle());
    }
  });
}

template <typename... Arguments>
Value Value::operator()(const Arguments&... arguments) const {
  return engine().invoke(handle(), nullptr, JSE_FUNC_DEFAULT, {engine().toScript(arguments)...});
}

template <typename... Arguments>
Value Value::callMethod(const std::string& name, const Arguments&... arguments) const {
  const Value method = (*this)[name];
  return engine().invoke(method.handle(), handle(), JSE_FUNC_DEFAULT,
                         {engine().toScript(arguments)...});
}

template <typename... Arguments>
Value Value::construct(const Arguments&... arguments) const {
  return engine().invoke(handle(), nullptr, JSE_FUNC_CONSTRUCT, {engine().toScript(arguments)...});
}

}  // namespace jsepp

#endif
