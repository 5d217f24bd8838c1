#include "jit/deoptimize.h"

#include <bit>
#include <cstring>

#include "runtime/vm/calls.h"
#include "support/assert.h"

namespace jse::jit {
namespace {

class ValueReader {
 public:
  ValueReader(const ExitInfo& exit, const uint64_t* values)
      : inputs_(exit.inputs), values_(values) {}

  bool atEnd() const { return inputs_.empty(); }

  // It comes before all else. The blocks may point to each other.
  void makeSunkBlocks(Context& cx, std::span<const SunkBlock> sunk) {
    for (const SunkBlock& block : sunk) {
      blocks_.push(cx.heap, cx.heap.allocate(block.size));
    }
    for (uint32_t i = 0; i < sunk.size(); i++) {
      for (const SunkBlock::Field& field : sunk[i].fields) {
        const Value value = next();
        if (field.memory == Memory::Int32) {
          new (blocks_[i] + field.offset) int32_t(value.asInt32());
        } else {
          new (blocks_[i] + field.offset) Value(value);
        }
      }
    }
  }

  Value next() {
    JSE_ASSERT(!atEnd());
    const ExitInfo::Input& input = inputs_.front();
    inputs_ = inputs_.subspan(1);
    const uint64_t* stored = input.constant ? nullptr : values_++;
    if (input.rep != Rep::Int32 && input.rep != Rep::Bool) {
      return fromWord(input.rep, stored != nullptr ? *stored : *input.constant);
    }
    auto integer = static_cast<int32_t>(input.constant.value_or(0));
    if (stored != nullptr) {
      std::memcpy(&integer, stored, sizeof integer);
    }
    return input.rep == Rep::Int32 ? Value::int32(integer) : Value::boolean(integer != 0);
  }

 private:
  Value fromWord(Rep rep, uint64_t bits) {
    if (rep == Rep::Sunk) {
      const auto address = std::bit_cast<SunkAddress>(bits);
      return Value::fromBits(reinterpret_cast<uintptr_t>(blocks_[address.block] + address.offset));
    }
    return rep == Rep::Double ? Value::number(std::bit_cast<double>(bits)) : Value::fromBits(bits);
  }

  HeapVector<std::byte*> blocks_;
  std::span<const ExitInfo::Input> inputs_;
  const uint64_t* values_;
};

Frame* pushInlinedFrame(Context& cx, const FrameLayout& layout, ValueReader& reader) {
  FunctionCode* code = layout.code;
  Object* callee = reader.next().asObject();
  JSE_ASSERT(as<Closure>(callee) != nullptr && as<Closure>(callee)->code == code);
  const uint32_t kept = code->has(tokfmt::FunctionFlag::KeepsArguments) ? layout.argumentCount : 0;
  const StackSpace space = reserveStack(cx, {endOf(*cx.frame), cx.frame->limit},
                                        kept + kFrameSlots + code->frameSize + kClearBlock);
  for (uint32_t i = 0; i < kept; i++) {
    space.base[i] = reader.next();
  }
  auto* frame = new (space.base + kept)
      Frame{.caller = cx.frame,
            .limit = space.limit,
            .callee = callee,
            .code = code,
            .pc = code->start,
            .argumentCount = layout.argumentCount,
            .resultRegister = layout.resultRegister,
            .flags = layout.isConstruct ? FrameFlag::Construct : Flags<FrameFlag>()};
  clearRegisters(frame->registers(), endOf(*frame));
  return frame;
}

}  // namespace

void restoreFrames(Context& cx, Frame* frame, const Compilation& compilation, const ExitInfo& exit,
                   const uint64_t* values) {
  const std::vector<FrameLayout>& layouts = compilation.layouts[exit.layoutIndex];
  JSE_ASSERT(layouts.front().code == frame->code);
  frame->pc = frame->code->start + layouts.front().offset;  // in case memory runs out
  ValueReader reader(exit, values);
  reader.makeSunkBlocks(cx, exit.sunkBlocks);
  for (const FrameLayout& layout : layouts) {
    cx.frame = &layout == &layouts.front() ? frame : pushInlinedFrame(cx, layout, reader);
    JSE_ASSERT(layout.offset < layout.code->size);
    cx.frame->pc = layout.code->start + layout.offset;
    for (const uint16_t index : layout.registers) {
      JSE_ASSERT(index < layout.code->frameSize);
      cx.frame->registers()[index] = reader.next();
    }
  }
  JSE_ASSERT(reader.atEnd());
}

}  // namespace jse::jit
