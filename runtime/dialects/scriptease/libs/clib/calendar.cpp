// <time.h>. A Time object has the members of `struct tm`.

#include <algorithm>
#include <cmath>
#include <ctime>
#include <limits>

#include "runtime/core/string_builder.h"
#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/encoding.h"
#include "runtime/dialects/scriptease/libs/clib/state.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"
#include "runtime/platform/platform.h"
#include "support/c_locale.h"
#include "support/text_search.h"

namespace jse::libs::clib {
namespace {

enum class Zone : uint8_t { Local, Universal };

struct Field {
  const char* name;
  int tm::* member;
};

constexpr auto kFields = std::to_array<Field>({
    {"tm_sec", &tm::tm_sec},
    {"tm_min", &tm::tm_min},
    {"tm_hour", &tm::tm_hour},
    {"tm_mday", &tm::tm_mday},
    {"tm_mon", &tm::tm_mon},
    {"tm_year", &tm::tm_year},
    {"tm_wday", &tm::tm_wday},
    {"tm_yday", &tm::tm_yday},
    {"tm_isdst", &tm::tm_isdst},
});

tm fieldsArgument(Context& cx, const Arguments& args, uint32_t index) {
  // No sum of these overflows in C's library.
  constexpr double kLargest = 2e9;
  Object* object = ecma::objectArgument(cx, args, index);
  tm fields{};
  for (const Field& field : kFields) {
    const double number = toInteger(cx, getMember(cx, object, field.name));
    if (std::fabs(number) > kLargest) {
      throwError(cx, ErrorType::Range, "% is out of range", {String::make(cx, field.name)});
    }
    fields.*field.member = static_cast<int>(number);
  }
  return fields;
}

Object* storeFields(Context& cx, const tm& fields, Object* object) {
  for (const Field& field : kFields) {
    setMember(cx, object, field.name, Value::int32(fields.*field.member));
  }
  return object;
}

std::optional<tm> splitTime(Context& cx, Value time, Zone zone) {
  const double seconds = std::floor(toNumber(cx, time));
  if (std::fabs(seconds) < static_cast<double>(std::numeric_limits<time_t>::max())) {
    const auto moment = static_cast<time_t>(seconds);
    tm fields{};
    tzset();
    if ((zone == Zone::Local ? localtime_r : gmtime_r)(&moment, &fields) != nullptr) {
      return fields;
    }
  }
  state(cx).errorNumber = EOVERFLOW;
  return std::nullopt;
}

void appendFormatted(Context& cx, StringBuilder& out, TextView format, const tm& fields);

// C's library gets one known conversion at a time.
void appendConversion(Context& cx, StringBuilder& out, char16_t type, const tm& fields) {
  if (type == 'c' || type == 'x') {
    appendFormatted(cx, out, "%b ", fields);
    out.appendNumber(fields.tm_mday);
    appendFormatted(cx, out, type == 'c' ? " %T %Y" : " %Y", fields);
  } else if (findUnit("aAbBCdDeFgGhHIjmMnprRStTuUVwWXyYzZ%", type)) {
    const std::array<char, 3> format = {'%', static_cast<char>(type)};
    std::array<char, 128> text{};
    const size_t length =
        inCLocale([&] { return std::strftime(text.data(), text.size(), format.data(), &fields); });
    out.append(decodeText(cx, {text.data(), length}));
  } else {
    out.append('%');
    out.append(type);
  }
}

void appendFormatted(Context& cx, StringBuilder& out, TextView format, const tm& fields) {
  for (uint32_t i = 0; i < format.length(); i++) {
    if (format[i] == '%' && i + 1 < format.length()) {
      cx.checkInterrupt();
      appendConversion(cx, out, format[++i], fields);
    } else {
      out.append(format[i]);
    }
  }
}

String* formatTime(Context& cx, TextView format, tm fields) {
  if (fields.tm_mon < 0 || fields.tm_mon > 11 || fields.tm_wday < 0 || fields.tm_wday > 6) {
    throwRangeError(cx, "tm_mon must be from 0 to 11, and tm_wday from 0 to 6");
  }
  // A Time object has no zone, so it is taken to be local.
  tm local = fields;
  std::mktime(&local);
  fields.tm_gmtoff = local.tm_gmtoff;
  fields.tm_zone = local.tm_zone;
  StringBuilder text(cx);
  appendFormatted(cx, text, format, fields);
  return text.finish();
}

constexpr const char* kLineFormat = "%a %b %e %T %Y\n";

Value describeFields(Context& cx, const Arguments& args) {
  return formatTime(cx, kLineFormat, fieldsArgument(cx, args, 0));
}

Value describeTime(Context& cx, const Arguments& args) {
  const std::optional<tm> fields = splitTime(cx, args[0], Zone::Local);
  return fields ? Value(formatTime(cx, kLineFormat, *fields)) : Value::null();
}

// (&text, format, fields)
Value formatFields(Context& cx, const Arguments& args) {
  const TextView format = cStringArgument(cx, args, 1)->view(cx);
  String* text = formatTime(cx, format, fieldsArgument(cx, args, 2));
  if (!assignText(cx, args[0], text)) {
    throwNotVariable(cx, args, args[0]);
  }
  return Value::uint32(text->length());
}

Value toFields(Context& cx, const Arguments& args) {
  const std::optional<tm> fields = splitTime(cx, args[0], args.variant<Zone>());
  return fields ? Value(storeFields(cx, *fields, Object::make(cx))) : Value::null();
}

// As in C, the members are brought into their ranges.
Value fromFields(Context& cx, const Arguments& args) {
  tm fields = fieldsArgument(cx, args, 0);
  fields.tm_wday = -1;  // only success changes it
  const time_t moment = std::mktime(&fields);
  if (fields.tm_wday < 0) {
    state(cx).errorNumber = EOVERFLOW;
    return Value::int32(-1);
  }
  storeFields(cx, fields, args[0].asObject());
  return Value::number(static_cast<double>(moment));
}

// ([&time])
Value now(Context& cx, const Arguments& args) {
  const Value seconds = Value::number(std::floor(platform::currentTime() / 1000));
  assign(cx, args[0], seconds);
  return seconds;
}

Value difference(Context& cx, const Arguments& args) {
  const double later = toNumber(cx, args[0]);
  return Value::number(later - toNumber(cx, args[1]));
}

Value ticks(Context& cx, const Arguments& /*args*/) {
  const double start = state(cx).startTime;
  const double seconds = (platform::steadyTime() - start) / 1000;
  return Value::number(std::floor(seconds * kClocksPerSecond));
}

constexpr std::array kAllCalendarFunctions = {
    secure("asctime", describeFields, 1),
    secure("ctime", describeTime, 1),
    secure("strftime", formatFields, 3).byReference(0),
    secure("localtime", toFields, 1, Zone::Local),
    secure("gmtime", toFields, 1, Zone::Universal),
    secure("mktime", fromFields, 1),
    secure("time", now, 0).byReference(0),
    secure("difftime", difference, 2),
    secure("clock", ticks, 0),
};
constexpr auto kCalendarFunctions = builtIn("CLIB", kAllCalendarFunctions);

}  // namespace

Functions timeFunctions() {
  return kCalendarFunctions.span();
}

}  // namespace jse::libs::clib
