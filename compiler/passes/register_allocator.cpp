// Linear scan register allocation. Each virtual register gets one live interval. In order of their
// starts, each takes a register whose last interval has ended: that of the Move it starts with if
// it can, which coalesces the two. The frame grows as needed, so nothing is ever spilled.

#include "compiler/passes/register_allocator.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <queue>
#include <utility>

#include "compiler/passes/liveness.h"

namespace jse::compiler {
namespace {

// Points of the code in order. A block has one for its start, two for each instruction (its reads,
// then its write) and one for its end. The start of the function is 0.
using Point = uint32_t;
constexpr Point kLastPoint = std::numeric_limits<Point>::max();

// Registers from here on need the Wide prefix.
constexpr uint32_t kNarrowRegisters = 256;
constexpr uint32_t kMaxWeighedLoopDepth = 8;

// From the first point at which a register is in use to the last.
struct Interval {
  void cover(Point point) {
    begin = std::min(begin, point);
    end = std::max(end, point);
  }
  bool isEmpty() const { return begin > end; }

  Point begin = kLastPoint;
  Point end = 0;
  std::optional<Reg> copiedFrom;  // if it begins with a Move
};

using Intervals = IndexedVector<Reg, Interval>;
using Renumbering = IndexedVector<Reg, Reg>;

// `this` and the parameters.
uint32_t countFixedRegisters(const IrFunction& function) {
  return 1 + function.node->parameters.size();
}

void coverInstruction(const Instruction& instruction, Point reading, Intervals& intervals) {
  if (instruction.opcode == Opcode::Move && intervals[instruction.reg(0)].isEmpty()) {
    intervals[instruction.reg(0)].copiedFrom = instruction.reg(1);
  }
  forEachOperand(instruction, [&](OperandType type, uint32_t operand) {
    if (type == OperandType::Reg || type == OperandType::InOut) {
      intervals[Reg{operand}].cover(reading);
    }
    if (type == OperandType::Dst || type == OperandType::InOut) {
      intervals[Reg{operand}].cover(reading + 1);
    }
  });
}

// A variable that may be read before it is written is live from point 0, and so gets a register
// that still holds its initial undefined.
Intervals computeIntervals(const IrFunction& function) {
  const Liveness liveness = computeLiveness(function);
  Intervals intervals(function.registerCount);
  for (const Reg reg : intervals.ids()) {
    if (numberOf(reg) < countFixedRegisters(function)) {
      intervals[reg].cover(0);
    }
    if (reg == Reg::This || liveness.isPinned[reg]) {
      intervals[reg].cover(0);
      intervals[reg].cover(kLastPoint);
    }
  }

  Point point = 0;
  for (const BlockId id : function.blocks.ids()) {
    const Block& block = function.blocks[id];
    for (const Reg reg : liveness.liveIn[id]) {
      intervals[reg].cover(point);
    }
    if (block.caught) {
      intervals[*block.caught].cover(point);
    }
    ++point;
    for (const Instruction& instruction : block.code) {
      coverInstruction(instruction, point, intervals);
      point += 2;
    }
    for (const Reg reg : liveness.liveOut[id]) {
      intervals[reg].cover(point);
    }
    ++point;
  }
  return intervals;
}

template <typename T>
using MinHeap = std::priority_queue<T, std::vector<T>, std::greater<>>;

// The registers of the frame.
class Frame {
 public:
  void releaseBefore(Point point) {
    for (; !inUse_.empty() && inUse_.top().first < point; inUse_.pop()) {
      isFree_[inUse_.top().second] = true;
      freed_.push(inUse_.top().second);
    }
  }

  // Takes `preferred` if it is free, or else the lowest register that is.
  Reg take(std::optional<Reg> preferred, Point until) {
    const Reg reg = preferred && isFree_[*preferred] ? *preferred : lowestFree();
    isFree_[reg] = false;
    inUse_.emplace(until, reg);
    return reg;
  }

  uint32_t size() const { return isFree_.size(); }

 private:
  Reg lowestFree() {
    while (!freed_.empty() && !isFree_[freed_.top()]) {
      freed_.pop();
    }
    return freed_.empty() ? isFree_.add(true) : freed_.top();
  }

  IndexedVector<Reg, bool> isFree_;
  MinHeap<Reg> freed_;  // some may have been taken again
  MinHeap<std::pair<Point, Reg>> inUse_;
};

void renumber(IrFunction& function, const Renumbering& numbers) {
  for (Block& block : function.blocks) {
    if (block.caught) {
      block.caught = numbers[*block.caught];
    }
    for (Instruction& instruction : block.code) {
      forEachOperand(instruction, [&](OperandType type, uint32_t& operand) {
        if (isRegister(type)) {
          operand = numberOf(numbers[Reg{operand}]);
        }
      });
    }
    std::erase_if(block.code, [](const Instruction& instruction) {
      return instruction.opcode == Opcode::Move && instruction.reg(0) == instruction.reg(1);
    });
  }
}

void scanLinearly(IrFunction& function) {
  const Intervals intervals = computeIntervals(function);
  // Ties go to the lower register, so `this` and the parameters keep their numbers.
  std::vector<std::pair<Point, Reg>> order;
  for (const Reg reg : intervals.ids()) {
    if (!intervals[reg].isEmpty()) {
      order.emplace_back(intervals[reg].begin, reg);
    }
  }
  std::ranges::sort(order);

  Frame frame;
  Renumbering numbers(function.registerCount);
  for (const auto& [begin, reg] : order) {
    const Interval& interval = intervals[reg];
    frame.releaseBefore(begin);
    numbers[reg] = frame.take(
        interval.copiedFrom ? std::optional(numbers[*interval.copiedFrom]) : std::nullopt,
        interval.end);
  }
  renumber(function, numbers);
  function.registerCount = frame.size();
}

// All but the fixed registers start as undefined, so they can change places freely.
void moveHotRegistersFirst(IrFunction& function) {
  IndexedVector<Reg, uint64_t> weights(function.registerCount);
  for (const Block& block : function.blocks) {
    const uint64_t weight = uint64_t{1} << (3 * std::min(block.loopDepth, kMaxWeighedLoopDepth));
    for (const Instruction& instruction : block.code) {
      forEachOperand(instruction, [&](OperandType type, uint32_t operand) {
        if (isRegister(type)) {
          weights[Reg{operand}] += weight;
        }
      });
    }
  }

  std::vector<Reg> ranking;
  for (const Reg reg : weights.ids()) {
    ranking.push_back(reg);
  }
  std::sort(
      ranking.begin() + countFixedRegisters(function), ranking.end(), [&](Reg left, Reg right) {
        return weights[left] != weights[right] ? weights[left] > weights[right] : left < right;
      });
  Renumbering numbers(function.registerCount);
  for (const Reg rank : weights.ids()) {
    numbers[ranking[numberOf(rank)]] = rank;
  }
  renumber(function, numbers);
}

}  // namespace

void allocateRegisters(IrFunction& function) {
  scanLinearly(function);
  if (function.registerCount > kNarrowRegisters) {
    moveHotRegistersFirst(function);
  }
}

}  // namespace jse::compiler
