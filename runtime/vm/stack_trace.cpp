#include "runtime/vm/stack_trace.h"

#include <algorithm>
#include <array>

#include "runtime/core/vm_hooks.h"
#include "runtime/vm/tier.h"

namespace jse {
namespace {

constexpr uint32_t kMostTracedCalls = options::kMinMemory ? 6 : 16;

struct TracedCall {
  const FunctionCode* code;
  uint32_t offset;
};

TracedCall traced(const InlinedCall& call) {
  return {call.code, std::max<uint32_t>(call.code->offsetOf(call.pc), 1) - 1};
}

std::optional<TracedPlace> placeOf(Context& cx, const TracedCall& call) {
  const Unit& unit = *call.code->unit;
  const auto position = unit.file().position(call.code->index, call.offset);
  return position ? std::optional(TracedPlace{unit.atom(cx, position->file), position->line})
                  : std::nullopt;
}

}  // namespace

// Only places are noted, since most traces are never read. The calls follow it.
struct alignas(TracedCall) StackTrace {
  std::span<TracedCall> calls() const {
    return {reinterpret_cast<TracedCall*>(const_cast<StackTrace*>(this) + 1), count};
  }

  uint32_t count;
};

StackTrace* captureStackTrace(Context& cx) {
  std::array<TracedCall, kMostTracedCalls> calls;
  uint32_t count = 0;
  for (const Frame* frame = cx.frame; frame != nullptr && count < calls.size();
       frame = frame->caller) {
    if (frame->code == nullptr) {
      continue;
    }
    const InlinedCall innermost = innermostCall(*frame);
    for (const InlinedCall* call = &innermost; call != nullptr && count < calls.size();
         call = call->caller) {
      calls[count++] = traced(*call);
    }
  }
  auto* trace =
      new (cx.heap.allocate(sizeof(StackTrace) + count * sizeof(TracedCall))) StackTrace{count};
  std::copy_n(calls.begin(), count, trace->calls().begin());
  return trace;
}

std::optional<TracedPlace> innermostPlace(Context& cx, const StackTrace* trace) {
  return trace != nullptr && trace->count != 0 ? placeOf(cx, trace->calls().front()) : std::nullopt;
}

std::optional<TracedPlace> placeOf(Context& cx, const Frame& frame) {
  return placeOf(cx, traced(innermostCall(frame)));
}

void appendStackTrace(Context& cx, StringBuilder& out, const StackTrace* trace) {
  if (trace == nullptr) {
    return;
  }
  for (const TracedCall& call : trace->calls()) {
    const Unit& unit = *call.code->unit;
    String* name = functionName(cx, *call.code);
    out.append("\n    at ");
    if (name->length() != 0) {
      out.append(name);
    } else {
      out.append(call.code->index == tokfmt::FunctionIndex::Entry ? "<script>" : "<anonymous>");
    }
    if (const auto position = unit.file().position(call.code->index, call.offset)) {
      out.append(" (");
      out.append(unit.atom(cx, position->file));
      out.append(u':');
      out.appendNumber(position->line);
      out.append(u':');
      out.appendNumber(position->column);
      out.append(u')');
    }
  }
}

}  // namespace jse
