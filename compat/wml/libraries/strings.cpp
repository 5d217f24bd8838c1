// String.

#include <algorithm>
#include <cstring>

#include "compat/wml/libraries/libraries.h"

namespace jse::wml {
namespace {

constexpr size_t kNone = TextRef::npos;

// An argument as a string. Its text lasts as long as it does.
class StringArgument {
 public:
  StringArgument(const LibraryCall& call, size_t index) : value_(call[index].toString()) {}
  TextRef text() const { return value_.asString(); }

 private:
  Value value_;
};

Value count(size_t number) {
  return Value::integer(static_cast<int64_t>(number));
}

// Unlike TextRef::find, memmem takes linear time.
size_t findText(TextRef text, TextRef wanted, size_t from) {
  const std::string_view bytes(reinterpret_cast<const char*>(text.data()),
                               text.size() * sizeof(char32_t));
  for (size_t start = from * sizeof(char32_t); start < bytes.size(); start++) {
    const auto* found =
        static_cast<const char*>(memmem(bytes.data() + start, bytes.size() - start, wanted.data(),
                                        wanted.size() * sizeof(char32_t)));
    start = found != nullptr ? found - bytes.data() : bytes.size();
    if (found != nullptr && start % sizeof(char32_t) == 0) {
      return start / sizeof(char32_t);
    }
  }
  return kNone;
}

Value length(const LibraryCall& call) {
  return count(StringArgument(call, 0).text().size());
}

Value isEmpty(const LibraryCall& call) {
  return Value::boolean(StringArgument(call, 0).text().empty());
}

Value slice(const LibraryCall& call, int32_t start, int32_t length) {
  const StringArgument string(call, 0);
  const bool isInside = start >= 0 && std::cmp_less(start, string.text().size()) && length > 0;
  return Value::string(Text(isInside ? string.text().substr(start, length) : TextRef()));
}

Value characterAt(const LibraryCall& call) {
  const std::optional<int32_t> index = truncated(call[1]);
  return index ? slice(call, *index, 1) : Value();
}

Value subString(const LibraryCall& call) {
  const std::optional<int32_t> start = truncated(call[1]);
  const std::optional<int32_t> size = truncated(call[2]);
  return start && size ? slice(call, std::max(*start, 0), *size) : Value();
}

Value find(const LibraryCall& call) {
  const StringArgument wanted(call, 1);
  if (wanted.text().empty()) {
    return {};
  }
  const size_t position = findText(StringArgument(call, 0).text(), wanted.text(), 0);
  return position != kNone ? count(position) : Value::integer(-1);
}

Value replace(const LibraryCall& call) {
  const StringArgument string(call, 0);
  const StringArgument old(call, 1);
  const StringArgument replacement(call, 2);
  if (old.text().empty()) {
    return {};
  }
  Text result;
  for (size_t start = 0;;) {
    const size_t found = findText(string.text(), old.text(), start);
    result += string.text().substr(start, found - start);
    if (found == kNone) {
      return Value::string(std::move(result));
    }
    checkStringLength(result.append(replacement.text()).size());
    start = found + old.text().size();
  }
}

// That of the functions on elements is their last argument's first character.
std::optional<char32_t> separatorOf(const LibraryCall& call) {
  const StringArgument separator(call, call.arguments.size() - 1);
  return separator.text().empty() ? std::nullopt : std::optional(separator.text().front());
}

Value countElements(const LibraryCall& call) {
  const std::optional<char32_t> separator = separatorOf(call);
  return separator ? count(std::ranges::count(StringArgument(call, 0).text(), *separator) + 1)
                   : Value();
}

// A string, cut around the element that a call's index names, or the nearest one.
struct Element {
  Text before;
  Text itself;
  Text after;
  char32_t separator;
  bool isPastTheLast;
};

template <Text (*Use)(Element element, const LibraryCall& call)>
Value withElement(const LibraryCall& call) {
  const std::optional<char32_t> separator = separatorOf(call);
  const std::optional<int32_t> index = truncated(call[call.arguments.size() - 2]);
  if (!separator || !index) {
    return {};
  }
  const StringArgument string(call, 0);
  const TextRef text = string.text();
  size_t start = 0;
  size_t end = text.find(*separator);
  int32_t number = 0;
  for (; number < *index && end != kNone; number++) {
    start = end + 1;
    end = text.find(*separator, start);
  }
  end = std::min(end, text.size());
  return Value::string(Use({Text(text.substr(0, start)), Text(text.substr(start, end - start)),
                            Text(text.substr(end)), *separator, number < *index},
                           call));
}

Text elementAt(Element element, const LibraryCall& /*call*/) {
  return std::move(element.itself);
}

Text removeAt(Element element, const LibraryCall& /*call*/) {
  return element.after.empty() ? element.before.substr(0, element.before.size() - 1)
                               : element.before.append(element.after, 1);
}

Text replaceAt(Element element, const LibraryCall& call) {
  return element.before.append(StringArgument(call, 1).text()).append(element.after);
}

Text insertAt(Element element, const LibraryCall& call) {
  Text added(StringArgument(call, 1).text());
  if (StringArgument(call, 0).text().empty()) {
    return added;
  }
  if (element.isPastTheLast) {
    std::swap(added, element.itself);
  }
  return element.before + added + element.separator + element.itself + element.after;
}

Value squeeze(const LibraryCall& call) {
  const StringArgument string(call, 0);
  Text result;
  for (const char32_t c : string.text()) {
    if (!isSpace(c) || !result.ends_with(' ')) {
      result += isSpace(c) ? ' ' : c;
    }
  }
  return Value::string(std::move(result));
}

Value trim(const LibraryCall& call) {
  return Value::string(Text(trimmed(StringArgument(call, 0).text())));
}

Value compare(const LibraryCall& call) {
  const int order = StringArgument(call, 0).text().compare(StringArgument(call, 1).text());
  return Value::integer(std::clamp(order, -1, 1));
}

Value toString(const LibraryCall& call) {
  return call[0].isValid() ? call[0].toString() : Value::utf8("invalid");
}

Value format(const LibraryCall& call) {
  return formatValue(StringArgument(call, 0).text(), call[1]);
}

}  // namespace

constexpr std::array<LibraryCode, kStringSignatures.size()> kStringCode = {length,
                                                                           isEmpty,
                                                                           characterAt,
                                                                           subString,
                                                                           find,
                                                                           replace,
                                                                           countElements,
                                                                           withElement<elementAt>,
                                                                           withElement<removeAt>,
                                                                           withElement<replaceAt>,
                                                                           withElement<insertAt>,
                                                                           squeeze,
                                                                           trim,
                                                                           compare,
                                                                           toString,
                                                                           format};

}  // namespace jse::wml
