#include "tokfmt/disassembler.h"

#include <gmock/gmock.h>

#include "tests/unit/tokfmt/samples.h"

namespace jse::tokfmt {
namespace {

std::string listingOf(const ProgramImage& program) {
  const Buffer file = encode(program);
  return disassemble(TokenFile(file.data()));
}

TEST(Disassembler, ListsEverySection) {
  const std::string listing = listingOf(fullProgram());
  EXPECT_THAT(listing,
              testing::HasSubstr("features: RegExp\nsection Strings: 4 items, 20 bytes\n"));
  EXPECT_EQ(listing.substr(listing.find("declaration 0")), R"(declaration 0: "x"

scope 0: 1 slots, variable "x"
scope 1: 2 slots, parent 0

object 0: {"x": register, "length": -0}

array 0: [register, hole, -7, "x", register]

regexp 0: "x", flags ""

function 0 "": 0 parameters, 2 registers
     0  NewScope scope 0, 1  ; a.js:1:1
     3  NewInnerScope scope 1, 2, scope 0
     7  NewInnerClosure r1, function 1, scope 1
    11  GetLength r1, r1, "length"  ; a.js:2:5
    15  SetProp r1, "x", r0
    19  GetGlobal r1, "x"
    22  SetGlobal "x", r1
    25  JumpIfString r1, "x", @56
    30  NewObjectFrom r1, object 0, [r0]
    35  NewArrayFrom r1, array 0, [r0, r1]
    41  NewRegExp r1, regexp 0
    44  Switch r1, -1, [@11, @56]
    56  ReturnUndefined
  handler @11 to @19: r1, @56

function 1 "x": 1 parameters, 2 registers, outer scope 1, strict
     0  GetOuter r1, 1, 0
     4  Return r1
)");
}

TEST(Disassembler, EscapesStrings) {
  ProgramImage program = programOf();
  program.strings[0] = "\x1B\n\"\xF0\x9F\x98\x80";
  EXPECT_THAT(listingOf(program), testing::HasSubstr(R"("\u001b\n\"\ud83d\ude00")"));
}

}  // namespace
}  // namespace jse::tokfmt
