// Each test breaks one rule in a graph that is otherwise sound.

#include "jit/passes/verifier.h"

#include <gtest/gtest.h>

#include <bit>
#include <string_view>
#include <utility>

#include "jit/passes/passes.h"
#include "support/options.h"

namespace jse::jit {
namespace {

// entry:  start = the frame's first word, as an int32
// header: counter = phi(start, next); if (counter < 10) goto body, else goto done
// body:   next = counter + 1, checked; goto header
// done:   return counter, boxed
class VerifierTest : public testing::Test {
 protected:
  VerifierTest() {
    link(entry, header);
    link(header, body);
    link(header, done);
    link(body, header);

    frame = append(entry, {.op = Op::Parameter, .rep = Rep::Word, .immediate = 1});
    start = append(entry,
                   {.op = Op::Load, .rep = Rep::Int32, .memory = Memory::Int32, .inputs = {frame}});
    append(entry, {.op = Op::Goto});

    counter = graph.add({.op = Op::Phi, .rep = Rep::Int32, .inputs = {start}, .block = header});
    header->phis = {counter};
    header->loopCheckpoint = checkpointOf(start);
    isLess = append(header, {.op = Op::Compare,
                             .rep = Rep::Bool,
                             .immediate = static_cast<int64_t>(Condition::Less),
                             .inputs = {counter, int32(10)}});
    append(header, {.op = Op::Branch, .inputs = {isLess}});

    next = append(body, {.op = Op::AddChecked,
                         .rep = Rep::Int32,
                         .guard = GuardIndex{1},
                         .inputs = {counter, int32(1)},
                         .checkpoint = checkpointOf(counter)});
    append(body, {.op = Op::Goto});
    counter->inputs.push_back(next);

    boxed = append(done, {.op = Op::Box, .rep = Rep::Tagged, .inputs = {counter}});
    append(done, {.op = Op::Return, .inputs = {boxed}});
  }

  static void link(Block* from, Block* to) {
    from->successors.push_back(to);
    to->predecessors.push_back(from);
  }

  Node* append(Block* block, Node node) {
    node.block = block;
    return block->nodes.emplace_back(graph.add(std::move(node)));
  }

  Node* prepend(Block* block, Node node) {
    node.block = block;
    return *block->nodes.insert(block->nodes.begin(), graph.add(std::move(node)));
  }

  Node* int32(int32_t value) { return graph.constant(Rep::Int32, value); }
  Node* checkpointOf(Node* value) { return graph.add({.op = Op::Checkpoint, .inputs = {value}}); }

  void makeDoneGoTo(Block* target) {
    done->nodes.pop_back();
    append(done, {.op = Op::Goto});
    link(done, target);
  }

  // The check's only saved value becomes an object, with `counter` in the given field.
  void sinkBlockWith(SunkBlock::Field field) {
    graph.sunkBlocks[next->checkpoint] = {{.size = 16, .fields = {field}}};
    next->checkpoint->inputs = {counter, sunkAddress(0)};
  }

  Node* sunkAddress(uint32_t block) {
    return graph.constant(Rep::Sunk, std::bit_cast<int64_t>(SunkAddress{block, 0}));
  }

  std::string_view brokenRule(Stage stage = Stage::Optimizing) {
    const std::optional<Violation> violation = findViolation(graph, stage);
    return violation ? violation->rule : "";
  }

