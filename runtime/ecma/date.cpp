#include <algorithm>
#include <array>
#include <cmath>

#include "runtime/core/conversions.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/builtins.h"
#include "runtime/ecma/date_text.h"
#include "runtime/ecma/date_time.h"
#include "runtime/ecma/object_prototype.h"
#include "runtime/ecma/optional_parts.h"
#include "runtime/platform/platform.h"

namespace jse::ecma {
namespace {

constexpr double kShortYearBase = 1900;

Wrapper* asDate(Value value) {
  auto* wrapper = as<Wrapper>(value);
  return wrapper != nullptr && wrapper->kind() == ObjectKind::Date ? wrapper : nullptr;
}

double thisTime(Context& cx, const Arguments& args) {
  const Wrapper* date = asDate(args.thisValue());
  if (date == nullptr) {
    throwWrongValue(cx, args, "a Date", args.thisValue());
  }
  return date->primitive.asNumber();
}

// Only after thisTime has checked the receiver.
Value storeTime(const Arguments& args, double time) {
  return asDate(args.thisValue())->primitive = Value::number(clipTime(time));
}

double expandShortYear(double year) {
  const double whole = std::trunc(year);
  return whole >= 0 && whole <= 99 ? kShortYearBase + whole : year;
}

double timeFromArguments(Context& cx, const Arguments& args) {
  DateFields fields;
  const uint32_t count = std::clamp<uint32_t>(args.count(), 1, kWritableFieldCount);
  for (uint32_t i = 0; i < count; i++) {
    fields.values[i] = numberArgument(cx, args, i);
  }
  fields[DateField::Year] = expandShortYear(fields[DateField::Year]);
  return joinFields(fields);
}

double timeFromValue(Context& cx, Value value) {
  const Wrapper* date = asDate(value);
  const Value primitive = date != nullptr ? date->primitive : toPrimitive(cx, value, Hint::Default);
  return primitive.isString() ? parseDate(primitive.asString()->view(cx)) : toNumber(cx, primitive);
}

Value constructDate(Context& cx, const Arguments& args) {
  if (!args.isConstruct()) {
    return formatDate(cx, clipTime(platform::currentTime()), DateFormat::Full);
  }
  double time = 0;
  if (args.count() == 0) {
    time = platform::currentTime();
  } else if (args.count() == 1) {
    time = timeFromValue(cx, args[0]);
  } else {
    time = fromLocalTime(timeFromArguments(cx, args));
  }
  return Wrapper::make(cx, ObjectKind::Date, cx.intrinsic(Intrinsic::DatePrototype),
                       Value::number(clipTime(time)));
}

Value now(Context& /*cx*/, const Arguments& /*args*/) {
  return Value::number(clipTime(platform::currentTime()));
}

Value parse(Context& cx, const Arguments& args) {
  return Value::number(parseDate(textArgument(cx, args, 0)));
}

Value utc(Context& cx, const Arguments& args) {
  return Value::number(clipTime(timeFromArguments(cx, args)));
}

Value getTime(Context& cx, const Arguments& args) {
  return Value::number(thisTime(cx, args));
}

Value setTime(Context& cx, const Arguments& args) {
  thisTime(cx, args);
  return storeTime(args, numberArgument(cx, args, 0));
}

Value getTimezoneOffset(Context& cx, const Arguments& args) {
  const double time = thisTime(cx, args);
  return Value::number(std::isnan(time) ? time : (time - toLocalTime(time)) / kMsPerMinute);
}

enum class Zone : uint8_t { Local, Utc };

DateFields fieldsIn(Zone zone, double time) {
  return splitTime(zone == Zone::Local ? toLocalTime(time) : time);
}

Value getField(Context& cx, const Arguments& args, Zone zone) {
  const double time = thisTime(cx, args);
  return Value::number(std::isnan(time) ? time : fieldsIn(zone, time)[args.variant<DateField>()]);
}

Value getLocal(Context& cx, const Arguments& args) {
  return getField(cx, args, Zone::Local);
}

Value getUtc(Context& cx, const Arguments& args) {
  return getField(cx, args, Zone::Utc);
}

Value getYear(Context& cx, const Arguments& args) {
  return Value::number(getLocal(cx, args).asNumber() - kShortYearBase);
}

// A setter also takes the smaller fields of the date, or of the time of day.
constexpr uint8_t setterLength(DateField first) {
  const DateField last = first <= DateField::Day ? DateField::Day : DateField::Millisecond;
  return static_cast<uint8_t>(static_cast<int>(last) - static_cast<int>(first) + 1);
}

// Setting the year of an invalid date starts from the first moment of 1970.
DateFields fieldsToChange(Zone zone, double time) {
  return std::isnan(time) ? splitTime(0) : fieldsIn(zone, time);
}

Value setFields(Context& cx, const Arguments& args, Zone zone) {
  const double oldTime = thisTime(cx, args);
  const auto first = args.variant<DateField>();
  DateFields fields = fieldsToChange(zone, oldTime);
  const uint32_t count = std::clamp<uint32_t>(args.count(), 1, setterLength(first));
  for (uint32_t i = 0; i < count; i++) {
    fields.values[static_cast<uint32_t>(first) + i] = numberArgument(cx, args, i);
  }
  if (std::isnan(oldTime) && first != DateField::Year) {
    return Value::nan();
  }
  const double time = joinFields(fields);
  return storeTime(args, zone == Zone::Local ? fromLocalTime(time) : time);
}

Value setLocal(Context& cx, const Arguments& args) {
  return setFields(cx, args, Zone::Local);
}

Value setUtc(Context& cx, const Arguments& args) {
  return setFields(cx, args, Zone::Utc);
}

Value setYear(Context& cx, const Arguments& args) {
  DateFields fields = fieldsToChange(Zone::Local, thisTime(cx, args));
  fields[DateField::Year] = expandShortYear(numberArgument(cx, args, 0));
  return storeTime(args, fromLocalTime(joinFields(fields)));
}

Value toText(Context& cx, const Arguments& args) {
  const double time = thisTime(cx, args);
  const auto format = args.variant<DateFormat>();
  if (format == DateFormat::Iso && std::isnan(time)) {
    throwRangeError(cx, "toISOString: the date is invalid");
  }
  return formatDate(cx, time, format);
}

Value toJson(Context& cx, const Arguments& args) {
  Object* object = thisAsObject(cx, args);
  const Value time = toPrimitive(cx, object, Hint::Number);
  if (time.isNumber() && !std::isfinite(time.asNumber())) {
    return Value::null();
  }
  return invoke(cx, object, "toISOString");
}

constexpr BuiltinProperty fieldSetter(const char* name, NativeCode code, DateField field) {
  return builtin::method(name, code, setterLength(field), field);
}

constexpr auto kDateConstructorProperties = std::array{
    builtin::prototype(Intrinsic::DatePrototype),
    builtin::method("now", now, 0),
    builtin::method("parse", parse, 1),
    builtin::method("UTC", utc, 7),
};

constexpr auto kDateCandidates = std::to_array<Candidate>({
    builtin::object("constructor", Intrinsic::DateConstructor),
    builtin::method("valueOf", getTime, 0),
    builtin::method("getTime", getTime, 0),
    builtin::method("setTime", setTime, 1),
    builtin::method("getTimezoneOffset", getTimezoneOffset, 0),
    builtin::method("getFullYear", getLocal, 0, DateField::Year),
    builtin::method("getMonth", getLocal, 0, DateField::Month),
    builtin::method("getDate", getLocal, 0, DateField::Day),
    builtin::method("getHours", getLocal, 0, DateField::Hour),
    builtin::method("getMinutes", getLocal, 0, DateField::Minute),
    builtin::method("getSeconds", getLocal, 0, DateField::Second),
    builtin::method("getMilliseconds", getLocal, 0, DateField::Millisecond),
    builtin::method("getDay", getLocal, 0, DateField::Weekday),
    builtin::method("getUTCFullYear", getUtc, 0, DateField::Year),
    builtin::method("getUTCMonth", getUtc, 0, DateField::Month),
    builtin::method("getUTCDate", getUtc, 0, DateField::Day),
    builtin::method("getUTCHours", getUtc, 0, DateField::Hour),
    builtin::method("getUTCMinutes", getUtc, 0, DateField::Minute),
    builtin::method("getUTCSeconds", getUtc, 0, DateField::Second),
    builtin::method("getUTCMilliseconds", getUtc, 0, DateField::Millisecond),
    builtin::method("getUTCDay", getUtc, 0, DateField::Weekday),
    fieldSetter("setFullYear", setLocal, DateField::Year),
    fieldSetter("setMonth", setLocal, DateField::Month),
    fieldSetter("setDate", setLocal, DateField::Day),
    fieldSetter("setHours", setLocal, DateField::Hour),
    fieldSetter("setMinutes", setLocal, DateField::Minute),
    fieldSetter("setSeconds", setLocal, DateField::Second),
    fieldSetter("setMilliseconds", setLocal, DateField::Millisecond),
    fieldSetter("setUTCFullYear", setUtc, DateField::Year),
    fieldSetter("setUTCMonth", setUtc, DateField::Month),
    fieldSetter("setUTCDate", setUtc, DateField::Day),
    fieldSetter("setUTCHours", setUtc, DateField::Hour),
    fieldSetter("setUTCMinutes", setUtc, DateField::Minute),
    fieldSetter("setUTCSeconds", setUtc, DateField::Second),
    fieldSetter("setUTCMilliseconds", setUtc, DateField::Millisecond),
    onlyIf(options::kAnnexB, builtin::method("getYear", getYear, 0, DateField::Year)),
    onlyIf(options::kAnnexB, builtin::method("setYear", setYear, 1)),
    builtin::method("toString", toText, 0, DateFormat::Full),
    builtin::method("toDateString", toText, 0, DateFormat::Date),
    builtin::method("toTimeString", toText, 0, DateFormat::Time),
    builtin::method("toLocaleString", toText, 0, DateFormat::LocaleFull),
    builtin::method("toLocaleDateString", toText, 0, DateFormat::LocaleDate),
    builtin::method("toLocaleTimeString", toText, 0, DateFormat::LocaleTime),
    builtin::method("toISOString", toText, 0, DateFormat::Iso),
    builtin::method("toUTCString", toText, 0, DateFormat::Utc),
    onlyIf(options::kAnnexB, builtin::alias("toGMTString", "toUTCString")),
    builtin::method("toJSON", toJson, 1),
});
constexpr auto kDatePrototypeProperties = presentOf<kDateCandidates>();

}  // namespace

constinit const BuiltinObject kDateConstructor = {
    .kind = ObjectKind::NativeFunction,
    .prototype = Intrinsic::FunctionPrototype,
    .function = builtin::constructor("Date", constructDate, 7),
    .properties = kDateConstructorProperties,
};

constinit const BuiltinObject kDatePrototype = {.properties = kDatePrototypeProperties};

}  // namespace jse::ecma
