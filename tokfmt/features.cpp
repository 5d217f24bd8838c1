#include "tokfmt/features.h"

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "tokfmt/opcode_traits.h"

namespace jse::tokfmt {
namespace {

struct LibraryName {
  std::string_view path;
  Feature feature;
};

constexpr std::string_view kMath = "Math";

constexpr auto kLibraryNames = std::to_array<LibraryName>({
    {"RegExp", Feature::RegExp},
    {"Date", Feature::Date},
    {"JSON", Feature::Json},
    {"ArrayBuffer", Feature::TypedArrays},
    {"DataView", Feature::TypedArrays},
    {"Int8Array", Feature::TypedArrays},
    {"Uint8Array", Feature::TypedArrays},
    {"Uint8ClampedArray", Feature::TypedArrays},
    {"Int16Array", Feature::TypedArrays},
    {"Uint16Array", Feature::TypedArrays},
    {"Int32Array", Feature::TypedArrays},
    {"Uint32Array", Feature::TypedArrays},
    {"Float32Array", Feature::TypedArrays},
    {"Float64Array", Feature::TypedArrays},
    {"Math.sin", Feature::TranscendentalMath},
    {"Math.cos", Feature::TranscendentalMath},
    {"Math.tan", Feature::TranscendentalMath},
    {"Math.asin", Feature::TranscendentalMath},
    {"Math.acos", Feature::TranscendentalMath},
    {"Math.atan", Feature::TranscendentalMath},
    {"Math.atan2", Feature::TranscendentalMath},
    {"Math.exp", Feature::TranscendentalMath},
    {"Math.log", Feature::TranscendentalMath},
    {"Math.pow", Feature::TranscendentalMath},
});

// Finds what a program does with globals, and with the properties of Math. Registers are followed
// in the order of the code, whatever the jumps: that is exact for an expression such as Math.sin.
class NameUses {
 public:
  explicit NameUses(const ProgramImage& program) : program_(program) {
    for (const DeclarationImage& declaration : program.declarations) {
      handled_.insert(stringAt(static_cast<uint32_t>(declaration.name)));
    }
    for (const FunctionImage& function : program.functions) {
      pathIn_.clear();
      for (const InstructionImage& instruction : function.code) {
        follow(function, instruction);
      }
    }
  }

  bool reliesOn(std::string_view path) const {
    const std::string_view global = path.substr(0, path.find('.'));
    return read_.contains(path) && !handled_.contains(path) && !handled_.contains(global);
  }

 private:
  // The writer encodes whatever index it is given; refusing a wrong one is the verifier's job.
  std::string stringAt(uint32_t index) const {
    return index < program_.strings.size() ? program_.strings[index] : "";
  }

  std::string nameAt(const FunctionImage& function, int32_t site) const {
    return stringAt(function.sites[site].index);
  }

  std::string pathIn(int32_t reg) const {
    const auto found = pathIn_.find(reg);
    return found != pathIn_.end() ? found->second : "";
  }

  std::string propertyPath(const FunctionImage& function, int32_t base, int32_t site) const {
    return pathIn(base) == kMath ? std::string(kMath) + "." + nameAt(function, site) : "";
  }

  // Gives the path of the value that the instruction leaves in its Dst, if it has one.
  std::string noteUse(const FunctionImage& function, const InstructionImage& instruction) {
    const auto& operands = instruction.operands;
    switch (instruction.opcode) {
      case Opcode::Move:
        return pathIn(operands[1]);
      case Opcode::GetGlobal:
        return *read_.insert(nameAt(function, operands[1])).first;
      case Opcode::GetProp:
        return *read_.insert(propertyPath(function, operands[1], operands[2])).first;
      case Opcode::CallProp:
        read_.insert(propertyPath(function, operands[1], operands[2]));
        break;
      case Opcode::GetGlobalOrUndefined:
        handled_.insert(nameAt(function, operands[1]));
        break;
      case Opcode::SetGlobal:
        handled_.insert(nameAt(function, operands[0]));
        break;
      case Opcode::SetProp:
        handled_.insert(propertyPath(function, operands[0], operands[1]));
        break;
      case Opcode::TypeOf:
        noteTypeTest(operands[1]);
        break;
      case Opcode::JumpIfTypeOf:
      case Opcode::JumpIfNotTypeOf:
        noteTypeTest(operands[0]);
        break;
      default:
        break;
    }
    return "";
  }

  // A global that got into a register by GetGlobal was not guarded: a missing one had thrown.
  void noteTypeTest(int32_t reg) {
    if (const std::string path = pathIn(reg); path.find('.') != std::string::npos) {
      handled_.insert(path);
    }
  }

  void follow(const FunctionImage& function, const InstructionImage& instruction) {
    std::string path = noteUse(function, instruction);
    const OpcodeInfo& info = infoOf(instruction.opcode);
    if (info.operandCount > 0 && info.operands[0] == OperandType::Dst) {
      pathIn_[instruction.operands[0]] = std::move(path);
    }
  }

  const ProgramImage& program_;
  std::set<std::string, std::less<>> read_;
  std::set<std::string, std::less<>> handled_;
  std::map<int32_t, std::string> pathIn_;  // by register
};

FeatureSet featuresOfDialect(const FunctionImage& function) {
  if (function.dialect == Dialect::Js) {
    return 0;
  }
  return bitOf(Feature::ScriptEase) |
         (function.convention == Convention::C ? bitOf(Feature::CFunctions) : 0) |
         (function.dialect == Dialect::Cmm ? bitOf(Feature::Cmm) : 0);
}

FeatureSet featuresOfCode(const FunctionImage& function) {
  FeatureSet features = 0;
  for (const InstructionImage& instruction : function.code) {
    features |= featuresOf(instruction.opcode);
    if (instruction.opcode == Opcode::Operate) {
      features |= featuresOf(static_cast<Operation>(instruction.operands[1]));
    }
  }
  return features;
}

}  // namespace

FeatureSet requiredFeatures(const ProgramImage& program) {
  FeatureSet features = program.regExps.empty() ? 0 : bitOf(Feature::RegExp);
  for (const FunctionImage& function : program.functions) {
    features |= featuresOfDialect(function) | featuresOfCode(function);
  }
  const NameUses uses(program);
  for (const auto& [path, feature] : kLibraryNames) {
    if (uses.reliesOn(path)) {
      features |= bitOf(feature);
    }
  }
  return features;
}

}  // namespace jse::tokfmt
