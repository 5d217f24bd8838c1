#include "jit/frontend/assembler.h"

#include <algorithm>
#include <utility>

#include "jit/frontend/helpers.h"
#include "support/assert.h"

namespace jse::jit {
namespace {

constexpr uint8_t kMostFailuresPerInstruction = 3;

}  // namespace

Assembler::Assembler(Context& forContext, Compilation& result)
    : Emitter(*result.graph), cx(forContext), compilation(result), block_(graph().addBlock()) {
  context = emit(Op::Parameter, Rep::Word, {}, 0);
  frame = emit(Op::Parameter, Rep::Word, {}, 1);
}

Node* Assembler::place(Node* node) {
  node->block = block_;
  block_->nodes.push_back(node);
  return node;
}

void Assembler::enter(Block* block, bool isReachable) {
  block_ = block;
  isReachable_ = isReachable;
}

void Assembler::terminate(Node terminator) {
  emit(std::move(terminator));
  enter(graph().addBlock(), false);
}

void Assembler::addEdge(std::vector<Edge>& edges, Node* value) {
  if (isReachable_) {
    edges.push_back({block_, state, value});
    enter(graph().addBlock(), false);
  }
}

Node* Assembler::mergeValues(const std::vector<Node*>& values) {
  Node* first = values.front();
  if (std::ranges::count(values, nullptr) != 0) {
    return nullptr;
  }
  if (std::ranges::all_of(values, [&](const Node* value) { return value == first; })) {
    return first;
  }
  Node phi = {.op = Op::Phi, .rep = first->rep, .types = 0, .inputs = values, .block = block_};
  for (const Node* value : values) {
    phi.rep = value->rep == phi.rep ? phi.rep : Rep::Tagged;
    phi.types |= (value->types & kNumberTypes) != 0 ? value->types | kNumberTypes : value->types;
  }
  return block_->phis.emplace_back(graph().add(std::move(phi)));
}

Node* Assembler::merge(std::vector<Edge>& edges) {
  if (edges.empty()) {
    enter(graph().addBlock(), false);
    return tagged(Value::undefined());
  }
  state = edges.front().state;
  if (edges.size() == 1) {
    enter(edges.front().from, true);
    return edges.front().value;
  }

  Block* join = graph().addBlock();
  for (const Edge& edge : edges) {
    enter(edge.from, true);
    emit({.op = Op::Goto});
    edge.from->successors = {join};
    join->predecessors.push_back(edge.from);
    const State& other = edge.state;
    JSE_ASSERT(other.registers.size() == state.registers.size());
    std::erase_if(state.shapes, [&](const State::ShapeFact& fact) {
      return std::ranges::find(other.shapes, fact) == other.shapes.end();
    });
    state.checkpoint = state.checkpoint == other.checkpoint ? state.checkpoint : nullptr;
    state.stepHadEffects = state.stepHadEffects || other.stepHadEffects;
    state.mayBeInvalidated = state.mayBeInvalidated || other.mayBeInvalidated;
  }
  enter(join, true);
  std::vector<Node*> values(edges.size());
  for (size_t i = 0; i < state.registers.size(); i++) {
    std::ranges::transform(edges, values.begin(),
                           [&](const Edge& edge) { return edge.state.registers[i]; });
    state.registers[i] = mergeValues(values);
  }
  std::ranges::transform(edges, values.begin(), &Edge::value);
  return mergeValues(values);
}

void Assembler::fork(Node terminator, size_t successorCount,
                     const std::function<void(size_t)>& arm) {
  if (!isReachable_) {
    return;
  }
  Block* from = block_;
  emit(std::move(terminator));
  const State before = state;
  for (size_t i = 0; i < successorCount; i++) {
    Block* successor = graph().addBlock();
    from->successors.push_back(successor);
    successor->predecessors = {from};
    enter(successor, true);
    state = before;
    arm(i);
  }
}

void Assembler::branch(Node* condition, const std::function<void(bool)>& arm,
                       Likelihood likelihood) {
  if (condition->isConstant()) {
    arm(condition->immediate != 0);
    return;
  }
  fork({.op = Op::Branch, .immediate = static_cast<int64_t>(likelihood), .inputs = {condition}}, 2,
       [&](size_t successor) { arm(successor == 0); });
}

Node* Assembler::ifElse(Node* condition, const Arm& then, const Arm& otherwise,
                        Likelihood likelihood) {
  std::vector<Edge> edges;
  branch(condition, [&](bool holds) { addEdge(edges, holds ? then() : otherwise()); }, likelihood);
  return merge(edges);
}

void Assembler::onlyIf(Node* rareCondition, const std::function<void()>& body) {
  const auto then = [&]() -> Node* {
    body();
    return nullptr;
  };
  ifElse(rareCondition, then, []() -> Node* { return nullptr; }, Likelihood::Unlikely);
}

Block* Assembler::startLoop(const RegisterSet& written) {
  JSE_ASSERT(isReachable_);
  checkStillValid();
  Block* header = graph().addBlock();
  state.checkpoint = nullptr;
  header->loopCheckpoint = checkpoint();
  header->loopGuard = addGuard(ExitReason::LoopEntry);
  header->mayUnboxOnEntry = !feedback().seen.has(Seen::FailedOnLoopEntry);
  header->predecessors = {block_};
  block_->successors = {header};
  emit({.op = Op::Goto});
  enter(header, true);

  for (size_t i = 0; i < state.registers.size(); i++) {
    if (Node*& value = state.registers[i]; value != nullptr && written.has(i)) {
      // The phi remembers its register.
      value = graph().add({.op = Op::Phi,
                           .rep = Rep::Tagged,
                           .immediate = static_cast<int64_t>(i),
                           .inputs = {value},
                           .block = header});
      header->phis.push_back(value);
    }
  }
  state.checkpoint = nullptr;
  state.shapes.clear();
  return header;
}

void Assembler::closeLoop(Block* header) {
  JSE_ASSERT(isReachable_ && header->loopCheckpoint != nullptr);
  // Nothing checks for this at the top of the loop.
  JSE_ASSERT(!state.mayBeInvalidated);
  for (Node* phi : header->phis) {
    JSE_ASSERT(state.registers[phi->immediate] != nullptr);
    phi->inputs.push_back(state.registers[phi->immediate]);
  }
  header->predecessors.push_back(block_);
  block_->successors = {header};
  terminate({.op = Op::Goto});
}

Feedback& Assembler::feedback() const {
  return activation->code->tierState->feedbackAt(activation->step().offset);
}

bool Assembler::maySpeculate() const {
  return feedback().failures < kMostFailuresPerInstruction && !state.stepHadEffects;
}

void Assembler::describeFrame(const Activation& call, const std::vector<Node*>& registers,
                              std::vector<FrameLayout>& layouts, std::vector<Node*>& inputs) const {
  JSE_ASSERT(registers.size() <= call.code->frameSize);
  const bool isInlined = call.caller != nullptr;
  if (isInlined) {
    describeFrame(*call.caller, call.caller->savedRegisters, layouts, inputs);
    inputs.push_back(call.callee);
    if (call.code->has(tokfmt::FunctionFlag::KeepsArguments)) {
      inputs.insert(inputs.end(), call.arguments.begin(), call.arguments.end());
    }
  }
  // A caller goes on after its call.
  const bool isInnermost = &call == activation;
  const int32_t result = isInlined ? call.caller->step().instruction.operands[0] : 0;
  FrameLayout layout = {.code = call.code,
                        .offset = isInnermost ? call.step().offset : call.step().end(),
                        .argumentCount = static_cast<uint32_t>(call.arguments.size()),
                        .resultRegister = static_cast<uint16_t>(result),
                        .isConstruct = call.isConstruct,
                        .registers = {}};
  for (size_t i = 0; i < registers.size(); i++) {
    const bool isInFrame =
        !isInlined && !call.code->hasHandlers && registers[i] == initialRegisters[i];
    if (registers[i] != nullptr && !isInFrame) {
      layout.registers.push_back(static_cast<uint16_t>(i));
      inputs.push_back(registers[i]);
    }
  }
  layouts.push_back(std::move(layout));
}

Node* Assembler::checkpoint() {
  if (state.checkpoint == nullptr) {
    if (state.stepHadEffects && isReachable_) {
      giveUp("a check would follow a side effect of its own instruction");
    }
    Node node = {.op = Op::Checkpoint, .immediate = std::ssize(compilation.layouts)};
    describeFrame(*activation, state.registers, compilation.layouts.emplace_back(), node.inputs);
    state.checkpoint = graph().add(std::move(node));
  }
  return state.checkpoint;
}

GuardIndex Assembler::addGuard(ExitReason reason) {
  compilation.guards.push_back({reason, activation->code, activation->step().offset});
  return static_cast<GuardIndex>(compilation.guards.size() - 1);
}

Node* Assembler::check(Op op, Rep rep, std::initializer_list<Node*> inputs, ExitReason reason,
                       int64_t immediate) {
  return emit({.op = op,
               .rep = rep,
               .types = op == Op::Refine ? (*inputs.begin())->types : kAnyType,
               .isFixed = feedback().seen.has(Seen::FailedWhenHoisted),
               .guard = addGuard(reason),
               .immediate = immediate,
               .inputs = inputs,
               .checkpoint = checkpoint()});
}

void Assembler::guard(Node* condition, ExitReason reason) {
  if (condition != boolean(true)) {
    check(Op::Guard, Rep::None, {condition}, reason);
  }
}

Node* Assembler::refine(Node* value, Node* condition, ExitReason reason) {
  return condition == boolean(true) ? value
                                    : check(Op::Refine, value->rep, {value, condition}, reason);
}

Node* Assembler::refineType(Node* value, Types types) {
  Node* boxed = box(value);
  Node* refined = refine(boxed, hasType(boxed, types), ExitReason::Type);
  if (refined != boxed) {
    refined->types = types;
  }
  return refined;
}

void Assembler::exit(ExitReason reason) {
  terminate({.op = Op::Exit, .guard = addGuard(reason), .checkpoint = checkpoint()});
}

void Assembler::checkStillValid() {
  state.stepHadEffects = false;
  if (std::exchange(state.mayBeInvalidated, false)) {
    Node* flag = load(word(reinterpret_cast<uintptr_t>(&compilation.isValid)),
                      field::int32(0, region::kRuntimeState));
    guard(compare(Condition::NotEqual, flag, int32(0)), ExitReason::Invalidated);
  }
}

Node* Assembler::load(Node* base, Field field, Node* index) {
  Node node = {.op = Op::Load,
               .rep = field.rep,
               .memory = field.memory,
               .immediate = field.offset,
               .regions = field.region,
               .inputs = {base}};
  if (index != nullptr) {
    node.inputs.push_back(index);
  }
  if (field.memory < Memory::Int32) {
    const int bits = field.memory <= Memory::Uint8 ? 8 : 16;
    const bool isSigned = field.memory == Memory::Int8 || field.memory == Memory::Int16;
    node.least = isSigned ? -(1 << (bits - 1)) : 0;
    node.greatest = node.least + (1 << bits) - 1;
  }
  return emit(std::move(node));
}

Node* Assembler::loadAfresh(Node* base, Field field) {
  JSE_ASSERT(field.region == 0);
  Node* value = load(base, field);
  value->isFixed = true;
  return value;
}

void Assembler::store(Node* base, Field field, Node* value, Node* index) {
  // A field with no region is taken never to change.
  JSE_ASSERT(field.region != 0);
  Node node = {.op = Op::Store,
               .memory = field.memory,
               .immediate = field.offset,
               .regions = field.region,
               .inputs = {field.rep == Rep::Tagged ? box(value) : value, base}};
  if (index != nullptr) {
    node.inputs.push_back(index);
  }
  emit(std::move(node));
  noteSideEffect();
}

void Assembler::initialize(Node* base, Field field, Node* value) {
  emit({.op = Op::Store,
        .memory = field.memory,
        .isFixed = true,
        .immediate = field.offset,
        .regions = field.region,
        .inputs = {field.rep == Rep::Tagged ? box(value) : value, base}});
}

Node* Assembler::offsetBy(Node* address, int64_t bytes) {
  return emit(Op::Add, Rep::Word, {address, word(bytes)});
}

Node* Assembler::allocate(size_t size, Rep rep) {
  if (size > Heap::kLargestListedSize) {
    Node* block = call(helper::allocate, rep, {context, word(size)}, Effects::Throws);
    block->types = kObjectType;
    return block;
  }
  // Only a handler needs the whole frame. The helper notes the place, for a stack trace.
  if (compilation.code->hasHandlers) {
    syncFrame();
  } else {
    graph().maySinkAllocations = true;
  }
  const auto list =
      reinterpret_cast<uintptr_t>(&cx.heap.freeList(size)) - reinterpret_cast<uintptr_t>(&cx);
  return emit(
      {.op = Op::Allocate,
       .rep = rep,
       .types = kObjectType,
       .inputs = {offsetBy(context, static_cast<int64_t>(list)), context, word(size),
                  word(reinterpret_cast<uintptr_t>(helper::allocateAt)), programCounter()}});
}

Node* Assembler::keep(uintptr_t address) {
  const size_t known = graph().nodeCount();
  Node* node = word(address);
  if (graph().nodeCount() != known) {
    addRoot(cx, address);
  }
  return node;
}

Node* Assembler::constant(Value value) {
  JSE_ASSERT(!value.isHole());
  if (value.isInt32()) {
    return int32(value.asInt32());
  }
  if (value.isNumber()) {
    return float64(value.asDouble());
  }
  if (value.isBoolean()) {
    return boolean(value.asBoolean());
  }
  keep(value.bits());
  return tagged(value);
}

Object* Assembler::constantObject(Node* node) {
  const Node* value = unrefined(node);
  const Value bits = Value::fromBits(value->immediate);
  const bool isObject = value->isConstant() && value->rep == Rep::Tagged && bits.isObject();
  return isObject ? bits.asObject() : nullptr;
}

void Assembler::watch(Object* object, PropertyKey key) {
  JSE_ASSERT(object->shape->isOwned());
  address(object);
  object->shape->flags.add(ShapeFlag::Watched);
  compilation.watchedProperties.emplace_back(object, key);
}

bool Assembler::assumeNoInheritedElements() {
  compilation.assumesNoInheritedElements = cx.prototypesHaveNoElements;
  return cx.prototypesHaveNoElements;
}

const InlinedCall* Assembler::describeCall(const Activation* call) {
  if (call == nullptr) {
    return nullptr;
  }
  const InlinedCall described = {describeCall(call->caller), call->code,
                                 call->code->start + call->step().end()};
  return inRuntime(cx, [&] { return cx.heap.make<InlinedCall>(described); });
}

Node* Assembler::programCounter() {
  return activation->caller != nullptr ? address(describeCall(activation))
                                       : word(reinterpret_cast<uintptr_t>(
                                             activation->code->start + activation->step().end()));
}

void Assembler::syncFrame() {
  const Activation* outermost = activation;
  while (outermost->caller != nullptr) {
    outermost = outermost->caller;
  }
  const bool isInlined = outermost != activation;
  const BytecodeStep& step = outermost->step();
  initialize(frame, field::kPc, programCounter());

  // The interpreter runs the handler, with what it finds in the frame.
  const std::vector<Node*>& registers = isInlined ? outermost->savedRegisters : state.registers;
  for (size_t i = 1; step.handler && i < registers.size(); i++) {
    if (registers[i] != nullptr && outermost->bytecode->steps[*step.handler].liveBefore.has(i)) {
      initialize(frame, field::frameRegister(i), registers[i]);
    }
  }
}

void Assembler::noteSideEffect() {
  state.checkpoint = nullptr;
  state.stepHadEffects = true;
}

Node* Assembler::callAddress(Node* function, Rep rep, std::vector<Node*> arguments, Effects effects,
                             Regions written) {
  if (effects != Effects::None) {
    syncFrame();
  }
  if (effects >= Effects::Mutates) {
    noteSideEffect();
  }
  if (effects == Effects::Anything) {
    written = kAllRegions;
    state.shapes.clear();
    state.mayBeInvalidated = true;
  }
  arguments.insert(arguments.begin(), function);
  return emit({.op = Op::Call,
               .rep = rep,
               .isFixed = effects != Effects::None,
               .regions = written,
               .inputs = std::move(arguments)});
}

}  // namespace jse::jit
