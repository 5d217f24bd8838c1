// Screen always writes to the console, wherever stdout has been reopened.

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>

#include "runtime/core/string_builder.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/console.h"
#include "runtime/dialects/scriptease/libs/clib/encoding.h"
#include "runtime/dialects/scriptease/libs/library_parts.h"

namespace jse::libs {
namespace {

using namespace clib;

enum class LineEnd : uint8_t { None, Newline };

// With the numbers that a terminal knows them by.
enum class Layer : uint8_t { Foreground = 38, Background = 48 };

Value writeValues(Context& cx, const Arguments& args) {
  StringBuilder text(cx);
  for (const Value value : args.from(0)) {
    const Buffer* buffer = as<Buffer>(value);
    text.append(buffer != nullptr ? decodeText(cx, asChars(buffer->bytes())) : toString(cx, value));
  }
  if (args.variant<LineEnd>() == LineEnd::Newline) {
    text.append('\n');
  }
  writeConsole(cx, jseConsoleOutput, encodeText(cx, text.view()));
  return Value::undefined();
}

// A control sequence of ECMA-48. Output that goes to a file or a pipe gets none.
void control(Context& cx, std::initializer_list<double> parameters, char command) {
  StringBuilder sequence(cx);
  const char* before = "\x1B[";
  for (const double parameter : parameters) {
    sequence.append(std::exchange(before, ";"));
    sequence.appendNumber(parameter);
  }
  sequence.append(static_cast<char16_t>(command));
  if (isatty(STDOUT_FILENO) != 0) {
    writeConsole(cx, jseConsoleOutput, encodeText(cx, sequence.view()));
    flushConsole();
  }
}

double toAtMost(Context& cx, Value value, double largest) {
  return std::clamp(toInteger(cx, value), 0.0, largest);
}

Value clear(Context& cx, const Arguments& /*args*/) {
  control(cx, {2}, 'J');
  control(cx, {1, 1}, 'H');
  return Value::undefined();
}

// (column, row) or ({col, row}), from zero.
Value moveCursor(Context& cx, const Arguments& args) {
  Object* place = args[0].isObject() ? args[0].asObject() : nullptr;
  const double column =
      toAtMost(cx, place != nullptr ? getMember(cx, place, "col") : args[0], INT16_MAX);
  const double row =
      toAtMost(cx, place != nullptr ? getMember(cx, place, "row") : args[1], INT16_MAX);
  control(cx, {row + 1, column + 1}, 'H');
  return Value::undefined();
}

// (red, green, blue), or nothing for the terminal's own colour.
Value setColour(Context& cx, const Arguments& args) {
  const auto layer = static_cast<double>(args.variant<Layer>());
  if (args.count() == 0) {
    control(cx, {layer + 1}, 'm');
  } else {
    const auto part = [&](uint32_t index) { return toAtMost(cx, args[index], UINT8_MAX); };
    control(cx, {layer, 2, part(0), part(1), part(2)}, 'm');
  }
  return Value::undefined();
}

Value measure(Context& cx, const Arguments& /*args*/) {
  winsize size{};
  if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0) {
    size.ws_col = 80;
    size.ws_row = 25;
  }
  Object* result = Object::make(cx);
  setMember(cx, result, "col", Value::int32(size.ws_col));
  setMember(cx, result, "row", Value::int32(size.ws_row));
  return result;
}

constexpr std::array kAllScreenFunctions = {
    secure("write", writeValues, 0, LineEnd::None),
    secure("writeln", writeValues, 0, LineEnd::Newline),
    secure("clear", clear, 0),
    secure("cursor", moveCursor, 1),
    secure("setForeground", setColour, 0, Layer::Foreground),
    secure("setBackground", setColour, 0, Layer::Background),
    secure("size", measure, 0),
};
constexpr auto kScreenFunctions = builtIn("SCREEN", kAllScreenFunctions);

}  // namespace

void installScreen(Context& cx, Object* global, const Selection& chosen) {
  addToLibrary(cx, global, "Screen", kScreenFunctions.span(), chosen);
}

}  // namespace jse::libs
