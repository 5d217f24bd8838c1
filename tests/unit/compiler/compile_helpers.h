#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/compiler.h"
#include "tokfmt/reader.h"

namespace jse::compiler {

using Lines = std::vector<std::string>;

Options testOptions();

// The tokens of a result that must be a file which passes the verifier. Otherwise it throws, which
// fails the test with the reason.
Tokens verified(const Result& result);
Tokens compiled(std::string_view source, const Options& options = testOptions());

// "line:column: message", or "no error" for a file that passes the verifier.
std::string errorOf(const Result& result);
std::string errorOf(std::string_view source);

std::string listingOf(const Tokens& tokens);

// The instructions of one function as the disassembler shows them, without offsets or positions.
Lines codeOf(const Tokens& tokens, uint32_t function);

// Of `function f(a, b, c) { body }`.
Tokens compiledBody(std::string_view body);
Lines codeOfBody(std::string_view body);
Lines opcodesOfBody(std::string_view body);
tokfmt::FunctionRecord recordOf(const Tokens& tokens, uint32_t function);

}  // namespace jse::compiler
