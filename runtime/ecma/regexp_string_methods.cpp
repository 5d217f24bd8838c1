// These drive the matcher directly, as in ES5.1: they do not look for a replaced `exec`.

#include "runtime/ecma/regexp_string_methods.h"

#include "runtime/core/atoms.h"
#include "runtime/core/conversions.h"
#include "runtime/ecma/regexp_engine.h"
#include "runtime/ecma/replacer.h"
#include "runtime/ecma/string_methods.h"
#include "support/utf8.h"

namespace jse::ecma {
namespace {

using regexp::Flag;

RegExpObject* toRegExp(Context& cx, Value value) {
  if (auto* regExp = as<RegExpObject>(value)) {
    return regExp;
  }
  return RegExpObject::make(cx, compileFromValues(cx, value, Value::undefined()));
}

// One character on from `index`, which may be the end.
uint32_t advance(const regexp::Program& program, String* subject, uint32_t index) {
  if (program.flags.has(Flag::Unicode) && index < subject->length()) {
    takeCodePoint(subject->flatView(), index);
    return index;
  }
  return index + 1;
}

// The matches of a global regular expression. Script code may run between them.
class GlobalMatches {
 public:
  GlobalMatches(Context& cx, RegExpObject* regExp, String* subject)
      : cx_(cx), compiled_(regExp->compiled), subject_(subject) {
    setLastIndex(cx, regExp, 0);
  }

  const Match* next() {
    const regexp::Program& program = compiled_->program;
    const Match* match = findMatch(cx_, program, subject_, from_);
    if (match != nullptr) {
      const bool isEmpty = match->begin() == match->end();
      from_ = isEmpty ? advance(program, subject_, match->end()) : match->end();
    }
    return match;
  }

 private:
  Context& cx_;
  const CompiledRegExp* compiled_;
  String* subject_;
  uint32_t from_ = 0;
};

// The first match that starts before the end of the subject and ends after `from`.
const Match* findSeparator(Context& cx, const regexp::Program& program, String* subject,
                           uint32_t from) {
  for (uint32_t start = from; start < subject->length(); start = advance(program, subject, start)) {
    const Match* match = findMatch(cx, program, subject, start);
    if (match != nullptr && match->end() > from) {
      return match->begin() < subject->length() ? match : nullptr;
    }
    // A sticky pattern has been tried only here, but splits anywhere.
    if (match == nullptr && !program.flags.has(Flag::Sticky)) {
      break;
    }
  }
  return nullptr;
}

}  // namespace

Value stringMatch(Context& cx, const Arguments& args) {
  String* subject = thisString(cx, args);
  RegExpObject* regExp = toRegExp(cx, args[0]);
  if (!regExp->compiled->program.flags.has(Flag::Global)) {
    return toMatchArray(cx, execute(cx, regExp, subject));
  }
  GlobalMatches matches(cx, regExp, subject);
  const Match* match = matches.next();
  if (match == nullptr) {
    return Value::null();
  }
  Array* found = Array::make(cx, kUsualPartCount);
  for (; match != nullptr; match = matches.next()) {
    found->push(cx, match->capture(cx, 0));
  }
  return found;
}

Value stringSearch(Context& cx, const Arguments& args) {
  String* subject = thisString(cx, args);
  const Match* match = findMatch(cx, toRegExp(cx, args[0])->compiled->program, subject, 0);
  return match != nullptr ? Value::uint32(match->begin()) : Value::int32(-1);
}

String* replaceByRegExp(Context& cx, String* subject, RegExpObject* regExp, Value replacement) {
  Replacer replacer(cx, subject, replacement);
  if (regExp->compiled->program.flags.has(Flag::Global)) {
    GlobalMatches matches(cx, regExp, subject);
    while (const Match* match = matches.next()) {
      replacer.replace(*match);
    }
  } else if (const Match* match = execute(cx, regExp, subject)) {
    replacer.replace(*match);
  }
  return replacer.finish();
}

Array* splitByRegExp(Context& cx, String* subject, const RegExpObject* regExp, uint32_t limit) {
  const regexp::Program& program = regExp->compiled->program;
  Array* parts = Array::make(cx, kUsualPartCount);
  if (subject->length() == 0 && findMatch(cx, program, subject, 0) != nullptr) {
    return parts;
  }
  for (uint32_t begin = 0; parts->length() < limit;) {
    const Match* separator = findSeparator(cx, program, subject, begin);
    if (separator == nullptr) {
      parts->push(cx, subject->slice(cx, begin, subject->length()));
      break;
    }
    parts->push(cx, subject->slice(cx, begin, separator->begin()));
    for (uint32_t group = 1; group < separator->groupCount && parts->length() < limit; group++) {
      parts->push(cx, separator->capture(cx, group));
    }
    begin = separator->end();
  }
  return parts;
}

}  // namespace jse::ecma
