#include "runtime/debug/stop_conditions.h"

#include <algorithm>

#include "runtime/api/byte_buffer.h"
#include "runtime/api/host_call.h"
#include "runtime/core/conversions.h"
#include "runtime/core/operators.h"
#include "runtime/core/string_builder.h"
#include "runtime/core/unwinding.h"
#include "runtime/debug/description.h"
#include "runtime/debug/expression.h"
#include "runtime/vm/running_code.h"
#include "runtime/vm/stack_trace.h"

namespace jse::debug {
namespace {

std::optional<Stop> stopIf(Context& cx, std::string_view condition, const Frame& frame,
                           uint32_t id) {
  bool holds = true;
  if (condition.empty() ||
      tryCatch(cx, [&] { holds = toBoolean(bindExpression(cx, condition, &frame)->read(cx)); })) {
    return holds ? std::optional(Stop{StopReason::Breakpoint, id}) : std::nullopt;
  }
  String* error = describe(cx, api::takeException(cx));
  return Stop{StopReason::Breakpoint, id,
              String::concat(cx, String::make(cx, "The condition threw "), error)};
}

// 0 for code that is in no file.
uint32_t lineOf(const Frame& frame) {
  const tokfmt::TokenFile& tokens = frame.code->unit->file();
  const auto place = positionOf(frame);
  return place && !tokens.string(place->file).starts_with('<') ? place->line : 0;
}

}  // namespace

void Breakpoints::replace(Context& cx, MessageReader& list, FileMatch match) {
  *this = {};
  while (list.hasMore()) {
    breakpoints_.push(cx.heap, {.id = list.word(),
                                .file = {api::joinText(cx, {list.text()}), match},
                                .line = list.word(),
                                .condition = api::joinText(cx, {list.text()})});
  }
}

// At the first statement that each function has on the line, which may have been compiled twice.
void Breakpoints::placeIn(Context& cx, const Unit& unit) {
  const tokfmt::TokenFile& tokens = unit.file();
  for (uint32_t i = 0; i < breakpoints_.size(); i++) {
    const WantedFile file = breakpoints_[i].file;
    const std::optional<uint32_t> line = lineWithStatement(tokens, file, breakpoints_[i].line);
    const uint32_t functionCount = line ? tokens.table(tokfmt::SectionId::Lines).count() : 0;
    for (uint32_t number = 0; number < functionCount; number++) {
      const tokfmt::FunctionIndex function{number};
      uint32_t column = UINT32_MAX;
      forEachStatement(tokens, function, file, [&](const tokfmt::LineEntry& entry) {
        column = entry.line == line ? std::min(column, entry.column) : column;
      });
      forEachStatement(tokens, function, file, [&](const tokfmt::LineEntry& entry) {
        if (entry.line == line && entry.column == column) {
          places_.push(cx.heap, {tokens.function(function).code.data() + entry.offset + 1, i});
        }
      });
    }
  }
}

std::optional<Stop> Breakpoints::check(Context& cx, const Frame& frame) {
  const Unit* unit = frame.code->unit;
  if (!breakpoints_.empty() && std::ranges::find(searchedUnits_, unit) == searchedUnits_.end()) {
    if (searchedUnits_.size() == kMostSearchedUnits) {
      searchedUnits_ = {};
      places_ = {};
    }
    placeIn(cx, *unit);
    searchedUnits_.push(cx.heap, unit);
  }
  for (const Place& place : places_) {
    const Breakpoint& breakpoint = breakpoints_[place.breakpoint];
    if (place.pc == frame.pc) {
      if (const auto stop = stopIf(cx, breakpoint.condition, frame, breakpoint.id)) {
        return stop;
      }
    }
  }
  return std::nullopt;
}

uint32_t Watches::addProbe(Context& cx, Reference* probe) {
  probes_.push(cx.heap, probe);
  return probes_.size() - 1;
}

// What cannot be evaluated now is undefined.
Value Watches::read(Context& cx, const Watch& watch) const {
  Value value = Value::undefined();
  tryCatch(cx, [&] { value = probes_[watch.probe]->read(cx); });
  return watch.trigger == Trigger::Change ? value : Value::boolean(toBoolean(value));
}

void Watches::replace(Context& cx, MessageReader& list) {
  watches_ = {};
  while (list.hasMore()) {
    const Watch watch = {list.word(), list.choice<Trigger>(), Value::undefined()};
    if (watch.probe < probes_.size()) {
      watches_.push(cx.heap, watch);
    }
  }
  refresh(cx);
}

void Watches::refresh(Context& cx) {
  for (Watch& watch : watches_) {
    watch.value = read(cx, watch);
  }
}

std::optional<Stop> Watches::check(Context& cx) {
  for (Watch& watch : watches_) {
    const Value before = std::exchange(watch.value, read(cx, watch));
    const bool isWanted = watch.trigger == Trigger::Change ||
                          watch.value.asBoolean() == (watch.trigger == Trigger::True);
    if (isWanted && !sameValue(cx, before, watch.value)) {
      StringBuilder change(cx);
      change.append("changed from ");
      change.append(describe(cx, before));
      change.append(" to ");
      change.append(describe(cx, watch.value));
      return Stop{StopReason::Watch, watch.probe, change.finish()};
    }
  }
  return std::nullopt;
}

void Step::start(Context& cx, Stepping stepping) {
  *this = {};
  Frame* frame = scriptFrameFrom(cx.frame);
  stepping_ = frame == nullptr && stepping != Stepping::None ? Stepping::Into : stepping;
  if (frame == nullptr || stepping == Stepping::None) {
    return;
  }
  frame_ = frame;
  code_ = frame->code;
  pc_ = frame->pc;
  line_ = lineOf(*frame);
  for (const Frame* each = stepping == Stepping::Out ? frame->caller : frame; each != nullptr;
       each = each->caller) {
    framesToEndIn_.push(cx.heap, each);
  }
}

bool Step::endsAt(const Frame& frame) const {
  if (stepping_ == Stepping::None ||
      (stepping_ != Stepping::Into && std::ranges::count(framesToEndIn_, &frame) == 0)) {
    return false;
  }
  const uint32_t line = lineOf(frame);
  const bool isLaterOnSameLine =
      &frame == frame_ && frame.code == code_ && line == line_ && frame.pc > pc_;
  return line != 0 && !isLaterOnSameLine;
}

}  // namespace jse::debug
