// Characters, lines and keys, from the console or a file.

#include "runtime/core/string_builder.h"
#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/console.h"
#include "runtime/dialects/scriptease/libs/clib/encoding.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"
#include "runtime/dialects/scriptease/libs/clib/text_source.h"
#include "support/utf8.h"

namespace jse::libs::clib {
namespace {

// A number below 256 is a byte, as fgetc gives it. Any other character is written as text.
Value putCharacter(Context& cx, Stream& stream, Value given) {
  const Value value = given.isNumber() ? given : Value(toString(cx, given));
  std::array<char, 4> room{};
  char32_t character = 0;
  if (value.isNumber()) {
    const int32_t code = toInt32(cx, value);
    character = static_cast<char32_t>(code < 0 ? code & 0xFF : code);
  } else if (uint32_t start = 0; value.asString()->length() != 0) {
    character = takeCodePoint(value.asString()->view(cx), start);
  }
  const bool isByte = value.isNumber() && character >= 0x80 && character <= 0xFF;
  const std::string_view bytes =
      encodeCharacter(isByte ? escapeByte(static_cast<uint8_t>(character)) : character, room);
  return stream.write(cx, bytes) ? Value::uint32(character) : Value::int32(EOF);
}

Value putToOutput(Context& cx, const Arguments& args) {
  return putCharacter(cx, standardStream(cx, Standard::Output), args[0]);
}

Value putToFile(Context& cx, const Arguments& args) {
  return putCharacter(cx, streamArgument(cx, args, 1), args[0]);
}

Value putText(Context& cx, Stream& stream, String* text) {
  return stream.writeText(cx, text->view(cx)) ? Value::uint32(text->length()) : Value::int32(EOF);
}

Value putLine(Context& cx, const Arguments& args) {
  String* text = toCString(cx, args[0]);
  return putText(cx, standardStream(cx, Standard::Output),
                 String::concat(cx, text, String::fromUnit(cx, '\n')));
}

Value putTextToFile(Context& cx, const Arguments& args) {
  String* text = toCString(cx, args[0]);
  return putText(cx, streamArgument(cx, args, 1), text);
}

Value getFromInput(Context& cx, const Arguments& /*args*/) {
  return Value::int32(standardStream(cx, Standard::Input).readByte(cx));
}

Value getFromFile(Context& cx, const Arguments& args) {
  return Value::int32(streamArgument(cx, args, 0).readByte(cx));
}

Value unget(Context& cx, const Arguments& args) {
  const int32_t character = characterArgument(cx, args, 0);
  Stream& stream = streamArgument(cx, args, 1);
  return Value::int32(character == EOF ? EOF
                                       : stream.unreadByte(cx, static_cast<uint8_t>(character)));
}

enum class Newline : uint8_t { Keep, Drop };

// Null if the input has ended.
Value readLine(Context& cx, Stream& stream, uint32_t longest, Newline newline) {
  TextSource source(cx, stream);
  source.limitTo(longest);
  StringBuilder line(cx);
  char32_t character = source.take();
  if (character == TextSource::kEnd && longest != 0) {
    return Value::null();
  }
  for (; character != TextSource::kEnd && character != '\n'; character = source.take()) {
    line.appendCodePoint(character);
  }
  if (character == '\n' && newline == Newline::Keep) {
    line.append('\n');
  }
  return line.finish();
}

// ([&line])
Value getLine(Context& cx, const Arguments& args) {
  const Value line =
      readLine(cx, standardStream(cx, Standard::Input), TextSource::kNoLimit, Newline::Drop);
  if (line.isString()) {
    assignText(cx, args[0], line.asString());
  }
  return line;
}

// ([longest,] file)
Value getLineFromFile(Context& cx, const Arguments& args) {
  const bool hasLimit = args.count() > 1;
  const uint32_t longest = hasLimit ? countArgument(cx, args, 0) : TextSource::kNoLimit;
  return readLine(cx, streamArgument(cx, args, hasLimit ? 1 : 0), longest, Newline::Keep);
}

enum class Echo : uint8_t { Off, On };

// What scanf has put back comes before any new key.
Value getKey(Context& cx, const Arguments& args) {
  Stream& input = standardStream(cx, Standard::Input);
  const int key = input.unread.empty() ? readKey(cx) : input.readByte(cx);
  if (key != EOF && args.variant<Echo>() == Echo::On) {
    const auto byte = static_cast<char>(key);
    writeConsole(cx, jseConsoleOutput, {&byte, 1});
    flushConsole();
  }
  return Value::int32(key);
}

Value hasKey(Context& cx, const Arguments& /*args*/) {
  return Value::boolean(!standardStream(cx, Standard::Input).unread.empty() || isKeyWaiting(cx));
}

constexpr std::array kAllTextIoFunctions = {
    secure("putchar", putToOutput, 1),     insecure("fputc", putToFile, 2),
    insecure("putc", putToFile, 2),        secure("puts", putLine, 1),
    insecure("fputs", putTextToFile, 2),   secure("getchar", getFromInput, 0),
    insecure("fgetc", getFromFile, 1),     insecure("getc", getFromFile, 1),
    insecure("ungetc", unget, 2),          secure("gets", getLine, 0).byReference(0),
    insecure("fgets", getLineFromFile, 1), secure("getch", getKey, 0, Echo::Off),
    secure("getche", getKey, 0, Echo::On), secure("kbhit", hasKey, 0),
};
constexpr auto kTextIoFunctions = builtIn("CLIB", kAllTextIoFunctions);

}  // namespace

Functions textFunctions() {
  return kTextIoFunctions.span();
}

}  // namespace jse::libs::clib
