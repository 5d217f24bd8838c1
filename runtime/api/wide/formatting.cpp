// printf for a wide format. The C library has none for 16-bit text, so it gets only the numbers.

#include <algorithm>
#include <climits>
#include <cstdarg>
#include <cstdio>

#include "runtime/api/api_call.h"
#include "runtime/api/byte_buffer.h"
#include "runtime/api/tooling.h"
#include "runtime/api/wide/transcoding.h"
#include "runtime/core/string_builder.h"

namespace jse::api::wide {
namespace {

// What follows a % in the format.
struct Directive {
  std::string_view flags;
  int width = 0;       // negative to pad on the right
  int precision = -1;  // negative for none
  std::string_view size;
  char conversion = '\0';
};

// Any method can throw.
class WideFormatter {
 public:
  WideFormatter(Context& cx, va_list* arguments) : cx_(cx), arguments_(arguments), out_(cx) {}

  String* format(const char16_t* wideFormat) {
    rest_ = transcodeInHeap(cx_, wideFormat);
    while (rest_.find('%') != std::string_view::npos) {
      out_.append(String::fromUtf8(cx_, take(rest_.find('%'))));
      const std::string_view fromPercent = rest_;
      take(1);
      if (!convert(takeDirective())) {
        rest_ = fromPercent;
        break;
      }
    }
    out_.append(String::fromUtf8(cx_, rest_));
    return out_.finish();
  }

 private:
  template <typename T>
  T next() {
    return va_arg(*arguments_, T);
  }

  std::string_view take(size_t count) {
    const std::string_view taken(rest_.begin(), rest_.begin() + std::min(count, rest_.size()));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string_view takeAnyOf(std::string_view characters) {
    return take(rest_.find_first_not_of(characters));
  }

  int takeCount() {
    if (rest_.starts_with('*')) {
      take(1);
      return std::max(next<int>(), -INT_MAX);
    }
    int64_t count = 0;
    for (const char digit : takeAnyOf("0123456789")) {
      count = std::min<int64_t>(count * 10 + (digit - '0'), INT_MAX);
    }
    return static_cast<int>(count);
  }

  Directive takeDirective() {
    Directive directive;
    directive.flags = takeAnyOf("-+ #0'");
    directive.width = takeCount();
    if (directive.flags.find('-') != std::string_view::npos) {
      directive.width = -std::abs(directive.width);
    }
    if (rest_.starts_with('.')) {
      take(1);
      directive.precision = takeCount();
    }
    directive.size = takeAnyOf("hljztL");
    directive.conversion = rest_.empty() ? '\0' : take(1).front();
    return directive;
  }

  // Gives false for one that there is not.
  bool convert(const Directive& directive) {
    const auto isOneOf = [&](std::string_view conversions) {
      return conversions.find(directive.conversion) != std::string_view::npos;
    };
    if (isOneOf("diouxX")) {
      return appendInteger(directive);
    }
    if (isOneOf("aAeEfFgG") && directive.size == "L") {
      appendNumber(directive, "L", next<long double>());
    } else if (isOneOf("aAeEfFgG")) {
      appendNumber(directive, "", next<double>());
    } else if (isOneOf("p")) {
      appendNumber(directive, "", next<const std::byte*>());
    } else if (isOneOf("c")) {
      appendPadded(directive, String::fromUnit(cx_, static_cast<char16_t>(next<int>())));
    } else if (isOneOf("s") && directive.size == "h") {
      appendPadded(directive, String::fromUtf8(cx_, nextText(directive, "(null)")));
    } else if (isOneOf("s")) {
      appendPadded(directive, stringOf(nextText(directive, u"(null)")));
    } else if (isOneOf("%")) {
      out_.append(u'%');
    } else {
      return false;
    }
    return true;
  }

  bool appendInteger(const Directive& directive) {
    return appendIfSized<int>(directive, {"", "h", "hh"}) ||
           appendIfSized<long>(directive, {"l"}) ||
           appendIfSized<long long>(directive, {"ll", "j"}) ||
           appendIfSized<ptrdiff_t>(directive, {"z", "t"});
  }

  template <typename Integer>
  bool appendIfSized(const Directive& directive, std::initializer_list<std::string_view> sizes) {
    const bool hasSize = std::ranges::find(sizes, directive.size) != sizes.end();
    if (hasSize) {
      appendNumber(directive, directive.size, next<Integer>());
    }
    return hasSize;
  }

  template <typename Number>
  void appendNumber(const Directive& directive, std::string_view size, Number number) {
    const char* format =
        joinText(cx_, {"%", directive.flags, "*.*", size, {&directive.conversion, 1}}).data();
    const int length =
        std::snprintf(nullptr, 0, format, directive.width, directive.precision, number);
    const auto count = static_cast<size_t>(std::max(length, 0));
    char* text = cx_.heap.makeDataArray<char>(count + 1);
    std::snprintf(text, count + 1, format, directive.width, directive.precision, number);
    out_.append(String::fromUtf8(cx_, {text, count}));
  }

  // With a precision, the text need not end with a NUL.
  template <typename Char>
  std::basic_string_view<Char> nextText(const Directive& directive, const Char* forNull) {
    const Char* given = next<const Char*>();
    const Char* text = given != nullptr ? given : forNull;
    const size_t limit = directive.precision < 0 ? SIZE_MAX : directive.precision;
    size_t length = 0;
    while (length < limit && text[length] != 0) {
      length++;
    }
    return {text, length};
  }

  String* stringOf(std::u16string_view units) {
    return String::fromUtf8(cx_, transcodeInHeap(cx_, units));
  }

  void appendPadded(const Directive& directive, String* text) {
    const auto padTo = [&](int64_t width) {
      for (int64_t length = text->length(); length < width; length++) {
        out_.append(u' ');
      }
    };
    padTo(directive.width);
    out_.append(text);
    padTo(-directive.width);
  }

  Context& cx_;
  va_list* arguments_;
  StringBuilder out_;
  std::string_view rest_;
};

}  // namespace
}  // namespace jse::api::wide

void jse::api::raiseFormatted(jseContext context, const char16_t* format, va_list arguments) {
  const ApiCall call(context, "jseLibErrorPrintf");
  if (!call.require(format != nullptr, "the format is NULL")) {
    return;
  }
  va_list remaining;
  va_copy(remaining, arguments);
  const char* message = nullptr;
  const bool isFormatted = call.run([&] {
    String* text = wide::WideFormatter(call.cx(), &remaining).format(format);
    message = text->toUtf8(call.cx(), String::Surrogates::Keep).data();
  });
  va_end(remaining);
  if (isFormatted) {
    jseLibErrorPrintf(context, "%s", message);
  }
}

void jseLibErrorPrintfW(jseContext jsecontext, const jsewchar* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  jse::api::raiseFormatted(jsecontext, format, arguments);
  va_end(arguments);
}
