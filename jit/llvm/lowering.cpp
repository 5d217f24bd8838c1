// Lowering: each node becomes a few LLVM instructions. Checks become branches to an exit, which
// spills its checkpoint's values and calls the runtime to deoptimise.

#include "jit/llvm/lowering.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/Intrinsics.h>
#include <llvm/IR/MDBuilder.h>

#include <algorithm>
#include <bit>
#include <unordered_map>
#include <vector>

#include "support/assert.h"

namespace jse::jit {
namespace {

using Ir = llvm::Value*;
namespace Intrinsic = llvm::Intrinsic;

class Lowering {
 public:
  Lowering(const Graph& graph, llvm::Module& module, const std::string& name)
      : graph_(graph),
        context_(module.getContext()),
        ir_(context_),
        values_(graph.nodeCount()),
        starts_(graph.blockCount()),
        ends_(graph.blockCount()) {
    auto* type = llvm::FunctionType::get(word(), {word(), word()}, false);
    function_ = llvm::Function::Create(type, llvm::Function::ExternalLinkage, name, module);
    function_->setDoesNotThrow();
  }

  llvm::Function* run() {
    for (const Block* block : graph_.order) {
      starts_[block->id] = newBlock();
    }
    ir_.SetInsertPoint(starts_[graph_.order.front()->id]);
    exitValues_ = ir_.CreateAlloca(word(), ir_.getInt32(1));
    for (const Block* block : graph_.order) {
      lowerBlock(*block);
    }
    for (const Block* block : graph_.order) {
      for (const Node* phi : block->phis) {
        for (size_t i = 0; i < phi->inputs.size(); i++) {
          llvm::cast<llvm::PHINode>(values_[phi->id])
              ->addIncoming(valueOf(phi->inputs[i]), ends_[block->predecessors[i]->id]);
        }
      }
    }
    exitValues_->setOperand(0, ir_.getInt32(mostExitValues_));
    return function_;
  }

 private:
  llvm::IntegerType* word() { return ir_.getInt64Ty(); }
  llvm::BasicBlock* newBlock() { return llvm::BasicBlock::Create(context_, "", function_); }
  Ir pointer(Ir address) { return ir_.CreateIntToPtr(address, ir_.getPtrTy()); }

  llvm::Type* typeOf(Rep rep) {
    switch (rep) {
      case Rep::None:
        return ir_.getVoidTy();
      case Rep::Int32:
        return ir_.getInt32Ty();
      case Rep::Double:
        return ir_.getDoubleTy();
      case Rep::Bool:
        return ir_.getInt1Ty();
      default:
        return word();
    }
  }

  llvm::Type* typeOf(Memory memory) {
    switch (memory) {
      case Memory::Int8:
      case Memory::Uint8:
        return ir_.getInt8Ty();
      case Memory::Int16:
      case Memory::Uint16:
        return ir_.getInt16Ty();
      case Memory::Int32:
        return ir_.getInt32Ty();
      case Memory::Float32:
        return ir_.getFloatTy();
      case Memory::Float64:
        return ir_.getDoubleTy();
      default:
        return word();
    }
  }

  Ir valueOf(const Node* node) {
    if (!node->isConstant()) {
      JSE_ASSERT(values_[node->id] != nullptr);
      return values_[node->id];
    }
    if (node->rep == Rep::Double) {
      return llvm::ConstantFP::get(ir_.getDoubleTy(), std::bit_cast<double>(node->immediate));
    }
    return llvm::ConstantInt::get(typeOf(node->rep), node->immediate, node->rep == Rep::Int32);
  }

  llvm::MDNode* weights(Likelihood likelihood) {
    constexpr uint32_t kOften = 1 << 16;
    if (likelihood == Likelihood::Unknown) {
      return nullptr;
    }
    const bool isLikely = likelihood == Likelihood::Likely;
    return llvm::MDBuilder(context_).createBranchWeights(isLikely ? kOften : 1,
                                                         isLikely ? 1 : kOften);
  }

