// Liveness analysis by path exploration, in place of iterating bit sets to a fixed point. A
// register is live from each read back to the writes that reach it, so the work is in proportion to
// the live ranges, and not to blocks times registers.

#include "compiler/passes/liveness.h"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace jse::compiler {
namespace {

// The budget, in steps from one block to another. Each register also brings a few of its own, so
// that the short-lived ones are exact however much has been spent.
constexpr size_t kStepsPerInstruction = 128;
constexpr size_t kMaxSharedSteps = size_t{1} << 21;
constexpr size_t kStepsPerRegister = 32;

constexpr Reg kNoRegister{0xFFFFFFFF};

// Lists of blocks, each under a key, all in one vector.
template <typename Key>
class BlockLists {
 public:
  explicit BlockLists(size_t keyCount) : lists_(keyCount) {}

  void add(Key key, BlockId block) {
    List& list = lists_[key];
    links_.push_back({block, list.last});
    list.last = links_.size();
    ++list.size;
  }

  uint32_t size(Key key) const { return lists_[key].size; }
  bool endsWith(Key key, BlockId block) const {
    return size(key) > 0 && links_[lists_[key].last - 1].block == block;
  }

  template <typename Visit>
  void forEach(Key key, const Visit& visit) const {
    for (uint32_t link = lists_[key].last; link != 0; link = links_[link - 1].previous) {
      visit(links_[link - 1].block);
    }
  }

 private:
  // Links are numbered from 1.
  struct List {
    uint32_t last = 0;
    uint32_t size = 0;
  };
  struct Link {
    BlockId block;
    uint32_t previous;
  };

  IndexedVector<Key, List> lists_;
  std::vector<Link> links_;
};

// Follows one register at a time backwards, from the blocks that read it to those that write it.
class Analysis {
 public:
  explicit Analysis(const IrFunction& function)
      : predecessors_(function.blocks.size()),
        guarded_(function.blocks.size()),
        readers_(function.registerCount),
        writers_(function.registerCount),
        marks_(function.blocks.size()) {
    result_.liveIn.resize(function.blocks.size());
    result_.liveOut.resize(function.blocks.size());
    result_.isPinned.resize(function.registerCount);
    for (const BlockId id : function.blocks.ids()) {
      forEachSuccessor(function, id, [&](BlockId successor) { predecessors_.add(successor, id); });
      scan(id, function.blocks[id]);
    }
  }

  Liveness run() && {
    for (const Reg reg : result_.isPinned.ids()) {
      if (reg != Reg::This && readers_.size(reg) > 0) {
        result_.isPinned[reg] = !follow(reg);
      }
    }
    return std::move(result_);
  }

 private:
  // Each is the last register for which it was true.
  struct Marks {
    Reg isWritten = kNoRegister;
    Reg isLiveIn = kNoRegister;
    Reg isLiveOut = kNoRegister;
  };

  void scan(BlockId id, const Block& block) {
    const auto noteWrite = [&](std::optional<Reg> reg) {
      if (reg && !writers_.endsWith(*reg, id)) {
        writers_.add(*reg, id);
      }
    };
    if (block.handler) {
      guarded_.add(*block.handler, id);
    }
    noteWrite(block.caught);
    for (const Instruction& instruction : block.code) {
      forEachRead(instruction, [&](Reg reg) {
        if (!writers_.endsWith(reg, id) && !readers_.endsWith(reg, id)) {
          readers_.add(reg, id);
        }
      });
      noteWrite(destinationOf(instruction));
    }
    budget_ = std::min(budget_ + (block.code.size() * kStepsPerInstruction), kMaxSharedSteps);
  }

  // False if the budget runs out.
  bool follow(Reg reg) {
    budget_ += kStepsPerRegister;
    pending_.clear();
    writers_.forEach(reg, [&](BlockId block) { marks_[block].isWritten = reg; });
    readers_.forEach(reg, [&](BlockId block) { markLiveIn(block, reg); });
    while (!pending_.empty()) {
      const BlockId block = pending_.back();
      pending_.pop_back();
      const size_t steps = size_t{predecessors_.size(block)} + guarded_.size(block);
      if (steps > budget_) {
        return false;
      }
      budget_ -= steps;
      predecessors_.forEach(block, [&](BlockId predecessor) { markLiveOut(predecessor, reg); });
      guarded_.forEach(block, [&](BlockId guarded) {
        markLiveOut(guarded, reg);
        markLiveIn(guarded, reg);
      });
    }
    return true;
  }

  void markLiveIn(BlockId block, Reg reg) {
    if (std::exchange(marks_[block].isLiveIn, reg) != reg) {
      result_.liveIn[block].push_back(reg);
      pending_.push_back(block);
    }
  }

  void markLiveOut(BlockId block, Reg reg) {
    if (std::exchange(marks_[block].isLiveOut, reg) == reg) {
      return;
    }
    result_.liveOut[block].push_back(reg);
    if (marks_[block].isWritten != reg) {
      markLiveIn(block, reg);
    }
  }

  BlockLists<BlockId> predecessors_;
  BlockLists<BlockId> guarded_;  // by handler
  BlockLists<Reg> readers_;      // only those that read it before they write it
  BlockLists<Reg> writers_;
  IndexedVector<BlockId, Marks> marks_;
  std::vector<BlockId> pending_;
  size_t budget_ = 0;
  Liveness result_;
};

}  // namespace

Liveness computeLiveness(const IrFunction& function) {
  return Analysis(function).run();
}

}  // namespace jse::compiler
