// The code of one function. Scopes are typed statically: each scope register, and the outer scope,
// can only ever hold a scope of one entry of the scope table. So no data flow has to be followed.

#include <algorithm>
#include <bit>

#include "support/tuning.h"
#include "tokfmt/instruction.h"
#include "tokfmt/verification.h"

namespace jse::tokfmt {
namespace {

class CodeVerifier {
 public:
  CodeVerifier(Verification& check, uint32_t index)
      : check_(check),
        function_(check.file.function(FunctionIndex{index})),
        codeSize_(static_cast<uint32_t>(function_.code.size())) {}

  bool run() { return verifyInstructions() && verifyTargets(); }

 private:
  bool verifyInstructions();
  bool canDecode(uint32_t offset);
  bool verifyOperands(const Instruction& instruction);
  bool verifyTail(const Instruction& instruction, OperandType type);
  bool verifyOpcodeRules(const Instruction& instruction);
  bool isRegister(uint32_t number) {
    return check_.inRange("register", number, function_.registerCount);
  }
  // A constructor's result is read from register 0, and must be an object.
  bool isWritable(uint32_t number) {
    return isRegister(number) && (number != 0 || check_.refuse("register 0 cannot be written"));
  }
  bool isSiteOfKind(uint32_t site, SiteKind kind);
  bool hasParent(ScopeIndex scope, ScopeIndex parent);
  bool closesOver(uint32_t site, ScopeIndex scope);
  bool fillsTemplate(const Instruction& instruction, SiteKind kind);
  bool keepsArguments();
  bool isKnownOperation(const Instruction& instruction);
  bool areDeclared(FeatureSet features);

  ScopeIndex typeOf(uint32_t scopeRegister) const {
    const uint32_t own = scopeRegister - function_.registerCount;
    return ScopeIndex{static_cast<uint32_t>(function_.firstScope) + own};
  }
  ScopeIndex outerScopeAt(uint32_t depth) const;
  ScopeRecord recordOf(ScopeIndex scope) const {
    Cursor cursor(check_.scopes[static_cast<uint32_t>(scope)]);
    return ScopeRecord(cursor);
  }

  bool verifyTargets();
  void markInstructionStarts();
  bool verifyJumps();
  bool verifyHandlers();
  bool isTarget(Detail what, uint32_t offset);

