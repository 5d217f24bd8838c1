#include "runtime/embed.h"

#include <array>

#include "runtime/core/conversions.h"
#include "runtime/core/rewording.h"
#include "runtime/core/storage.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/ecma/builtins.h"
#include "runtime/heap/collectors/boehm_collector.h"
#include "runtime/vm/program.h"
#include "runtime/vm/source_compiler.h"
#include "runtime/vm/stack_trace.h"

namespace jse {
namespace {

constexpr std::string_view kOutOfMemory = "RangeError: Out of memory";

std::string_view outOfMemorySummary(Context& cx) {
  if (options::kResources && !rewordedOutOfMemory(cx).empty()) {
    return rewordedOutOfMemory(cx);
  }
  return kOutOfMemory;
}

// A device cannot spare the buffer, and relies on the heap's reserve.
std::string_view describeOutOfMemory(Context& cx, const StackTrace* trace) {
  if constexpr (options::kHosted) {
    static JSE_PER_THREAD std::array<char, 1024> buffer;
    return writeStackTrace(buffer, outOfMemorySummary(cx), trace);
  }
  return outOfMemorySummary(cx);
}

}  // namespace

Context* createContextOn(Collector* collector, bool hasFixedHeap) {
  std::byte* block = collector != nullptr ? collector->allocateContext(sizeof(Context)) : nullptr;
  if (block == nullptr) {
    return nullptr;
  }
  auto* cx = new (block) Context(*collector, ecma::kLibrary);
  collector->adopt(*cx);
  cx->hasFixedHeap = hasFixedHeap;
  cx->compiler = linkedCompiler();
  const bool isReady = attempt(*cx, [&] {
    ErrorObject* error =
        ErrorObject::make(*cx, ErrorType::Range, cx->atoms.internStatic(*cx, "Out of memory"));
    error->trace = makeSpareStackTrace(*cx);
    cx->outOfMemoryError = error;
  });
  if (!isReady) {
    destroyContext(cx);
    return nullptr;
  }
  return cx;
}

Context* createContext() {
  if constexpr (options::kBoehmGc) {
    return createContextOn(makeBoehmCollector(), false);
  } else {
    return nullptr;
  }
}

Context* createContext(std::span<std::byte> block, Collecting collecting) {
  return createContextOn(makeBlockCollector(block, collecting), true);
}

void destroyContext(Context* cx) {
  cx->heap.collector().release(*cx);
}

tokfmt::FeatureSet supportedFeatures() {
  using enum tokfmt::Feature;
  return (options::kRegExp ? bitOf(RegExp) : 0) | (options::kDate ? bitOf(Date) : 0) |
         (options::kJson ? bitOf(Json) : 0) | (options::kTypedArrays ? bitOf(TypedArrays) : 0) |
         (options::kTranscendentalMath ? bitOf(TranscendentalMath) : 0) |
         (options::kScriptEase ? bitOf(ScriptEase) : 0) |
         (options::kCFunctions ? bitOf(CFunctions) : 0) |
         (options::kCmm ? bitOf(Cmm) | bitOf(CmmMethods) : 0);
}

std::optional<tokfmt::Refusal> verifyTokens(Context& cx, tokfmt::Bytes tokens) {
  // Scratch memory only saves time, so it may be done without.
  const size_t size = tuning::kFastPaths ? tokfmt::scratchSizeFor(tokens) : 0;
  Collector& collector = cx.heap.collector();
  const bool hasScratch = size != 0 && collector.canSpare(size);
  auto* scratch = hasScratch ? reinterpret_cast<uint8_t*>(collector.allocateData(size)) : nullptr;
  return tokfmt::verify(tokens, {.supportedFeatures = supportedFeatures(),
                                 .scratch = {scratch, scratch != nullptr ? size : 0}});
}

Value runTokens(Context& cx, tokfmt::Bytes tokens, TokenStorage storage) {
  Unit* unit = Unit::load(cx, tokens, storage);
  return call(cx, instantiateProgram(cx, *unit, ProgramKind::Script), cx.global());
}

void defineProperties(Context& cx, Object* object, std::span<const BuiltinProperty> properties) {
  if (!cx.isFrugal() || !object->shape->isOwned()) {
    storage::materialize(cx, object);
  }
  addBuiltinProperties(cx, object, properties);
}

std::string_view describeException(Context& cx) {
  const Value exception = cx.exception;
  const auto* error = as<ErrorObject>(exception);
  const StackTrace* trace = error != nullptr ? error->trace : cx.exceptionTrace;
  bool isOutOfMemory = error == cx.outOfMemoryError;
  if (options::kHosted && isOutOfMemory) {
    return describeOutOfMemory(cx, trace);
  }
  String* summary = nullptr;
  const auto summarize = [&] {
    cx.allowHostReserve();
    summary = toString(cx, exception);
  };
  if (!isOutOfMemory && !attempt(cx, summarize)) {
    isOutOfMemory = cx.exception.isIdenticalTo(cx.outOfMemoryError);
  }

  std::string_view text;
  const bool isComplete = attempt(cx, [&] {
    cx.allowHostReserve();
    StringBuilder out(cx);
    if (summary != nullptr) {
      out.append(summary);
    } else if (options::kResources && isOutOfMemory) {
      out.append(String::fromUtf8(cx, outOfMemorySummary(cx)));
    } else {
      out.append(isOutOfMemory ? kOutOfMemory : "a value that cannot be made a string");
    }
    appendStackTrace(cx, out, trace);
    text = out.finish()->toUtf8(cx);
  });
  cx.exception = exception;
  return isComplete ? text : describeOutOfMemory(cx, trace);
}

}  // namespace jse
