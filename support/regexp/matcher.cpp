// Every change to a register is logged on the backtrack stack, so a failed attempt leaves the
// registers as it found them.

#include "support/regexp/matcher.h"

#include <algorithm>
#include <cstring>
#include <type_traits>

#include "support/ascii.h"
#include "support/options.h"
#include "support/regexp/backtrack_stack.h"
#include "support/tuning.h"
#include "support/unicode.h"
#include "support/utf8.h"

namespace jse::regexp {
namespace {

using Kind = Backtrack::Kind;

constexpr uint32_t kNowhere = UINT32_MAX;

// Returns the position after a second copy of `captured`, or kNowhere.
uint32_t matchAgain(TextView captured, TextView subject, uint32_t position, Flags flags) {
  const bool unicode = flags.has(Flag::Unicode);
  for (uint32_t i = 0; i < captured.length();) {
    if (position == subject.length()) {
      return kNowhere;
    }
    const char32_t expected = unicode ? takeCodePoint(captured, i) : captured[i++];
    const char32_t actual = unicode ? takeCodePoint(subject, position) : subject[position++];
    if (actual != expected &&
        canonicalize(actual, flags.folding()) != canonicalize(expected, flags.folding())) {
      return kNowhere;
    }
  }
  return position;
}

bool isLookahead(const Backtrack& entry) {
  return entry.kind() == Kind::Lookahead || entry.kind() == Kind::NegativeLookahead;
}

// Ends the innermost lookahead, whose body has matched. Its choices are dropped, but not its
// changes to registers, which must still be undone on failure. Returns its bottom entry.
Backtrack leaveLookahead(BacktrackStack& stack) {
  Backtrack* bottom = stack.end() - 1;
  while (!isLookahead(*bottom)) {
    --bottom;
  }
  const Backtrack lookahead = *bottom;
  stack.truncate(std::remove_if(
      bottom, stack.end(), [](const Backtrack& entry) { return entry.kind() != Kind::Restore; }));
  return lookahead;
}

// `Units` points to the uint8_t of a Latin-1 subject or to the char16_t of any other; or it is a
// TextView, which is slower but serves for both.
template <typename Units>
class Matcher {
 public:
  Matcher(const Program& program, TextView subject, Units units, uint32_t* registers,
          Allocator& allocator)
      : program_(program),
        subject_(subject),
        units_(units),
        length_(subject.length()),
        folding_(program.flags.folding()),
        registers_(registers),
        stack_(allocator) {}

  MatchResult search(uint32_t from) {
    const bool sticky = program_.flags.has(Flag::Sticky);
    const uint32_t lastStart = length_ - program_.minLength;
    uint32_t start = sticky ? from : findStart(from, lastStart);
    while (start <= lastStart) {
      if (const MatchResult result = attempt(start); result != MatchResult::NoMatch || sticky) {
        return result;
      }
      start = findStart(nextStart(start), lastStart);
    }
    return MatchResult::NoMatch;
  }

 private:
  // Where the match is. An instruction that fails sets `pc` to null.
  struct Thread {
    const Word* pc;
    uint32_t position;
  };

  static constexpr bool kIsLatin1 = std::is_same_v<Units, const uint8_t*>;
  static constexpr Thread kFailed{nullptr, 0};

  uint32_t nextStart(uint32_t failedStart) const {
    uint32_t position = failedStart;
    if (Guard::kIsUsed && program_.skipsLeadingRun) {
      const CharacterSet set(program_.code + program_.firstTest + RunLayout::kSet);
      position = scan(set, position, length_);
    }
    if (position < length_ && program_.flags.has(Flag::Unicode)) {
      takeCodePoint(subject_, position);
      return position;
    }
    return position + 1;
  }

