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

namespace jse::jit {
namespace {

// The graph has had the optimisations that need to understand scripts, and those that need alias
// information. What is left for LLVM is to tidy the blocks and to select instructions.
void tidy(llvm::Function& function) {
  llvm::FunctionAnalysisManager analyses;
  llvm::PassBuilder().registerFunctionAnalyses(analyses);
  llvm::FunctionPassManager passes;
  passes.addPass(llvm::SimplifyCFGPass(llvm::SimplifyCFGOptions().speculateBlocks(false)));
  passes.run(function, analyses);
}

class LlvmBackend final : public Backend {
 public:
  explicit LlvmBackend(std::unique_ptr<llvm::orc::LLJIT> jit) : jit_(std::move(jit)) {}

  MachineCode generate(const Graph& graph, const std::string& name) override {
    auto context = std::make_unique<llvm::LLVMContext>();
    context->setDiscardValueNames(true);
    auto module = std::make_unique<llvm::Module>(name, *context);
    module->setDataLayout(jit_->getDataLayout());
    const std::string symbol = "js" + std::to_string(functionCount_++) + ":" + name;
    llvm::Function* function = lower(graph, *module, symbol);

    std::string problems;
    llvm::raw_string_ostream report(problems);
    if (llvm::verifyFunction(*function, &report)) {
      return {.error = problems};
    }
    tidy(*function);

    if (llvm::Error error = jit_->addIRModule({std::move(module), std::move(context)})) {
      return {.error = toString(std::move(error))};
    }
    llvm::Expected<llvm::orc::ExecutorAddr> address = jit_->lookup(symbol);
    if (!address) {
      return {.error = toString(address.takeError())};
    }
    return {.address = address->getValue(), .error = {}};
  }

 private:
  std::unique_ptr<llvm::orc::LLJIT> jit_;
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
  auto jit = llvm::orc::LLJITBuilder()
                 .setJITTargetMachineBuilder(std::move(*machine))
                 .setPlatformSetUp(llvm::orc::setUpInactivePlatform)
                 .create();
  if (!jit) {
    consumeError(jit.takeError());
    return nullptr;
  }
  return new LlvmBackend(std::move(*jit));
}

}  // namespace
}  // namespace jse::jit

extern "C" [[gnu::visibility("default")]] jse::jit::Backend* jseMakeJitBackend(uint32_t version) {
  return version == jse::jit::kBackendVersion ? jse::jit::makeBackend() : nullptr;
}
