#include "jit/llvm/object_emitter.h"

#include <llvm/Pass.h>
#include <llvm/PassInfo.h>
#include <llvm/PassRegistry.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

namespace jse::jit {
namespace {

// By their names on the command line of `llc`.
constexpr auto kSkippedPasses = std::to_array<std::string_view>(
    {// For what the lowering never makes.
     "atomic-expand", "callbrprepare", "dwarf-eh-prepare", "expand-large-div-rem",
     "expand-large-fp-convert", "expand-memcmp", "expand-reductions", "expandvp", "gc-lowering",
     "indirectbr-expand", "interleaved-access", "livedebugvalues", "lower-amx-intrinsics",
     "lower-amx-type", "lower-constant-intrinsics", "mergeicmps", "partially-inline-libcalls",
     "replace-with-veclib", "safe-stack", "scalarize-masked-mem-intrin", "shadow-stack-gc-lowering",
     "stack-coloring", "tileconfig", "tilepreconfig", "tlshoist", "x86-lvi-load",
     "x86-partial-reduction",
     // What the graph has had already.
     "canon-freeze", "consthoist", "early-machinelicm", "loop-reduce", "machine-cse", "machinelicm",
     // What gains less than it costs, on a processor that reorders instructions itself.
     "branch-folder", "codegenprepare", "early-ifcvt", "early-tailduplication", "machine-combiner",
     "machine-cp", "machine-latecleanup", "machine-scheduler", "post-RA-sched",
     "postra-machine-sink", "shrink-wrap", "stack-slot-coloring", "tailduplication",
     "x86-avoid-SFB", "x86-cmov-conversion", "x86-domain-reassignment", "x86-execution-domain-fix",
     "x86-optimize-LEAs"});

// LLVM's own switches for these hold for the whole process, in which the host may use it too.
class SelectivePassManager final : public llvm::legacy::PassManager {
 public:
  void add(llvm::Pass* pass) override {
    const llvm::PassInfo* info =
        llvm::PassRegistry::getPassRegistry()->getPassInfo(pass->getPassID());
    const std::string_view name = info != nullptr ? info->getPassArgument() : "";
    if (std::ranges::find(kSkippedPasses, name) != kSkippedPasses.end()) {
      delete pass;
    } else {
      PassManager::add(pass);
    }
  }
};

}  // namespace

std::unique_ptr<ObjectEmitter> ObjectEmitter::make(std::unique_ptr<llvm::TargetMachine> machine) {
  std::unique_ptr<ObjectEmitter> emitter(new ObjectEmitter);
  emitter->machine_ = std::move(machine);
  emitter->passes_ = std::make_unique<SelectivePassManager>();
  llvm::MCContext* context = nullptr;
  const bool hasFailed =
      emitter->machine_->addPassesToEmitMC(*emitter->passes_, context, emitter->stream_);
  return hasFailed ? nullptr : std::move(emitter);
}

std::unique_ptr<llvm::MemoryBuffer> ObjectEmitter::emit(llvm::Module& module, Selection selection) {
  machine_->setFastISel(selection == Selection::Quick);
  object_.clear();
  passes_->run(module);
  return llvm::MemoryBuffer::getMemBufferCopy({object_.data(), object_.size()}, module.getName());
}

}  // namespace jse::jit
