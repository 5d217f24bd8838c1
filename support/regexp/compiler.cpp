// Emits code as the tokens arrive, with no tree in between. A quantifier or a '|' inserts its
// instructions in front of the code that it governs.

#include "support/regexp/compiler.h"

#include <algorithm>
#include <array>
#include <bit>

#include "support/ascii.h"
#include "support/regexp/optimizer.h"
#include "support/regexp/parser.h"
#include "support/regexp/set_builder.h"
#include "support/regexp/word_buffer.h"
#include "support/utf8.h"

namespace jse::regexp {
namespace {

// A group that is still open. The whole pattern is the outermost.
struct Group {
  uint32_t start = 0;
  uint32_t firstCapture = 0;
  // After the Save or Lookahead that opens the group, if it has one.
  uint32_t bodyStart = 0;
  uint32_t alternativeStart = 0;
  // The latest Jump that waits for the group's end, or 0. Its operand is the one before.
  uint32_t lastExit = 0;
  uint32_t minLengthOfEarlierAlternatives = kUnbounded;
  uint32_t minLength = 0;
};

constexpr uint32_t kGroupWords = sizeof(Group) / sizeof(Word);
using GroupWords = std::array<Word, kGroupWords>;

// The latest term, which runs to the end of the code.
struct Atom {
  uint32_t start = 0;
  uint32_t firstCapture = 0;
  uint32_t minLength = 0;
  uint32_t minLengthBefore = 0;
};

uint32_t saturate(uint64_t length) {
  return static_cast<uint32_t>(std::min<uint64_t>(length, kUnbounded));
}

Word encodeIndex(Op op, uint32_t index) {
  return encode(op, static_cast<int32_t>(index));
}

class Compiler {
 public:
  Compiler(TextView pattern, Flags flags, Allocator& allocator)
      : parser_(pattern, flags),
        flags_(flags),
        code_(allocator),
        outerGroups_(allocator),
        registerCount_(2 * (parser_.captureCount() + 1)) {}

  std::optional<std::string_view> run(Program& program) {
    while (!code_.failed() && !outerGroups_.failed()) {
      const Token token = parser_.next();
      if (token.kind == TokenKind::End && finish(program)) {
        return std::nullopt;
      }
      if (token.kind == TokenKind::Error || !compileToken(token)) {
        return parser_.error();
      }
    }
    return "the pattern is too large";
  }

 private:
  bool finish(Program& program) {
    const uint32_t minLength = joinAlternatives();
    code_.append({encode(Op::Match)});
    if (code_.failed()) {
      return false;
    }
    program = {code_.words().data(), flags_, nextCapture_, registerCount_, minLength};
    if (Guard::kIsUsed) {
      optimize(code_.words(), program);
    }
    return true;
  }

  // False after a syntax error.
  bool compileToken(Token token) {
    const bool multiline = flags_.has(Flag::Multiline);
    switch (token.kind) {
      case TokenKind::Character:
        beginAtom(1);
        emitCharacter(token.first);
        break;
      case TokenKind::Dot:
      case TokenKind::ClassEscape:
      case TokenKind::OpenClass:
      case TokenKind::OpenNegatedClass:
        beginAtom(1);
        return emitSet(token);
      case TokenKind::Caret:
        code_.append({encode(multiline ? Op::LineStart : Op::InputStart)});
        break;
      case TokenKind::Dollar:
        code_.append({encode(multiline ? Op::LineEnd : Op::InputEnd)});
        break;
      case TokenKind::WordBoundary:
        code_.append({encode(Op::WordBoundary)});
        break;
      case TokenKind::NotWordBoundary:
        code_.append({encode(Op::NotWordBoundary)});
        break;
      case TokenKind::BackReference:
        beginAtom(0);
        code_.append({encodeIndex(Op::BackReference, token.first)});
        break;
      case TokenKind::OpenCapture:
      case TokenKind::OpenGroup:
      case TokenKind::OpenLookahead:
      case TokenKind::OpenNegativeLookahead:
        openGroup(token.kind);
        break;
      case TokenKind::CloseGroup:
        closeGroup();
        break;
      case TokenKind::Alternative:
        beginAlternative();
        break;
      case TokenKind::GreedyRepeat:
      case TokenKind::LazyRepeat:
        repeatAtom(token.first, token.last, token.kind == TokenKind::GreedyRepeat);
        break;
      default:
        break;
    }
    return true;
  }