  template <typename Then, typename Otherwise>
  Ir choose(Ir condition, Likelihood likelihood, Then then, Otherwise otherwise) {
    llvm::BasicBlock* yes = newBlock();
    llvm::BasicBlock* no = newBlock();
    llvm::BasicBlock* after = newBlock();
    ir_.CreateCondBr(condition, yes, no, weights(likelihood));
    const auto arm = [&](llvm::BasicBlock*& block, auto body) {
      ir_.SetInsertPoint(block);
      Ir result = body();
      block = ir_.GetInsertBlock();
      ir_.CreateBr(after);
      return result;
    };
    Ir ifYes = arm(yes, then);
    Ir ifNo = arm(no, otherwise);
    ir_.SetInsertPoint(after);
    llvm::PHINode* phi = ir_.CreatePHI(ifYes->getType(), 2);
    phi->addIncoming(ifYes, yes);
    phi->addIncoming(ifNo, no);
    return phi;
  }

  llvm::CallInst* call(llvm::Type* result, Ir address, llvm::ArrayRef<Ir> arguments) {
    llvm::SmallVector<llvm::Type*> types;
    for (Ir argument : arguments) {
      types.push_back(argument->getType());
    }
    return ir_.CreateCall(llvm::FunctionType::get(result, types, false), pointer(address),
                          arguments);
  }

  // All the checks of one checkpoint share its exit; a phi says which failed.
  llvm::PHINode* exitFor(const Node& checkpoint) {
    llvm::PHINode*& guard = exits_[&checkpoint];
    if (guard != nullptr) {
      return guard;
    }
    const llvm::IRBuilderBase::InsertPointGuard restore(ir_);
    ir_.SetInsertPoint(newBlock());
    guard = ir_.CreatePHI(ir_.getInt32Ty(), 1);
    uint32_t count = 0;
    for (const Node* input : checkpoint.inputs) {
      if (!input->isConstant()) {
        Ir value = valueOf(input);
        value = input->rep == Rep::Bool ? ir_.CreateZExt(value, ir_.getInt32Ty()) : value;
        ir_.CreateAlignedStore(value, ir_.CreateConstGEP1_32(word(), exitValues_, count++),
                               llvm::Align(4));
      }
    }
    mostExitValues_ = std::max(mostExitValues_, count);

    if (exitGuard_ == nullptr) {
      const llvm::IRBuilderBase::InsertPointGuard restoreAgain(ir_);
      ir_.SetInsertPoint(newBlock());
      exitGuard_ = ir_.CreatePHI(ir_.getInt32Ty(), 1);
      ir_.CreateRet(call(word(), ir_.getInt64(graph_.hooks.exit),
                         {function_->getArg(0), function_->getArg(1),
                          ir_.getInt64(graph_.hooks.exitOwner), exitGuard_, exitValues_}));
    }
    exitGuard_->addIncoming(guard, ir_.GetInsertBlock());
    ir_.CreateBr(exitGuard_->getParent());
    return guard;
  }

  llvm::BasicBlock* exitFrom(const Node& node) {
    llvm::PHINode* guard = exitFor(*node.checkpoint);
    guard->addIncoming(ir_.getInt32(static_cast<uint32_t>(node.guard)), ir_.GetInsertBlock());
    return guard->getParent();
  }

  void require(const Node& node, Ir condition) {
    llvm::BasicBlock* next = newBlock();
    ir_.CreateCondBr(condition, next, exitFrom(node), weights(Likelihood::Likely));
    ir_.SetInsertPoint(next);
  }

