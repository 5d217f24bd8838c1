#pragma once

// The lower half of the graph builder: control flow, checks and their checkpoints, memory, and
// calls of the runtime. It knows nothing of what instructions mean.

#include <cstdint>
#include <functional>
#include <vector>

#include "jit/frontend/bytecode.h"
#include "jit/frontend/compilation.h"
#include "jit/frontend/layout.h"
#include "jit/frontend/runtime_call.h"
#include "jit/ir/emitter.h"
#include "jit/profile/feedback.h"
#include "runtime/vm/tier.h"

namespace jse::jit {

// What is known at a point in the graph.
struct State {
  struct ShapeFact {
    bool operator==(const ShapeFact&) const = default;

    const Node* value;
    Node* checked;  // what to load from
    Shape* shape;
  };

  std::vector<Node*> registers;  // of the innermost call; null where it is dead
  std::vector<ShapeFact> shapes;
  // Going back to it is still right, because nothing has happened since that a script could see.
  // So one exit serves every check up to the next side effect.
  Node* checkpoint = nullptr;
  bool stepHadEffects = false;
  bool mayBeInvalidated = false;
};

// A way into a point where paths meet.
struct Edge {
  Block* from;
  State state;
  Node* value;
};

// A call whose instructions are being translated: the compiled function's own, or an inlined one.
struct Activation {
  const BytecodeStep& step() const { return bytecode->steps[stepIndex]; }

  Activation* caller = nullptr;
  FunctionCode* code = nullptr;
  const Bytecode* bytecode = nullptr;
  Node* callee = nullptr;
  StepIndex stepIndex = 0;
  double frequency = 1;  // of its first step, for each run of the compiled code's first
  StepIndex firstStep = 0;

  // Of an inlined call.
  std::vector<Node*> arguments{};
  bool isConstruct = false;
  std::vector<Edge> returns{};

  std::vector<Node*> savedRegisters{};  // while it is in an inlined call
};

enum class Effects : uint8_t {
  None,
  Throws,   // it may also allocate, but changes nothing that a script or the graph can see
  Mutates,  // it changes something that scripts can see, though nothing that the graph loads
  Anything,
};

class Assembler : public Emitter {
 public:
  // Set when the function turns out not to be compilable; the graph is then worthless.
  const char* obstacle() const { return obstacle_; }

 protected:
  using Arm = std::function<Node*()>;

  Assembler(Context& forContext, Compilation& result);

  // Control flow. Code that cannot be reached may still be emitted, and is dropped.
  bool isReachable() const { return isReachable_; }
  void addEdge(std::vector<Edge>& edges, Node* value = nullptr);
  // Goes on from where the edges meet, and gives the merge of their values.
  Node* merge(std::vector<Edge>& edges);
  void terminate(Node terminator);
  // Runs `arm` with the number of each successor, in that successor.
  void fork(Node terminator, size_t successorCount, const std::function<void(size_t)>& arm);
  void branch(Node* condition, const std::function<void(bool)>& arm,
              Likelihood likelihood = Likelihood::Unknown);
  Node* ifElse(Node* condition, const Arm& then, const Arm& otherwise,
               Likelihood likelihood = Likelihood::Unknown);
  void onlyIf(Node* rareCondition, const std::function<void()>& body);
  Block* startLoop(const RegisterSet& written);
  void closeLoop(Block* header);

  // Checks.
  // Calling this before a fork lets the arms share one exit.
  Node* checkpoint();
  Feedback& feedback() const;
  // Whether speculation at this instruction has not failed too often.
  bool maySpeculate() const;
  Node* check(Op op, Rep rep, std::initializer_list<Node*> inputs, ExitReason reason,
              int64_t immediate = 0);
  void guard(Node* condition, ExitReason reason);
  Node* refine(Node* value, Node* condition, ExitReason reason);
  Node* refineType(Node* value, Types types);
  void exit(ExitReason reason);
  // To be called between instructions.
  void checkStillValid();

  // Memory.
  Node* load(Node* base, Field field, Node* index = nullptr);
  // Of what another thread may write.
  Node* loadAfresh(Node* base, Field field);
  void store(Node* base, Field field, Node* value, Node* index = nullptr);
  // For a new block or a frame.
  void initialize(Node* base, Field field, Node* value);
  Node* allocate(size_t size, Rep rep);
  Node* offsetBy(Node* address, int64_t bytes);

  // Constants. Whatever the code refers to is kept alive.
  Node* constant(Value value);
  template <typename T>
  Node* address(const T* pointer) {
    return keep(reinterpret_cast<uintptr_t>(pointer));
  }
  static Object* constantObject(Node* node);
  void watch(Object* object, PropertyKey key);
  // False if it is so no longer.
  bool assumeNoInheritedElements();

  Node* callAddress(Node* function, Rep rep, std::vector<Node*> arguments, Effects effects,
                    Regions written = 0);
  template <typename Function>
  Node* call(Function* function, Rep rep, std::vector<Node*> arguments, Effects effects,
             Regions written = 0) {
    return callAddress(word(reinterpret_cast<uintptr_t>(function)), rep, std::move(arguments),
                       effects, written);
  }
  // Tells the frame where the code is, for stack traces and handlers.
  void syncFrame();
  void noteSideEffect();
  void giveUp(const char* why) { obstacle_ = why; }

  Context& cx;
  Compilation& compilation;
  Activation* activation = nullptr;
  State state;
  Node* context = nullptr;
  Node* frame = nullptr;
  // Registers that hold these values still have them in the frame.
  std::vector<Node*> initialRegisters;

 private:
  Node* place(Node* node) override;
  void enter(Block* block, bool isReachable);
  Node* mergeValues(const std::vector<Node*>& values);
  Node* keep(uintptr_t address);
  void describeFrame(const Activation& call, const std::vector<Node*>& registers,
                     std::vector<FrameLayout>& layouts, std::vector<Node*>& inputs) const;
  GuardIndex addGuard(ExitReason reason);
  const InlinedCall* describeCall(const Activation* call);
  // What Frame::pc is to be during this instruction.
  Node* programCounter();

  Block* block_;
  bool isReachable_ = true;
  const char* obstacle_ = nullptr;
};

}  // namespace jse::jit
