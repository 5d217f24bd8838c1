// Reads bytecode, and verifies it as chapter 12 of WAP-193 asks.

#include "compat/wml/core/unit.h"

#include <algorithm>
#include <bit>

#include "compat/wml/format/standard_functions.h"

namespace jse::wml {
namespace {

void require(bool condition, const char* fault) {
  if (!condition) {
    throw Failure{WS_ERR_VERIFICATION, fault};
  }
}

class Reader {
 public:
  explicit Reader(std::string_view bytes) : rest_(bytes) {}

  size_t left() const { return rest_.size(); }

  std::string_view bytes(size_t count) {
    require(count <= rest_.size(), "it is cut short");
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }

  uint32_t fixed(size_t size) {
    uint32_t value = 0;
    for (const char byte : bytes(size)) {
      value = value << 8 | static_cast<uint8_t>(byte);
    }
    return value;
  }

  uint32_t multibyte(uint32_t most) {
    uint64_t value = 0;
    for (uint32_t byte = 0x80; (byte & 0x80) != 0;) {
      byte = fixed(1);
      value = value << 7 | (byte & 0x7F);
      require(value <= most, "a count or an index is too large");
    }
    return value;
  }

 private:
  std::string_view rest_;
};

Value decodeString(std::string_view bytes, Charset charset) {
  if (charset == Charset::Utf8) {
    const Value string = Value::utf8(bytes);
    require(string.isValid(), "a string is not UTF-8");
    return string;
  }
  if (charset == Charset::Ucs2) {
    Text text;
    for (Reader units(bytes); units.left() > 0;) {
      text += static_cast<char32_t>(units.fixed(2));
    }
    return Value::string(text);
  }
  require(charset == Charset::Latin1 || charset == Charset::Ascii,
          "its character set is none of UTF-8, UCS-2, ISO-8859-1 and ASCII");
  return Value::string(fromLatin1(bytes));
}

Value readConstant(Reader& in, Charset charset) {
  switch (static_cast<ConstantKind>(in.fixed(1))) {
    case ConstantKind::Int8:
      return Value::integer(static_cast<int8_t>(in.fixed(1)));
    case ConstantKind::Int16:
      return Value::integer(static_cast<int16_t>(in.fixed(2)));
    case ConstantKind::Int32:
      return Value::integer(static_cast<int32_t>(in.fixed(4)));
    case ConstantKind::Float:
      return Value::real(std::bit_cast<float>(in.fixed(4)));
    case ConstantKind::Utf8:
      return decodeString(in.bytes(in.multibyte(UINT32_MAX)), Charset::Utf8);
    case ConstantKind::Empty:
      return Value::emptyString();
    case ConstantKind::InCharset:
      return decodeString(in.bytes(in.multibyte(UINT32_MAX)), charset);
  }
  throw Failure{WS_ERR_VERIFICATION, "a constant is of an unknown type"};
}

TextRef stringAt(const Unit& unit, uint32_t index) {
  require(index < unit.constants.size() && unit.constants[index].isString(),
          "a constant that must be a string is not one");
  return unit.constants[index].asString();
}

void readPragma(Reader& in, Unit& unit) {
  const auto kind = static_cast<PragmaKind>(in.fixed(1));
  const auto readString = [&] { return stringAt(unit, in.multibyte(UINT16_MAX)); };
  require(kind <= PragmaKind::AgentPropertyWithScheme, "a pragma is of an unknown type");
  if (kind <= PragmaKind::AccessPath) {
    auto& access = kind == PragmaKind::AccessDomain ? unit.accessDomain : unit.accessPath;
    require(!access, "it has more than one access domain or path");
    access = toUtf8(readString());
    return;
  }
  for (int count = kind == PragmaKind::AgentProperty ? 2 : 3; count > 0; count--) {
    readString();
  }
}

Form formOf(uint8_t code) {
  const auto* form = std::ranges::find_if(
      kForms, [&](const Form& each) { return (code & ~each.inlineMask()) == each.code; });
  if (form != kForms.end()) {
    return *form;
  }
  require(Op{code} >= Op::Zero && Op{code} <= Op::Debug, "an instruction is unknown");
  return {code, Op{code}};
}

void checkOperands(const Instruction& instruction, const Unit& unit, const Function& function) {
  const uint32_t first = instruction.operands[0];
  const uint32_t second = instruction.operands[1];
  switch (instruction.op) {
    case Op::Call:
      require(first < unit.functions.size(), "a call is of a function that it does not have");
      break;
    case Op::CallLibrary:
      require(
          second < kStandardLibraries.size() && first < kStandardLibraries[second].functions.size(),
          "a call is of a library function that is unknown");
      break;
    case Op::CallUrl:
      stringAt(unit, first);
      require(stringAt(unit, second).size() <= UINT8_MAX && isName(toUtf8(stringAt(unit, second))),
              "a function's name is malformed");
      break;
    case Op::LoadVariable:
    case Op::StoreVariable:
    case Op::IncrementVariable:
    case Op::DecrementVariable:
    case Op::AddToVariable:
    case Op::SubtractFromVariable:
      require(first < function.argumentCount + function.localCount, "a variable is out of range");
      break;
    case Op::LoadConstant:
      require(first < unit.constants.size(), "a constant is out of range");
      break;
    default:
      break;
  }
}

void readFunction(Reader& in, const Unit& unit, Function& function) {
  function.argumentCount = in.fixed(1);
  function.localCount = in.fixed(1);
  require(function.argumentCount + function.localCount <= kMaxVariables,
          "a function has more than 256 variables");
  const uint32_t size = in.multibyte(UINT32_MAX);
  std::vector<uint32_t> starts;
  for (Reader code(in.bytes(size)); code.left() > 0;) {
    const uint32_t start = starts.emplace_back(size - code.left());
    const uint8_t byte = code.fixed(1);
    const Form form = formOf(byte);
    Instruction& instruction = function.code.emplace_back(Instruction{form.op});
    for (size_t i = 0; i < form.bits.size(); i++) {
      instruction.operands[i] = code.fixed(form.bits[i] / 8);
    }
    uint32_t& first = instruction.operands[0];
    first |= byte & form.inlineMask();
    checkOperands(instruction, unit, function);
    if (instruction.isJump()) {
      first = form.isBackward ? start - first : start + form.size() + first;
    }
  }
  starts.push_back(size);
  function.code.push_back({Op::ReturnEmpty});
  for (Instruction& instruction : function.code) {
    if (instruction.isJump()) {
      const auto target = std::ranges::lower_bound(starts, instruction.operands[0]);
      require(target != starts.end() && *target == instruction.operands[0],
              "a jump does not lead to an instruction of its function");
      instruction.operands[0] = target - starts.begin();
    }
  }
}

void readUnit(Reader in, Unit& unit) {
  require(in.fixed(1) <= kVersion, "it is not WMLScript bytecode of version 1.0 or 1.1");
  const uint32_t size = in.multibyte(UINT32_MAX);
  require(size == in.left(), "its size is not what its header says");

  const uint32_t constantCount = in.multibyte(UINT16_MAX);
  const auto charset = static_cast<Charset>(in.multibyte(UINT16_MAX));
  while (unit.constants.size() < constantCount) {
    unit.constants.push_back(readConstant(in, charset));
  }
  for (uint32_t count = in.multibyte(UINT16_MAX); count > 0; count--) {
    readPragma(in, unit);
  }
  unit.functions.resize(in.fixed(1));
  for (uint32_t count = in.fixed(1); count > 0; count--) {
    const uint32_t index = in.fixed(1);
    const std::string_view name = in.bytes(in.fixed(1));
    require(index < unit.functions.size(), "a name is of a function that it does not have");
    require(isName(name) && unit.externs.emplace(name, index).second,
            "a function's name is malformed, or is there twice");
  }
  for (Function& function : unit.functions) {
    readFunction(in, unit, function);
  }
  require(in.left() == 0, "bytes follow its last function");
}

}  // namespace

Unit Unit::load(std::string_view bytes, const std::string& url) {
  Unit unit;
  unit.url = url;
  try {
    readUnit(Reader(bytes), unit);
  } catch (const Failure& failure) {
    throw Failure{WS_ERR_VERIFICATION, url + " is refused: " + failure.message};
  }
  return unit;
}

}  // namespace jse::wml