  Ir isInt32(Ir value) { return ir_.CreateICmpUGE(value, ir_.getInt64(Value::kInt32Tag)); }
  Ir isNumber(Ir value) { return ir_.CreateICmpUGE(value, ir_.getInt64(Value::kDoubleOffset)); }
  Ir maskedIs(Ir value, uint64_t mask, uint64_t bits) {
    return ir_.CreateICmpEQ(ir_.CreateAnd(value, mask), ir_.getInt64(bits));
  }
  Ir asInt32(Ir value) { return ir_.CreateTrunc(value, ir_.getInt32Ty()); }
  Ir asDouble(Ir value) {
    return ir_.CreateBitCast(ir_.CreateSub(value, ir_.getInt64(Value::kDoubleOffset)),
                             ir_.getDoubleTy());
  }

  Ir hasType(Ir value, Types wanted) {
    Ir result = ir_.getFalse();
    const auto include = [&](Types types, auto test) {
      if ((wanted & types) == types) {
        wanted &= ~types;
        result = ir_.CreateOr(test(), result);
      }
    };
    constexpr uint64_t kAll = ~uint64_t{0};
    constexpr uint64_t kStringOrInternal = Value::kStringTag | Value::kInternalTag;
    include(kPrimitiveTypes, [&] { return ir_.CreateNot(hasType(value, kObjectType)); });
    include(kIdentityTypes,
            [&] { return maskedIs(value, Value::kInt32Tag | kStringOrInternal, 0); });
    include(kNumberTypes, [&] { return isNumber(value); });
    include(kNullishTypes, [&] { return maskedIs(value, ~Value::kPairBit, Value::kNull); });
    include(kInt32Type, [&] { return isInt32(value); });
    include(kDoubleType, [&] { return ir_.CreateXor(isNumber(value), isInt32(value)); });
    include(kStringType, [&] { return maskedIs(value, Value::kTagMask, Value::kStringTag); });
    include(kObjectType, [&] { return maskedIs(value, Value::kTagMask, Value::kObjectTag); });
    include(kBooleanType, [&] { return maskedIs(value, ~Value::kPairBit, Value::kFalse); });
    include(kUndefinedType, [&] { return maskedIs(value, kAll, Value::kUndefined); });
    include(kNullType, [&] { return maskedIs(value, kAll, Value::kNull); });
    JSE_ASSERT(wanted == 0);
    return result;
  }

  Ir box(Ir value, Rep rep) {
    if (rep == Rep::Int32) {
      return ir_.CreateOr(ir_.CreateZExt(value, word()), Value::kInt32Tag);
    }
    if (rep == Rep::Double) {
      return ir_.CreateAdd(ir_.CreateBitCast(value, word()), ir_.getInt64(Value::kDoubleOffset));
    }
    JSE_ASSERT(rep == Rep::Bool);
    return ir_.CreateSelect(value, ir_.getInt64(Value::kTrue), ir_.getInt64(Value::kFalse));
  }

  Ir truncate(Ir number) {
    constexpr double kLimit = 9e18;
    Ir fits = ir_.CreateFCmpOLT(ir_.CreateUnaryIntrinsic(Intrinsic::fabs, number),
                                llvm::ConstantFP::get(ir_.getDoubleTy(), kLimit));
    return choose(
        fits, Likelihood::Likely, [&] { return asInt32(ir_.CreateFPToSI(number, word())); },
        [&] { return call(ir_.getInt32Ty(), ir_.getInt64(graph_.hooks.truncate), {number}); });
  }

  Ir doubleToInt32(const Node& node, Ir number) {
    // Out of range the conversion gives anything, which then cannot convert back to the number.
    Ir integer = ir_.CreateFreeze(ir_.CreateFPToSI(number, ir_.getInt32Ty()));
    Ir back = ir_.CreateSIToFP(integer, ir_.getDoubleTy());
    require(node, node.immediate != 0 ? ir_.CreateFCmpOEQ(back, number)
                                      : ir_.CreateICmpEQ(ir_.CreateBitCast(back, word()),
                                                         ir_.CreateBitCast(number, word())));
    return integer;
  }

