#include "runtime/embed.h"

#include "runtime/core/boehm_collector.h"
#include "runtime/core/conversions.h"
#include "runtime/core/storage.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/ecma/builtins.h"
#include "runtime/vm/program.h"
#include "runtime/vm/source_compiler.h"
#include "runtime/vm/stack_trace.h"

namespace jse {

namespace {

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
    cx->outOfMemoryError =
        ErrorObject::make(*cx, ErrorType::Range, cx->atoms.internStatic(*cx, "Out of memory"));
  });
  if (!isReady) {
    destroyContext(cx);
    return nullptr;
  }
  return cx;
}

}  // namespace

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
         (options::kCFunctions ? bitOf(CFunctions) : 0) | (options::kCmm ? bitOf(Cmm) : 0);
}

std::optional<tokfmt::Refusal> verifyTokens(Context& cx, tokfmt::Bytes tokens) {
  // Scratch memory only saves time, so it may be done without.
  const size_t size = options::kMinMemory ? 0 : tokfmt::scratchSizeFor(tokens);
  auto* scratch =
      size != 0 ? reinterpret_cast<uint8_t*>(cx.heap.collector().allocateData(size)) : nullptr;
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
  String* summary = nullptr;
  attempt(cx, [&] { summary = toString(cx, exception); });

  std::string_view text = "RangeError: Out of memory";
  attempt(cx, [&] {
    StringBuilder out(cx);
    out.append(summary != nullptr ? summary->view(cx) : "a value that cannot be made a string");
    appendStackTrace(cx, out, trace);
    text = out.finish()->toUtf8(cx);
  });
  cx.exception = exception;
  return text;
}

}  // namespace jse
