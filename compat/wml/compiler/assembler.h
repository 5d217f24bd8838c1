#pragma once

// From instructions to the bytes of a compilation unit. It throws a Failure at the format's limits.

#include <map>
#include <span>
#include <string>
#include <vector>

#include "compat/wml/format/bytecode.h"
#include "compat/wml/format/text.h"

namespace jse::wml {

using Bytes = std::vector<uint8_t>;

enum class Label : uint32_t {};

struct FunctionDraft {
  Label newLabel() {
    labels.push_back(0);
    return static_cast<Label>(labels.size() - 1);
  }
  void bind(Label label) { labels[static_cast<size_t>(label)] = code.size(); }
  void emit(Op op, uint32_t first = 0, uint32_t second = 0, uint32_t third = 0) {
    code.push_back({op, {first, second, third}});
  }
  void emitJump(Op op, Label target) { emit(op, static_cast<uint32_t>(target)); }

  std::string_view name;
  size_t offset = 0;  // in the source
  bool isExtern = false;
  size_t argumentCount = 0;
  std::vector<std::string_view> variables;  // the arguments first
  std::vector<Instruction> code;            // the operand of a jump is a label
  std::vector<size_t> labels;               // where each is in the code
};

class Assembler {
 public:
  // These give the constant's number. `offset` is where the source has it.
  uint32_t integer(int32_t value, size_t offset);
  uint32_t real(float value, size_t offset);
  uint32_t string(TextRef text, size_t offset);

  void addPragma(PragmaKind kind, std::span<const uint32_t> constants, size_t offset);

  Bytes finish(std::span<const FunctionDraft> functions) const;

 private:
  uint32_t addConstant(const Bytes& encoded, size_t offset);

  std::map<std::string, uint32_t> constantNumbers_;  // by their encoding
  Bytes constants_;
  uint32_t pragmaCount_ = 0;
  Bytes pragmas_;
};

}  // namespace jse::wml
