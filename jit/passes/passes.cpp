#include "jit/passes/passes.h"

#include "jit/passes/verifier.h"
#include "support/options.h"

namespace jse::jit {

void optimize(Graph& graph) {
  const auto verifyAfter = [&](std::string_view pass, Stage stage) {
    if (options::kAssertions) {
      verify(graph, stage, pass);
    }
  };
  verifyAfter("the builder", Stage::Built);

  const ControlFlow flow(graph);
  choosePhis(graph);
  verifyAfter("choosePhis", Stage::Optimizing);
  numberValues(graph, flow);
  verifyAfter("numberValues", Stage::Optimizing);

  const bool hasForwarded = forwardLoadsOfNewBlocks(graph);
  verifyAfter("forwardLoadsOfNewBlocks", Stage::Optimizing);
  if (hasForwarded) {
    numberValues(graph, flow);
    verifyAfter("numberValues on forwarded loads", Stage::Optimizing);
  }

  if (!flow.loops().empty()) {
    hoistInvariants(graph, flow);
    verifyAfter("hoistInvariants", Stage::Optimizing);
    numberValues(graph, flow);
    verifyAfter("numberValues on hoisted code", Stage::Optimizing);
  }

  removeDeadCode(graph);
  verifyAfter("removeDeadCode", Stage::Swept);
  if (graph.maySinkAllocations) {
    sinkAllocations(graph);
    verifyAfter("sinkAllocations", Stage::Sinking);
    removeDeadCode(graph);
    verifyAfter("removeDeadCode on sunk allocations", Stage::Swept);
  }
}

}  // namespace jse::jit