  void beginAtom(uint32_t minLength) { setAtom(code_.size(), nextCapture_, minLength); }

  void setAtom(uint32_t start, uint32_t firstCapture, uint32_t minLength) {
    atom_ = {start, firstCapture, minLength, group_.minLength};
    group_.minLength = saturate(uint64_t{group_.minLength} + minLength);
  }

  // Points the instruction at `index` to the end of the code.
  void patch(uint32_t index) {
    if (!code_.failed()) {
      code_[index] = encodeIndex(opOf(code_[index]), code_.size() - index);
    }
  }

  Word jumpBackTo(Op op, uint32_t target) {
    return encode(op, -static_cast<int32_t>(code_.size() - target));
  }

  void emitCharacter(char32_t c) {
    const CaseFolding folding = flags_.folding();
    const bool hasOneForm = folding == CaseFolding::None || (c < 0x80 && !isAsciiLetter(c));
    if (hasOneForm && (c < kFirstSurrogate || !flags_.has(Flag::Unicode))) {
      code_.append({encodeIndex(Op::Unit, c)});
    } else if (folding == CaseFolding::Legacy && isAsciiLetter(c)) {
      code_.append({encodeIndex(Op::Letter, toAsciiCase(c, LetterCase::Lower))});
    } else {
      emitSetOfOne(c);
    }
  }

  void emitSetOfOne(char32_t c) {
    SetBuilder set(code_, flags_);
    set.addRange(c, c);
    set.finish(false);
  }

  bool emitSet(Token token) {
    SetBuilder set(code_, flags_);
    if (token.kind == TokenKind::Dot) {
      set.addLineTerminators();
    } else if (token.kind == TokenKind::ClassEscape) {
      set.addClassEscape(token.first);
    } else {
      for (Token item = parser_.next(); item.kind != TokenKind::CloseClass; item = parser_.next()) {
        if (item.kind == TokenKind::Error) {
          return false;
        }
        if (item.kind == TokenKind::ClassEscape) {
          set.addClassEscape(item.first);
        } else {
          set.addRange(item.first, item.last);
        }
      }
    }
    set.finish(token.kind == TokenKind::Dot || token.kind == TokenKind::OpenNegatedClass);
    return true;
  }

  void openGroup(TokenKind kind) {
    outerGroups_.append({}, kGroupWords);
    if (outerGroups_.failed()) {
      return;
    }
    std::ranges::copy(std::bit_cast<GroupWords>(group_),
                      outerGroups_.words().last<kGroupWords>().begin());
    group_ = {code_.size(), nextCapture_};
    if (kind == TokenKind::OpenCapture) {
      code_.append({encodeIndex(Op::Save, 2 * nextCapture_++)});
    } else if (kind != TokenKind::OpenGroup) {
      code_.append(
          {encode(kind == TokenKind::OpenLookahead ? Op::Lookahead : Op::NegativeLookahead)});
    }
    group_.alternativeStart = code_.size();
    group_.bodyStart = code_.size();
  }

  void closeGroup() {
    uint32_t minLength = joinAlternatives();
    const Group closed = group_;
    if (closed.bodyStart != closed.start) {
      if (opOf(code_[closed.start]) == Op::Save) {
        code_.append({encodeIndex(Op::Save, 2 * closed.firstCapture + 1)});
      } else {
        code_.append({encode(Op::LookaheadEnd)});
        patch(closed.start);
        minLength = 0;
      }
    }
    GroupWords saved;
    std::ranges::copy(outerGroups_.words().last<kGroupWords>(), saved.begin());
    outerGroups_.erase(outerGroups_.size() - kGroupWords, outerGroups_.size());
    group_ = std::bit_cast<Group>(saved);
    setAtom(closed.start, closed.firstCapture, minLength);
  }