  // The first start from `position` on that the hints allow, or one past `lastStart`. Guards treat
  // both halves of a surrogate pair alike, so this never stops between them.
  uint32_t findStart(uint32_t position, uint32_t lastStart) {
    if (!Guard::kIsUsed) {
      return position;
    }
    if (program_.isAnchored) {
      return position == 0 ? 0 : kNowhere;
    }
    if (program_.literalLength != 0 && position <= lastStart) {
      if (literalEnd_ < position + program_.literalLength && !findLiteral(position)) {
        return kNowhere;
      }
      const uint32_t literalStart = literalEnd_ - program_.literalLength;
      position = literalStart - std::min(program_.literalDistance, literalStart - position);
    }
    const uint32_t end = position == 0 ? 0 : std::min(lastStart + 1, length_);
    while (position < end &&
           !testBit(program_.startGuard.data(), Guard::bitFor(units_[position]))) {
      ++position;
    }
    return position;
  }

  bool findLiteral(uint32_t position) {
    const Word* literal = program_.code + program_.literal;
    const uint32_t count = program_.literalLength;
    for (; position + count <= length_; ++position) {
      if constexpr (kIsLatin1) {
        const auto* found = static_cast<Units>(
            std::memchr(units_ + position, operandOf(*literal), length_ - count + 1 - position));
        if (found == nullptr) {
          return false;
        }
        position = static_cast<uint32_t>(found - units_);
      }
      uint32_t matched = 0;
      while (matched < count && units_[position + matched] == operandOf(literal[matched])) {
        ++matched;
      }
      if (matched == count) {
        literalEnd_ = position + count;
        return true;
      }
    }
    return false;
  }

  bool admits(const Word* guard, uint32_t position) const {
    return !Guard::kIsUsed ||
           testBit(guard, position < length_ ? Guard::bitFor(units_[position]) : Guard::kOther);
  }

  uint32_t scan(CharacterSet set, uint32_t position, uint32_t limit) const {
    while (position < limit && set.contains(units_[position], folding_)) {
      ++position;
    }
    return position;
  }

  // Position -1 wraps round to beyond the end.
  bool isWordCharacterAt(uint32_t position) const {
    if (position >= length_) {
      return false;
    }
    char32_t c = units_[position];
    if (!kIsLatin1 && folding_ == CaseFolding::Unicode) {
      c = canonicalize(c, folding_);
    }
    return isAsciiLetter(c) || isAsciiDigit(c) || c == '_';
  }

  bool isWordBoundary(uint32_t position) const {
    return isWordCharacterAt(position - 1) != isWordCharacterAt(position);
  }

  // The caller fails if this does, and that failure ends the attempt.
  bool push(Kind kind, uint32_t index, uint32_t position, uint32_t limit = 0) {
    if (!stack_.push(kind, index, position, limit)) [[unlikely]] {
      overflowed_ = true;
      return false;
    }
    return true;
  }

  uint32_t indexOf(const Word* pc) const { return static_cast<uint32_t>(pc - program_.code); }

  bool setRegister(uint32_t index, uint32_t value) {
    const uint32_t old = registers_[index];
    registers_[index] = value;
    return old == value || push(Kind::Restore, index, old);
  }

  static Thread proceedIf(bool condition, const Word* pc, uint32_t position) {
    return {condition ? pc : nullptr, position};
  }

  Thread choose(const Word* first, const Word* second, uint32_t position) {
    return proceedIf(push(Kind::Resume, indexOf(second), position), first, position);
  }

  Thread chooseIfAdmitted(const Word* guard, const Word* first, const Word* second,
                          uint32_t position) {
    return admits(guard, position) ? choose(first, second, position) : Thread{second, position};
  }

  static const Word* afterRun(const Word* run) {
    return run + RunLayout::kSet + CharacterSet(run + RunLayout::kSet).words();
  }

  Thread beginRun(const Word* run, uint32_t position) {
    const Op op = opOf(*run);
    const uint32_t earliest = position + run[RunLayout::kMin];
    const uint32_t latest = std::min(position + run[RunLayout::kMax], length_);
    const uint32_t end = scan(CharacterSet(run + RunLayout::kSet), position,
                              op == Op::LazyRun ? std::min(earliest, latest) : latest);
    if (end < earliest) {
      return kFailed;
    }
    if (op == Op::PossessiveRun) {
      return {afterRun(run), end};
    }
    return op == Op::GreedyRun ? shortenRun(run, end, earliest) : extendRun(run, end, latest);
  }

