#pragma once

// SSA construction by abstract interpretation: translates a function's instructions into a graph,
// speculating on their type feedback. It reads the heap, so it runs on the script's thread; the
// graph is then a snapshot that needs the heap no more.
//
// Within one instruction every check comes before every side effect, because a failed check makes
// the interpreter do the whole instruction.

#include <map>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "jit/frontend/assembler.h"
#include "runtime/vm/access_plan.h"
#include "runtime/vm/globals.h"
#include "support/assert.h"

namespace jse::jit {

class Builder final : public Assembler {
 public:
  // If the function has only ever had one closure, the code is made for that one.
  Builder(Context& forContext, Compilation& result, Closure* someClosure);

  void build();

 private:
  using Opcode = tokfmt::Opcode;

  // The instructions of one activation.
  struct Body {
    Traversal traversal;
    std::vector<std::vector<Edge>> edges;  // by step
    std::vector<Block*> loopHeaders;       // by step
  };

  struct Call {
    Node* callee;
    Node* thisValue;
    std::vector<Node*> arguments;
    bool isConstruct = false;
    bool isForwarded = false;  // it is what `call` or `apply` does
  };

  // Receivers that one piece of code serves.
  struct AccessCase {
    std::vector<Shape*> shapes;
    AccessPlan plan;
  };

  // An object's Elements are at base + offset.
  struct ElementsAt {
    Node* base;
    int64_t offset;
  };

  // builder.cpp
  const Bytecode& bytecodeOf(const FunctionCode& code);
  void buildEntry();
  void buildBody();
  void checkSize();
  void buildStep();
  Node* buildInstruction();
  void goTo(StepIndex target);
  void dropDeadRegisters(const RegisterSet& live);
  void buildBranch(Node* jumps);
  void buildSwitch();
  void buildForInNext();
  void buildReturn(Node* value);
  uint32_t countAt(StepIndex index) const;

  const tokfmt::Instruction& instruction() const { return activation->step().instruction; }
  Opcode opcode() const { return instruction().opcode; }
  uint32_t operand(size_t i) const { return static_cast<uint32_t>(instruction().operands[i]); }
  Node* reg(size_t i) const {
    // Otherwise liveness analysis has missed this use.
    JSE_ASSERT(state.registers[operand(i)] != nullptr);
    return state.registers[operand(i)];
  }
  Node* regOrInt(size_t i) const;
  std::vector<Node*> list() const;
  PropertyCache& cacheAt(size_t i);

  // operators.cpp
  static Types likelyTypes(const Node* value, Types seen);
  Node* asInt32(Node* value);
  Node* asDouble(Node* value, Types seen);
  Node* truncated(Node* value, Types seen);
  Node* asIndex(Node* value, Types seen);
  Node* truthiness(Node* value, Types seen);
  Node* standardTruthiness(Node* value, Types seen);
  Node* fromUint32(Node* bits);
  Node* isNonZero(Node* integer);
  Node* buildBinary(Opcode operation, Node* left, Node* right);
  Node* buildInt32Arithmetic(Opcode operation, Node* left, Node* right);
  Node* buildBitwise(Opcode operation, Node* left, Node* right);
  Node* buildUnary(Node* value);
  Node* buildComparison(Opcode test, Node* left, Node* right);
  Node* buildEquality(Opcode test, Node* left, Node* right);
  Node* stringsAreEqual(Node* left, Node* right);
  Node* buildInstanceOf(Node* value, Node* constructor);
  Node* buildTypeTest(Node* value, tokfmt::TypeName name);
  Node* buildCondition();

