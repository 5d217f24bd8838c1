#pragma once

#include "runtime/api/api_error.h"
#include "runtime/api/host_state.h"

namespace jse::api {

// One call from the host, with the checks that all share. No method throws: one that fails has set
// the API error or raised a script error, and gives null, false or a hole. Each takes what a failed
// one gave without further complaint, so steps may be chained and the first reason is kept.
class ApiCall {
 public:
  ApiCall(jseContext context, const char* function)
      : host_(static_cast<HostState*>(context)),
        function_(options::kApiErrorNames ? function : nullptr) {
    const bool isAligned = reinterpret_cast<uintptr_t>(context) % alignof(HostState) == 0;
    if (context == nullptr || !isAligned || host_->self != host_) {
      host_ = nullptr;
      refuse(context == nullptr ? "the context is NULL" : "that is not a live context");
    }
  }

  bool isValid() const { return host_ != nullptr; }
  // These two are for a valid call.
  HostState& host() const { return *host_; }
  Context& cx() const { return host_->cx; }

  void refuse(const char* reason) const { setApiError(function_, reason); }

  // Whether the context's parameters ask only for what the engine does.
  bool checkParameters() const;

  WrapperCall* wrapper() const {
    if (isValid() && host_->wrapper == nullptr) {
      refuse("no wrapper function is running");
    }
    return isValid() ? host_->wrapper : nullptr;
  }

  // If `body` throws, the error is raised.
  template <typename Body>
  bool run(const Body& body) const {
    return isValid() && (attempt(cx(), body) || raiseException());
  }

  // Gives Context::exception to the running wrapper function to throw, or else prints it. Always
  // false.
  bool raiseException() const;
  void printException() const;

  Variable* find(jseVariable handle) const {
    Variable* variable = isValid() ? host_->variables.find(handle) : nullptr;
    if (isValid() && variable == nullptr) {
      refuse(handle == nullptr ? "the variable is NULL"
                               : "the variable has ended, or is not of this context");
    }
    return variable;
  }

  // Every use of a variable's value goes through these two.
  Value read(jseVariable handle) const {
    const Variable* variable = find(handle);
    return variable != nullptr ? *variable->place : Value::hole();
  }
  bool write(jseVariable handle, Value value) const;

  // With a `place`, the variable refers to that instead of holding the value.
  jseVariable create(Value value, Lifetime lifetime, Value* place = nullptr) const;
  void makeTemporary(Variable& variable) const;

 private:
  HostState* host_;
  const char* function_;
};

// Gives Context::exception, which then no longer keeps it alive.
inline Value takeException(Context& cx) {
  cx.exceptionTrace = nullptr;
  return std::exchange(cx.exception, Value::undefined());
}

}  // namespace jse::api