  // Ends a greedy run at `end` or the nearest place before it that could lead to a match.
  Thread shortenRun(const Word* run, uint32_t end, uint32_t earliest) {
    for (; end > earliest; --end) {
      if (admits(run + RunLayout::kGuard, end)) {
        return proceedIf(push(Kind::ShortenRun, indexOf(run), end, earliest), afterRun(run), end);
      }
    }
    return {afterRun(run), end};
  }

  // Ends a lazy run at `end` or the nearest place after it that could lead to a match.
  Thread extendRun(const Word* run, uint32_t end, uint32_t latest) {
    const CharacterSet set(run + RunLayout::kSet);
    for (; end < latest && set.contains(units_[end], folding_); ++end) {
      if (admits(run + RunLayout::kGuard, end)) {
        return proceedIf(push(Kind::ExtendRun, indexOf(run), end, latest), afterRun(run), end);
      }
    }
    return {afterRun(run), end};
  }

  Thread beginRound(const Word* head, uint32_t position) {
    const uint32_t rounds = registers_[head[LoopLayout::kCounter]];
    const Word* body = head + LoopLayout::kBody;
    const Word* exit = head + operandOf(*head);
    if (rounds < head[LoopLayout::kMin]) {
      return {body, position};
    }
    if (rounds == head[LoopLayout::kMax]) {
      return {exit, position};
    }
    return opOf(*head) == Op::GreedyLoop ? choose(body, exit, position)
                                         : choose(exit, body, position);
  }

  // A round beyond the minimum fails if it matched nothing.
  Thread endRound(const Word* head, uint32_t position) {
    const uint32_t counter = head[LoopLayout::kCounter];
    const uint32_t rounds = registers_[counter];
    const bool isIdle = rounds >= head[LoopLayout::kMin] && registers_[counter + 1] == position;
    return proceedIf(!isIdle && setRegister(counter, rounds + 1), head, position);
  }

  bool unsetRegisters(uint32_t begin, uint32_t end) {
    for (uint32_t index = begin; index < end; ++index) {
      if (!setRegister(index, kUnset)) {
        return false;
      }
    }
    return true;
  }

  Thread matchCodePoint(const Word* pc, uint32_t position) const {
    const CharacterSet set(pc);
    const bool matches =
        position < length_ && set.contains(takeCodePoint(subject_, position), folding_);
    return proceedIf(matches, pc + set.words(), position);
  }

  Thread matchBackReference(const Word* pc, uint32_t position) const {
    const uint32_t first = 2 * operandOf(*pc);
    if (registers_[first + 1] != kUnset) {
      const TextView captured = subject_.slice(registers_[first], registers_[first + 1]);
      position = matchAgain(captured, subject_, position, program_.flags);
    }
    return proceedIf(position != kNowhere, pc + 1, position);
  }

