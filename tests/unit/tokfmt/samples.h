#pragma once

// Valid programs, and ways to spoil them that the writer does not offer.

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "tokfmt/verifier.h"
#include "tokfmt/writer.h"

namespace jse::tokfmt {

using Buffer = std::vector<uint8_t>;

InstructionImage op(Opcode opcode, std::array<int32_t, kMaxOperands> operands = {},
                    std::vector<uint32_t> list = {});

// The strings of both programs below.
constexpr StringIndex kEmpty{0};
constexpr StringIndex kLength{1};
constexpr StringIndex kName{2};
constexpr StringIndex kFileName{3};

// One function with two registers, that runs `code` and then returns.
ProgramImage programOf(std::vector<InstructionImage> code = {});

// Has every section. Scope 1 (two slots) is inside scope 0 (one slot); the entry function owns both
// and function 1 closes over scope 1. The entry function's site n is of SiteKind n.
ProgramImage fullProgram();

Buffer encode(const ProgramImage& program);

// A file taken apart into the items of its tables.
struct Parts {
  explicit Parts(const ProgramImage& program);
  Buffer join() const;

  FeatureSet features;
  std::map<SectionId, std::vector<Buffer>> sections;
};

// Overwrites a field, and makes the checksum right again.
void patch(Buffer& file, size_t offset, uint32_t value, uint32_t size);

constexpr const char* kAccepted = "accepted";
// The refusal's message, or kAccepted.
std::string verdict(const Buffer& file, const VerifyOptions& options = {});
std::string verdict(const ProgramImage& program);
std::string verdict(const Parts& parts);

}  // namespace jse::tokfmt
