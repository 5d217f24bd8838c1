// Lowering: from the control-flow graph to the writer's flat list of instructions. Blocks keep
// their order, a jump's block becomes the number of an instruction, and the blocks' handlers become
// the ranges of an exception table. Sites are numbered on first use, so those of dead code take no
// room.

#include "compiler/codegen/lowering.h"

#include <algorithm>
#include <utility>

namespace jse::compiler {
namespace {

using tokfmt::FunctionFlag;

tokfmt::FunctionFlags flagsOf(const FunctionNode& node) {
  tokfmt::FunctionFlags flags;
  if (node.isStrict) {
    flags.set(FunctionFlag::Strict);
  } else if (!node.isProgram() && (node.usesThis || node.hasDirectEval)) {
    flags.set(FunctionFlag::CoercesThis);
  }
  if (node.info->argumentsMode != ArgumentsMode::Unused || node.info->keepsArguments) {
    flags.set(FunctionFlag::KeepsArguments);
  }
  if (node.kind == FunctionKind::Accessor) {
    flags.set(FunctionFlag::NotConstructor);
  }
  return flags;
}

// Whether a stack trace can point at it.
bool needsPosition(Opcode opcode) {
  switch (opcode) {
    case Opcode::Jump:
    case Opcode::JumpIfTruthy:
    case Opcode::JumpIfNotTruthy:
    case Opcode::Switch:
    case Opcode::Return:
    case Opcode::ReturnUndefined:
    case Opcode::SetScoped:
    case Opcode::SetOuter:
    case Opcode::PrepareCall:
    case Opcode::ReferToScoped:
    case Opcode::ReferToOuter:
      return false;
    default:
      return !isPure(opcode);
  }
}

class Lowering {
 public:
  Lowering(IrFunction function, ProgramTables& tables, const Source& source,
           std::span<const tokfmt::StringIndex> fileNames)
      : function_(std::move(function)),
        tables_(tables),
        source_(source),
        fileNames_(fileNames),
        siteNumbers_(function_.sites.size()) {}

  tokfmt::FunctionImage run() && {
    describeFunction();
    uint32_t size = 0;
    for (const Block& block : function_.blocks) {
      blockStarts_.add(size);
      size += block.code.size();
    }
    image_.code.reserve(size);
    for (Block& block : function_.blocks) {
      addHandler(block);
      for (Instruction& instruction : block.code) {
        addInstruction(instruction);
      }
    }
    return std::move(image_);
  }

 private:
  void describeFunction() {
    const FunctionNode& node = *function_.node;
    const std::vector<Scope*>& ownScopes = node.info->heapScopes;
    if (function_.registerCount + ownScopes.size() > tokfmt::kMaxRegisters) {
      failLimit(node.begin, "parameters, live values and scopes in one function",
                tokfmt::kMaxRegisters);
    }
    image_.flags = flagsOf(node);
    image_.dialect = node.dialect;
    image_.convention = node.convention;
    image_.name = tables_.string(node.name);
    image_.parameterCount = node.parameters.size();
    image_.registerCount = function_.registerCount;
    image_.sourceOffset = node.begin;
    image_.sourceLength = node.end - node.begin;
    image_.outerScope = tables_.scope(node.info->scope->heapParent);
    // Nothing has named these yet, so they get consecutive numbers.
    for (const Scope* scope : ownScopes) {
      const tokfmt::ScopeIndex index = tables_.scope(scope);
      if (image_.scopeCount++ == 0) {
        image_.firstScope = index;
      }
    }
  }

  // Each block names its innermost handler, so the ranges never overlap.
  void addHandler(const Block& block) {
    if (!block.handler || block.code.empty()) {
      return;
    }
    const auto begin = static_cast<uint32_t>(image_.code.size());
    const tokfmt::HandlerImage handler{begin, begin + static_cast<uint32_t>(block.code.size()),
                                       blockStarts_[*block.handler],
                                       numberOf(*function_.blocks[*block.handler].caught)};
    if (!image_.handlers.empty()) {
      tokfmt::HandlerImage& last = image_.handlers.back();
      if (last.end == begin && last.target == handler.target &&
          last.exceptionRegister == handler.exceptionRegister) {
        last.end = handler.end;
        return;
      }
    }
    image_.handlers.push_back(handler);
  }

  void addInstruction(Instruction& instruction) {
    forEachOperand(instruction, [this](OperandType type, uint32_t& operand) {
      if (type == OperandType::Jump) {
        operand = blockStarts_[BlockId{operand}];
      } else if (isSite(type)) {
        operand = siteNumber(SiteId{operand});
      }
    });
    tokfmt::InstructionImage& image = image_.code.emplace_back();
    image.opcode = instruction.opcode;
    std::ranges::transform(instruction.operands, image.operands.begin(),
                           [](uint32_t operand) { return static_cast<int32_t>(operand); });
    image.list = std::move(instruction.list);
    image.number = instruction.number;
    image.scope = instruction.scope;
    if (!fileNames_.empty()) {
      image.position = positionOf(instruction);
    }
  }

  uint32_t siteNumber(SiteId id) {
    if (!siteNumbers_[id]) {
      if (image_.sites.size() == tokfmt::kMaxSites) {
        failLimit(function_.node->begin, "property accesses and constants in one function",
                  tokfmt::kMaxSites);
      }
      siteNumbers_[id] = image_.sites.size();
      image_.sites.push_back(tables_.site(function_.sites[id]));
    }
    return *siteNumbers_[id];
  }

  tokfmt::SourcePosition positionOf(const Instruction& instruction) {
    const bool startsStatement =
        std::exchange(lastStatement_, instruction.statement) != instruction.statement;
    Offset offset = lastOffset_.value_or(function_.node->begin);
    if (needsPosition(instruction.opcode)) {
      offset = instruction.offset;
    } else if (startsStatement) {
      offset = instruction.statement;
    }
    if (std::exchange(lastOffset_, offset) == offset && !startsStatement) {
      return {};
    }
    const Place place = source_.locate(offset);
    return {fileNames_[place.file], place.line, place.column, startsStatement};
  }

  IrFunction function_;
  ProgramTables& tables_;
  const Source& source_;
  std::span<const tokfmt::StringIndex> fileNames_;
  tokfmt::FunctionImage image_;
  IndexedVector<BlockId, uint32_t> blockStarts_;
  IndexedVector<SiteId, std::optional<uint32_t>> siteNumbers_;
  Offset lastStatement_ = kNoStatement;
  std::optional<Offset> lastOffset_;
};

}  // namespace

tokfmt::FunctionImage lower(IrFunction function, ProgramTables& tables, const Source& source,
                            std::span<const tokfmt::StringIndex> fileNames) {
  return Lowering(std::move(function), tables, source, fileNames).run();
}

}  // namespace jse::compiler
