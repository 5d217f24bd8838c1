// SElib.spawn.

#include <unistd.h>

#include "runtime/api/byte_buffer.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/core/array_span.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/libs/clib/state.h"
#include "runtime/dialects/scriptease/libs/selib/child_script.h"
#include "runtime/dialects/scriptease/libs/selib/parts.h"
#include "runtime/dialects/scriptease/libs/services/services.h"

namespace jse::libs {
namespace {

using Words = HeapVector<char*>;

// At the start of a block, so that a pointer in the heap keeps it alive.
void addWord(Context& cx, Words& words, std::string_view text) {
  words.push(cx.heap, const_cast<char*>(api::joinText(cx, {text}).data()));
}

// It may have arguments after the program's name, unless all of it names a file.
void addCommand(Context& cx, Words& words, const char* command) {
  if (access(command, F_OK) == 0) {
    addWord(cx, words, command);
    return;
  }
  std::string_view rest = command;
  while (String* word = api::takeWord(cx, rest)) {
    addWord(cx, words, word->toUtf8(cx));
  }
}

// An array stands for its elements; but not under a security manager, where systemText refuses it.
void addArgument(Context& cx, Words& words, Value argument) {
  const bool isList = argument.isObject() && as<Buffer>(argument) == nullptr &&
                      as<Wrapper>(argument) == nullptr && currentSecurity(cx) == nullptr;
  const int64_t length = isList ? arraySpanOf(cx, argument).length : 0;
  if (length == 0 && (!isList || as<Array>(argument) == nullptr)) {
    addWord(cx, words, systemText(cx, argument));
  }
  for (int64_t i = 0; i < length; i++) {
    cx.checkInterrupt();
    addWord(cx, words, systemText(cx, getProperty(cx, argument, keyOfIndex(cx, i))));
  }
}

Value spawnScript(Context& cx, std::span<char* const> words) {
  api::Script script = api::Script::of(words.front(), nullptr, nullptr);
  script.argumentList = words.subspan(1);
  script.addArguments = api::Script::addListed;
  script.settings = kChildsOwn;
  script.method = JSE_INTERPRET_CALL_MAIN | JSE_INTERPRET_NO_INHERIT;
  const Value result = runChild(cx, script, words.front());
  return result.isNumber() ? result : Value::int32(0);
}

Value spawn(Context& cx, const Arguments& args) {
  const jseSpawnMode mode = args[0].isNumber() ? toInt32(cx, args[0]) : -1;
  if (mode != jseSpawnWait && mode != jseSpawnNoWait && mode != jseSpawnOverlay) {
    throwTypeError(cx, "spawn: % is not P_WAIT, P_NOWAIT or P_OVERLAY", args[0]);
  }
  Words words;
  addCommand(cx, words, systemText(cx, args[1]));
  if (words.empty()) {
    throwTypeError(cx, "spawn: the program's name is empty");
  }
  for (const Value argument : args.from(2)) {
    addArgument(cx, words, argument);
  }
  const auto service = servicesOf(cx).Spawn;
  if (service == nullptr) {
    return Value::int32(-1);
  }
  if (options::kMultipleGlobals && mode == jseSpawnWait && namesScript(words[0]) &&
      access(words[0], R_OK) == 0) {
    return spawnScript(cx, words.span());
  }
  words.push(cx.heap, nullptr);
  slong result = -1;
  callService(cx, "Spawn",
              [&](jseContext context) { result = service(context, mode, words.begin()); });
  cx.checkInterrupt();
  return Value::number(static_cast<double>(clib::noteFailure(cx, result)));
}

constexpr auto kSpawnFunctions = builtIn("SELIB", std::array{insecure("spawn", spawn, 2)});

constexpr auto kSpawnConstants = std::to_array<NamedNumber>({
    {"P_WAIT", jseSpawnWait},
    {"P_SWAP", jseSpawnWait},
    {"P_NOWAIT", jseSpawnNoWait},
    {"P_OVERLAY", jseSpawnOverlay},
});

}  // namespace

void addSpawn(Context& cx, Object* global, const Selection& chosen) {
  if (addToLibrary(cx, global, "SElib", kSpawnFunctions.span(), chosen)) {
    addConstants(cx, global, kSpawnConstants);
  }
}

}  // namespace jse::libs
