#include "runtime/ecma/replacer.h"

#include <array>
#include <span>

#include "runtime/core/context.h"
#include "runtime/core/conversions.h"
#include "runtime/core/vm_hooks.h"
#include "support/ascii.h"
#include "support/text_search.h"

namespace jse::ecma {
namespace {

// A constant without regular expressions, which lets the code for groups go.
uint32_t countGroups(const Match& match) {
  return options::kRegExp ? match.groupCount : 1;
}

}  // namespace

Replacer::Replacer(Context& cx, String* subject, Value replacement)
    : cx_(cx), subject_(subject), replacement_(replacement), out_(cx) {
  if (!isCallable(replacement)) {
    replacement_ = toString(cx, replacement);
    const TextView text = replacement_.asString()->view(cx);
    hasPatterns_ = !tuning::kFastPaths || findUnit(text, '$').has_value();
  }
}

void Replacer::replace(const Match& match) {
  cx_.checkInterrupt();
  appendSubject(consumed_, match.begin());
  consumed_ = match.end();
  if (hasPatterns_) {
    expandTemplate(match);
  } else {
    out_.append(tuning::kFastPaths && replacement_.isString() ? replacement_.asString()
                                                              : callFunction(match));
  }
}

String* Replacer::finish() {
  // Sharing the rest keeps a loop that strips a prefix each time linear.
  if (tuning::kFastPaths && out_.length() == 0) {
    return subject_->slice(cx_, consumed_, subject_->length());
  }
  appendSubject(consumed_, subject_->length());
  return out_.finish();
}

void Replacer::appendSubject(uint32_t begin, uint32_t end) {
  out_.append(subject_->flatView().slice(begin, end));
}

String* Replacer::callFunction(const Match& match) {
  std::array<Value, 8> few;
  const uint32_t groupCount = countGroups(match);
  const uint32_t count = groupCount + 2;
  const std::span<Value> arguments(
      count <= few.size() ? few.data() : cx_.heap.makeArray<Value>(count), count);
  for (uint32_t group = 0; group < groupCount; group++) {
    arguments[group] = match.capture(cx_, group);
  }
  arguments[count - 2] = Value::int32(static_cast<int32_t>(match.begin()));
  arguments[count - 1] = subject_;
  return toString(cx_, call(cx_, replacement_, Value::undefined(), arguments));
}

void Replacer::expandTemplate(const Match& match) {
  const TextView text = replacement_.asString()->flatView();
  for (uint32_t index = 0; index < text.length();) {
    cx_.checkInterrupt();
    const char16_t unit = text[index++];
    if (unit == '$' && index < text.length()) {
      index += expandPattern(match, text.slice(index, text.length()));
    } else {
      out_.append(unit);
    }
  }
}

// Returns how much of `afterDollar` belongs to the pattern.
uint32_t Replacer::expandPattern(const Match& match, TextView afterDollar) {
  switch (afterDollar[0]) {
    case '$':
      out_.append('$');
      return 1;
    case '&':
      appendSubject(match.begin(), match.end());
      return 1;
    case '`':
      appendSubject(0, match.begin());
      return 1;
    case '\'':
      appendSubject(match.end(), subject_->length());
      return 1;
    default:
      break;
  }

  // The longest run of up to two digits that is not past the last group.
  uint32_t group = 0;
  uint32_t digits = 0;
  for (; digits < 2 && digits < afterDollar.length() && isAsciiDigit(afterDollar[digits]);
       digits++) {
    const uint32_t longer = group * 10 + digitValue(afterDollar[digits]);
    if (longer >= countGroups(match)) {
      break;
    }
    group = longer;
  }
  if (group == 0) {
    out_.append('$');
    return 0;
  }
  if (match.isSet(group)) {
    appendSubject(match.begin(group), match.end(group));
  }
  return digits;
}

}  // namespace jse::ecma
