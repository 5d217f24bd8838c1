#include <algorithm>
#include <utility>

#include "jit/frontend/builder.h"
#include "jit/frontend/helpers.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/vm/overloading.h"
#include "runtime/vm/calls.h"
#include "support/assert.h"

namespace jse::jit {
namespace {

using tokfmt::FunctionFlag;

// Inlining, by the size of the callee in bytes and how often the call runs for each run of the
// compiled code.
constexpr uint32_t kTinyFunction = 48;
constexpr uint32_t kLargestInlined = 400;
constexpr uint32_t kLargestInlinedWithLoops = 160;
constexpr uint32_t kMostInlinedBytes = 1200;
constexpr uint32_t kMostInlinedBytesOfTiny = 2400;
constexpr uint32_t kDeepestInlining = 7;
constexpr double kRarestInlined = 0.15;
constexpr double kRarestTinyInlined = 0.01;
constexpr size_t kMostPolymorphicCallees = 6;

}  // namespace

// Which checks the code needs on entry is not known until the end, so two constants are filled in
// then.
void Builder::reserveCallSpace() {
  const auto placeholder = [&](Rep rep) {
    Node* value = graph().add({.op = Op::Constant, .rep = rep});
    return std::pair(value, emit(Op::Pin, rep, {value}));
  };
  const auto [makesCalls, makesCallsHere] = placeholder(Rep::Bool);
  const auto [callSlots, callSlotsHere] = placeholder(Rep::Word);
  makesCalls_ = makesCalls;
  callSlots_ = callSlots;

  if (!compilation.loopOffset) {
    Node* isLow = compare(Condition::Below, emit(Op::StackAddress, Rep::Word, {}),
                          loadAfresh(context, field::kCompiledCodeLimit));
    onlyIf(binary(Op::And, isLow, makesCallsHere), [&] {
      Node* result = call(interpretOnly, Rep::Tagged, {context, frame}, Effects::None);
      terminate({.op = Op::Return, .inputs = {result}});
    });
  }

  Node* next = offsetBy(frame, field::frameRegister(compilation.code->frameSize).offset);
  Node* limit = load(frame, field::kLimit);
  Node* end = binary(Op::Add, next, binary(Op::Multiply, callSlotsHere, word(sizeof(Value))));
  Node* isFull = binary(Op::And, compare(Condition::Below, limit, end), makesCallsHere);
  // The two results travel as registers.
  state.registers = {next, limit};
  onlyIf(isFull, [&] {
    initialize(frame, field::kPc, address(compilation.code->start + activation->step().offset));
    const auto reserve =
        compilation.loopOffset ? helper::tryToReserveCallSpace : helper::reserveCallSpace;
    next = call(reserve, Rep::Word, {context, frame, callSlotsHere}, Effects::None);
    next->isFixed = true;
    if (compilation.loopOffset) {
      // The interpreter goes on, so that the error comes from a call, which the loop may catch.
      onlyIf(equal(next, word(0)),
             [&] { terminate({.op = Op::Return, .inputs = {tagged(Value::hole())}}); });
    }
    state.registers = {next, load(next, field::kLimit)};
  });
  callFrame_ = state.registers[0];
  callLimit_ = state.registers[1];
  state.registers.clear();
  placeholders_ = {makesCallsHere, callSlotsHere};
}

void Builder::finishCallSpace() {
  for (Node* pin : placeholders_) {
    pin->replacement = graph().constant(pin->rep, pin->inputs[0]->immediate);
    std::erase(pin->block->nodes, pin);
  }
}

// Given `code`, the frame is prepared for it.
Node* Builder::pushFrame(const Call& call, FunctionCode* code) {
  const size_t count = call.arguments.size();
  const size_t kept = code != nullptr && code->has(FunctionFlag::KeepsArguments) ? count : 0;
  const size_t passed = code != nullptr ? code->parameterCount : count;
  const size_t slots =
      kept + kFrameSlots + kClearBlock + (code != nullptr ? code->frameSize : 1 + count);
  makesCalls_->immediate = 1;
  callSlots_->immediate = std::max(callSlots_->immediate, static_cast<int64_t>(slots));

  for (size_t i = 0; i < kept; i++) {
    initialize(callFrame_, field::value(i * sizeof(Value)), call.arguments[i]);
  }
  Node* pushed = offsetBy(callFrame_, static_cast<int64_t>(kept * sizeof(Value)));
  initialize(pushed, field::kCaller, frame);
  initialize(pushed, field::kLimit, callLimit_);
  initialize(pushed, field::kCallee, call.callee);
  initialize(pushed, field::kCode, address(code));
  initialize(pushed, field::kArgumentCount, int32(static_cast<int32_t>(count)));
  initialize(pushed, field::kFrameFlags,
             int32(call.isConstruct ? static_cast<int32_t>(FrameFlag::Construct) : 0));
  initialize(pushed, field::frameRegister(0), call.thisValue);
  for (size_t i = 0; i < passed; i++) {
    initialize(pushed, field::frameRegister(1 + i),
               i < count ? call.arguments[i] : tagged(Value::undefined()));
  }
  return pushed;
}

Node* Builder::finishPushedCall(Node* function, Node* pushed, Effects effects) {
  Node* result = callAddress(function, Rep::Tagged, {context, pushed}, effects);
  initialize(context, field::kCurrentFrame, frame);
  return result;
}

Node* Builder::callNative(const Call& call, const NativeFunction& native, Effects effects) {
  Node* pushed = pushFrame(call, nullptr);
  initialize(context, field::kCurrentFrame, pushed);
  Node* function = word(reinterpret_cast<uintptr_t>(native.spec->payload.code));
  return finishPushedCall(function, pushed, effects);
}

Node* Builder::callUnknown(const Call& call) {
  const Entry entry = call.isForwarded ? helper::callForwarded : helper::callAnything;
  Node* function = word(reinterpret_cast<uintptr_t>(entry));
  return finishPushedCall(function, pushFrame(call, nullptr), Effects::Anything);
}

Node* Builder::callClosure(Call call, FunctionCode* code) {
  Node* const global = constant(code->globalObject(cx));
  if (call.isConstruct) {
    auto* closure = static_cast<Closure*>(constantObject(call.callee));
    Shape* shape = closure != nullptr ? closure->instanceShape : nullptr;
    if (shape == nullptr || shape->trialsLeft != 0 || !maySpeculate()) {
      return callUnknown(call);
    }
    guard(equal(load(call.callee, field::kInstanceShape), address(shape)), ExitReason::Callee);
    call.thisValue = allocateObject(shape);
  } else if (code->has(FunctionFlag::CoercesThis) && call.thisValue->types != kObjectType) {
    if (isWithin(call.thisValue->types, kNullishTypes)) {
      call.thisValue = global;
    } else if (shapeFact(call.thisValue) != nullptr) {
      call.thisValue = shapeFact(call.thisValue)->checked;
    } else if (maySpeculate() && likelyTypes(call.thisValue, feedback().left) == kObjectType) {
      call.thisValue = refineType(call.thisValue, kObjectType);
    } else {
      return callUnknown(call);
    }
  }

  Node* returned = nullptr;
  if (shouldInline(call, *code)) {
    returned = inlineCall(call, code);
  } else {
    Node* pushed = pushFrame(call, code);
    initialize(context, field::kCurrentFrame, pushed);
    returned = finishPushedCall(load(address(code), field::kEntry), pushed, Effects::Anything);
  }
  if (!call.isConstruct) {
    return returned;
  }
  return select(hasType(returned, kObjectType), box(returned), call.thisValue);
}

Node* Builder::callConstant(Call call, Object* callee) {
  call.callee = constant(callee);
  if (const auto* closure = as<Closure>(callee)) {
    return callClosure(std::move(call), closure->code);
  }
  const auto* native = as<NativeFunction>(callee);
  if (native == nullptr || (call.isConstruct && (native->spec->role != NativeRole::Constructor ||
                                                 involvesExotic(cx, callee)))) {
    return callUnknown(call);
  }
  if (native->spec->role == NativeRole::FunctionCall && !call.arguments.empty()) {
    return buildCall({.callee = call.thisValue,
                      .thisValue = call.arguments.front(),
                      .arguments = {call.arguments.begin() + 1, call.arguments.end()},
                      .isForwarded = true});
  }
  if (native->spec->payload.code == nullptr) {
    return callUnknown(call);
  }
  Node* result = maySpeculate() && !call.isConstruct && !call.isForwarded
                     ? buildIntrinsic(call, *native)
                     : nullptr;
  return result != nullptr ? result : callNative(call, *native, Effects::Anything);
}

// The callee is certain to be one of them.
Node* Builder::callEachOf(const Call& call, std::span<Node* const> candidates) {
  JSE_ASSERT(!candidates.empty());
  const auto first = [&] { return callConstant(call, constantObject(candidates.front())); };
  if (candidates.size() == 1) {
    return first();
  }
  return ifElse(equal(call.callee, candidates.front()), first,
                [&] { return callEachOf(call, candidates.subspan(1)); });
}

namespace {

// The constants that a value can be, through the merges of a polymorphic access.
bool collectCallees(Node* value, std::vector<Node*>& callees) {
  if (value->op == Op::Phi && value->block->loopCheckpoint == nullptr) {
    return std::ranges::all_of(value->inputs,
                               [&](Node* input) { return collectCallees(input, callees); });
  }
  if (std::ranges::find(callees, value) == callees.end()) {
    callees.push_back(value);
  }
  return value->isConstant() && value->types == kObjectType &&
         callees.size() <= kMostPolymorphicCallees;
}

}  // namespace

Node* Builder::buildCall(Call call) {
  if (activation->code->has(Trait::Guarded)) {
    return finishPushedCall(word(reinterpret_cast<uintptr_t>(helper::callWithChecks)),
                            pushFrame(call, nullptr), Effects::Anything);
  }
  Node* callee = unrefined(call.callee);
  if (std::vector<Node*> callees; collectCallees(callee, callees)) {
    return callEachOf(call, callees);
  }
  if (const auto made = newClosures_.find(callee); made != newClosures_.end()) {
    return callClosure(std::move(call), made->second);
  }
  const Feedback& seen = feedback();
  if (!maySpeculate() || seen.target == nullptr || seen.seen.has(Seen::Various) ||
      seen.seen.has(Seen::Forwarded) != call.isForwarded) {
    return callUnknown(call);
  }
  if (!seen.seen.has(Seen::Similar)) {
    guard(equal(box(callee), constant(seen.target)), ExitReason::Callee);
    return callConstant(std::move(call), seen.target);
  }
  FunctionCode* code = static_cast<Closure*>(seen.target)->code;
  Node* closure = checkKind(call.callee, ObjectKind::Closure);
  call.callee =
      refine(closure, equal(load(closure, field::kClosureCode), address(code)), ExitReason::Callee);
  return callClosure(std::move(call), code);
}

double Builder::stepFrequency() const {
  return activation->frequency * feedback().count / std::max(countAt(activation->firstStep), 1U);
}

// What a ScriptEase function calls may look at its variables and arguments.
bool Builder::needsOwnFrame(const FunctionCode& code) {
  if (code.has(Trait::ImplicitScopes) || code.has(Trait::TakesReferences) ||
      dialect::overloadsOperators(cx, code)) {
    return true;
  }
  return code.has(Trait::Dialect) &&
         (code.has(FunctionFlag::KeepsArguments) || bytecodeOf(code).makesCalls);
}

bool Builder::shouldInline(const Call& call, const FunctionCode& code) {
  constexpr size_t kMostInlinedArguments = 16;
  const bool isTiny = code.size <= kTinyFunction;
  if (code.tierState == nullptr || code.tierState->isAbandoned ||
      code.tierState->feedbackAt(0).count == 0 || code.hasHandlers || code.size > kLargestInlined ||
      code.frameSize > kLargestInlined || call.arguments.size() > kMostInlinedArguments ||
      inlinedBytes_ + code.size > (isTiny ? kMostInlinedBytesOfTiny : kMostInlinedBytes) ||
      stepFrequency() < (isTiny ? kRarestTinyInlined : kRarestInlined)) {
    return false;
  }
  if (needsOwnFrame(code)) {
    return false;
  }
  uint32_t depth = 0;
  uint32_t recursions = 0;
  for (const Activation* each = activation; each != nullptr; each = each->caller) {
    depth++;
    recursions += each->code == &code ? 1 : 0;
  }
  const Bytecode& bytecode = bytecodeOf(code);
  if (depth > kDeepestInlining || recursions > (isTiny ? 2 : 0) || bytecode.makesArgumentsObject) {
    return false;
  }
  if (!bytecode.hasLoops) {
    return true;
  }
  // Beside a loop the call itself costs little. But a constant argument folds in every turn.
  const bool passesConstant = std::ranges::any_of(
      call.arguments, [](const Node* argument) { return constantNumber(*argument).has_value(); });
  return (code.size <= kLargestInlinedWithLoops || passesConstant) &&
         Traversal(bytecode, 0).isReducible;
}

Node* Builder::inlineCall(const Call& call, FunctionCode* code) {
  JSE_ASSERT(!code->hasHandlers && code->tierState != nullptr);
  address(code);
  inlinedBytes_ += code->size;
  compilation.inlinedCalls++;
  Activation* caller = activation;
  Activation inlined = {.caller = caller,
                        .code = code,
                        .bytecode = &bytecodeOf(*code),
                        .callee = box(call.callee),
                        .frequency = stepFrequency(),
                        .arguments = call.arguments,
                        .isConstruct = call.isConstruct};

  // The caller's frame needs only what is used after the call, or by its handler.
  const std::vector<Node*> callerRegisters = state.registers;
  const BytecodeStep& step = caller->step();
  RegisterSet live = caller->bytecode->steps[step.successors[0]].liveBefore;
  live.remove(operand(0));
  if (step.handler) {
    live.addAll(caller->bytecode->steps[*step.handler].liveBefore);
  }
  dropDeadRegisters(live);
  caller->savedRegisters = std::move(state.registers);

  state.registers.assign(code->frameSize, tagged(Value::undefined()));
  state.registers[0] = call.thisValue;
  std::copy_n(call.arguments.begin(), std::min<size_t>(call.arguments.size(), code->parameterCount),
              state.registers.begin() + 1);
  activation = &inlined;
  buildBody();
  activation = caller;

  Node* returned = merge(inlined.returns);
  state.registers = callerRegisters;
  // The call may have had any effect, so its instruction must not be done again.
  state.stepHadEffects = true;
  return returned;
}

Node* Builder::buildArgumentsStep() {
  const bool isInlined = activation->caller != nullptr;
  const std::vector<Node*>& inlined = activation->arguments;
  if (opcode() == Opcode::NewArguments || opcode() == Opcode::NewMappedArguments) {
    Node* scope = opcode() == Opcode::NewArguments ? word(0) : scopeIn(1);
    return call(
        helper::makeArgumentsObject, Rep::Tagged, {context, frame, scope},
        activation->code->has(Trait::TakesReferences) ? Effects::Anything : Effects::Throws);
  }

  Node* standIn = reg(opcode() == Opcode::ApplyArguments ? 4 : 1);
  guard(hasType(standIn, kUndefinedType), ExitReason::Unsupported);
  Node* count =
      isInlined ? int32(static_cast<int32_t>(inlined.size())) : load(frame, field::kArgumentCount);
  if (opcode() == Opcode::GetArgumentCount) {
    return count;
  }
  if (opcode() == Opcode::GetArgument) {
    Node* index = asInt32(reg(2));
    const auto present = [&] {
      if (!isInlined) {
        Node* size =
            emit(Op::ToWord, Rep::Word, {binary(Op::Multiply, count, int32(sizeof(Value)))});
        return load(binary(Op::Subtract, frame, size), field::value(0),
                    emit(Op::Pin, Rep::Int32, {index}));
      }
      Node* chosen = tagged(Value::undefined());
      for (size_t i = 0; i < inlined.size(); i++) {
        chosen = select(equal(index, int32(static_cast<int32_t>(i))), box(inlined[i]), chosen);
      }
      return chosen;
    };
    const auto missing = [&] {
      const bool isAbsent = assumeNoInheritedElements();
      guard(isAbsent ? compare(Condition::LessOrEqual, int32(0), index) : boolean(false),
            ExitReason::Unsupported);
      return tagged(Value::undefined());
    };
    return ifElse(compare(Condition::Below, index, count), present, missing);
  }

  Object* apply = constantObject(reg(1));
  if (apply == nullptr || !hasRole(apply, NativeRole::FunctionApply)) {
    guard(isNonZero(call(helper::isApply, Rep::Int32, {box(reg(1))}, Effects::None)),
          ExitReason::Unsupported);
  }
  if (isInlined) {
    return buildCall(
        {.callee = reg(2), .thisValue = reg(3), .arguments = inlined, .isForwarded = true});
  }
  makesCalls_->immediate = 1;
  return call(helper::applyOwnArguments, Rep::Tagged, {context, frame, box(reg(2)), box(reg(3))},
              Effects::Anything);
}

}  // namespace jse::jit
