#pragma once

// Joins the matcher of support/regexp to the heap and to RegExp objects.

#include <cstdint>
#include <span>

#include "runtime/core/regexp_object.h"
#include "runtime/ecma/match.h"
#include "support/regexp/program.h"

namespace jse {

struct CompiledRegExp {
  regexp::Program program;
  String* source;
};

struct RegExpState {
  // The last success, which RegExp.$1 and its kin read. It has no groups before the first.
  ecma::Match lastMatch;
  String* input = nullptr;  // RegExp.input, which a script may set

  // A search works in the spare registers, and the two change places if it succeeds.
  std::span<uint32_t> lastRegisters;
  std::span<uint32_t> spareRegisters;
};

namespace ecma {

RegExpState& regExpState(Context& cx);

// As the RegExp constructor takes them, if the pattern is not itself a RegExp.
CompiledRegExp* compileFromValues(Context& cx, Value pattern, Value flags);

// These give null, or a match that is valid until the next search. `from` may be past the end.
const Match* findMatch(Context& cx, const regexp::Program& program, String* subject, uint32_t from);
// RegExpBuiltinExec: it obeys and updates `lastIndex`.
const Match* execute(Context& cx, RegExpObject* regExp, String* subject);

// What `exec` returns; null for null.
Value toMatchArray(Context& cx, const Match* match);

void setLastIndex(Context& cx, RegExpObject* regExp, uint32_t index);

}  // namespace ecma
}  // namespace jse