  Ir unboxNumber(const Node& node, Ir value) {
    const bool wantsDouble = node.op == Op::UnboxNumber;
    const auto fromInt32 = [&] {
      return wantsDouble ? ir_.CreateSIToFP(asInt32(value), ir_.getDoubleTy()) : asInt32(value);
    };
    const auto fromDouble = [&](Ir number) { return wantsDouble ? number : truncate(number); };
    const auto int32First = [&] {
      return choose(isInt32(value), Likelihood::Likely, fromInt32, [&] {
        require(node, isNumber(value));
        return fromDouble(asDouble(value));
      });
    };
    // Where both have been seen, expect the kind that is wanted.
    const auto seenDouble = static_cast<Likelihood>(node.immediate);
    if (seenDouble == Likelihood::Unlikely || (seenDouble == Likelihood::Unknown && !wantsDouble)) {
      return int32First();
    }
    // Whatever is not a double unboxes to a NaN, which is the cheapest thing to test for.
    Ir number = asDouble(value);
    return choose(
        ir_.CreateFCmpORD(number, number), Likelihood::Likely, [&] { return fromDouble(number); },
        int32First);
  }

  Ir checked(const Node& node, Intrinsic::ID operation, Ir a, Ir b) {
    Ir pair = ir_.CreateBinaryIntrinsic(operation, a, b);
    require(node, ir_.CreateNot(ir_.CreateExtractValue(pair, 1)));
    return ir_.CreateExtractValue(pair, 0);
  }

  Ir multiplyChecked(const Node& node, Ir a, Ir b) {
    Ir product = checked(node, Intrinsic::smul_with_overflow, a, b);
    if (!mayMultiplyToMinusZero(*node.inputs[0], *node.inputs[1])) {
      return product;
    }
    return choose(
        ir_.CreateIsNotNull(product), Likelihood::Likely, [&] { return product; },
        [&] {
          require(node, ir_.CreateIsNotNeg(ir_.CreateOr(a, b)));
          return product;
        });
  }

  Ir compare(Condition condition, Ir a, Ir b) {
    using llvm::CmpInst;
    constexpr std::array kForIntegers = {CmpInst::ICMP_EQ,  CmpInst::ICMP_NE,  CmpInst::ICMP_SLT,
                                         CmpInst::ICMP_SLE, CmpInst::ICMP_ULT, CmpInst::ICMP_ULE};
    constexpr std::array kForDoubles = {CmpInst::FCMP_OEQ, CmpInst::FCMP_UNE, CmpInst::FCMP_OLT,
                                        CmpInst::FCMP_OLE};
    const auto index = static_cast<size_t>(condition);
    return ir_.CreateCmp(a->getType()->isDoubleTy() ? kForDoubles[index] : kForIntegers[index], a,
                         b);
  }

  Ir addressOf(const Node& node, size_t base) {
    Ir address = pointer(valueOf(node.inputs[base]));
    if (node.inputs.size() > base + 1) {
      Ir index = ir_.CreateZExt(valueOf(node.inputs[base + 1]), word());
      address = ir_.CreateGEP(typeOf(node.memory), address, index);
    }
    return node.immediate == 0 ? address : ir_.CreatePtrAdd(address, ir_.getInt64(node.immediate));
  }

  Ir load(const Node& node) {
    Ir loaded =
        ir_.CreateLoad(typeOf(node.memory), addressOf(node, 0), /*isVolatile=*/node.isFixed);
    if (node.rep == Rep::Double) {
      return ir_.CreateFPCast(loaded, ir_.getDoubleTy());
    }
    const bool isSigned = node.memory == Memory::Int8 || node.memory == Memory::Int16;
    return ir_.CreateIntCast(loaded, typeOf(node.rep), isSigned);
  }