  Graph graph;
  Block* entry = graph.addBlock();
  Block* header = graph.addBlock();
  Block* body = graph.addBlock();
  Block* done = graph.addBlock();
  Node* frame;
  Node* start;
  Node* counter;
  Node* isLess;
  Node* next;
  Node* boxed;
};

constexpr std::string_view kWrongOperands = "its operands or its result do not suit its operation";
constexpr std::string_view kNotDominated = "an input does not dominate its use";

TEST_F(VerifierTest, AcceptsASoundGraphAtEveryStage) {
  for (const Stage stage : {Stage::Built, Stage::Optimizing, Stage::Sinking, Stage::Swept}) {
    EXPECT_EQ(brokenRule(stage), "");
  }
  optimize(graph);
  EXPECT_EQ(brokenRule(Stage::Swept), "");
}

TEST_F(VerifierTest, IgnoresWhatCannotBeReached) {
  append(graph.addBlock(), {.op = Op::Box});
  EXPECT_EQ(brokenRule(), "");
}

TEST_F(VerifierTest, MissingTerminator) {
  done->nodes.pop_back();
  EXPECT_EQ(brokenRule(), "it has no terminator");
}

TEST_F(VerifierTest, TerminatorInTheMiddle) {
  prepend(done, {.op = Op::Unreachable});
  EXPECT_EQ(brokenRule(), "it has several terminators");
}

TEST_F(VerifierTest, GotoWithTwoSuccessors) {
  header->terminator()->op = Op::Goto;
  EXPECT_EQ(brokenRule(), "its successors do not suit its terminator");
}

TEST_F(VerifierTest, EdgeThatOnlyItsSourceLists) {
  done->predecessors.clear();
  EXPECT_EQ(brokenRule(), "a successor does not lead back to it");
}

TEST_F(VerifierTest, EdgeThatOnlyItsTargetLists) {
  header->predecessors.push_back(done);
  EXPECT_EQ(brokenRule(), "a predecessor does not lead to it");
}

TEST_F(VerifierTest, EdgeFromADeadBlock) {
  link(graph.addBlock(), header);
  EXPECT_EQ(brokenRule(), "a predecessor cannot be reached");
}

TEST_F(VerifierTest, EdgeToTheEntry) {
  makeDoneGoTo(entry);
  EXPECT_EQ(brokenRule(), "it leads to the entry");
}

TEST_F(VerifierTest, CriticalEdge) {
  makeDoneGoTo(body);
  EXPECT_EQ(brokenRule(), "it has a critical edge");
}

TEST_F(VerifierTest, LoopWithoutACheckpoint) {
  header->loopCheckpoint = nullptr;
  EXPECT_EQ(brokenRule(), "a back edge is not marked as one");
}

TEST_F(VerifierTest, LoopWhoseFirstPredecessorIsItsEnd) {
  std::swap(header->predecessors[0], header->predecessors[1]);
  EXPECT_EQ(brokenRule(), "a back edge is not marked as one");
}

TEST_F(VerifierTest, LoopWithTwoEntrances) {
  entry->nodes.pop_back();
  append(entry, {.op = Op::Branch, .inputs = {graph.constant(Rep::Bool, 1)}});
  entry->successors.clear();
  header->predecessors.clear();
  for (Block* entrance : {graph.addBlock(), graph.addBlock()}) {
    append(entrance, {.op = Op::Goto});
    link(entry, entrance);
    link(entrance, header);
  }
  header->predecessors.push_back(body);
  EXPECT_EQ(brokenRule(), "its loop has a second entrance");
}

TEST_F(VerifierTest, NodeListedTwice) {
  done->nodes.insert(done->nodes.begin(), boxed);
  EXPECT_EQ(brokenRule(), "it is listed twice");
}

TEST_F(VerifierTest, NodeMovedWithoutItsBlock) {
  boxed->block = header;
  EXPECT_EQ(brokenRule(), "it names another block as its own");
}

TEST_F(VerifierTest, ReplacedNodeLeftInItsBlock) {
  next->replacement = counter;
  EXPECT_EQ(brokenRule(), "it has been replaced, but not removed");
}

TEST_F(VerifierTest, PhiAmongOtherNodes) {
  header->phis.clear();
  header->nodes.insert(header->nodes.begin(), counter);
  EXPECT_EQ(brokenRule(), "it is in the wrong list of its block");
}

TEST_F(VerifierTest, EmptyRange) {
  next->least = 1;
  next->greatest = 0;
  EXPECT_EQ(brokenRule(), "its range is empty");
}

TEST_F(VerifierTest, NullInput) {
  boxed->inputs[0] = nullptr;
  EXPECT_EQ(brokenRule(), "an input is null");
}

TEST_F(VerifierTest, ReplacedInputIsAllowedUntilDeadCodeIsRemoved) {
  boxed->inputs[0] = graph.add({.op = Op::Pin, .rep = Rep::Int32, .replacement = counter});
  EXPECT_EQ(brokenRule(Stage::Optimizing), "");
  EXPECT_EQ(brokenRule(Stage::Swept), "an input has been replaced");
}

TEST_F(VerifierTest, ReplacementOfAnotherRepresentation) {
  boxed->inputs[0] = graph.add({.op = Op::Pin, .rep = Rep::Double, .replacement = counter});
  EXPECT_EQ(brokenRule(), "an input was replaced by one of another representation");
}

TEST_F(VerifierTest, InputThatWasRemoved) {
  std::erase(header->nodes, isLess);
  EXPECT_EQ(brokenRule(), "an input is in no block");
}

TEST_F(VerifierTest, InputFromAnotherBranch) {
  boxed->inputs[0] = next;
  const std::optional<Violation> violation = findViolation(graph, Stage::Optimizing);
  ASSERT_TRUE(violation);
  EXPECT_EQ(violation->rule, kNotDominated);
  EXPECT_EQ(violation->block, done);
  EXPECT_EQ(violation->node, boxed);
}

TEST_F(VerifierTest, InputFromLaterInTheBlock) {
  std::swap(entry->nodes[0], entry->nodes[1]);
  EXPECT_EQ(brokenRule(), kNotDominated);
}

TEST_F(VerifierTest, PhiInputsInTheWrongOrder) {
  std::swap(counter->inputs[0], counter->inputs[1]);
  EXPECT_EQ(brokenRule(), kNotDominated);
}

TEST_F(VerifierTest, PhiWithTooFewInputs) {
  counter->inputs.pop_back();
  EXPECT_EQ(brokenRule(), "it does not have one input for each predecessor");
}

TEST_F(VerifierTest, OnlyANewTaggedPhiMayMergeRepresentations) {
  header->phis.push_back(
      graph.add({.op = Op::Phi, .rep = Rep::Tagged, .inputs = {start, next}, .block = header}));
  EXPECT_EQ(brokenRule(Stage::Built), "");
  EXPECT_EQ(brokenRule(Stage::Optimizing), "it merges different representations");
}

TEST_F(VerifierTest, OperandOfTheWrongRepresentation) {
  done->terminator()->inputs = {counter};
  EXPECT_EQ(brokenRule(), kWrongOperands);
}

TEST_F(VerifierTest, ResultOfTheWrongRepresentation) {
  prepend(body, {.op = Op::Sqrt, .rep = Rep::Int32, .inputs = {graph.constant(Rep::Double, 0)}});
  EXPECT_EQ(brokenRule(), kWrongOperands);
}

TEST_F(VerifierTest, TooFewOperands) {
  next->inputs.pop_back();
  EXPECT_EQ(brokenRule(), kWrongOperands);
}

TEST_F(VerifierTest, LoadOfTheWrongWidth) {
  start->memory = Memory::Float64;
  EXPECT_EQ(brokenRule(), kWrongOperands);
}

TEST_F(VerifierTest, UnsignedComparisonOfDoubles) {
  isLess->inputs.assign(2, graph.constant(Rep::Double, 0));
  EXPECT_EQ(brokenRule(), "");
  isLess->immediate = static_cast<int64_t>(Condition::Below);
  EXPECT_EQ(brokenRule(), kWrongOperands);
}

TEST_F(VerifierTest, LoadFromTwoRegions) {
  start->regions = 0b11;
  EXPECT_EQ(brokenRule(), "it spans several regions");
}

TEST_F(VerifierTest, CheckWithoutACheckpoint) {
  next->checkpoint = nullptr;
  EXPECT_EQ(brokenRule(), "its checkpoint is missing or unwanted");
}

TEST_F(VerifierTest, CheckpointThatIsAValue) {
  next->checkpoint = start;
  EXPECT_EQ(brokenRule(), "its checkpoint is another kind of node");
}

TEST_F(VerifierTest, CheckpointThatSavesTheResultOfItsCheck) {
  next->checkpoint->inputs = {next};
  EXPECT_EQ(brokenRule(), kNotDominated);
}

TEST_F(VerifierTest, SharedCheckpointIsCheckedOnEachPath) {
  Node* pinned = prepend(body, {.op = Op::Pin, .rep = Rep::Int32, .inputs = {counter}});
  next->checkpoint->inputs = {pinned};
  prepend(done, {.op = Op::Guard, .inputs = {isLess}, .checkpoint = next->checkpoint});
  EXPECT_EQ(brokenRule(), kNotDominated);
}

TEST_F(VerifierTest, LoopCheckpointMattersWhileChecksMayMove) {
  header->loopCheckpoint->inputs = {counter};
  EXPECT_EQ(brokenRule(Stage::Optimizing), kNotDominated);
  EXPECT_EQ(brokenRule(Stage::Swept), "");
}

TEST_F(VerifierTest, CheckpointThatSavesAnAddress) {
  next->checkpoint->inputs = {frame};
  EXPECT_EQ(brokenRule(), "its checkpoint saves what is not a script's value");
}

TEST_F(VerifierTest, OneGuardForTwoCheckpoints) {
  prepend(done, {.op = Op::Guard,
                 .guard = next->guard,
                 .inputs = {isLess},
                 .checkpoint = checkpointOf(start)});
  EXPECT_EQ(brokenRule(), "its guard is also that of another checkpoint");
}

TEST_F(VerifierTest, SunkFieldMustLieInItsBlock) {
  sinkBlockWith({.offset = 12, .memory = Memory::Int32});
  EXPECT_EQ(brokenRule(Stage::Sinking), "");
  sinkBlockWith({.offset = 12, .memory = Memory::Word});
  EXPECT_EQ(brokenRule(Stage::Sinking), "a value does not fit a sunk field");
}

TEST_F(VerifierTest, SunkFieldWithoutAValue) {
  sinkBlockWith({.offset = 0, .memory = Memory::Word});
  next->checkpoint->inputs.clear();
  EXPECT_EQ(brokenRule(Stage::Sinking), "a sunk block's field has no value");
}

TEST_F(VerifierTest, AddressOfAnUndescribedBlock) {
  sinkBlockWith({.offset = 0, .memory = Memory::Word});
  next->checkpoint->inputs.push_back(sunkAddress(1));
  EXPECT_EQ(brokenRule(Stage::Sinking), "its checkpoint refers to a sunk block that it lacks");
}

using VerifierDeathTest = VerifierTest;

TEST_F(VerifierDeathTest, OptimizingABrokenGraphNamesTheCulprit) {
  if (!options::kAssertions) {
    GTEST_SKIP() << "it needs JSE_ASSERTIONS";
  }
  boxed->inputs[0] = next;
  EXPECT_DEATH(optimize(graph), "after the builder, in block 3 at node .*does not dominate");
}

}  // namespace
}  // namespace jse::jit
