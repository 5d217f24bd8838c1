#include "jit/passes/passes.h"

namespace jse::jit {

void optimize(Graph& graph) {
  const ControlFlow flow(graph);
  choosePhis(graph);
  numberValues(graph, flow);
  if (forwardLoadsOfNewBlocks(graph)) {
    numberValues(graph, flow);
  }
  if (!flow.loops().empty()) {
    hoistInvariants(graph, flow);
    numberValues(graph, flow);
  }
  removeDeadCode(graph);
  if (graph.maySinkAllocations) {
    sinkAllocations(graph);
    removeDeadCode(graph);
  }
}

}  // namespace jse::jit
