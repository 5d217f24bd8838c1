#pragma once

#include <memory>
#include <set>
#include <vector>

#include "compat/wml/core/context.h"

namespace jse::wml {

// Carries out one call of the host's, on a stack of its own. Its methods throw a Failure or an
// Exit.
class Machine {
 public:
  Machine(wsContextHandle& context, std::vector<Value> arguments)
      : context_(context), stack_(std::move(arguments)) {}

  Value callUrl(const std::string& url, std::string_view function);
  Value callUnit(const std::shared_ptr<const Unit>& unit, std::string_view function);

 private:
  struct Frame {
    const std::shared_ptr<const Unit>* unit;  // in units_
    const std::string* referer;
    const Function* function;
    uint32_t next;     // instruction
    size_t variables;  // where they are on the stack
    size_t operands;
  };

  Value run();
  void step(const Instruction& instruction);
  void operate(Op op);
  void poll();

  const Unit& unit() const { return **frames_.back().unit; }
  Value& variable(uint32_t index) { return stack_[frames_.back().variables + index]; }
  void push(Value value);
  Value pop();
  std::span<const Value> top(size_t count) const;
  void replaceTop(size_t count, Value result);
  void noteAllocation(size_t bytes);

  void enter(Frame frame);
  void enterExtern(const std::shared_ptr<const Unit>& callee, std::string_view name, size_t count,
                   const std::string& referer);
  void enterUrl(const std::string& written, const Url& url, std::string_view name, size_t count);
  void callUrlInstruction(const Instruction& instruction);
  void callLibraryInstruction(const Instruction& instruction);
  void leave(Value result);

  wsContextHandle& context_;
  const std::string hostReferer_ = context_.referer;
  std::vector<Value> stack_;
  std::vector<Frame> frames_;
  std::set<std::shared_ptr<const Unit>> units_;  // each stays loaded until the call ends
  size_t bytesSinceCheck_ = 0;
};

}  // namespace jse::wml
