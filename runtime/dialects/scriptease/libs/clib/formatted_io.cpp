// The families of printf and scanf.

#include "runtime/dialects/scriptease/libs/clib/argument_lists.h"
#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/format.h"
#include "runtime/dialects/scriptease/libs/clib/scan.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"

namespace jse::libs::clib {
namespace {

// What follows the format.
enum class Rest : uint8_t { Spread, InList };

std::span<const Value> valuesAfter(Context& cx, const Arguments& args, uint32_t formatIndex) {
  return args.variant<Rest>() == Rest::InList ? listArgument(cx, args, formatIndex + 1)
                                              : args.from(formatIndex + 1);
}

String* formatAt(Context& cx, const Arguments& args, uint32_t formatIndex) {
  String* format = cStringArgument(cx, args, formatIndex);
  return formatText(cx, format, valuesAfter(cx, args, formatIndex));
}

Value print(Context& cx, Stream& stream, String* text) {
  return stream.writeText(cx, text->view(cx)) ? Value::uint32(text->length()) : Value::int32(EOF);
}

Value printToOutput(Context& cx, const Arguments& args) {
  return print(cx, standardStream(cx, Standard::Output), formatAt(cx, args, 0));
}

Value printToFile(Context& cx, const Arguments& args) {
  String* text = formatAt(cx, args, 1);
  return print(cx, streamArgument(cx, args, 0), text);
}

Value printToVariable(Context& cx, const Arguments& args) {
  String* text = formatAt(cx, args, 1);
  if (!assignText(cx, args[0], text)) {
    throwNotVariable(cx, args, args[0]);
  }
  return Value::uint32(text->length());
}

Value printToResult(Context& cx, const Arguments& args) {
  return formatAt(cx, args, 0);
}

Value scan(Context& cx, const Arguments& args, TextSource source, uint32_t formatIndex) {
  String* format = cStringArgument(cx, args, formatIndex);
  return Value::int32(scanText(cx, args, source, format, valuesAfter(cx, args, formatIndex)));
}

Value scanInput(Context& cx, const Arguments& args) {
  return scan(cx, args, {cx, standardStream(cx, Standard::Input)}, 0);
}

Value scanFile(Context& cx, const Arguments& args) {
  return scan(cx, args, {cx, streamArgument(cx, args, 0)}, 1);
}

Value scanFromString(Context& cx, const Arguments& args) {
  return scan(cx, args, {cx, cStringArgument(cx, args, 0)->view(cx)}, 1);
}

constexpr std::array kAllFormattedIoFunctions = {
    secure("printf", printToOutput, 1),
    secure("vprintf", printToOutput, 2, Rest::InList),
    insecure("fprintf", printToFile, 2),
    insecure("vfprintf", printToFile, 3, Rest::InList),
    secure("sprintf", printToVariable, 2).byReference(0),
    secure("vsprintf", printToVariable, 3, Rest::InList).byReference(0),
    secure("rsprintf", printToResult, 1),
    secure("rvsprintf", printToResult, 2, Rest::InList),
    secure("scanf", scanInput, 1).byReferenceFrom(1),
    secure("vscanf", scanInput, 2, Rest::InList),
    insecure("fscanf", scanFile, 2).byReferenceFrom(2),
    insecure("vfscanf", scanFile, 3, Rest::InList),
    secure("sscanf", scanFromString, 2).byReferenceFrom(2),
    secure("vsscanf", scanFromString, 3, Rest::InList),
};
constexpr auto kFormattedIoFunctions = builtIn("CLIB", kAllFormattedIoFunctions);

}  // namespace

Functions formattedFunctions() {
  return kFormattedIoFunctions.span();
}

}  // namespace jse::libs::clib
