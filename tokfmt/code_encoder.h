#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "support/assert.h"
#include "tokfmt/byte_writer.h"
#include "tokfmt/writer.h"

namespace jse::tokfmt {

// Numbers a function's sites and lays out its instructions, in linear time.
class CodeEncoder {
 public:
  explicit CodeEncoder(const FunctionImage& function);

  // What each site in use holds, grouped by kind.
  const std::vector<uint32_t>& sites() const { return sites_; }
  const std::array<uint32_t, kSiteKindCount>& siteCounts() const { return siteCounts_; }
  // `instruction` may be one past the last.
  uint32_t offsetOf(uint32_t instruction) const {
    JSE_ASSERT(instruction < offsets_.size());
    return static_cast<uint32_t>(offsets_[instruction]);
  }

  void writeCode(ByteWriter& out) const;

 private:
  void numberSites();
  void chooseWidths();
  void computeOffsets();
  bool needsWideOperands(const InstructionImage& instruction) const;
  bool needsWideJumps(size_t index) const;
  // The value in the file of any operand but a Jump or a Double.
  int64_t encodedOperand(const InstructionImage& instruction, size_t position) const;
  int64_t distance(size_t from, size_t to) const {
    JSE_ASSERT(to < offsets_.size());
    return offsets_[to] - offsets_[from];
  }
  void writeInstruction(size_t index, ByteWriter& out) const;

  const FunctionImage& function_;
  std::vector<uint32_t> siteNumbers_;  // by index into FunctionImage::sites
  std::vector<uint32_t> sites_;
  std::array<uint32_t, kSiteKindCount> siteCounts_{};
  std::vector<bool> wide_;
  std::vector<int64_t> offsets_;
};

}  // namespace jse::tokfmt