  Ir store(const Node& node, Ir value) {
    llvm::Type* type = typeOf(node.memory);
    Ir narrowed =
        type->isIntegerTy() ? ir_.CreateTrunc(value, type) : ir_.CreateFPCast(value, type);
    return ir_.CreateStore(narrowed, addressOf(node, 1));
  }

  // The first word of the block is left as the list's link; the graph always overwrites it.
  Ir allocate(const Node& node) {
    Ir list = pointer(valueOf(node.inputs[0]));
    Ir block = ir_.CreateLoad(word(), list);
    const auto take = [&] {
      ir_.CreateStore(ir_.CreateLoad(word(), pointer(block)), list);
      return block;
    };
    const auto refill = [&] {
      return call(word(), valueOf(node.inputs[3]),
                  {valueOf(node.inputs[1]), valueOf(node.inputs[2]), valueOf(node.inputs[4])});
    };
    return choose(ir_.CreateIsNotNull(block), Likelihood::Likely, take, refill);
  }

  Ir callFunction(const Node& node) {
    llvm::SmallVector<Ir> arguments;
    for (size_t i = 1; i < node.inputs.size(); i++) {
      arguments.push_back(valueOf(node.inputs[i]));
    }
    return call(typeOf(node.rep), valueOf(node.inputs[0]), arguments);
  }

  Ir lowerPure(const Node& node, Ir a, Ir b) {
    const bool isDouble = node.rep == Rep::Double;
    switch (node.op) {
      case Op::Add:
        return isDouble ? ir_.CreateFAdd(a, b) : ir_.CreateAdd(a, b);
      case Op::Subtract:
        return isDouble ? ir_.CreateFSub(a, b) : ir_.CreateSub(a, b);
      case Op::Multiply:
        return isDouble ? ir_.CreateFMul(a, b) : ir_.CreateMul(a, b);
      case Op::And:
        return ir_.CreateAnd(a, b);
      case Op::Or:
        return ir_.CreateOr(a, b);
      case Op::Xor:
        return ir_.CreateXor(a, b);
      case Op::ShiftLeft:
        return ir_.CreateShl(a, ir_.CreateAnd(b, 31));
      case Op::ShiftRight:
        return ir_.CreateAShr(a, ir_.CreateAnd(b, 31));
      case Op::ShiftRightUnsigned:
        return ir_.CreateLShr(a, ir_.CreateAnd(b, 31));
      case Op::Divide:
        return ir_.CreateFDiv(a, b);
      case Op::Negate:
        return ir_.CreateFNeg(a);
      case Op::Abs:
        return ir_.CreateUnaryIntrinsic(Intrinsic::fabs, a);
      case Op::Sqrt:
        return ir_.CreateUnaryIntrinsic(Intrinsic::sqrt, a);
      case Op::Floor:
        return ir_.CreateUnaryIntrinsic(Intrinsic::floor, a);
      case Op::Ceil:
        return ir_.CreateUnaryIntrinsic(Intrinsic::ceil, a);
      case Op::Compare:
        return compare(static_cast<Condition>(node.immediate), a, b);
      case Op::HasType:
        return hasType(node.inputs[0]->rep == Rep::Tagged ? a : box(a, node.inputs[0]->rep),
                       static_cast<Types>(node.immediate));
      case Op::Select:
        return ir_.CreateSelect(a, b, valueOf(node.inputs[2]));
      case Op::Box:
        return box(a, node.inputs[0]->rep);
      case Op::Int32ToDouble:
        return ir_.CreateSIToFP(a, ir_.getDoubleTy());
      case Op::Uint32ToDouble:
        return ir_.CreateUIToFP(a, ir_.getDoubleTy());
      case Op::Truncate:
        return truncate(a);
      default:
        JSE_ASSERT(node.op == Op::ToWord);
        return ir_.CreateZExt(a, word());
    }
  }

