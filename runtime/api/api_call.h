#pragma once

#include "runtime/api/api_error.h"
#include "runtime/api/host_call.h"
#include "runtime/heap/collectors/boehm_threads.h"

namespace jse::api {

// Raises Context::exception, and gives false.
bool raiseAndFail(HostState& host);

template <typename Body>
bool runOrRaise(HostState& host, const Body& body) {
  return attempt(host.cx, body) || raiseAndFail(host);
}

// Readies the calling thread to use a context. On an unknown stack it sets the API error instead,
// and gives false. Only with an operating system.
bool admitThread(const char* function, bool hasFixedHeap);

// One call from the host, with the checks that all share. No method throws: one that fails has set
// the API error or raised a script error, and gives null, false or a hole. Each takes what a failed
// one gave without further complaint, so steps may be chained and the first reason is kept.
class ApiCall {
 public:
  ApiCall(jseContext context, const char* function)
      : link_(liveLink(context)),
        host_(link_ != nullptr ? link_->host : nullptr),
        function_(options::kApiErrorNames ? function : nullptr) {
    if (host_ == nullptr) {
      refuse(context == nullptr ? "the context is NULL" : "that is not a live context");
    } else if constexpr (options::kHosted) {
      if (!isPlainlyAdmitted(cx()) && !admitThread(function_, cx().hasFixedHeap)) [[unlikely]] {
        host_ = nullptr;
      }
    }
  }

  // Null if it is none.
  static ContextLink* liveLink(jseContext context) {
    auto* link = static_cast<ContextLink*>(context);
    const bool isAligned = reinterpret_cast<uintptr_t>(context) % alignof(ContextLink) == 0;
    return link != nullptr && isAligned && link->self == link ? link : nullptr;
  }

  bool isValid() const { return host_ != nullptr; }
  // These are for a valid call.
  ContextLink& link() const { return *link_; }
  HostState& host() const { return *host_; }
  Context& cx() const { return host_->cx; }
  // Of the call that the jseContext stands for; null for the host's own level.
  Frame* frame() const;
  // The globals that the host's calls mean now.
  Origin globals() const;

  // Inlined, so that the quickest calls need not keep this object in memory.
  [[gnu::always_inline]] void refuse(const char* reason) const { setApiError(function_, reason); }
  // Gives whether the call may go on.
  [[gnu::always_inline]] bool require(bool condition, const char* reason) const {
    if (isValid() && !condition) {
      refuse(reason);
    }
    return isValid() && condition;
  }

  // Whether the context's parameters ask only for what the engine does.
  bool checkParameters() const;

  HostCall* wrapper() const {
    HostCall* running = isValid() ? host_->call : nullptr;
    return require(running != nullptr && running->frame != nullptr,
                   "no wrapper function is running")
               ? running
               : nullptr;
  }

  // If `body` throws, the error is raised.
  template <typename Body>
  bool run(const Body& body) const {
    return isValid() && runOrRaise(*host_, body);
  }

  Variable* find(jseVariable handle) const {
    Variable* variable = isValid() ? host_->variables.find(handle) : nullptr;
    if (isValid() && variable == nullptr) {
      refuse(handle == nullptr ? "the variable is NULL"
                               : "the variable has ended, or is not of this context");
    }
    return variable;
  }

  // Every use of a variable's value goes through these. A reference may run script code.
  Value read(jseVariable handle) const {
    const Variable* variable = find(handle);
    return variable != nullptr ? valueOf(*variable->place) : Value::hole();
  }
  Value valueOf(Value held) const {
    return as<Reference>(held) != nullptr ? readThrough(*host_, *as<Reference>(held)) : held;
  }
  bool write(jseVariable handle, Value value) const;
  bool store(Value& place, Value value) const;

  // What the variable stands for, which others can then share.
  Reference* share(Value& place) const;

  // With a `place`, the variable refers to that instead of holding the value.
  jseVariable create(Value value, Lifetime lifetime, Value* place = nullptr) const {
    const Variable* variable = createVariable(value, lifetime, place);
    return variable != nullptr ? variable->handle() : nullptr;
  }
  Variable* createVariable(Value value, Lifetime lifetime, Value* place = nullptr) const {
    if (!isValid() || value.isHole() || (!host_->variables.hasFree() && !addFreeVariable(*host_))) {
      return nullptr;
    }
    Variable& variable = host_->variables.take(value, lifetime);
    variable.place = place != nullptr ? place : variable.place;
    if (options::kApiErrorNames) {
      variable.maker = function_;
    }
    if (lifetime >= Lifetime::Temporary) {
      endWithCall(variable);
    }
    return &variable;
  }
  void endWithCall(Variable& variable) const {
    if (HostCall* running = host_->call) {
      variable.next = std::exchange(running->temporaries, &variable);
    }
  }
  // One that is owned or lent.
  void destroy(Variable& variable) const {
    if (host_->call != nullptr) {
      detachFromCall(*host_, variable);
    }
    endVariable(*host_, variable);
  }

 private:
  [[gnu::always_inline]] static bool isPlainlyAdmitted(const Context& cx) {
    if constexpr (options::kBoehmGc) {
      if (!boehm::hasJoined && !cx.hasFixedHeap) {
        return false;
      }
    }
    return platform::knownThreadStack.contains(platform::stackPosition());
  }

  // They are static for the same reason as refuse() is inlined.
  static bool addFreeVariable(HostState& host);
  static void detachFromCall(HostState& host, Variable& variable);
  static Value readThrough(HostState& host, Reference& reference);

  ContextLink* link_;
  HostState* host_;
  const char* function_;
};

// Can throw.
VariableExtras& extrasOf(Context& cx, Variable& variable);
PropertyKey keyOf(Context& cx, std::string_view name);

}  // namespace jse::api
