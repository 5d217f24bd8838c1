#include "jit/frontend/builder.h"

#include <algorithm>
#include <utility>

#include "jit/frontend/helpers.h"
#include "runtime/vm/element_access.h"
#include "runtime/vm/for_in.h"
#include "runtime/vm/operations.h"

namespace jse::jit {
namespace {

using enum tokfmt::Opcode;

// After this many compilations that did not last, code that has not run is compiled too.
constexpr uint32_t kMostSetbacksForPruning = 4;
constexpr size_t kMostNodes = 40'000;

}  // namespace

Builder::Builder(Context& forContext, Compilation& result, Closure* someClosure)
    : Assembler(forContext, result), someClosure_(someClosure) {}

const Bytecode& Builder::bytecodeOf(const FunctionCode& code) {
  return bytecodes_.try_emplace(&code, code).first->second;
}

Node* Builder::regOrInt(size_t i) const {
  const bool isRegister = infoOf(opcode()).operands[i] == tokfmt::OperandType::Reg;
  return isRegister ? reg(i) : int32(instruction().operands[i]);
}

std::vector<Node*> Builder::list() const {
  std::vector<Node*> items(instruction().lastOperand());
  for (uint32_t i = 0; i < items.size(); i++) {
    items[i] = state.registers[instruction().listRegister(i)];
  }
  return items;
}

PropertyCache& Builder::cacheAt(size_t i) {
  inRuntime(cx, [&] { activation->code->keyAt(cx, operand(i)); });
  return *activation->code->cacheAt(operand(i));
}

uint32_t Builder::countAt(StepIndex index) const {
  return activation->code->tierState->feedbackAt(activation->bytecode->steps[index].offset).count;
}

void Builder::build() {
  Activation outermost = {.code = compilation.code, .bytecode = &bytecodeOf(*compilation.code)};
  outermost.firstStep = outermost.bytecode->stepAt(compilation.loopOffset.value_or(0));
  outermost.stepIndex = outermost.firstStep;
  activation = &outermost;
  buildEntry();
  buildBody();
  finishCallSpace();
  activation = nullptr;
}

void Builder::buildEntry() {
  FunctionCode& code = *compilation.code;
  address(&code);
  reserveCallSpace();

  const uint32_t filled = compilation.loopOffset ? code.frameSize : 1 + code.parameterCount;
  initialRegisters.resize(code.frameSize);
  state.registers.resize(code.frameSize, tagged(Value::undefined()));
  for (uint32_t i = 0; i < filled; i++) {
    initialRegisters[i] = state.registers[i] = load(frame, field::frameRegister(i));
  }
  for (uint32_t i = std::max(filled, activation->bytecode->firstShownRegister); i < code.frameSize;
       i++) {
    initialize(frame, field::frameRegister(i), state.registers[i]);
  }
  if (code.has(tokfmt::FunctionFlag::CoercesThis)) {
    state.registers[0]->types = kObjectType;
  }
  dropDeadRegisters(activation->step().liveBefore);

  activation->callee = load(frame, field::kCallee);
  if (code.closuresMade == 1 && someClosure_->scope != nullptr) {
    guard(equal(activation->callee, constant(someClosure_)), ExitReason::Callee);
    activation->callee = constant(someClosure_);
  }
}

void Builder::dropDeadRegisters(const RegisterSet& live) {
  for (size_t i = 0; i < state.registers.size(); i++) {
    state.registers[i] = live.has(i) ? state.registers[i] : nullptr;
  }
}

void Builder::checkSize() {
  if (graph().nodeCount() > kMostNodes) {
    giveUp("it is too large");
  }
}

void Builder::buildBody() {
  const size_t stepCount = activation->bytecode->steps.size();
  Body body = {Traversal(*activation->bytecode, activation->firstStep),
               std::vector<std::vector<Edge>>(stepCount), std::vector<Block*>(stepCount)};
  if (!body.traversal.isReducible) {
    giveUp("a loop has more than one entrance");
  }
  Body* const outer = std::exchange(body_, &body);
  dropDeadRegisters(activation->step().liveBefore);
  addEdge(body.edges[activation->firstStep]);
  for (const StepIndex index : body.traversal.order) {
    checkSize();
    if (obstacle() != nullptr || body.edges[index].empty()) {
      continue;
    }
    activation->stepIndex = index;
    merge(body.edges[index]);
    body.edges[index] = {};
    if (const std::optional<RegisterSet>& written = body.traversal.writtenInLoop[index]) {
      body.loopHeaders[index] = startLoop(*written);
      guard(equal(loadAfresh(context, field::kBudgetFloor), int32(0)), ExitReason::Attention);
    }
    checkStillValid();
    buildStep();
  }
  body_ = outer;
}

void Builder::goTo(StepIndex target) {
  if (!isReachable()) {
    return;
  }
  const StepIndex current = std::exchange(activation->stepIndex, target);
  dropDeadRegisters(activation->step().liveBefore);
  if (target < activation->firstStep) {
    state.checkpoint = nullptr;
    state.stepHadEffects = false;
    exit(ExitReason::LeftLoop);
  } else if (Block* header = body_->loopHeaders[target]) {
    checkStillValid();
    closeLoop(header);
  } else {
    addEdge(body_->edges[target]);
  }
  activation->stepIndex = current;
}

void Builder::buildBranch(Node* jumps) {
  constexpr uint64_t kRare = 32;
  const std::vector<StepIndex>& successors = activation->step().successors;
  // Other paths may lead to a successor too, so only a low count says anything.
  const uint64_t count = feedback().count;
  Likelihood likelihood = Likelihood::Unknown;
  if (countAt(successors[0]) * kRare < count) {
    likelihood = Likelihood::Likely;
  } else if (countAt(successors[1]) * kRare < count) {
    likelihood = Likelihood::Unlikely;
  }
  branch(jumps, [&](bool holds) { goTo(successors[holds ? 1 : 0]); }, likelihood);
}

void Builder::buildSwitch() {
  const std::vector<StepIndex>& successors = activation->step().successors;
  const int32_t low = instruction().operands[1];
  Node* subject = reg(0);
  if (int64_t{low} + std::ssize(successors) >= helper::kNoSwitchKey) {
    return exit(ExitReason::Unsupported);
  }
  Node* integer = likelyTypes(subject, feedback().left) == kInt32Type && maySpeculate()
                      ? asInt32(subject)
                      : call(helper::switchKey, Rep::Int32, {box(subject)}, Effects::None);
  fork({.op = Op::Switch, .immediate = low, .inputs = {integer}}, successors.size(),
       [&](size_t successor) { goTo(successors[successor]); });
}

void Builder::buildReturn(Node* value) {
  if (activation->caller == nullptr) {
    if (compilation.loopOffset) {
      initialize(address(compilation.code->tierState),
                 field::int32(offsetof(TierState, hasReturned), 0, Memory::Uint8), int32(1));
    }
    terminate({.op = Op::Return, .inputs = {box(value)}});
  } else {
    state.registers.clear();
    addEdge(activation->returns, value);
  }
}

void Builder::buildStep() {
  if (feedback().count == 0 && compilation.code->tierState->setbacks < kMostSetbacksForPruning) {
    return exit(ExitReason::NeverRun);
  }
  const tokfmt::Flow flow = infoOf(opcode()).flow;
  Node* result = buildInstruction();
  if (result != nullptr && isReachable()) {
    state.registers[operand(0)] = result;
  }
  if (flow == tokfmt::Flow::Next || flow == tokfmt::Flow::Jump) {
    goTo(activation->step().successors[0]);
  }
}

void Builder::buildForInNext() {
  Node* key = call(nextKey, Rep::Tagged, {context, box(reg(1))}, Effects::Mutates);
  key->types = kStringType | kUndefinedType;
  state.registers[operand(0)] = key;
  buildBranch(compare(Condition::NotEqual, key, tagged(Value::undefined())));
}

// Gives the value for the Dst operand, or null if there is nothing to write. An instruction that
// branches or leaves ends the block itself. There is no default, so that none can be forgotten.
Node* Builder::buildInstruction() {
  FunctionCode* code = activation->code;
  Node* const undefined = tagged(Value::undefined());
  switch (opcode()) {
    case Jump:
    case Debugger:
      return nullptr;
    case Move:
    case LoadInt8:
    case LoadInt16:
    case LoadInt32:
      return regOrInt(1);
    case LoadUndefined:
      return undefined;
    case LoadNull:
      return tagged(Value::null());
    case LoadTrue:
    case LoadFalse:
      return boolean(opcode() == LoadTrue);
    case LoadDouble:
      return constant(Value::number(instruction().doubleOperand()));
    case LoadString:
      return constant(inRuntime(cx, [&] { return code->stringAt(cx, operand(1)); }));
    case LoadCallee:
      return activation->callee;

    case Add:
    case Sub:
    case Mul:
    case Div:
    case Mod:
    case BitAnd:
    case BitOr:
    case BitXor:
    case Shl:
    case Shr:
    case UShr:
    case AddImm:
    case SubImm:
    case MulImm:
    case DivImm:
    case ModImm:
    case BitAndImm:
    case BitOrImm:
    case BitXorImm:
    case ShlImm:
    case ShrImm:
    case UShrImm:
      return buildBinary(withoutImmediate(opcode()), reg(1), regOrInt(2));
    case Inc:
    case Dec:
    case Negate:
    case BitNot:
    case Not:
    case TypeOf:
    case ToNumber:
    case ToObject:
      return buildUnary(reg(1));
    case ToKey:
      if (!maySpeculate() || (feedback().right & kObjectType) != 0) {
        return call(toKey, Rep::Tagged, {context, box(reg(1)), box(reg(2))}, Effects::Anything);
      }
      guard(negated(hasType(reg(1), kNullishTypes)), ExitReason::Type);
      guard(hasType(reg(2), kPrimitiveTypes), ExitReason::Type);
      return reg(2);
    case Eq:
    case StrictEq:
    case Lt:
    case Le:
    case Gt:
    case Ge:
    case In:
      return buildComparison(opcode(), reg(1), reg(2));
    case Ne:
    case StrictNe:
      return negated(buildComparison(comparisonOf(opcode()), reg(1), reg(2)));
    case InstanceOf:
      return buildInstanceOf(reg(1), reg(2));

    case JumpIfEq:
    case JumpIfNotEq:
    case JumpIfStrictEq:
    case JumpIfNotStrictEq:
    case JumpIfLt:
    case JumpIfNotLt:
    case JumpIfLe:
    case JumpIfNotLe:
    case JumpIfGt:
    case JumpIfNotGt:
    case JumpIfGe:
    case JumpIfNotGe:
    case JumpIfEqImm:
    case JumpIfNotEqImm:
    case JumpIfStrictEqImm:
    case JumpIfNotStrictEqImm:
    case JumpIfLtImm:
    case JumpIfNotLtImm:
    case JumpIfLeImm:
    case JumpIfNotLeImm:
    case JumpIfGtImm:
    case JumpIfNotGtImm:
    case JumpIfGeImm:
    case JumpIfNotGeImm:
    case JumpIfTruthy:
    case JumpIfNotTruthy:
    case JumpIfNullish:
    case JumpIfNotNullish:
    case JumpIfUndefined:
    case JumpIfNotUndefined:
    case JumpIfNull:
    case JumpIfNotNull:
    case JumpIfTypeOf:
    case JumpIfNotTypeOf:
    case JumpIfString:
    case JumpIfNotString: {
      Node* holds = buildCondition();
      buildBranch(isNegatedJump(opcode()) ? negated(holds) : holds);
      return nullptr;
    }
    case Switch:
      buildSwitch();
      return nullptr;
    case Return:
    case ReturnUndefined:
      buildReturn(opcode() == Return ? reg(0) : undefined);
      return nullptr;
    case Throw:
      call(throwValue, Rep::None, {context, box(reg(0))}, Effects::Anything);
      terminate({.op = Op::Unreachable});
      return nullptr;
    case ForInNext:
      buildForInNext();
      return nullptr;
    case ForInStart:
      return call(ForInIterator::make, Rep::Tagged, {context, box(reg(1))}, Effects::Throws);

    case GetProp:
      return buildGet(reg(1), cacheAt(2));
    case GetLength:
      return buildGetLength(reg(1), cacheAt(2));
    case SetProp:
      buildSet(reg(0), cacheAt(1), reg(2));
      return nullptr;
    case GetElem:
    case GetElemImm:
      return buildGetElement(reg(1), regOrInt(2));
    case SetElem:
    case SetElemImm:
      buildSetElement(reg(0), regOrInt(1), reg(2));
      return nullptr;
    case Delete:
      return isNonZero(call(helper::deleteElement, Rep::Int32,
                            {context, box(reg(1)), box(reg(2)), address(code)}, Effects::Anything));
    case GetGlobal:
    case GetGlobalOrUndefined:
      return buildGetGlobal(cacheAt(1));
    case SetGlobal:
      buildSetGlobal(cacheAt(0), reg(1));
      return nullptr;

    case NewScope:
    case NewInnerScope:
      return buildScope();
    case GetScoped:
      return load(scopeIn(1), field::scopeSlot(operand(2)));
    case SetScoped:
      store(scopeIn(0), field::scopeSlot(operand(1)), reg(2));
      return nullptr;
    case GetOuter:
    case GetOuterFixed:
      return buildGetOuter();
    case SetOuter:
      store(outerScopeAt(operand(0)), field::scopeSlot(operand(1)), reg(2));
      return nullptr;

    case NewClosure:
    case NewInnerClosure:
      return buildClosure();
    case NewObject:
      return allocateObject(inRuntime(cx, [&] { return Object::make(cx)->shape; }));
    case NewObjectFrom:
      return buildObjectLiteral();
    case NewArray:
      return buildArray(list());
    case NewArrayFrom:
      return buildArrayLiteral();
    case NewRegExp:
      return call(RegExpObject::make, Rep::Tagged,
                  {context, address(inRuntime(cx, [&] { return code->regExpAt(cx, operand(1)); }))},
                  Effects::Throws);
    case DefineValue:
    case DefineGetter:
    case DefineSetter:
      call(helper::define, Rep::None,
           {context, int32(static_cast<int32_t>(opcode())), box(reg(0)), box(reg(1)), box(reg(2))},
           Effects::Anything);
      return nullptr;

    case Opcode::Call:
      return buildCall({reg(1), undefined, list()});
    case CallMethod:
      return buildCall({reg(1), reg(2), list()});
    case CallProp: {
      Call method = {nullptr, reg(1), list()};
      method.callee = buildGet(method.thisValue, cacheAt(2));
      return buildCall(std::move(method));
    }
    case New:
      return buildCall({reg(1), undefined, list(), true});
    case NewArguments:
    case NewMappedArguments:
    case GetArgumentCount:
    case GetArgument:
    case ApplyArguments:
      return buildArgumentsStep();

    case PrepareCall:
    case ReferToScoped:
    case ReferToOuter:
    case Operate:
      return buildScriptEaseStep();

    case ThrowError:
    case CallEval:
    case SetPrototype:
    case DeleteGlobal:
    case Wide:
    case Extension:
      break;
  }
  exit(ExitReason::Unsupported);
  return nullptr;
}

}  // namespace jse::jit
