#include "compat/wml/machine/machine.h"

#include "compat/wml/core/operators.h"
#include "compat/wml/libraries/libraries.h"

namespace jse::wml {
namespace {

constexpr size_t kMaxCallDepth = 10'000;

void checkArgumentCount(std::string_view name, size_t wanted, size_t given) {
  if (wanted != given) {
    throw Failure{WS_ERR_ARGUMENTS, std::string(name) + " takes " + std::to_string(wanted) +
                                        " arguments, not " + std::to_string(given)};
  }
}

[[noreturn]] void failNoFunction(const std::string& url, std::string_view name) {
  throw Failure{WS_ERR_NO_FUNCTION, url + " has no extern function " + std::string(name)};
}

// Null if the host has added none under that URL, as it is written or once resolved.
const wsLibraryFunction* findLibrary(const wsContextHandle& context, const std::string& written,
                                     const Url& url) {
  for (const std::string& name : {written, url.text()}) {
    if (const auto found = context.libraries.find(name); found != context.libraries.end()) {
      return found->second;
    }
  }
  return nullptr;
}

Value constantOf(Op op) {
  switch (op) {
    case Op::Zero:
      return Value::integer(0);
    case Op::One:
      return Value::integer(1);
    case Op::MinusOne:
      return Value::integer(-1);
    case Op::EmptyString:
      return Value::emptyString();
    case Op::Invalid:
      return {};
    default:
      return Value::boolean(op == Op::True);
  }
}

}  // namespace

Value Machine::callUrl(const std::string& url, std::string_view function) {
  enterUrl(url, context_.scripts.resolve(url), function, stack_.size());
  return run();
}

Value Machine::callUnit(const std::shared_ptr<const Unit>& unit, std::string_view function) {
  enterExtern(unit, function, stack_.size(), hostReferer_);
  return run();
}

Value Machine::run() {
  while (!frames_.empty()) {
    Frame& frame = frames_.back();
    step(frame.function->code[frame.next++]);
    poll();
  }
  return stack_.back();
}

void Machine::poll() {
  if (context_.continueHandler != nullptr &&
      ++context_.instructionsRun >= context_.instructionsPerCall) {
    context_.instructionsRun = 0;
    if (context_.continueHandler(&context_) == False) {
      throw Exit{Value()};
    }
  }
}

void Machine::step(const Instruction& instruction) {
  const Op op = instruction.op;
  const uint32_t operand = instruction.operands[0];
  switch (op) {
    case Op::Jump:
      frames_.back().next = operand;
      break;
    case Op::JumpUnlessTrue:
      if (const Value truth = pop().toBoolean(); !truth.isValid() || !truth.asBoolean()) {
        frames_.back().next = operand;
      }
      break;
    case Op::Call:
      enter({frames_.back().unit, frames_.back().referer, &unit().functions[operand], 0, 0, 0});
      break;
    case Op::CallLibrary:
      callLibraryInstruction(instruction);
      break;
    case Op::CallUrl:
      callUrlInstruction(instruction);
      break;
    case Op::LoadVariable:
      push(variable(operand));
      break;
    case Op::StoreVariable:
      variable(operand) = pop();
      break;
    case Op::IncrementVariable:
    case Op::DecrementVariable:
      variable(operand) = applyUnary(op == Op::IncrementVariable ? Op::Increment : Op::Decrement,
                                     variable(operand));
      break;
    case Op::AddToVariable:
    case Op::SubtractFromVariable: {
      const Value right = pop();
      Value& target = variable(operand);
      const size_t before = target.memoryUse();
      target = applyBinary(op == Op::AddToVariable ? Op::Add : Op::Subtract,
                           std::exchange(target, {}), right);
      noteAllocation(target.memoryUse() - std::min(before, target.memoryUse()));
      break;
    }
    case Op::LoadConstant:
      push(unit().constants[operand]);
      break;
    case Op::Return:
      leave(pop());
      break;
    case Op::ReturnEmpty:
      leave(Value::emptyString());
      break;
    default:
      operate(op);
  }
}

// For the instructions that use nothing but the operand stack.
void Machine::operate(Op op) {
  if (op <= Op::False) {
    push(constantOf(op));
  } else if (op == Op::ShortAnd || op == Op::ShortOr) {
    // If the first operand settles it, that is the result, and the jump that follows is taken.
    const Value truth = pop().toBoolean();
    const bool goesOn = truth.isValid() && truth.asBoolean() == (op == Op::ShortAnd);
    if (!goesOn) {
      push(truth);
    }
    push(Value::boolean(goesOn));
  } else if (op == Op::Pop) {
    pop();
  } else if (op >= Op::Add && op <= Op::NotEqual && op != Op::BitNot) {
    const Value right = pop();
    push(applyBinary(op, pop(), right));
  } else if (op != Op::Debug) {
    push(applyUnary(op, pop()));
  }
}

void Machine::push(Value value) {
  noteAllocation(stack_.emplace_back(std::move(value)).memoryUse() + sizeof(Value));
}

Value Machine::pop() {
  top(1);
  Value value = std::move(stack_.back());
  stack_.pop_back();
  return value;
}

std::span<const Value> Machine::top(size_t count) const {
  if (stack_.size() - (frames_.empty() ? 0 : frames_.back().operands) < count) {
    throw Failure{WS_ERR_STACK_UNDERFLOW,
                  unit().url + " takes more from the stack than it has put there"};
  }
  return std::span(stack_).last(count);
}

void Machine::replaceTop(size_t count, Value result) {
  stack_.resize(stack_.size() - count);
  push(std::move(result));
}

// All that a script holds is on the stack, so now and then that is added up.
void Machine::noteAllocation(size_t bytes) {
  bytesSinceCheck_ += bytes;
  if (bytesSinceCheck_ < context_.memoryLimit / 4) {
    return;
  }
  bytesSinceCheck_ = 0;
  size_t total = 0;
  for (const Value& value : stack_) {
    total += value.memoryUse() + sizeof(Value);
  }
  if (total > context_.memoryLimit) {
    throw Failure{WS_ERR_MEMORY, "out of memory"};
  }
}

// The arguments are on the stack.
void Machine::enter(Frame frame) {
  if (frames_.size() == kMaxCallDepth) {
    throw Failure{WS_ERR_STACK_OVERFLOW, "calls are nested more than 10000 deep"};
  }
  frame.variables = stack_.size() - top(frame.function->argumentCount).size();
  for (uint32_t i = 0; i < frame.function->localCount; i++) {
    push(Value::emptyString());
  }
  frame.operands = stack_.size();
  frames_.push_back(frame);
  if (context_.current != *frame.unit) {
    context_.current = *frame.unit;
  }
}

void Machine::leave(Value result) {
  const size_t count = stack_.size() - frames_.back().variables;
  frames_.pop_back();
  replaceTop(count, std::move(result));
  if (!frames_.empty() && context_.current != *frames_.back().unit) {
    context_.current = *frames_.back().unit;
  }
}

void Machine::enterExtern(const std::shared_ptr<const Unit>& callee, std::string_view name,
                          size_t count, const std::string& referer) {
  checkAccess(*callee, referer);
  const auto found = callee->externs.find(name);
  if (found == callee->externs.end()) {
    failNoFunction(callee->url, name);
  }
  const Function& function = callee->functions[found->second];
  checkArgumentCount(name, function.argumentCount, count);
  enter({&*units_.insert(callee).first, &referer, &function, 0, 0, 0});
}

void Machine::enterUrl(const std::string& written, const Url& url, std::string_view name,
                       size_t count) {
  const wsLibraryFunction* wrapper = findLibrary(context_, written, url);
  if (wrapper == nullptr) {
    const bool isFromHost = frames_.empty();
    enterExtern(context_.scripts.load(url, isFromHost ? "" : unit().url), name, count,
                isFromHost ? hostReferer_ : unit().url);
    return;
  }
  while (wrapper->funcname != nullptr && wrapper->funcname != name) {
    wrapper++;
  }
  if (wrapper->funcname == nullptr) {
    failNoFunction(written, name);
  }
  checkArgumentCount(name, wrapper->numargs, count);
  replaceTop(count, context_.callWrapper(wrapper->wrapper, top(count)));
}

void Machine::callUrlInstruction(const Instruction& instruction) {
  const auto [urlConstant, nameConstant, count] = instruction.operands;
  const std::string written = toUtf8(unit().constants[urlConstant].asString());
  top(count);
  try {
    enterUrl(written, Url::split(unit().url).resolve(written),
             toUtf8(unit().constants[nameConstant].asString()), count);
  } catch (const Failure& failure) {
    if (failure.code > WS_ERR_ACCESS) {
      throw;
    }
    if (!context_.report(failure.describe())) {
      throw Exit{Value()};
    }
    replaceTop(count, Value());
  }
}

void Machine::callLibraryInstruction(const Instruction& instruction) {
  const uint32_t function = instruction.operands[0];
  const uint32_t library = instruction.operands[1];
  const size_t count = kStandardLibraries[library].functions[function].argumentCount;
  replaceTop(count, callLibrary(library, function,
                                {context_, unit(), *frames_.back().referer, top(count)}));
}

}  // namespace jse::wml
