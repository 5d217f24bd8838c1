#include "tools/common/console.h"

#include <array>

#include "runtime/core/conversions.h"
#include "runtime/core/function.h"
#include "runtime/core/properties.h"
#include "runtime/core/string_builder.h"
#include "runtime/embed.h"
#include "tools/common/output.h"

namespace jse::tools {
namespace {

enum class Stream : uint8_t { Output, Error };

Value printLine(Context& cx, const Arguments& args) {
  StringBuilder line(cx);
  for (uint32_t i = 0; i < args.count(); i++) {
    if (i > 0) {
      line.append(' ');
    }
    line.append(toString(cx, args[i]));
  }
  line.append('\n');
  const std::string_view text = line.finish()->toUtf8(cx);
  if (args.variant<Stream>() == Stream::Output) {
    writeOutput(text);
  } else {
    writeError(text);
  }
  return Value::undefined();
}

constexpr std::array kGlobalFunctions = {builtin::method("print", printLine, 0, Stream::Output)};

constexpr std::array kConsoleFunctions = {
    builtin::method("log", printLine, 0, Stream::Output),
    builtin::method("info", printLine, 0, Stream::Output),
    builtin::method("warn", printLine, 0, Stream::Error),
    builtin::method("error", printLine, 0, Stream::Error),
};

}  // namespace

void defineConsole(Context& cx, Object* global) {
  defineProperties(cx, global, kGlobalFunctions);
  Object* console = Object::make(cx);
  defineProperties(cx, console, kConsoleFunctions);
  defineValue(cx, global, PropertyKey::fromText(cx, "console"), console, kHiddenAttributes);
}

}  // namespace jse::tools
