#include "runtime/api/script.h"

#include "runtime/api/script_security.h"
#include "runtime/api/source.h"
#include "runtime/core/properties.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/vm/variables.h"
#include "runtime/embed.h"
#include "runtime/vm/program.h"
#include "runtime/vm/running_code.h"

namespace jse::api {
namespace {

// As many bytes as the header claims. Of anything but tokens, only enough to be refused.
tokfmt::Bytes claimedBytes(const uint8_t* start) {
  for (size_t i = 0; i < tokfmt::kMagic.size(); i++) {
    if (start[i] != tokfmt::kMagic[i]) {
      return {start, i + 1};
    }
  }
  return {start, std::max<size_t>(tokfmt::load<uint32_t>(start + tokfmt::kLengthOffset),
                                  tokfmt::kHeaderSize)};
}

void verify(Context& cx, tokfmt::Bytes tokens) {
  if (const std::optional<tokfmt::Refusal> refusal = verifyTokens(cx, tokens)) {
    throwError(cx, ErrorType::Error, "The tokens were refused: %",
               {String::fromUtf8(cx, refusal->message.data())});
  }
}

Unit* loadVerified(Context& cx, const Script& script) {
  const bool isInPlace = script.has(JSE_INTERPRET_IN_PLACE);
  return Unit::load(cx, script.tokens, isInPlace ? TokenStorage::InPlace : TokenStorage::Copy);
}

Unit* loadTokens(Context& cx, const Script& script) {
  verify(cx, script.tokens);
  return loadVerified(cx, script);
}

Unit* loadSource(Context& cx, const Script& script, Source source) {
  source.localFrame = script.localFrame;
  return Unit::load(cx, compileSource(cx, source), TokenStorage::Copy);
}

Unit* loadText(Context& cx, const Script& script) {
  return loadSource(cx, script, {.text = script.text});
}

Unit* loadFile(Context& cx, const Script& script) {
  const Source source = readSource(cx, script.file);
  const tokfmt::Bytes bytes(reinterpret_cast<const uint8_t*>(source.text.data()),
                            source.text.size());
  if (!tokfmt::hasMagic(bytes)) {
    return loadSource(cx, script, source);
  }
  verify(cx, bytes);
  return Unit::load(cx, bytes, TokenStorage::Copy);
}

bool isBlank(char c) {
  return c == ' ' || c == '\t';
}

void addWords(Context& cx, const Script& script, Array& argv) {
  std::string_view rest = script.argumentText;
  while (String* word = takeWord(cx, rest)) {
    argv.push(cx, word);
  }
}

Object* ownMainOf(Context& cx, Object* global) {
  const auto main = getOwnProperty(cx, global, PropertyKey::fromText(cx, "main"));
  return main && !main->isAccessor() && isCallable(main->value) ? main->value.asObject() : nullptr;
}

// Null if there is none.
const char* faultOf(const Script& script) {
  constexpr jseInterpretMethod kMethods =
      JSE_INTERPRET_CALL_MAIN | JSE_INTERPRET_TRAP_ERRORS | JSE_INTERPRET_IN_PLACE |
      JSE_INTERPRET_LOAD | (options::kMultipleGlobals ? JSE_INTERPRET_NO_INHERIT : 0);
  constexpr jseNewContextSettings kSettings =
      options::kMultipleGlobals ? jseAllNew : jseNewSecurity;
  if (script.load == nullptr) {
    return "the script is NULL";
  }
  return (script.settings & ~kSettings) != 0 || script.has(~kMethods)
             ? "a flag is unknown, or needs JSE_MULTIPLE_GLOBAL"
             : nullptr;
}

}  // namespace

String* takeWord(Context& cx, std::string_view& text) {
  while (!text.empty() && isBlank(text.front())) {
    text.remove_prefix(1);
  }
  if (text.empty()) {
    return nullptr;
  }
  ByteBuffer word;
  bool isQuoted = false;
  for (; !text.empty() && (isQuoted || !isBlank(text.front())); text.remove_prefix(1)) {
    if (text.front() == '"') {
      isQuoted = !isQuoted;
    } else {
      word.append(cx, {&text.front(), 1});
    }
  }
  return String::fromUtf8(cx, word.view());
}

Script Script::of(const char* file, const char* text, const void* tokens) {
  if (tokens == nullptr && file == nullptr) {
    return {.load = text != nullptr ? loadText : nullptr, .text = text};
  }
  Script script = tokens != nullptr ? ofTokens(claimedBytes(static_cast<const uint8_t*>(tokens)))
                                    : Script{.load = loadFile};
  script.file = file;
  script.addArguments = text != nullptr ? addWords : nullptr;
  script.argumentText = text;
  return script;
}

void Script::addListed(Context& cx, const Script& script, Array& argv) {
  for (const char* argument : script.argumentList) {
    argv.push(cx, String::fromUtf8(cx, argument));
  }
}

Script Script::ofTokens(tokfmt::Bytes tokens) {
  return {.load = tokens.data() != nullptr ? loadTokens : nullptr, .tokens = tokens};
}

Script Script::ofVerified(tokfmt::Bytes tokens) {
  return {.load = loadVerified, .tokens = tokens, .addArguments = addListed};
}

void ScriptRun::load(const Script& script) {
  Context& cx = host_.cx;
  origin_.globals = script.globals;
  if (options::kSecurity) {
    origin_.security = securityFor(host_, script);
  }
  const bool inherits = !script.has(JSE_INTERPRET_NO_INHERIT);
  if (options::kMultipleGlobals && ((script.settings & ~jseNewSecurity) != 0 || !inherits)) {
    scope_ = cx.heap.make<ScriptScope>(host_, script.settings, inherits);
    scope_->begin(script.globals);
    origin_.globals = scope_->globals();
  }
  cx.allowHostReserve();
  Unit* unit = script.load(cx, script);
  unit->origin = origin_;
  thisValue_ = origin_.globalObject(cx);
  if (script.has(JSE_INTERPRET_CALL_MAIN)) {
    prepareForMain(script);
  }
  if (const Frame* frame = script.localFrame; options::kScriptEase && frame != nullptr) {
    thisValue_ = frame->thisValue().isObject() ? frame->thisValue() : thisValue_;
    topLevel_ = dialect::instantiateInFrame(cx, *unit, *frame, scriptease::scopeAt(*frame).scope);
  } else {
    topLevel_ = instantiateProgram(cx, *unit, ProgramKind::Script);
  }
  cx.allowHostReserve(false);
}

void ScriptRun::prepareForMain(const Script& script) {
  Context& cx = host_.cx;
  Object* global = origin_.globalObject(cx);
  earlierMain_ = ownMainOf(cx, global);
  argv_ = Array::make(cx);
  argv_->push(cx, String::fromUtf8(cx, script.file != nullptr ? script.file : ""));
  if (script.addArguments != nullptr) {
    script.addArguments(cx, script, *argv_);
  }
  if (options::kScriptEase) {
    for (const auto& [name, value] :
         {std::pair("_argc", mainArguments()[0]), std::pair("_argv", mainArguments()[1])}) {
      defineProperty(cx, global, keyOf(cx, name),
                     PropertyDescriptor::data(value, kHiddenAttributes), OnFailure::ReturnFalse);
    }
  }
}

Object* ScriptRun::findMain() const {
  Object* main = argv_ != nullptr ? ownMainOf(host_.cx, origin_.globalObject(host_.cx)) : nullptr;
  return main != earlierMain_ ? main : nullptr;
}

Value ScriptRun::finish() {
  Context& cx = host_.cx;
  Value result = Value::undefined();
  runUnder(cx, origin_.security, [&] {
    result = call(cx, topLevel_, thisValue_);
    if (Object* main = findMain()) {
      result = call(cx, main, origin_.globalObject(cx), mainArguments());
    }
  });
  return result;
}

void ScriptRun::enterOrLeave() {
  if (options::kMultipleGlobals && scope_ != nullptr) {
    scope_->enterOrLeave();
  }
}

void ScriptRun::end() {
  if (options::kMultipleGlobals && scope_ != nullptr) {
    scope_->end();
  }
}

bool prepareScript(const ApiCall& call, Script& script, jseContext localVarContext) {
  const char* fault = faultOf(script);
  if (!call.checkParameters() || !call.require(fault == nullptr, fault)) {
    return false;
  }
  script.globals = call.globals().globals;
  if (localVarContext == nullptr || script.has(JSE_INTERPRET_NO_INHERIT)) {
    return true;
  }
  const ContextLink* local = ApiCall::liveLink(localVarContext);
  if (!call.require(local != nullptr && local->host == &call.host(),
                    "localVarContext is not of this context")) {
    return false;
  }
  const ApiCall there(localVarContext, "jseInterpret");
  script.localFrame = scriptFrameFrom(there.frame());
  script.globals = there.globals().globals;
  return true;
}

Outcome runScript(HostState& host, const Script& script) {
  const bool trapsErrors = script.has(JSE_INTERPRET_TRAP_ERRORS);
  ScriptRun run(host);
  Outcome outcome = {true, Value::hole()};
  startAfresh(host);
  forgetDeadCalls(host.cx);
  const auto loadAndFinish = [&] {
    run.load(script);
    outcome.value = run.finish();
  };
  bool isPrinted = false;
  if (!attemptScript(host, trapsErrors, loadAndFinish, &isPrinted)) {
    outcome = outcomeOfThrow(host, trapsErrors, isPrinted);
  }
  // Its at-exit functions start with none.
  const uint8_t quitFlag = host.quitFlag;
  run.end();
  if (options::kHostControl && quitFlag != 0) {
    host.quitFlag = quitFlag;
  }
  forgetDeadCalls(host.cx);
  return outcome;
}

}  // namespace jse::api
