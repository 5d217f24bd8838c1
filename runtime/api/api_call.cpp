#include "runtime/api/api_call.h"

#include "runtime/api/stepped_script.h"
#include "runtime/core/text_copy.h"
#include "runtime/dialects/scriptease/core/dialect_state.h"
#include "runtime/dialects/scriptease/core/security.h"
#include "runtime/vm/running_code.h"

namespace jse::api {
namespace {

const char* unsupportedParameter(const jseExternalLinkParameters& parameters) {
  constexpr jseLinkOptions kOptions =
      jseOptLenientConversion | jseOptIgnoreExtraParameters | jseOptReportLeaks |
      jseOptRequireVarKeyword | jseOptRequireFunctionKeyword | jseOptDefaultLocalVars |
      jseOptDefaultCBehavior | jseOptWarnBadMath | jseOptToBooleanObjectEval;
  if ((parameters.options & ~kOptions) != 0) {
    return "the link options have an unknown flag";
  }
  if (!options::kHostControl &&
      (parameters.MayIContinue != nullptr || parameters.AtErrorFunc != nullptr)) {
    return "a callback needs JSE_HOST_CONTROL";
  }
  if (!options::kSecurity &&
      (parameters.jseSecureCode != nullptr || parameters.jseSecurityInit != nullptr)) {
    return "security needs JSE_SECUREJSE";
  }
  return nullptr;
}

Frame* withoutMarkers(const Context& cx, Frame* frame) {
  while (frame != nullptr && hasSecurity(cx) && frame->callee == cx.dialectState->securityMarker) {
    frame = frame->caller;
  }
  return frame;
}

void unlink(HostCall* call, const Variable& temporary) {
  for (; call != nullptr; call = call->outer) {
    for (Variable** link = &call->temporaries; *link != nullptr; link = &(*link)->next) {
      if (*link == &temporary) {
        *link = temporary.next;
        return;
      }
    }
  }
}

}  // namespace

Frame* ApiCall::frame() const {
  const SteppedScript* script = options::kHostControl ? link_->script : nullptr;
  const bool isPaused = script != nullptr && !script->isRunning();
  Frame* frame = withoutMarkers(cx(), isPaused ? script->innermostFrame() : cx().frame);
  for (uint32_t depth = 0; depth < link_->depth && frame != nullptr; depth++) {
    frame = withoutMarkers(cx(), frame->caller);
  }
  return frame;
}

Origin ApiCall::globals() const {
  if (!options::kMultipleGlobals) {
    return {};
  }
  const ChosenGlobals& chosen = host_->extras().globals;
  const Frame* each = link_->script != nullptr || link_->depth != 0 ? frame() : cx().frame;
  if (each == nullptr && link_->script != nullptr) {
    return {link_->script->globals()};
  }
  while (each != chosen.frame && each != nullptr && each->code == nullptr) {
    each = each->caller;
  }
  const bool isChosen = each == chosen.frame || each == nullptr;
  return {isChosen ? chosen.scope : innermostCall(*each).code->unit->origin.globals};
}

bool ApiCall::checkParameters() const {
  const char* reason = isValid() ? unsupportedParameter(host_->parameters) : nullptr;
  return require(reason == nullptr, reason);
}

bool raiseAndFail(HostState& host) {
  raiseException(host);
  return false;
}

bool ApiCall::addFreeVariable(HostState& host) {
  return runOrRaise(host, [&] {
    host.cx.allowHostReserve();
    host.variables.addFree(host.cx);
  });
}

Value ApiCall::readThrough(HostState& host, Reference& reference) {
  Value value = Value::hole();
  runOrRaise(host, [&] { value = reference.read(host.cx); });
  return value;
}

bool ApiCall::write(jseVariable handle, Value value) const {
  Variable* variable = value.isHole() ? nullptr : find(handle);
  return variable != nullptr && store(*variable->place, value);
}

bool ApiCall::store(Value& place, Value value) const {
  if (auto* reference = as<Reference>(place)) {
    return run([&] { reference->write(cx(), value); });
  }
  place = value;
  return true;
}

Reference* ApiCall::share(Value& place) const {
  if (as<Reference>(place) == nullptr) {
    run([&] { place = cx().heap.make<CellReference>(cx(), place); });
  }
  return as<Reference>(place);
}

void ApiCall::detachFromCall(HostState& host, Variable& variable) {
  HostCall* running = host.call;
  if (running->resultVariable == variable.handle()) {
    Reference* reference = variable.reference();
    running->result = reference != nullptr ? readThrough(host, *reference) : *variable.place;
  }
  if (variable.lifetime == Lifetime::Lent) {
    unlink(running, variable);
  }
}

VariableExtras& extrasOf(Context& cx, Variable& variable) {
  if (variable.extras == nullptr) {
    variable.extras = cx.heap.make<VariableExtras>();
  }
  return *variable.extras;
}

PropertyKey keyOf(Context& cx, std::string_view name) {
  // A name that is known takes no memory, so a member can be found in a full heap.
  String* known = tuning::kFastPaths && isAscii(name) ? cx.atoms.find(name) : nullptr;
  return PropertyKey::fromString(cx, known != nullptr ? known : String::fromUtf8(cx, name));
}

}  // namespace jse::api
