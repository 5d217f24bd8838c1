#include "compat/wml/api/url_call.h"

#include <algorithm>

#include "compat/wml/core/url.h"
#include "compat/wml/format/bytecode.h"

namespace jse::wml {
namespace {

[[noreturn]] void failMalformed() {
  throw Failure{WS_ERR_ARGUMENTS,
                "a call must be such as #name(1, -2.5, 'text', true, invalid), with only literals"};
}

// A string in a URL has no escapes but the URL's own.
Value takeLiteral(TextRef& rest) {
  if (rest.starts_with('\'') || rest.starts_with('"')) {
    const size_t end = rest.find(rest.front(), 1);
    if (end == TextRef::npos) {
      failMalformed();
    }
    Value string = Value::string(Text(rest.substr(1, end - 1)));
    rest.remove_prefix(end + 1);
    return string;
  }
  const TextRef word = trimmed(rest.substr(0, rest.find(',')));
  rest.remove_prefix(word.size());
  if (word == U"true" || word == U"false") {
    return Value::boolean(word == U"true");
  }
  const std::string number =
      toUtf8(word.substr(word.starts_with('-') || word.starts_with('+') ? 1 : 0));
  if (word != U"invalid" && (number.empty() || lengthOfNumber(number) != number.size())) {
    failMalformed();
  }
  return word.find_first_of(U".eE") == TextRef::npos ? parseInteger(word, Extent::Whole)
                                                     : parseFloat(word, Extent::Whole);
}

}  // namespace

UrlCall UrlCall::parse(std::string_view fragment) {
  const Text whole = fromUtf8(unescapeUrl(fragment)).value_or(Text());
  TextRef rest = trimmed(whole);
  const size_t parenthesis = std::min(rest.find('('), rest.size());
  UrlCall call = {toUtf8(trimmed(rest.substr(0, parenthesis))), std::nullopt};
  rest.remove_prefix(parenthesis);
  if (!isName(call.function) || (!rest.empty() && !rest.ends_with(')'))) {
    failMalformed();
  }
  if (rest.empty()) {
    return call;
  }
  std::vector<Value>& arguments = call.arguments.emplace();
  for (rest = trimmed(rest.substr(1, rest.size() - 2)); !rest.empty(); rest = trimmed(rest)) {
    if (!arguments.empty()) {
      if (!rest.starts_with(',')) {
        failMalformed();
      }
      rest = trimmed(rest.substr(1));
    }
    arguments.push_back(takeLiteral(rest));
  }
  return call;
}

}  // namespace jse::wml
