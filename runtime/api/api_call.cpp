#include "runtime/api/api_call.h"

#include "runtime/embed.h"

namespace jse::api {
namespace {

const char* unsupportedParameter(const jseExternalLinkParameters& parameters) {
  constexpr jseLinkOptions kOptions = jseOptLenientConversion | jseOptIgnoreExtraParameters;
  if ((parameters.options & ~kOptions) != 0) {
    return "the link options have an unknown flag";
  }
  if (parameters.MayIContinue != nullptr || parameters.AtErrorFunc != nullptr ||
      parameters.AppLinkFunc != nullptr) {
    return "MayIContinue, AtErrorFunc and AppLinkFunc are not supported";
  }
  if (parameters.jseSecureCode != nullptr || parameters.jseSecurityInit != nullptr ||
      parameters.jseSecurityTerm != nullptr || parameters.jseSecurityGuard != nullptr ||
      parameters.securityVariable != nullptr) {
    return "the security parameters are not supported";
  }
  return nullptr;
}

}  // namespace

bool ApiCall::checkParameters() const {
  if (!isValid()) {
    return false;
  }
  const char* reason = unsupportedParameter(host_->parameters);
  if (reason != nullptr) {
    refuse(reason);
  }
  return reason == nullptr;
}

bool ApiCall::raiseException() const {
  WrapperCall* running = host_->wrapper;
  if (running == nullptr) {
    printException();
    return false;
  }
  const Value exception = takeException(cx());
  if (running->error.isHole() && !running->throwsResult) {
    running->error = exception;
  }
  return false;
}

void ApiCall::printException() const {
  const jseErrorMessageFunc print = host_->parameters.PrintErrorFunc;
  if (host_->isPrintingError) {
    refuse("an error arose while another was being printed");
  } else if (print != nullptr) {
    host_->isPrintingError = true;
    attempt(cx(), [&] {
      const char* text = describeException(cx()).data();  // it has a NUL after it
      print(host_, text);
    });
    host_->isPrintingError = false;
  }
  takeException(cx());
}

bool ApiCall::write(jseVariable handle, Value value) const {
  Variable* variable = value.isHole() ? nullptr : find(handle);
  if (variable != nullptr) {
    *variable->place = value;
  }
  return variable != nullptr;
}

jseVariable ApiCall::create(Value value, Lifetime lifetime, Value* place) const {
  if (!isValid() || value.isHole()) {
    return nullptr;
  }
  VariableTable& variables = host_->variables;
  if (!variables.hasFree() && !run([&] { variables.addFree(cx()); })) {
    return nullptr;
  }
  Variable& variable = variables.take(value, lifetime);
  if (place != nullptr) {
    variable.place = place;
  }
  if (lifetime == Lifetime::Temporary) {
    makeTemporary(variable);
  }
  return variable.handle();
}

void ApiCall::makeTemporary(Variable& variable) const {
  variable.lifetime = Lifetime::Temporary;
  if (WrapperCall* running = host_->wrapper) {
    variable.next = std::exchange(running->temporaries, &variable);
  }
}

}  // namespace jse::api
