#include <llvm/ExecutionEngine/Orc/LLJIT.h>
#include <llvm/IR/Verifier.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/Transforms/Scalar/SimplifyCFG.h>

#include <memory>
#include <mutex>
#include <utility>

#include "jit/backend.h"
#include "jit/llvm/lowering.h"
#include "jit/llvm/object_emitter.h"

namespace jse::jit {
namespace {

// The effort is repaid by a loop, unless the function is so large that others would wait for long.
Selection selectionFor(const Graph& graph) {
  constexpr size_t kMostNodesForThoroughness = 1000;
  size_t nodes = 0;
  bool hasLoops = false;
  for (const Block* block : graph.order) {
    nodes += block->nodes.size();
    hasLoops = hasLoops || (block->loopCheckpoint != nullptr && block->predecessors.size() > 1);
  }
  return hasLoops && nodes <= kMostNodesForThoroughness ? Selection::Thorough : Selection::Quick;
}

class LlvmBackend final : public Backend {
 public:
  LlvmBackend(std::unique_ptr<llvm::orc::LLJIT> jit, std::unique_ptr<ObjectEmitter> emitter)
      : jit_(std::move(jit)), emitter_(std::move(emitter)) {
    llvm::PassBuilder().registerFunctionAnalyses(analyses_);
  }

  MachineCode generate(const Graph& graph, const std::string& name) override {
    llvm::LLVMContext context;
    context.setDiscardValueNames(true);
    llvm::Module module(name, context);
    module.setDataLayout(jit_->getDataLayout());
    const std::string symbol = "js" + std::to_string(functionCount_++) + ":" + name;
    llvm::Function* function = lower(graph, module, symbol);

    std::string problems;
    llvm::raw_string_ostream report(problems);
    if (llvm::verifyFunction(*function, &report)) {
      return {.error = problems};
    }
    tidy(*function);

    if (llvm::Error error = jit_->addObjectFile(emitter_->emit(module, selectionFor(graph)))) {
      return {.error = toString(std::move(error))};
    }
    llvm::Expected<llvm::orc::ExecutorAddr> address = jit_->lookup(symbol);
    if (!address) {
      return {.error = toString(address.takeError())};
    }
    return {.address = address->getValue(), .error = {}};
  }

 private:
  // The graph has had the optimisations that need to understand scripts, and those that need alias
  // information. What is left for LLVM is to tidy the blocks and to select instructions.
  void tidy(llvm::Function& function) {
    llvm::SimplifyCFGPass(llvm::SimplifyCFGOptions().speculateBlocks(false))
        .run(function, analyses_);
    analyses_.clear();
  }

  std::unique_ptr<llvm::orc::LLJIT> jit_;
  std::unique_ptr<ObjectEmitter> emitter_;
  llvm::FunctionAnalysisManager analyses_;
  uint64_t functionCount_ = 0;
};

Backend* makeBackend() {
  static std::once_flag initialized;
  std::call_once(initialized, [] {
    llvm::InitializeNativeTarget();
    llvm::InitializeNativeTargetAsmPrinter();
  });
  auto machine = llvm::orc::JITTargetMachineBuilder::detectHost();
  if (!machine) {
    consumeError(machine.takeError());
    return nullptr;
  }
  machine->setCodeGenOptLevel(llvm::CodeGenOptLevel::Less);
  machine->getOptions().AllowFPOpFusion = llvm::FPOpFusion::Strict;
  machine->setRelocationModel(llvm::Reloc::PIC_).setCodeModel(llvm::CodeModel::Small);
  auto target = machine->createTargetMachine();
  if (!target) {
    consumeError(target.takeError());
    return nullptr;
  }
  std::unique_ptr<ObjectEmitter> emitter = ObjectEmitter::make(std::move(*target));
  auto jit = llvm::orc::LLJITBuilder()
                 .setJITTargetMachineBuilder(std::move(*machine))
                 .setPlatformSetUp(llvm::orc::setUpInactivePlatform)
                 .create();
  if (!jit) {
    consumeError(jit.takeError());
    return nullptr;
  }
  return emitter != nullptr ? new LlvmBackend(std::move(*jit), std::move(emitter)) : nullptr;
}

}  // namespace
}  // namespace jse::jit

extern "C" [[gnu::visibility("default")]] jse::jit::Backend* jseMakeJitBackend(uint32_t version) {
  return version == jse::jit::kBackendVersion ? jse::jit::makeBackend() : nullptr;
}
