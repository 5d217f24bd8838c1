#include "runtime/api/stepped_script.h"

namespace jse::api {

SteppedScript* SteppedScript::start(HostState& host, const Script& script, Outcome& failure) {
  Context& cx = host.cx;
  const bool trapsErrors = script.has(JSE_INTERPRET_TRAP_ERRORS);
  SteppedScript* stepped = nullptr;
  startAfresh(host);
  const bool isReady = attemptScript(host, trapsErrors, [&] {
    stepped = cx.heap.make<SteppedScript>(host, trapsErrors);
    stepped->run_.load(script);
    stepped->call_.start(cx, stepped->run_.topLevel(), stepped->run_.thisValue(), {});
    stepped->link_ = makeLink(host);
  });
  if (!isReady) {
    failure = outcomeOfThrow(host, trapsErrors);
    if (stepped != nullptr) {
      stepped->run_.end();
    }
    return nullptr;
  }
  stepped->run_.enterOrLeave();
  stepped->link_->script = stepped;
  stepped->earlier_ = std::exchange(host.extras().latestSteppedScript, stepped);
  return stepped;
}

SteppedScript* SteppedScript::latestOf(HostState& host) {
  SteppedScript* latest = host.extras().latestSteppedScript;
  for (SteppedScript* each = latest; each != nullptr; each = each->earlier_) {
    if (each->state_ >= State::Finished) {
      return each;
    }
  }
  return latest;
}

uint8_t SteppedScript::quitFlag() const {
  if (state_ != State::Threw) {
    return 0;
  }
  return isExit(ending_) ? JSE_CONTEXT_EXIT : JSE_CONTEXT_ERROR;
}

void SteppedScript::resume() {
  Context& cx = host_.cx;
  cx.checkInterrupt();
  result_ = call_.resume(cx);
  Object* main = result_.isHole() || std::exchange(isInMain_, true) ? nullptr : run_.findMain();
  if (main != nullptr && as<Closure>(main) != nullptr) {
    result_ = Value::hole();
    call_.start(cx, as<Closure>(main), run_.origin().globalObject(cx), run_.mainArguments());
  }
}

void SteppedScript::runStatement() {
  Context& cx = host_.cx;
  state_ = State::Running;
  run_.enterOrLeave();
  if (attemptScript(host_, trapsErrors_, [&] { resume(); })) {
    state_ = result_.isHole() ? State::Paused : State::Finished;
  } else {
    trace_ = cx.exceptionTrace;
    stopWith(cx.ending, takeException(cx));
    noteIdle(cx);
  }
  run_.enterOrLeave();
  forgetDeadCalls(cx);
}

void SteppedScript::stopWith(Ending ending, Value value) {
  state_ = State::Threw;
  ending_ = ending;
  result_ = value;
  host_.quitFlag = quitFlag();
}

Value SteppedScript::end(bool trapsErrors) {
  Context& cx = host_.cx;
  run_.enterOrLeave();
  if (state_ == State::Threw) {
    cx.exception = result_;
    cx.exceptionTrace = trace_;
    cx.ending = ending_;
    result_ = outcomeOfThrow(host_, trapsErrors).value;
  }
  run_.end();
  SteppedScript** link = &host_.extras().latestSteppedScript;
  while (*link != this) {
    link = &(*link)->earlier_;
  }
  *link = earlier_;
  host_.quitFlag = 0;
  endLink(link_);
  return result_;
}

}  // namespace jse::api

using namespace jse;
using namespace jse::api;

namespace {

bool canStep(const ApiCall& call) {
  return call.require(options::kHostControl, "it needs JSE_HOST_CONTROL") && options::kHostControl;
}

bool isStopped(const ApiCall& call, const SteppedScript* script) {
  return call.require(script != nullptr, "there is no script of jseInterpInit") &&
         call.require(!script->isRunning(), "the script is in the middle of a statement");
}

}  // namespace

jseContext jseInterpInit(jseContext jsecontext, const jsechar* sourceFile,
                         const jsechar* sourceText, const void* pretokenizedBuffer,
                         jseNewContextSettings settings, jseInterpretMethod howToInterpret,
                         jseContext localVarContext, jseVariable* returnVar) {
  const ApiCall call(jsecontext, __func__);
  if (returnVar != nullptr) {
    *returnVar = nullptr;
  }
  Script script = Script::of(sourceFile, sourceText, pretokenizedBuffer);
  script.settings = settings;
  script.method = howToInterpret;
  if (!canStep(call) || !prepareScript(call, script, localVarContext)) {
    return nullptr;
  }
  Outcome failure = {false, Value::hole()};
  const SteppedScript* stepped = SteppedScript::start(call.host(), script, failure);
  if (returnVar != nullptr) {
    *returnVar = call.create(failure.value, Lifetime::Owned);
  }
  return stepped != nullptr ? stepped->link() : nullptr;
}

jseContext jseInterpExec(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  SteppedScript* script = canStep(call) ? call.link().script : nullptr;
  if (!canStep(call) || !isStopped(call, script)) {
    return nullptr;
  }
  if (script->isPaused()) {
    script->runStatement();
  }
  return script->isPaused() ? script->link() : nullptr;
}

jseVariable jseInterpTerm(jseContext jsecontext, jsebool trapErrors) {
  const ApiCall call(jsecontext, __func__);
  if (!canStep(call)) {
    return nullptr;
  }
  SteppedScript* script =
      call.link().script != nullptr ? call.link().script : SteppedScript::latestOf(call.host());
  return isStopped(call, script) ? call.create(script->end(trapErrors != False), Lifetime::Owned)
                                 : nullptr;
}
