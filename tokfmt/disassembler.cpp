#include "tokfmt/disassembler.h"

#include <cmath>
#include <iomanip>
#include <sstream>

#include "support/number_text.h"
#include "support/utf8.h"
#include "tokfmt/instruction.h"

namespace jse::tokfmt {
namespace {

constexpr std::array<std::string_view, kOpcodeCount> kOpcodeNames = {
#define OPCODE(number, name, ...) #name,
#include "tokfmt/opcodes.def"
#undef OPCODE
};
constexpr std::array<std::string_view, kTypeNameCount> kTypeNames = {
    "undefined", "object", "boolean", "number", "string", "function"};
constexpr std::array<std::string_view, kErrorTypeCount> kErrorNames = {
    "Error", "EvalError", "RangeError", "ReferenceError", "SyntaxError", "TypeError", "URIError"};
constexpr std::array<std::string_view, kVariableKindCount> kVariableKindNames = {
    "hidden",         "variable",    "function-name",  "catch-parameter",
    "block-function", "with-object", "eval-variables", "reference"};
constexpr std::array<std::string_view, kConventionCount> kConventionNames = {
    "", ", takes-references", ", cfunction"};
constexpr auto kOperationNames = std::to_array<std::string_view>({
#define OPERATION(number, name, ...) #name,
#include "tokfmt/operations.def"
#undef OPERATION
});
constexpr std::array<std::string_view, kDialectShift> kFlagNames = {
    "strict", "coerces-this", "keeps-arguments", "not-constructor", "wide-sites"};

std::string_view sectionName(SectionId id) {
  switch (id) {
    case SectionId::Strings:
      return "Strings";
    case SectionId::Functions:
      return "Functions";
    case SectionId::Scopes:
      return "Scopes";
    case SectionId::Objects:
      return "Objects";
    case SectionId::Arrays:
      return "Arrays";
    case SectionId::RegExps:
      return "RegExps";
    case SectionId::Declarations:
      return "Declarations";
    case SectionId::Lines:
      return "Lines";
    case SectionId::Source:
      return "Source";
    case SectionId::FeatureNames:
      return "FeatureNames";
    case SectionId::ScopeRanges:
      return "ScopeRanges";
  }
  return {};
}

// As the inside of a string literal in ASCII, so that a file cannot send codes to a terminal.
std::string escaped(std::string_view text) {
  std::string out;
  const auto appendUnit = [&](char32_t unit) {
    out += "\\u";
    for (int shift = 12; shift >= 0; shift -= 4) {
      out += "0123456789abcdef"[unit >> shift & 0xF];
    }
  };
  while (!text.empty()) {
    const char32_t c = takeUtf8(text);
    if (c == '\n') {
      out += "\\n";
    } else if (c == '"' || c == '\\') {
      out += {'\\', static_cast<char>(c)};
    } else if (c >= ' ' && c <= '~') {
      out += static_cast<char>(c);
    } else if (c > 0xFFFF) {
      appendUnit(0xD800 + ((c - 0x10000) >> 10));
      appendUnit(0xDC00 + (c & 0x3FF));
    } else {
      appendUnit(c);
    }
  }
  return out;
}

class Disassembler {
 public:
  explicit Disassembler(TokenFile file) : file_(file) {}

  std::string run() {
    printHeader();
    printEach(SectionId::Declarations, "declaration", &Disassembler::printDeclaration);
    printEach(SectionId::Scopes, "scope", &Disassembler::printScope);
    printEach(SectionId::Objects, "object", &Disassembler::printObject);
    printEach(SectionId::Arrays, "array", &Disassembler::printArray);
    printEach(SectionId::RegExps, "regexp", &Disassembler::printRegExp);
    for (uint32_t i = 0; i < file_.table(SectionId::Functions).count(); i++) {
      printFunction(i);
    }
    return out_.str();
  }

 private:
  void printHeader();
  void printEach(SectionId id, std::string_view kind, void (Disassembler::*print)(Cursor&));
  void printDeclaration(Cursor& record);
  void printScope(Cursor& record);
  void printObject(Cursor& record);
  void printArray(Cursor& record);
  void printItem(const TemplateItem& item);
  void printRegExp(Cursor& record);
  void printFunction(uint32_t index);
  void printSignature(const FunctionRecord& function);
  void printInstruction(const FunctionRecord& function, const Instruction& instruction,
                        uint32_t offset);
  void printOperand(const FunctionRecord& function, OperandType type, int32_t value);
  void printSite(SiteKind kind, uint32_t index);
  void printString(StringIndex index) { out_ << '"' << escaped(file_.string(index)) << '"'; }
  void printNumber(double value);

