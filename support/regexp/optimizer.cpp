// Spares the backtracking matcher work that cannot lead to a match. Most of it rests on FIRST sets,
// here called guards: the characters that can come next from an instruction. A guard may admit too
// much, but never too little.
//
// - Quick checks: a choice is not tried if its guard lacks the next character.
// - Auto-possessification: a run that shares no character with its guard never gives any back.
// - Prefilters for the search: the guard of the whole pattern, and a literal that every match has.

#include "support/regexp/optimizer.h"

#include <algorithm>
#include <array>

namespace jse::regexp {
namespace {

// Limits on the instructions visited for one guard. They keep compiling linear, and end cycles.
constexpr uint32_t kInnerBudget = 64;
constexpr uint32_t kStartBudget = 4096;

enum class Position : uint8_t { Any, AfterStart };

void addSet(Word* guard, CharacterSet set, CaseFolding folding) {
  // Under Unicode folding, ASCII letters have partners beyond Latin-1.
  bool hasOthers = set.isNegated() || set.rangeCount() != 0 || folding == CaseFolding::Unicode;
  for (uint32_t i = 0; i < Guard::kWords; ++i) {
    guard[i] |= set.bitmap()[i];
    hasOthers = hasOthers || set.bitmap()[Guard::kWords + i] != 0;
  }
  if (hasOthers) {
    setBit(guard, Guard::kOther);
  }
}

// Follows every way from an instruction as far as its first test of a character.
class GuardBuilder {
 public:
  GuardBuilder(Word* guard, CaseFolding folding, Position position)
      : guard_(guard), folding_(folding), position_(position) {}

  void build(const Word* from, uint32_t budget) {
    follow(from);
    for (; pendingCount_ > 0 && budget > 0; --budget) {
      visit(pending_[--pendingCount_]);
    }
    if (pendingCount_ > 0) {
      admitAll();
    }
  }

 private:
  void admitAll() { std::fill_n(guard_, Guard::kWords, ~Word{0}); }

  void follow(const Word* instruction) {
    if (pendingCount_ == pending_.size()) {
      admitAll();
    } else {
      pending_[pendingCount_++] = instruction;
    }
  }

  void visit(const Word* instruction) {
    const int32_t operand = operandOf(*instruction);
    const Word* next = instruction + instructionWords(instruction);
    switch (opOf(*instruction)) {
      case Op::Letter:
        setBit(guard_, toAsciiCase(operand, LetterCase::Upper));
        [[fallthrough]];
      case Op::Unit:
        setBit(guard_, Guard::bitFor(operand));
        break;
      case Op::Set:
      case Op::CodePointSet:
        addSet(guard_, CharacterSet(instruction), folding_);
        break;
      case Op::GreedyRun:
      case Op::PossessiveRun:
      case Op::LazyRun:
        addSet(guard_, CharacterSet(instruction + RunLayout::kSet), folding_);
        if (instruction[RunLayout::kMin] == 0) {
          follow(next);
        }
        break;
      case Op::InputStart:
        if (position_ == Position::Any) {
          follow(next);
        }
        break;
      case Op::LineEnd:
        setBit(guard_, '\n');
        setBit(guard_, '\r');
        [[fallthrough]];
      case Op::InputEnd:
        setBit(guard_, Guard::kOther);
        break;
      case Op::ResetCounter:
        // On the way in, a loop that must run cannot be left at once.
        follow(next[LoopLayout::kMin] == 0 ? next : next + LoopLayout::kBody);
        break;
      case Op::TryNextFirst:
      case Op::TryTargetFirst:
      case Op::GreedyLoop:
      case Op::LazyLoop:
        follow(instruction + operand);
        follow(next);
        break;
      case Op::Jump:
      case Op::LoopEnd:
      case Op::Lookahead:
      case Op::NegativeLookahead:
        follow(instruction + operand);
        break;
      case Op::LineStart:
      case Op::WordBoundary:
      case Op::NotWordBoundary:
      case Op::Save:
      case Op::Unset:
        follow(next);
        break;
      case Op::Match:
      case Op::BackReference:
      case Op::LookaheadEnd:
        admitAll();
        break;
    }
  }

