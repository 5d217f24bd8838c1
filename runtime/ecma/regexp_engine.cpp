#include "runtime/ecma/regexp_engine.h"

#include <algorithm>
#include <utility>

#include "runtime/core/array.h"
#include "runtime/core/context.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "support/regexp/compiler.h"
#include "support/regexp/matcher.h"

namespace jse {
namespace {

// `lastIndex` is a RegExp's first property, and cannot be deleted or made an accessor.
constexpr uint32_t kLastIndexSlot = 0;

class HeapAllocator final : public regexp::Allocator {
 public:
  explicit HeapAllocator(Context& cx) : cx_(cx) {}

  uint32_t* allocate(size_t words) override { return cx_.heap.makeDataArray<uint32_t>(words); }
  void poll() override { cx_.checkInterrupt(); }

 private:
  Context& cx_;
};

[[noreturn]] void throwInvalid(Context& cx, String* pattern, String* flags,
                               std::string_view reason) {
  throwError(cx, ErrorType::Syntax, "Invalid regular expression /%/%: %",
             {pattern, flags, String::make(cx, reason)});
}

// A power of two. A device has no memory to spare for patterns that it may not need again.
uint32_t recentPatternCount(const Context& cx) {
  if (!tuning::kFastPaths || sizeof(uintptr_t) < 8) {
    return 1;
  }
  return cx.hasFixedHeap ? 8 : 64;
}

// `index` is its first slot, and `input` its second.
Shape* matchArrayShape(Context& cx) {
  if (cx.shapes.regExpMatch == nullptr) {
    cx.shapes.regExpMatch = Array::make(cx)
                                ->shape->withProperty(cx, names::index(), kPlainAttributes)
                                ->withProperty(cx, names::input(), kPlainAttributes);
  }
  return cx.shapes.regExpMatch;
}

}  // namespace

CompiledRegExp* compileRegExp(Context& cx, String* pattern, String* flags) {
  const std::optional<regexp::Flags> parsedFlags = regexp::Flags::parse(flags->view(cx));
  if (!parsedFlags) {
    throwInvalid(cx, pattern, flags, regexp::Flags::kInvalidMessage);
  }
  const TextView source = pattern->view(cx);
  if (cx.recentPatterns == nullptr) {
    cx.recentPatterns = cx.heap.makeOptionalArray<CompiledRegExp*>(recentPatternCount(cx));
  }
  const uint32_t position =
      (String::hashOf(source) + flags->length()) & (recentPatternCount(cx) - 1);
  CompiledRegExp* uncached = nullptr;
  CompiledRegExp*& cached = cx.recentPatterns != nullptr ? cx.recentPatterns[position] : uncached;
  if (cached != nullptr && cached->program.flags == *parsedFlags &&
      cached->source->equals(cx, pattern)) {
    return cached;
  }
  HeapAllocator allocator(cx);
  regexp::Program program;
  if (const auto error = regexp::compile(source, *parsedFlags, allocator, program)) {
    throwInvalid(cx, pattern, flags, *error);
  }
  cached = cx.heap.make<CompiledRegExp>(CompiledRegExp{program, pattern});
  return cached;
}

RegExpObject* RegExpObject::make(Context& cx, CompiledRegExp* compiled) {
  if (cx.shapes.regExp == nullptr) {
    cx.shapes.regExp = Shape::root(cx, ObjectKind::RegExp, cx.intrinsic(Intrinsic::RegExpPrototype))
                           ->withProperty(cx, names::lastIndex(), Attribute::Writable);
  }
  Shape* shape = cx.shapes.regExp;
  // The slots share the object's block.
  std::byte* block = cx.heap.allocate(sizeof(RegExpObject) + shape->slotCapacity() * sizeof(Value));
  auto* regExp = new (block) RegExpObject(shape);
  regExp->slots = reinterpret_cast<Value*>(regExp + 1);
  regExp->slots[kLastIndexSlot] = Value::int32(0);
  regExp->compiled = compiled;
  return regExp;
}

namespace ecma {

RegExpState& regExpState(Context& cx) {
  if (cx.regExpState == nullptr) {
    cx.regExpState = cx.heap.make<RegExpState>();
  }
  return *cx.regExpState;
}

CompiledRegExp* compileFromValues(Context& cx, Value pattern, Value flags) {
  String* source = pattern.isUndefined() ? names::empty() : toString(cx, pattern);
  return compileRegExp(cx, source, flags.isUndefined() ? names::empty() : toString(cx, flags));
}

const Match* findMatch(Context& cx, const regexp::Program& program, String* subject,
                       uint32_t from) {
  if (from > subject->length()) {
    return nullptr;
  }
  cx.checkInterrupt();
  RegExpState& state = regExpState(cx);
  if (state.spareRegisters.size() < program.registerCount) {
    state.spareRegisters = {cx.heap.makeDataArray<uint32_t>(program.registerCount),
                            program.registerCount};
  }
  HeapAllocator allocator(cx);
  const regexp::MatchResult result =
      regexp::search(program, subject->view(cx), from, state.spareRegisters, allocator);
  if (result == regexp::MatchResult::NoMatch) {
    return nullptr;
  }
  if (result == regexp::MatchResult::TooComplex) {
    throwRangeError(cx, "The regular expression needs too much backtracking stack");
  }
  std::swap(state.lastRegisters, state.spareRegisters);
  state.lastMatch = {subject, state.lastRegisters.data(), program.groupCount};
  state.input = subject;
  return &state.lastMatch;
}

const Match* execute(Context& cx, RegExpObject* regExp, String* subject) {
  // Converting it may run script code, even `compile`, so the program is read afterwards.
  const Value stored = regExp->slots[kLastIndexSlot];
  const uint32_t lastIndex =
      tuning::kFastPaths && stored.isInt32()
          ? static_cast<uint32_t>(std::max(stored.asInt32(), int32_t{0}))
          : static_cast<uint32_t>(std::min<uint64_t>(toLength(cx, stored), UINT32_MAX));
  const regexp::Program& program = regExp->compiled->program;
  if (!program.flags.has(regexp::Flag::Global) && !program.flags.has(regexp::Flag::Sticky)) {
    return findMatch(cx, program, subject, 0);
  }
  const Match* match = findMatch(cx, program, subject, lastIndex);
  setLastIndex(cx, regExp, match != nullptr ? match->end() : 0);
  return match;
}

Value toMatchArray(Context& cx, const Match* match) {
  if (match == nullptr) {
    return Value::null();
  }
  Array* array = Array::make(cx, match->groupCount);
  for (uint32_t group = 0; group < match->groupCount; group++) {
    array->push(cx, match->capture(cx, group));
  }
  if (!tuning::kFastPaths) {
    defineValue(cx, array, names::index(), Value::uint32(match->begin()));
    defineValue(cx, array, names::input(), match->subject);
    return array;
  }
  Shape* shape = matchArrayShape(cx);
  array->slots = cx.heap.makeArray<Value>(shape->slotCapacity());
  array->slots[0] = Value::uint32(match->begin());
  array->slots[1] = match->subject;
  array->shape = shape;
  return array;
}

void setLastIndex(Context& cx, RegExpObject* regExp, uint32_t index) {
  if (tuning::kFastPaths && regExp->shape == cx.shapes.regExp) {
    regExp->slots[kLastIndexSlot] = Value::uint32(index);
  } else {
    setProperty(cx, regExp, names::lastIndex(), Value::uint32(index));
  }
}

}  // namespace ecma
}  // namespace jse