  Verification& check_;
  const FunctionRecord function_;
  const uint32_t codeSize_;
  bool hasJumps_ = false;
  // The part of the code that check_.instructionStarts describes.
  uint32_t windowBegin_ = 0;
  uint32_t windowEnd_ = 0;
};

bool CodeVerifier::verifyInstructions() {
  Flow flow = Flow::Next;
  for (uint32_t offset = 0; offset < codeSize_;) {
    check_.codeOffset = offset;
    if (!canDecode(offset)) {
      return false;
    }
    const Instruction instruction(&function_.code[offset]);
    if (!verifyOperands(instruction) || !verifyOpcodeRules(instruction)) {
      return false;
    }
    flow = infoOf(instruction.opcode).flow;
    hasJumps_ = hasJumps_ || flow == Flow::Branch || flow == Flow::Jump;
    offset += instruction.size;
  }
  return flow == Flow::Jump || flow == Flow::Exit ||
         check_.refuse("control runs past the end of the code");
}

bool CodeVerifier::canDecode(uint32_t offset) {
  const Bytes rest = function_.code.subspan(offset);
  const size_t prefixSize = rest.size() > 1 && Opcode{rest[0]} == Opcode::Wide ? 1 : 0;
  const uint8_t opcode = rest[prefixSize];
  const Dialect dialect = options::kScriptEase ? function_.dialect : Dialect::Js;
  if (!isAvailableIn(dialect, Opcode{opcode}) || Opcode{opcode} == Opcode::Extension) {
    return check_.refuse("opcode # is unknown", opcode);
  }
  if (!areDeclared(featuresOf(Opcode{opcode}))) {
    return false;
  }
  const OpcodeInfo& info = infoOf(Opcode{opcode});
  if (info.flow == Flow::Prefix || (prefixSize > 0 && info.operandCount == 0)) {
    return check_.refuse("the prefix has no operands to widen");
  }
  return fixedSizeOf(info, prefixSize > 0) <= rest.size() ||
         check_.refuse("the instruction is cut off");
}

bool CodeVerifier::verifyOperands(const Instruction& instruction) {
  const OpcodeInfo& info = infoOf(instruction.opcode);
  ScopeIndex scope = ScopeIndex::None;  // the one that the operand before names
  for (size_t i = 0; i < info.operandCount; i++) {
    using enum OperandType;
    const OperandType type = info.operands[i];
    const auto value = static_cast<uint32_t>(instruction.operands[i]);
    bool passed = true;
    switch (type) {
      case Dst:
      case InOut:
        passed = isWritable(value);
        break;
      case Reg:
        passed = isRegister(value);
        break;
      case RegList:
      case JumpTable:
        passed = verifyTail(instruction, type);
        break;
      case Scope:
        scope = typeOf(value);
        passed = value - function_.registerCount < function_.scopeCount ||
                 check_.refuse("register # is not a scope register", value);
        break;
      case ScopeSize:
        passed = value == recordOf(scope).size ||
                 check_.refuse("the scope has # slots, not #", recordOf(scope).size, value);
        break;
      case Depth:
        scope = outerScopeAt(value);
        passed = scope != ScopeIndex::None || check_.refuse("no scope at depth #", value);
        break;
      case Slot:
        passed = check_.inRange("slot", value, recordOf(scope).size);
        break;
      case TypeName:
        passed = check_.inRange("type name", value, kTypeNameCount);
        break;
      case ErrorType:
        passed = check_.inRange("error type", value, kErrorTypeCount);
        break;
      default:
        passed = !isSite(type) || isSiteOfKind(value, siteKindOf(type));
    }
    if (!passed) {
      return false;
    }
  }
  return true;
}

// Instruction::size may have wrapped around, and is not to be trusted until this has passed.
bool CodeVerifier::verifyTail(const Instruction& instruction, OperandType type) {
  const auto count = static_cast<uint32_t>(instruction.lastOperand());
  const auto room = static_cast<size_t>(function_.code.data() + codeSize_ - instruction.tail);
  if (count > room / operandSize(type, instruction.wide)) {
    return check_.refuse("the instruction is cut off");
  }
  for (uint32_t i = 0; type == OperandType::RegList && i < count; i++) {
    if (!isRegister(instruction.listRegister(i))) {
      return false;
    }
  }
  return true;
}

bool CodeVerifier::verifyOpcodeRules(const Instruction& instruction) {
  const auto operand = [&](size_t i) { return static_cast<uint32_t>(instruction.operands[i]); };
  switch (instruction.opcode) {
    case Opcode::GetLength:
      return textOf(check_.strings[function_.site(operand(2))]) == "length" ||
             check_.refuse("the site's name is not `length`");
    case Opcode::NewScope:
      return hasParent(typeOf(operand(0)), function_.outerScope);
    case Opcode::NewInnerScope:
      return hasParent(typeOf(operand(0)), typeOf(operand(2)));
    case Opcode::NewClosure:
      return closesOver(operand(1), function_.outerScope);
    case Opcode::NewInnerClosure:
      return closesOver(operand(1), typeOf(operand(2)));
    case Opcode::NewObjectFrom:
      return fillsTemplate(instruction, SiteKind::Object);
    case Opcode::NewArrayFrom:
      return fillsTemplate(instruction, SiteKind::Array);
    case Opcode::CallEval: {
      Cursor record(check_.scopes[static_cast<uint32_t>(typeOf(operand(3)))]);
      return ScopeRecord(record).size == 0 || !record.atEnd() ||
             check_.refuse("the scope of an eval does not name its variables");
    }
    case Opcode::NewMappedArguments:
      return keepsArguments() && (recordOf(typeOf(operand(1))).size >= function_.parameterCount ||
                                  check_.refuse("the scope has no slot for each parameter"));
    case Opcode::NewArguments:
    case Opcode::GetArgumentCount:
    case Opcode::GetArgument:
    case Opcode::ApplyArguments:
      return keepsArguments();
    default:
      return !options::kScriptEase || instruction.opcode != Opcode::Operate ||
             isKnownOperation(instruction);
  }
}

bool CodeVerifier::isKnownOperation(const Instruction& instruction) {
  const auto number = static_cast<uint32_t>(instruction.operands[1]);
  if (!check_.inRange("operation", number, kOperationOperandCounts.size())) {
    return false;
  }
  const auto operation = static_cast<Operation>(number);
  if (!areDeclared(featuresOf(operation))) {
    return false;
  }
  if (!isAvailableIn(function_.dialect, operation)) {
    return check_.refuse("operation # is only for Cmm", number);
  }
  const auto given = static_cast<uint32_t>(instruction.lastOperand());
  return given == kOperationOperandCounts[number] ||
         check_.refuse("the operation takes # registers, not #", kOperationOperandCounts[number],
                       given);
}

bool CodeVerifier::areDeclared(FeatureSet features) {
  const FeatureSet undeclared = features & ~check_.file.features();
  if (undeclared != 0 && tuning::kFastPaths) {
    check_.refuse("the file uses a feature that it does not declare: ");
    check_.append(kFeatureNames[std::countr_zero(undeclared)]);
  }
  return undeclared == 0;
}

bool CodeVerifier::isSiteOfKind(uint32_t site, SiteKind kind) {
  const auto group = static_cast<size_t>(kind);
  const uint32_t begin = group > 0 ? function_.siteEnds[group - 1] : 0;
  return (site >= begin && site < function_.siteEnds[group]) ||
         check_.refuse("site # is not of the operand's kind", site);
}

bool CodeVerifier::hasParent(ScopeIndex scope, ScopeIndex parent) {
  return recordOf(scope).parent == parent ||
         check_.refuse("scope # has another parent", static_cast<uint32_t>(scope));
}

bool CodeVerifier::closesOver(uint32_t site, ScopeIndex scope) {
  const uint32_t closure = function_.site(site);
  return check_.file.function(FunctionIndex{closure}).outerScope == scope ||
         check_.refuse("function # closes over another scope", closure);
}

bool CodeVerifier::fillsTemplate(const Instruction& instruction, SiteKind kind) {
  const uint32_t needed = registerItemCount(check_, kind, function_.site(instruction.operands[1]));
  const auto given = static_cast<uint32_t>(instruction.lastOperand());
  return given == needed || check_.refuse("the template takes # registers, not #", needed, given);
}

bool CodeVerifier::keepsArguments() {
  return function_.flags.has(FunctionFlag::KeepsArguments) ||
         check_.refuse("the function does not keep its arguments");
}

ScopeIndex CodeVerifier::outerScopeAt(uint32_t depth) const {
  ScopeIndex scope = function_.outerScope;
  for (; depth > 0 && scope != ScopeIndex::None; depth--) {
    scope = recordOf(scope).parent;
  }
  return scope;
}

bool CodeVerifier::verifyTargets() {
  if (!hasJumps_ && function_.handlers.empty()) {
    return true;
  }
  const auto windowSize = static_cast<uint32_t>(
      std::min<size_t>(check_.instructionStarts.size(), codeSize_ / 8 + 1) * 8);
  for (; windowBegin_ < codeSize_; windowBegin_ = windowEnd_) {
    windowEnd_ = windowBegin_ + windowSize;
    std::fill_n(check_.instructionStarts.begin(), windowSize / 8, 0);
    markInstructionStarts();
    if (!verifyJumps() || !verifyHandlers()) {
      return false;
    }
  }
  return true;
}

void CodeVerifier::markInstructionStarts() {
  const uint32_t end = std::min(windowEnd_, codeSize_);
  for (uint32_t offset = 0; offset < end; offset += Instruction(&function_.code[offset]).size) {
    if (offset >= windowBegin_) {
      check_.instructionStarts[(offset - windowBegin_) / 8] |= 1U << (offset % 8);
    }
  }
}

bool CodeVerifier::verifyJumps() {
  for (uint32_t offset = 0; offset < codeSize_;) {
    const Instruction instruction(&function_.code[offset]);
    const OpcodeInfo& info = infoOf(instruction.opcode);
    if (info.flow == Flow::Branch || info.flow == Flow::Jump) {
      check_.codeOffset = offset;
      const bool isTable = info.operands[info.operandCount - 1] == OperandType::JumpTable;
      const int32_t last = instruction.lastOperand();
      for (int32_t i = 0; i < (isTable ? last : 1); i++) {
        // The code is under 2^30 bytes, so a sum that wraps around lands outside it.
        const int32_t distance = isTable ? instruction.tableJump(i) : last;
        if (!isTarget("the jump's target", offset + static_cast<uint32_t>(distance))) {
          return false;
        }
      }
    }
    offset += instruction.size;
  }
  return true;
}

bool CodeVerifier::verifyHandlers() {
  check_.codeOffset = Verification::kNoOffset;
  for (Cursor cursor(function_.handlers); !cursor.atEnd();) {
    const Handler handler(cursor);
    if (cursor.failed() || handler.begin >= handler.end) {
      return check_.refuse("a handler is malformed");
    }
    if (!isTarget("a handler's start", handler.begin) ||
        (handler.end != codeSize_ && !isTarget("a handler's end", handler.end)) ||
        !isTarget("a handler's target", handler.target) || !isWritable(handler.exceptionRegister)) {
      return false;
    }
  }
  return true;
}

// An offset in the code but outside the window passes, and is judged in another pass.
bool CodeVerifier::isTarget(Detail what, uint32_t offset) {
  if (offset >= codeSize_) {
    check_.refuse(what);
    return check_.refuse(" is outside the code");
  }
  if (offset < windowBegin_ || offset >= windowEnd_ ||
      (check_.instructionStarts[(offset - windowBegin_) / 8] >> (offset % 8) & 1) != 0) {
    return true;
  }
  check_.refuse(what);
  return check_.refuse(", #, is inside an instruction", offset);
}

}  // namespace

bool verifyCode(Verification& check, uint32_t function) {
  check.enter("function", function);
  return CodeVerifier(check, function).run();
}

}  // namespace jse::tokfmt