  // properties.cpp
  const State::ShapeFact* shapeFact(Node* value) const;
  void noteShape(Node* value, Node* checked, Shape* shape);
  Node* checkShape(Node* value, Shape* shape);
  Node* checkKind(Node* value, ObjectKind kind);
  std::vector<AccessCase> casesFor(Node* base, const PropertyCache& cache, bool isWrite);
  Node* dispatchOnShape(Node* base, std::span<const AccessCase> cases,
                        const std::function<Node*(Node*, const AccessCase&)>& body);
  void watchChain(const Shape* shape, const AccessPlan& plan, PropertyKey key);
  Field slotField(Node*& base, const Shape* shape, uint32_t slot, PropertyKey key);
  Node* readWatched(Object* holder, uint32_t slot, PropertyKey key);
  Node* readAsPlanned(Node* object, const AccessCase& access, PropertyKey key);
  Node* buildGet(Node* base, PropertyCache& cache);
  Node* buildGetLength(Node* base, PropertyCache& cache);
  void buildSet(Node* base, PropertyCache& cache, Node* value);
  Node* buildGetGlobal(PropertyCache& cache);
  std::optional<GlobalPlace> watchGlobal(PropertyKey key, Direction direction);
  void buildSetGlobal(PropertyCache& cache, Node* value);

  // elements.cpp
  Shape* elementBaseShape() const;
  Node* checkElementBase(Node* base, Shape* shape);
  ElementsAt elementsOf(Node* object, const Shape* shape);
  Node* checkBelow(Node* index, Node* limit);
  Node* presentElement(ElementsAt elements, Node* index);
  Node* readTyped(Node* array, ObjectKind kind, Node* index);
  void writeTyped(Node* array, ObjectKind kind, Node* index, Node* value);
  void writeGrowing(Node* array, Node* index, Node* value);
  Node* stringLength(Node* string);
  Node* codeUnitAt(Node* string, Node* index);
  Node* unitString(Node* unit);
  Node* buildGetElement(Node* base, Node* key);
  void buildSetElement(Node* base, Node* key, Node* value);

  // allocation.cpp
  Node* scopeIn(size_t operandIndex);
  Node* outerScopeAt(uint32_t depth);
  Node* buildGetOuter();
  Node* buildScope();
  Node* buildClosure();
  Node* allocateObject(Shape* shape);
  Node* buildObjectLiteral();
  Node* buildArray(std::span<Node* const> elements);
  Node* buildArrayLiteral();

  // calls.cpp
  void reserveCallSpace();
  void finishCallSpace();
  Node* pushFrame(const Call& call, FunctionCode* code);
  Node* finishPushedCall(Node* function, Node* pushed, Effects effects);
  Node* callNative(const Call& call, const NativeFunction& native, Effects effects);
  Node* callUnknown(const Call& call);
  Node* callConstant(Call call, Object* callee);
  Node* callClosure(Call call, FunctionCode* code);
  Node* callEachOf(const Call& call, std::span<Node* const> candidates);
  Node* buildCall(Call call);
  bool needsOwnFrame(const FunctionCode& code);
  bool shouldInline(const Call& call, const FunctionCode& code);
  double stepFrequency() const;
  Node* inlineCall(const Call& call, FunctionCode* code);
  Node* buildArgumentsStep();

  // scriptease.cpp
  Node* buildScriptEaseStep();
  Node* buildCallPreparation(Node* callee);
  Node* buildOperation();

  // intrinsics.cpp; these give null if they do not know the function or its use.
  Node* buildIntrinsic(const Call& call, const NativeFunction& native);
  Node* buildMath(const Call& call, const NativeFunction& native);
  Node* buildCharacterRead(const Call& call, BuiltinId id);
  Node* buildFromCharCode(const Call& call);
  Node* buildArrayMethod(const Call& call, BuiltinId id);

  Closure* someClosure_;
  Body* body_ = nullptr;
  std::map<const FunctionCode*, Bytecode> bytecodes_;
  std::unordered_map<const Node*, FunctionCode*> newClosures_;
  uint32_t inlinedBytes_ = 0;

  // Where the frames of its calls go, and the end of that chunk of stack.
  Node* callFrame_ = nullptr;
  Node* callLimit_ = nullptr;
  Node* callSlots_ = nullptr;
  Node* makesCalls_ = nullptr;
  std::vector<Node*> placeholders_;
};

}  // namespace jse::jit