  Word* guard_;
  CaseFolding folding_;
  Position position_;
  std::array<const Word*, 16> pending_{};
  uint32_t pendingCount_ = 0;
};

void buildGuard(Word* guard, const Word* from, CaseFolding folding) {
  GuardBuilder(guard, folding, Position::Any).build(from, kInnerBudget);
}

// Giving characters back cannot help when what follows the run accepts none of them.
bool canBePossessive(const Word* run, CaseFolding folding) {
  std::array<Word, Guard::kWords> members{};
  addSet(members.data(), CharacterSet(run + RunLayout::kSet), folding);
  for (uint32_t i = 0; i < Guard::kWords; ++i) {
    if ((members[i] & run[RunLayout::kGuard + i]) != 0) {
      return false;
    }
  }
  return true;
}

bool jumps(Word instruction) {
  const Op op = opOf(instruction);
  return (op >= Op::Jump && op <= Op::TryTargetFirst) ||
         (op >= Op::GreedyLoop && op <= Op::NegativeLookahead);
}

// The most code units that the instruction can take, or lead to by going back.
uint32_t mostUnitsOf(const Word* instruction) {
  switch (opOf(*instruction)) {
    case Op::Unit:
    case Op::Letter:
    case Op::Set:
      return 1;
    case Op::GreedyRun:
    case Op::PossessiveRun:
    case Op::LazyRun:
      return instruction[RunLayout::kMax];
    case Op::CodePointSet:
    case Op::BackReference:
    case Op::LoopEnd:
      return kUnbounded;
    default:
      return jumps(*instruction) && operandOf(*instruction) <= 0 ? kUnbounded : 0;
  }
}

void findLiteral(Program& program) {
  // Skipping ahead could land inside a surrogate pair.
  const bool isUnicode = program.flags.has(Flag::Unicode);
  const Word* instruction = program.code;
  const Word* farthestTarget = instruction;
  uint32_t distance = 0;
  while (opOf(*instruction) != Op::Match &&
         (opOf(*instruction) != Op::Unit || instruction < farthestTarget)) {
    if (jumps(*instruction)) {
      farthestTarget = std::max(farthestTarget, instruction + operandOf(*instruction));
    }
    distance = std::min(distance + mostUnitsOf(instruction), kUnbounded);
    instruction += instructionWords(instruction);
  }
  program.literal = static_cast<uint32_t>(instruction - program.code);
  program.literalDistance = isUnicode && distance != 0 ? kUnbounded : distance;
  while (opOf(instruction[program.literalLength]) == Op::Unit) {
    ++program.literalLength;
  }
}

void findSearchHints(Program& program, bool hasBackReference) {
  GuardBuilder(program.startGuard.data(), program.flags.folding(), Position::AfterStart)
      .build(program.code, kStartBudget);
  program.isAnchored = program.startGuard == std::array<Word, Guard::kWords>{};

  while (opOf(program.code[program.firstTest]) == Op::Save) {
    ++program.firstTest;
  }
  const Word* first = program.code + program.firstTest;
  const Op op = opOf(*first);
  const bool isRun = op == Op::GreedyRun || op == Op::PossessiveRun || op == Op::LazyRun;
  program.skipsLeadingRun = isRun && first[RunLayout::kMax] == kUnbounded && !hasBackReference;
}

}  // namespace

void optimize(std::span<Word> code, Program& program) {
  const CaseFolding folding = program.flags.folding();
  bool hasBackReference = false;
  for (Word* instruction = code.data(); instruction != code.data() + code.size();) {
    Word* next = instruction + instructionWords(instruction);
    switch (opOf(*instruction)) {
      case Op::TryNextFirst:
        buildGuard(instruction + 1, next, folding);
        break;
      case Op::TryTargetFirst:
        buildGuard(instruction + 1, instruction + operandOf(*instruction), folding);
        break;
      case Op::GreedyRun:
      case Op::LazyRun:
        buildGuard(instruction + RunLayout::kGuard, next, folding);
        if (canBePossessive(instruction, folding)) {
          *instruction = encode(Op::PossessiveRun);
        }
        break;
      case Op::BackReference:
        hasBackReference = true;
        break;
      default:
        break;
    }
    instruction = next;
  }
  findSearchHints(program, hasBackReference);
  findLiteral(program);
}

}  // namespace jse::regexp
