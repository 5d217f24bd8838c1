#include "compat/wml/compiler/assembler.h"

#include <algorithm>
#include <bit>
#include <optional>
#include <utility>

namespace jse::wml {
namespace {

// Each pass can only shorten jumps, so the code is right after any number of them.
constexpr int kShorteningPasses = 4;

template <typename Range>
void append(Bytes& out, const Range& more) {
  for (const auto byte : more) {
    out.push_back(static_cast<uint8_t>(byte));
  }
}

void appendFixed(Bytes& out, uint32_t value, int size) {
  for (int i = size - 1; i >= 0; i--) {
    out.push_back(static_cast<uint8_t>(value >> (8 * i)));
  }
}

// Seven bits to a byte, the highest first.
void appendMultibyte(Bytes& out, size_t value) {
  for (int shift = 28; shift > 0; shift -= 7) {
    if (value >> shift != 0) {
      out.push_back(static_cast<uint8_t>(value >> shift | 0x80));
    }
  }
  out.push_back(value & 0x7F);
}

Bytes startConstant(ConstantKind kind) {
  return {static_cast<uint8_t>(kind)};
}

std::optional<Form> shortestForm(const Instruction& instruction, bool isBackward) {
  bool hasOperands = false;
  for (const Form& form : kForms) {
    const auto fits = [&](size_t i) { return instruction.operands[i] >> form.bits[i] == 0; };
    hasOperands |= form.op == instruction.op;
    if (form.op == instruction.op && form.isBackward == isBackward && fits(0) && fits(1) &&
        fits(2)) {
      return form;
    }
  }
  return hasOperands ? std::nullopt
                     : std::optional(Form{static_cast<uint8_t>(instruction.op), instruction.op});
}

class CodeLayout {
 public:
  explicit CodeLayout(const FunctionDraft& function) : function_(function) {
    constexpr Form kLongestJump = {0, Op::Jump, {16}};
    for (const Instruction& instruction : function.code) {
      forms_.push_back(instruction.isJump() ? kLongestJump : *shortestForm(instruction, false));
    }
    for (int pass = 1; pass <= kShorteningPasses; pass++) {
      measure();
      shortenJumps(/*isLast=*/pass == kShorteningPasses);
    }
    measure();
  }

  Bytes encode() const {
    Bytes out;
    for (size_t i = 0; i < forms_.size(); i++) {
      const Form& form = forms_[i];
      const Instruction instruction = resolved(i);
      out.push_back(form.code | (instruction.operands[0] & form.inlineMask()));
      for (size_t operand = 0; operand < form.bits.size(); operand++) {
        appendFixed(out, instruction.operands[operand], form.bits[operand] / 8);
      }
    }
    return out;
  }

 private:
  void measure() {
    starts_.assign(1, 0);
    for (const Form& form : forms_) {
      starts_.push_back(starts_.back() + form.size());
    }
  }

  size_t targetOf(size_t jump) const { return function_.labels[function_.code[jump].operands[0]]; }

  // A jump gets its distance.
  Instruction resolved(size_t index) const {
    Instruction instruction = function_.code[index];
    if (instruction.isJump()) {
      const uint32_t target = starts_[targetOf(index)];
      instruction.operands[0] =
          targetOf(index) <= index ? starts_[index] - target : target - starts_[index + 1];
    }
    return instruction;
  }

  void shortenJumps(bool isLast) {
    for (size_t i = 0; i < forms_.size(); i++) {
      if (!function_.code[i].isJump()) {
        continue;
      }
      const std::optional<Form> form = shortestForm(resolved(i), targetOf(i) <= i);
      if (!form && isLast) {
        throw Failure{WS_ERR_LIMIT,
                      "a branch or a loop of this function is longer than 65535 bytes",
                      function_.offset};
      }
      forms_[i] = form.value_or(forms_[i]);
    }
  }

  const FunctionDraft& function_;
  std::vector<Form> forms_;
  std::vector<uint32_t> starts_;  // of each instruction, and of the end
};

void appendFunctions(Bytes& out, std::span<const FunctionDraft> functions) {
  out.push_back(functions.size());
  out.push_back(std::ranges::count_if(functions, &FunctionDraft::isExtern));
  for (size_t i = 0; i < functions.size(); i++) {
    if (functions[i].isExtern) {
      out.push_back(i);
      out.push_back(functions[i].name.size());
      append(out, functions[i].name);
    }
  }
  for (const FunctionDraft& function : functions) {
    const Bytes code = CodeLayout(function).encode();
    out.push_back(function.argumentCount);
    out.push_back(function.variables.size() - function.argumentCount);
    appendMultibyte(out, code.size());
    append(out, code);
  }
}

}  // namespace

uint32_t Assembler::integer(int32_t value, size_t offset) {
  const ConstantKind kind = std::in_range<int8_t>(value)    ? ConstantKind::Int8
                            : std::in_range<int16_t>(value) ? ConstantKind::Int16
                                                            : ConstantKind::Int32;
  Bytes encoded = startConstant(kind);
  appendFixed(encoded, value, 1 << static_cast<int>(kind));
  return addConstant(encoded, offset);
}

uint32_t Assembler::real(float value, size_t offset) {
  Bytes encoded = startConstant(ConstantKind::Float);
  appendFixed(encoded, std::bit_cast<uint32_t>(value), sizeof value);
  return addConstant(encoded, offset);
}

uint32_t Assembler::string(TextRef text, size_t offset) {
  const std::string bytes = toUtf8(text);
  Bytes encoded = startConstant(text.empty() ? ConstantKind::Empty : ConstantKind::Utf8);
  if (!text.empty()) {
    appendMultibyte(encoded, bytes.size());
    append(encoded, bytes);
  }
  return addConstant(encoded, offset);
}

uint32_t Assembler::addConstant(const Bytes& encoded, size_t offset) {
  const auto [entry, isNew] =
      constantNumbers_.try_emplace({encoded.begin(), encoded.end()}, constantNumbers_.size());
  if (constantNumbers_.size() > UINT16_MAX) {
    throw Failure{WS_ERR_LIMIT, "a script can have at most 65535 constants", offset};
  }
  if (isNew) {
    append(constants_, encoded);
  }
  return entry->second;
}

void Assembler::addPragma(PragmaKind kind, std::span<const uint32_t> constants, size_t offset) {
  if (++pragmaCount_ > UINT16_MAX) {
    throw Failure{WS_ERR_LIMIT, "a script can have at most 65535 pragmas", offset};
  }
  pragmas_.push_back(static_cast<uint8_t>(kind));
  for (const uint32_t constant : constants) {
    appendMultibyte(pragmas_, constant);
  }
}

Bytes Assembler::finish(std::span<const FunctionDraft> functions) const {
  Bytes body;
  appendMultibyte(body, constantNumbers_.size());
  appendMultibyte(body, static_cast<size_t>(Charset::Utf8));
  append(body, constants_);
  appendMultibyte(body, pragmaCount_);
  append(body, pragmas_);
  appendFunctions(body, functions);

  Bytes unit = {kVersion};
  appendMultibyte(unit, body.size());
  append(unit, body);
  return unit;
}

}  // namespace jse::wml