  Ir lowerTerminator(const Node& node, Ir input) {
    const auto successor = [&](size_t i) { return starts_[node.block->successors[i]->id]; };
    switch (node.op) {
      case Op::Goto:
        return ir_.CreateBr(successor(0));
      case Op::Branch:
        return ir_.CreateCondBr(input, successor(0), successor(1),
                                weights(static_cast<Likelihood>(node.immediate)));
      case Op::Switch: {
        llvm::SwitchInst* table = ir_.CreateSwitch(input, successor(0));
        for (size_t i = 1; i < node.block->successors.size(); i++) {
          table->addCase(ir_.getInt32(static_cast<uint32_t>(node.immediate + i - 1)), successor(i));
        }
        return table;
      }
      case Op::Return:
        return ir_.CreateRet(input);
      case Op::Exit:
        return ir_.CreateBr(exitFrom(node));
      default:
        JSE_ASSERT(node.op == Op::Unreachable);
        return ir_.CreateUnreachable();
    }
  }

  Ir lowerNode(const Node& node) {
    Ir a = node.inputs.empty() ? nullptr : valueOf(node.inputs[0]);
    Ir b = node.inputs.size() < 2 ? nullptr : valueOf(node.inputs[1]);
    switch (node.op) {
      case Op::Parameter:
        return function_->getArg(static_cast<unsigned>(node.immediate));
      case Op::StackAddress:
        return ir_.CreatePtrToInt(exitValues_, word());
      case Op::Pin:
        return a;
      case Op::Guard:
      case Op::Refine:
        require(node, node.op == Op::Guard ? a : b);
        return a;
      case Op::AddChecked:
        return checked(node, Intrinsic::sadd_with_overflow, a, b);
      case Op::SubtractChecked:
        return checked(node, Intrinsic::ssub_with_overflow, a, b);
      case Op::MultiplyChecked:
        return multiplyChecked(node, a, b);
      case Op::RemainderChecked:
        require(node, ir_.CreateAnd(ir_.CreateIsNotNeg(a), ir_.CreateICmpSGT(b, ir_.getInt32(0))));
        return ir_.CreateURem(a, b);
      case Op::UnboxInt32:
        require(node, isInt32(a));
        return asInt32(a);
      case Op::UnboxNumber:
      case Op::TruncateNumber:
        return unboxNumber(node, a);
      case Op::DoubleToInt32:
        return doubleToInt32(node, a);
      case Op::Load:
        return load(node);
      case Op::Store:
        return store(node, a);
      case Op::Allocate:
        return allocate(node);
      case Op::Call:
        return callFunction(node);
      default:
        return node.isPure() ? lowerPure(node, a, b) : lowerTerminator(node, a);
    }
  }

  void lowerBlock(const Block& block) {
    ir_.SetInsertPoint(starts_[block.id]);
    for (const Node* phi : block.phis) {
      values_[phi->id] = ir_.CreatePHI(typeOf(phi->rep), phi->inputs.size());
    }
    for (const Node* node : block.nodes) {
      values_[node->id] = lowerNode(*node);
      JSE_ASSERT(node->rep == Rep::None || values_[node->id]->getType() == typeOf(node->rep));
    }
    ends_[block.id] = ir_.GetInsertBlock();
  }

  const Graph& graph_;
  llvm::LLVMContext& context_;
  llvm::IRBuilder<> ir_;
  llvm::Function* function_;
  std::vector<Ir> values_;  // by node id
  // By block id. A check splits a block, so it may end in another than it starts.
  std::vector<llvm::BasicBlock*> starts_;
  std::vector<llvm::BasicBlock*> ends_;

  std::unordered_map<const Node*, llvm::PHINode*> exits_;
  llvm::PHINode* exitGuard_ = nullptr;
  llvm::AllocaInst* exitValues_ = nullptr;
  uint32_t mostExitValues_ = 1;
};

}  // namespace

llvm::Function* lower(const Graph& graph, llvm::Module& module, const std::string& name) {
  return Lowering(graph, module, name).run();
}

}  // namespace jse::jit