  void beginAlternative() {
    code_.insert(group_.alternativeStart, {encode(Op::TryNextFirst)}, Guard::kWordsInCode);
    code_.append({encodeIndex(Op::Jump, group_.lastExit)});
    patch(group_.alternativeStart);
    group_.lastExit = code_.size() - 1;
    group_.alternativeStart = code_.size();
    group_.minLengthOfEarlierAlternatives =
        std::min(group_.minLengthOfEarlierAlternatives, group_.minLength);
    group_.minLength = 0;
  }

  // Returns the least that the group can match.
  uint32_t joinAlternatives() {
    for (uint32_t exit = group_.lastExit; exit != 0;) {
      const uint32_t earlier = operandOf(code_[exit]);
      patch(exit);
      exit = earlier;
    }
    return std::min(group_.minLengthOfEarlierAlternatives, group_.minLength);
  }

  void repeatAtom(uint32_t min, uint32_t max, bool greedy) {
    group_.minLength = saturate(atom_.minLengthBefore + uint64_t{atom_.minLength} * min);
    if (max == 0 || atom_.start == code_.size()) {
      code_.erase(atom_.start, code_.size());
      return;
    }
    if ((min == 1 && max == 1) || tryRepeatAsRun(min, max, greedy)) {
      return;
    }
    if (max > 1 && atom_.firstCapture != nextCapture_) {
      code_.insert(atom_.start, {encodeIndex(Op::Unset, 2 * atom_.firstCapture), 2 * nextCapture_});
    }
    if (atom_.minLength > 0 && min <= 1 && (max == 1 || max == kUnbounded)) {
      repeatWithoutCounter(min, max, greedy);
    } else {
      repeatWithCounter(min, max, greedy);
    }
  }

  bool tryRepeatAsRun(uint32_t min, uint32_t max, bool greedy) {
    const Word first = code_[atom_.start];
    if (atom_.start + instructionWords(&code_[atom_.start]) != code_.size()) {
      return false;
    }
    if (opOf(first) == Op::Unit || opOf(first) == Op::Letter) {
      code_.erase(atom_.start, code_.size());
      emitSetOfOne(operandOf(first));
    } else if (opOf(first) != Op::Set) {
      return false;
    }
    const Op op = greedy ? Op::GreedyRun : Op::LazyRun;
    code_.insert(atom_.start, {encode(min == max ? Op::PossessiveRun : op), min, max},
                 Guard::kWordsInCode);
    return true;
  }

  // For ?, * and + on an atom that always advances.
  void repeatWithoutCounter(uint32_t min, uint32_t max, bool greedy) {
    if (min == 1) {
      code_.append({jumpBackTo(greedy ? Op::TryTargetFirst : Op::TryNextFirst, atom_.start)},
                   Guard::kWordsInCode);
      return;
    }
    code_.insert(atom_.start, {encode(greedy ? Op::TryNextFirst : Op::TryTargetFirst)},
                 Guard::kWordsInCode);
    if (max == kUnbounded) {
      code_.append({jumpBackTo(Op::Jump, atom_.start)});
    }
    patch(atom_.start);
  }

  void repeatWithCounter(uint32_t min, uint32_t max, bool greedy) {
    const uint32_t counter = registerCount_;
    registerCount_ += 2;
    const uint32_t head = atom_.start + 1;
    code_.insert(atom_.start, {encodeIndex(Op::ResetCounter, counter),
                               encode(greedy ? Op::GreedyLoop : Op::LazyLoop), min, max, counter,
                               encodeIndex(Op::Save, counter + 1)});
    code_.append({jumpBackTo(Op::LoopEnd, head)});
    patch(head);
  }

  Parser parser_;
  Flags flags_;
  WordBuffer code_;
  WordBuffer outerGroups_;
  Group group_;
  Atom atom_;
  uint32_t nextCapture_ = 1;
  uint32_t registerCount_;
};

}  // namespace

std::optional<std::string_view> compile(TextView pattern, Flags flags, Allocator& allocator,
                                        Program& program) {
  return Compiler(pattern, flags, allocator).run(program);
}

}  // namespace jse::regexp
