#pragma once

#include "jit/ir/graph.h"
#include "jit/passes/control_flow.h"

namespace jse::jit {

// Runs the passes below. It touches nothing but the graph, so any thread may do it.
void optimize(Graph& graph);

// Drops the phis that merge one value, and gives each other the best representation that its inputs
// allow. Until then a Tagged phi may have inputs of any representation.
void choosePhis(Graph& graph);

// Reuses the results of earlier computations, checks, loads and stores.
void numberValues(Graph& graph, const ControlFlow& flow);

// Moves what is the same in each iteration, checks included, in front of its loop.
void hoistInvariants(Graph& graph, const ControlFlow& flow);

// Gives a load from a new block what was stored there, whatever else has run since. True if it did.
bool forwardLoadsOfNewBlocks(Graph& graph);

// Removes the allocations that only exits need, and has those make them. It follows removeDeadCode.
void sinkAllocations(Graph& graph);

void removeDeadCode(Graph& graph);

}  // namespace jse::jit
