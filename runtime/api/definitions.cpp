// How a context compiles: its dialect, and the names that the preprocessor replaces.

#include <algorithm>
#include <cmath>
#include <ranges>

#include "runtime/api/api_call.h"
#include "runtime/api/source.h"
#include "runtime/core/conversions.h"
#include "support/ascii.h"

using namespace jse;
using namespace jse::api;

namespace {

bool isName(const char* text) {
  const auto isNamePart = [](char c) {
    return isAsciiLetter(c) || isAsciiDigit(c) || c == '_' || c == '$' ||
           static_cast<unsigned char>(c) >= 0x80;
  };
  return text != nullptr && *text != '\0' && !isAsciiDigit(*text) &&
         std::ranges::all_of(std::string_view(text), isNamePart);
}

// `replacement` may throw.
template <typename Replacement>
void predefine(const ApiCall& call, const char* name, const Replacement& replacement) {
  if (call.require(options::kDefine, "it needs JSE_DEFINE") &&
      call.require(isName(name), "what is to be replaced is not a name")) {
    call.run([&] { addDefinition(call.host(), {name, replacement(), /*isPredefined=*/true}); });
  }
}

// Whether it starts with two words, neither of which is a keyword that could join them.
bool isProse(std::string_view text) {
  constexpr std::string_view kKeywords =
      "break case cfunction const continue delete do else function goto in instanceof let new"
      " return throw typeof var void";
  const auto isWordPart = [](char c) { return isAsciiLetter(c) || isAsciiDigit(c); };
  for (const bool isFirst : {true, false}) {
    const std::string_view word(text.begin(), std::ranges::find_if_not(text, isWordPart));
    const auto isThisWord = [&](auto keyword) { return std::ranges::equal(keyword, word); };
    text.remove_prefix(word.size());
    if (word.empty() || (isFirst && !text.starts_with(' ')) ||
        std::ranges::any_of(std::views::split(kKeywords, ' '), isThisWord)) {
      return false;
    }
    text.remove_prefix(isFirst ? 1 : 0);
  }
  return true;
}

std::string_view asLiteral(Context& cx, std::string_view text) {
  ByteBuffer literal;
  literal.append(cx, "\"");
  for (const char& c : text) {
    literal.append(cx, c == '"' || c == '\\' || c == '\n' || c == '\r' ? "\\" : "");
    literal.append(cx, c == '\n' ? "n" : c == '\r' ? "r" : std::string_view(&c, 1));
  }
  literal.append(cx, "\"");
  return literal.view();
}

// In brackets if it is negative, so that `1-NAME` is not a decrement.
std::string_view asOperand(Context& cx, double number) {
  ByteBuffer text;
  text.append(cx, std::signbit(number) ? "(-" : "");
  text.append(cx, toString(cx, Value::number(std::fabs(number)))->toUtf8(cx));
  text.append(cx, std::signbit(number) ? ")" : "");
  return text.view();
}

}  // namespace

void jseSetDialect(jseContext jsecontext, jseDialect dialect) {
  const ApiCall call(jsecontext, __func__);
  if (call.require(dialect >= jseDialectDefault &&
                       dialect <= (options::kCmm ? jseDialectCmm : jseDialectScriptEase),
                   "unknown dialect") &&
      call.require(options::kScriptEase || dialect != jseDialectScriptEase,
                   "it needs JSE_SCRIPTEASE")) {
    call.host().dialect = static_cast<uint8_t>(dialect);
  }
}

void jsePreDefineLong(jseContext jsecontext, const jsechar* findString, slong replaceL) {
  const ApiCall call(jsecontext, __func__);
  predefine(call, findString, [&] { return asOperand(call.cx(), static_cast<double>(replaceL)); });
}

void jsePreDefineNumber(jseContext jsecontext, const jsechar* findString, jsenumber replaceL) {
  const ApiCall call(jsecontext, __func__);
  predefine(call, findString, [&] { return asOperand(call.cx(), replaceL); });
}

void jsePreDefineString(jseContext jsecontext, const jsechar* findString,
                        const jsechar* replaceString) {
  const ApiCall call(jsecontext, __func__);
  if (call.require(replaceString != nullptr, "the text is NULL")) {
    predefine(call, findString, [&] {
      return isProse(replaceString) ? asLiteral(call.cx(), replaceString) : replaceString;
    });
  }
}
