// SEE's inputs, and compiling what they give.

#include <algorithm>
#include <string>

#include "compat/see/bridge.h"
#include "compiler/source/decoding.h"
#include "runtime/core/conversions.h"
#include "runtime/embed.h"
#include "runtime/vm/source_compiler.h"
#include "support/utf8.h"

using namespace jse;
using namespace jse::see;

namespace {

constexpr int kHighestFirstLine = 10'000'000;

struct Utf8Input {
  SEE_input input;
  const char* bytes;
  size_t size;
  size_t position;
  FILE* file;
};

SEE_unicode_t takeNext(SEE_input* input) {
  auto& self = *reinterpret_cast<Utf8Input*>(input);
  std::string_view rest(self.bytes + self.position, self.size - self.position);
  input->eof = rest.empty() ? 1 : 0;
  const char32_t next = rest.empty() ? 0 : takeUtf8(rest);
  self.position = self.size - rest.size();
  return std::exchange(input->lookahead, next != kInvalidCodePoint ? next : SEE_INPUT_BADCHAR);
}

void closeFile(SEE_input* input) {
  if (FILE* file = std::exchange(reinterpret_cast<Utf8Input*>(input)->file, nullptr)) {
    std::fclose(file);
  }
}

constexpr SEE_inputclass kUtf8Class = {takeNext, closeFile};

SEE_input* makeInput(SEE_interpreter* interp, std::string_view bytes, const char* name,
                     FILE* file) {
  char* copy = SEE_NEW_ARRAY(interp, char, bytes.size());
  std::ranges::copy(bytes, copy);
  Utf8Input* made = SEE_NEW(interp, Utf8Input);
  *made = {{&kUtf8Class, 0, 0, SEE_string_sprintf(interp, "%s", name), 1, interp},
           copy,
           bytes.size(),
           0,
           file};
  takeNext(&made->input);
  return &made->input;
}

// In the collected heap, so that nothing is left to release. A fault ends it as a byte that is no
// UTF-8.
std::optional<std::string_view> readDecoded(FILE* file, const char* encoding) noexcept {
  std::string bytes;
  std::array<char, BUFSIZ> block{};
  while (const size_t count = std::fread(block.data(), 1, block.size(), file)) {
    bytes.append(block.data(), count);
  }
  const compiler::DecodedFile decoded =
      compiler::decodeFile(bytes, encoding != nullptr ? encoding : "");
  boehm::joinThread();
  auto* copy = static_cast<char*>(GC_malloc_atomic(decoded.text.size() + 1));
  if (copy == nullptr || std::ferror(file) != 0) {
    return std::nullopt;
  }
  *std::ranges::copy(decoded.text, copy).out = '\xFF';
  return std::string_view(copy, decoded.text.size() + (decoded.fault.empty() ? 0 : 1));
}

// All of it is read before the engine is entered, since an input may throw.
SEE_string* drain(SEE_interpreter* interp, SEE_input* input, int firstLine) {
  SEE_string* text = SEE_string_new(interp, 0);
  for (int line = 1; line < std::min(firstLine, kHighestFirstLine); line++) {
    SEE_string_addch(text, '\n');
  }
  while (input != nullptr && input->eof == 0) {
    const SEE_unicode_t c = SEE_INPUT_NEXT(input);
    if (c > kMaxCodePoint) {
      SEE_error_throw(interp, interp->SyntaxError,
                      "Line %td of the input is not valid in its encoding",
                      std::ranges::count(unitsOf(text), '\n') + 1);
    }
    std::array<char16_t, 2> units{};
    for (const char16_t unit : std::span(units).first(encodeUtf16(c, units))) {
      SEE_string_addch(text, unit);
    }
  }
  return text;
}

Value evaluate(Context& cx, String* source, String* name) {
  cx.checkNativeStack();
  const SourceCompiler::Result result =
      requireCompiler(cx).compile({.kind = SourceCompiler::Request::Kind::Script,
                                   .source = source->toUtf8(cx),
                                   .fileName = name->toUtf8(cx),
                                   .storesPath = true});
  if (result.isOutOfStack) {
    throwStackOverflow(cx);
  }
  if (result.tokens.empty()) {
    throwError(cx, ErrorType::Syntax, "%:%: %",
               {name, Value::uint32(result.errorLine), String::fromUtf8(cx, result.message)});
  }
  return runTokens(cx, result.tokens, TokenStorage::Copy);
}

}  // namespace

SEE_input* SEE_input_file(SEE_interpreter* interp, FILE* file, const char* filename,
                          const char* encoding) {
  const char* name = filename != nullptr ? filename : "<file>";
  const bool isKnown = encoding == nullptr || compiler::isKnownEncoding(encoding);
  if (!isKnown) {
    SEE_error_throw(interp, interp->RangeError, "The encoding %s is unknown", encoding);
  }
  const std::optional<std::string_view> bytes =
      file != nullptr ? readDecoded(file, encoding) : std::nullopt;
  if (!bytes) {
    SEE_error_throw_sys(interp, interp->Error, "Cannot read %s", name);
  }
  return makeInput(interp, *bytes, name, file);
}

SEE_input* SEE_input_utf8(SEE_interpreter* interp, const char* text) {
  return makeInput(interp, text, "<string>", nullptr);
}

SEE_input* SEE_input_string(SEE_interpreter* interp, const SEE_string* s) {
  const std::string_view bytes = inEngine(
      interp, [&](Context& cx) { return toEngine(cx, s)->toUtf8(cx, String::Surrogates::Keep); });
  return makeInput(interp, bytes, "<string>", nullptr);
}

void SEE_Global_eval(SEE_interpreter* interp, SEE_input* input, SEE_value* res) {
  const SEE_string* source = drain(interp, input, input->first_lineno);
  const Value result = inEngine(interp, [&](Context& cx) {
    return evaluate(
        cx, toEngine(cx, source),
        input->filename != nullptr ? toEngine(cx, input->filename) : String::make(cx, "<input>"));
  });
  if (res != nullptr) {
    *res = toHost(interp, result);
  }
}

SEE_object* SEE_Function_new(SEE_interpreter* interp, SEE_string* name, SEE_input* parameterInput,
                             SEE_input* bodyInput) {
  const SEE_string* parameters = drain(interp, parameterInput, 1);
  const SEE_string* body = drain(interp, bodyInput, 1);
  return toHost(interp, inEngine(interp, [&](Context& cx) {
                  Object* function =
                      makeFunction(cx, toEngine(cx, parameters), toEngine(cx, body)).asObject();
                  if (name != nullptr) {
                    defineValue(cx, function, names::name(), toEngine(cx, name),
                                Attribute::Configurable);
                  }
                  return function;
                }));
}