  // Runs any instruction but Match.
  [[gnu::always_inline]] Thread step(const Word* pc, uint32_t position) {
    const int32_t operand = operandOf(*pc);
    const bool atEnd = position == length_;
    switch (opOf(*pc)) {
      case Op::Unit:
        return proceedIf(!atEnd && units_[position] == operand, pc + 1, position + 1);
      case Op::Letter:
        return proceedIf(!atEnd && (units_[position] | 0x20) == operand, pc + 1, position + 1);
      case Op::Set:
        return proceedIf(!atEnd && CharacterSet(pc).contains(units_[position], folding_),
                         pc + CharacterSet(pc).words(), position + 1);
      case Op::CodePointSet:
        return matchCodePoint(pc, position);
      case Op::InputStart:
        return proceedIf(position == 0, pc + 1, position);
      case Op::InputEnd:
        return proceedIf(atEnd, pc + 1, position);
      case Op::LineStart:
        return proceedIf(position == 0 || isLineTerminator(units_[position - 1]), pc + 1, position);
      case Op::LineEnd:
        return proceedIf(atEnd || isLineTerminator(units_[position]), pc + 1, position);
      case Op::WordBoundary:
      case Op::NotWordBoundary:
        return proceedIf(isWordBoundary(position) == (opOf(*pc) == Op::WordBoundary), pc + 1,
                         position);
      case Op::BackReference:
        return matchBackReference(pc, position);
      case Op::Save:
        return proceedIf(setRegister(operand, position), pc + 1, position);
      case Op::Unset:
        return proceedIf(unsetRegisters(operand, pc[1]), pc + 2, position);
      case Op::Jump:
        return {pc + operand, position};
      case Op::TryNextFirst:
        return chooseIfAdmitted(pc + 1, pc + kTryWords, pc + operand, position);
      case Op::TryTargetFirst:
        return chooseIfAdmitted(pc + 1, pc + operand, pc + kTryWords, position);
      case Op::GreedyRun:
      case Op::PossessiveRun:
      case Op::LazyRun:
        return beginRun(pc, position);
      case Op::ResetCounter:
        return proceedIf(setRegister(operand, 0), pc + 1, position);
      case Op::GreedyLoop:
      case Op::LazyLoop:
        return beginRound(pc, position);
      case Op::LoopEnd:
        return endRound(pc + operand, position);
      case Op::Lookahead:
        return proceedIf(push(Kind::Lookahead, 0, position), pc + 1, position);
      case Op::NegativeLookahead:
        return proceedIf(push(Kind::NegativeLookahead, indexOf(pc + operand), position), pc + 1,
                         position);
      case Op::LookaheadEnd: {
        const Backtrack lookahead = leaveLookahead(stack_);
        return proceedIf(lookahead.kind() == Kind::Lookahead, pc + 1, lookahead.position);
      }
      case Op::Match:
        break;
    }
    __builtin_unreachable();
  }

  // Fails if the entry offers no way on.
  Thread resume(Backtrack entry) {
    switch (entry.kind()) {
      case Kind::Resume:
      case Kind::NegativeLookahead:
        return {program_.code + entry.index(), entry.position};
      case Kind::ShortenRun:
        return shortenRun(program_.code + entry.index(), entry.position - 1, entry.limit);
      case Kind::ExtendRun:
        return extendRun(program_.code + entry.index(), entry.position + 1, entry.limit);
      case Kind::Restore:
        registers_[entry.index()] = entry.position;
        break;
      case Kind::Lookahead:
        break;
    }
    return kFailed;
  }

  MatchResult attempt(uint32_t start) {
    Thread thread{program_.code, start};
    while (opOf(*thread.pc) != Op::Match) {
      thread = step(thread.pc, thread.position);
      while (thread.pc == nullptr) {
        if (overflowed_) {
          return MatchResult::TooComplex;
        }
        if (options::kHostControl && ++failures_ == 0) [[unlikely]] {
          stack_.allocator().poll();
        }
        if (stack_.empty()) {
          return MatchResult::NoMatch;
        }
        thread = resume(stack_.pop());
      }
    }
    registers_[0] = start;
    registers_[1] = thread.position;
    return MatchResult::Match;
  }

  const Program& program_;
  const TextView subject_;
  const Units units_;
  const uint32_t length_;
  const CaseFolding folding_;
  uint32_t literalEnd_ = 0;  // of the latest one found
  bool overflowed_ = false;
  uint8_t failures_ = 0;
  uint32_t* const registers_;
  BacktrackStack stack_;
};

}  // namespace

MatchResult search(const Program& program, TextView subject, uint32_t from,
                   std::span<uint32_t> registers, Allocator& allocator) {
  if (subject.length() - from < program.minLength) {
    return MatchResult::NoMatch;
  }
  std::fill_n(registers.begin(), program.registerCount, kUnset);
  if (!tuning::kFastPaths) {
    return Matcher(program, subject, subject, registers.data(), allocator).search(from);
  }
  if (subject.isWide()) {
    return Matcher(program, subject, subject.wide(), registers.data(), allocator).search(from);
  }
  const auto* bytes = reinterpret_cast<const uint8_t*>(subject.narrow());
  return Matcher(program, subject, bytes, registers.data(), allocator).search(from);
}

}  // namespace jse::regexp