  TokenFile file_;
  std::ostringstream out_;
};

void Disassembler::printHeader() {
  out_ << "format version " << file_.version() << ", " << file_.bytes().size() << " bytes\n";
  out_ << "features:" << (file_.features() == 0 ? " none" : "");
  for (size_t bit = 0; bit < kFeatureNames.size(); bit++) {
    if ((file_.features() >> bit & 1) != 0) {
      out_ << ' ' << kFeatureNames[bit];
    }
  }
  out_ << '\n';
  for (uint32_t i = 0; i < file_.sectionCount(); i++) {
    const Section section = file_.section(i);
    const std::string_view name = sectionName(section.id);
    if (name.empty()) {
      out_ << "section " << static_cast<uint32_t>(section.id) << ": unknown, ";
    } else {
      out_ << "section " << name << ": " << file_.table(section.id).count() << " items, ";
    }
    out_ << section.length << " bytes\n";
  }
}

void Disassembler::printEach(SectionId id, std::string_view kind,
                             void (Disassembler::*print)(Cursor&)) {
  const Table table = file_.table(id);
  for (uint32_t i = 0; i < table.count(); i++) {
    out_ << (i == 0 ? "\n" : "") << kind << ' ' << i << ": ";
    Cursor record(table[i]);
    (this->*print)(record);
    out_ << '\n';
  }
}

void Disassembler::printDeclaration(Cursor& record) {
  const Declaration declaration(record);
  printString(declaration.name);
  if (declaration.function != FunctionIndex::None) {
    out_ << " = function " << static_cast<uint32_t>(declaration.function);
  }
}

void Disassembler::printScope(Cursor& record) {
  const ScopeRecord scope(record);
  out_ << scope.size << " slots";
  if (scope.parent != ScopeIndex::None) {
    out_ << ", parent " << static_cast<uint32_t>(scope.parent);
  }
  while (!record.atEnd()) {
    const ScopeVariable variable(record);
    out_ << ", " << kVariableKindNames[static_cast<size_t>(variable.kind)] << ' ';
    printString(variable.name);
  }
}

void Disassembler::printObject(Cursor& record) {
  out_ << '{';
  for (uint32_t left = record.varint(); left > 0; left--) {
    printString(StringIndex{record.varint()});
    out_ << ": ";
    printItem(TemplateItem(record));
    out_ << (left > 1 ? ", " : "");
  }
  out_ << '}';
}

void Disassembler::printArray(Cursor& record) {
  out_ << '[';
  for (uint32_t left = record.varint(); left > 0; left--) {
    printItem(TemplateItem(record));
    out_ << (left > 1 ? ", " : "");
  }
  out_ << ']';
}

void Disassembler::printItem(const TemplateItem& item) {
  constexpr std::array kPlainItems = {"register", "hole", "undefined", "null", "false", "true"};
  if (item.kind == ItemKind::Int) {
    out_ << item.integer;
  } else if (item.kind == ItemKind::Double) {
    printNumber(item.number);
  } else if (item.kind == ItemKind::String) {
    printString(item.string);
  } else {
    out_ << kPlainItems[static_cast<size_t>(item.kind)];
  }
}

void Disassembler::printRegExp(Cursor& record) {
  const RegExpRecord regExp(record);
  printString(regExp.pattern);
  out_ << ", flags ";
  printString(regExp.flags);
}

void Disassembler::printFunction(uint32_t index) {
  const FunctionRecord function = file_.function(FunctionIndex{index});
  out_ << "\nfunction " << index << ' ';
  printSignature(function);

  const Table lines = file_.table(SectionId::Lines);
  Cursor entries = lines.count() > 0 ? Cursor(lines[index]) : Cursor();
  LineEntry shown;
  for (uint32_t offset = 0; offset < function.code.size();) {
    const Instruction instruction(&function.code[offset]);
    printInstruction(function, instruction, offset);
    offset += instruction.size;
    while (!entries.atEnd()) {
      Cursor after = entries;
      LineEntry next = shown;
      next.advance(after);
      if (next.offset >= offset) {
        break;
      }
      out_ << "  ; " << escaped(file_.string(next.file)) << ':' << next.line << ':' << next.column;
      shown = next;
      entries = after;
    }
    out_ << '\n';
  }

  for (Cursor handlers(function.handlers); !handlers.atEnd();) {
    const Handler handler(handlers);
    out_ << "  handler @" << handler.begin << " to @" << handler.end << ": r"
         << handler.exceptionRegister << ", @" << handler.target << '\n';
  }
}

void Disassembler::printSignature(const FunctionRecord& function) {
  printString(function.name);
  out_ << ": " << function.parameterCount << " parameters, " << function.registerCount
       << " registers";
  if (function.outerScope != ScopeIndex::None) {
    out_ << ", outer scope " << static_cast<uint32_t>(function.outerScope);
  }
  if (function.dialect == Dialect::ScriptEase) {
    out_ << ", scriptease" << kConventionNames[static_cast<size_t>(function.convention)];
  } else if (function.dialect == Dialect::Cmm) {
    out_ << ", cmm";
  }
  for (size_t bit = 0; bit < kFlagNames.size(); bit++) {
    if ((function.flags.bits >> bit & 1) != 0) {
      out_ << ", " << kFlagNames[bit];
    }
  }
  out_ << '\n';
}

void Disassembler::printInstruction(const FunctionRecord& function, const Instruction& instruction,
                                    uint32_t offset) {
  out_ << std::setw(6) << offset << "  " << (instruction.wide ? "Wide " : "")
       << nameOf(instruction.opcode);
  const OpcodeInfo& info = infoOf(instruction.opcode);
  for (size_t i = 0; i < info.operandCount; i++) {
    const OperandType type = info.operands[i];
    const int32_t value = instruction.operands[i];
    out_ << (i > 0 ? ", " : " ");
    if (type == OperandType::Double) {
      printNumber(instruction.doubleOperand());
    } else if (type == OperandType::Jump) {
      out_ << '@' << offset + value;
    } else if (type == OperandType::RegList || type == OperandType::JumpTable) {
      out_ << '[';
      for (int32_t item = 0; item < value; item++) {
        out_ << (item > 0 ? ", " : "");
        if (type == OperandType::RegList) {
          out_ << 'r' << instruction.listRegister(item);
        } else {
          out_ << '@' << offset + instruction.tableJump(item);
        }
      }
      out_ << ']';
    } else if (instruction.opcode == Opcode::Operate && type == OperandType::UInt8) {
      out_ << kOperationNames[value];
    } else {
      printOperand(function, type, value);
    }
  }
}

void Disassembler::printOperand(const FunctionRecord& function, OperandType type, int32_t value) {
  switch (type) {
    case OperandType::Dst:
    case OperandType::Reg:
    case OperandType::InOut:
      out_ << 'r' << value;
      break;
    case OperandType::Scope:
      out_ << "scope "
           << static_cast<uint32_t>(function.firstScope) + (value - function.registerCount);
      break;
    case OperandType::TypeName:
      out_ << kTypeNames[value];
      break;
    case OperandType::ErrorType:
      out_ << kErrorNames[value];
      break;
    default:
      if (isSite(type)) {
        printSite(siteKindOf(type), function.site(value));
      } else {
        out_ << value;
      }
  }
}

void Disassembler::printSite(SiteKind kind, uint32_t index) {
  switch (kind) {
    case SiteKind::Function:
      out_ << "function " << index;
      break;
    case SiteKind::Object:
      out_ << "object " << index;
      break;
    case SiteKind::Array:
      out_ << "array " << index;
      break;
    case SiteKind::RegExp:
      out_ << "regexp " << index;
      break;
    default:
      printString(StringIndex{index});
  }
}

void Disassembler::printNumber(double value) {
  NumberBuffer buffer;
  out_ << (value == 0 && std::signbit(value) ? "-0" : formatNumber(value, buffer));
}

}  // namespace

std::string_view nameOf(Opcode opcode) {
  return kOpcodeNames[static_cast<size_t>(opcode)];
}

std::string disassemble(TokenFile file) {
  return Disassembler(file).run();
}

}  // namespace jse::tokfmt
