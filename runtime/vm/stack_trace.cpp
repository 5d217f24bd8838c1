#include "runtime/vm/stack_trace.h"

#include <algorithm>
#include <array>

#include "runtime/core/vm_hooks.h"
#include "runtime/vm/tier.h"
#include "support/number_text.h"

namespace jse {
namespace {

constexpr uint32_t kMostTracedCalls = tuning::bySize({.small = 6, .usual = 16});
// Every context pays for these.
constexpr uint32_t kMostSpareCalls = tuning::bySize({.small = 1, .usual = 8});

// It keeps alive only the tokens, and nothing that their script has made.
struct TracedCall {
  std::optional<tokfmt::LineEntry> position() const { return file.position(function, offset); }

  tokfmt::TokenFile file{nullptr};
  tokfmt::FunctionIndex function{};
  uint32_t offset = 0;
};

TracedCall traced(const InlinedCall& call) {
  return {call.code->unit->file(), call.code->index,
          std::max<uint32_t>(call.code->offsetOf(call.pc), 1) - 1};
}

// Gives how many there are.
uint32_t noteRunningCalls(const Context& cx, std::span<TracedCall> calls) {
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
  return count;
}

std::optional<TracedPlace> placeOf(Context& cx, const TracedCall& call) {
  const auto position = call.position();
  if (!position) {
    return std::nullopt;
  }
  return TracedPlace{String::fromUtf8(cx, call.file.string(position->file)), position->line};
}

// Gives `write` the pieces of the call's line, in UTF-8.
template <typename Write>
void describe(const TracedCall& call, const Write& write) {
  const std::string_view name = call.file.string(call.file.function(call.function).name);
  const bool isScript = call.function == tokfmt::FunctionIndex::Entry;
  write("\n    at ");
  write(!name.empty() ? name : isScript ? "<script>" : "<anonymous>");
  if (const auto position = call.position()) {
    write(" (");
    write(call.file.string(position->file));
    for (const uint32_t number : {position->line, position->column}) {
      NumberBuffer digits;
      write(":");
      write(formatNumber(number, digits));
    }
    write(")");
  }
}

}  // namespace

// Only places are noted, since most traces are never read. The calls follow it.
struct alignas(TracedCall) StackTrace {
  static StackTrace* make(Context& cx, uint32_t count) {
    return new (cx.heap.allocate(sizeof(StackTrace) + count * sizeof(TracedCall)))
        StackTrace{count};
  }

  std::span<TracedCall> calls() const {
    return {reinterpret_cast<TracedCall*>(const_cast<StackTrace*>(this) + 1), count};
  }

  uint32_t count;
};

StackTrace* captureStackTrace(Context& cx) {
  std::array<TracedCall, kMostTracedCalls> calls;
  StackTrace* trace = StackTrace::make(cx, noteRunningCalls(cx, calls));
  std::copy_n(calls.begin(), trace->count, trace->calls().begin());
  return trace;
}

StackTrace* makeSpareStackTrace(Context& cx) {
  StackTrace* spare = StackTrace::make(cx, kMostSpareCalls);
  spare->count = 0;
  return spare;
}

void recaptureStackTrace(const Context& cx, StackTrace& spare) {
  spare.count = noteRunningCalls(cx, {spare.calls().data(), kMostSpareCalls});
}

std::optional<TracedPlace> innermostPlace(Context& cx, const StackTrace* trace) {
  return trace != nullptr && trace->count != 0 ? placeOf(cx, trace->calls().front()) : std::nullopt;
}

std::optional<TracedPlace> placeOf(Context& cx, const Frame& frame) {
  return placeOf(cx, traced(innermostCall(frame)));
}

std::optional<tokfmt::LineEntry> positionOf(const Frame& frame) {
  return traced(innermostCall(frame)).position();
}

void appendStackTrace(Context& cx, StringBuilder& out, const StackTrace* trace) {
  if (trace == nullptr) {
    return;
  }
  for (const TracedCall& call : trace->calls()) {
    describe(call, [&](std::string_view piece) { out.append(String::fromUtf8(cx, piece)); });
  }
}

std::string_view writeStackTrace(std::span<char> buffer, std::string_view heading,
                                 const StackTrace* trace) {
  size_t length = 0;
  const auto write = [&](std::string_view piece) {
    if (length + piece.size() < buffer.size()) {
      std::ranges::copy(piece, &buffer[length]);
    }
    length += piece.size();
  };
  write(heading);
  size_t whole = length;
  for (const TracedCall& call : trace != nullptr ? trace->calls() : std::span<TracedCall>()) {
    describe(call, write);
    whole = length < buffer.size() ? length : whole;
  }
  buffer[whole] = '\0';
  return {buffer.data(), whole};
}

}  // namespace jse
