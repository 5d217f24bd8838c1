#include "tests/unit/memory/faulty_host.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "runtime/api/host_state.h"
#include "runtime/embed.h"

namespace jse::test {
namespace {

// Not Boehm's heap, since a sanitizer cannot see inside that.
Collector& freshCollector() {
  static std::array<std::byte, size_t{256} << 10> block;
  return *makeBlockCollector(block, Collecting::WhenFull);
}

ptrdiff_t ownedVariables(const FaultyHost& host) {
  return std::ranges::count(host.engine->host->variables.all(), api::Lifetime::Owned,
                            &api::Variable::lifetime);
}

// Gives whether the fault was reached.
bool tryFault(const Fault& fault, const Scenario& scenario) {
  FaultyHost host(scenario.hasFixedHeap);
  scenario.prepare(host);
  const ptrdiff_t owned = ownedVariables(host);
  arm(fault);
  scenario.run(host);
  const bool isReached = disarm();
  EXPECT_EQ(ownedVariables(host), owned);
  const std::string_view notes = host.takeNotes();
  if (!isReached || notes.find("ut of memory") == std::string_view::npos) {
    EXPECT_EQ(notes, scenario.notes);
  }

  jseGarbageCollect(host.cx, JSE_GARBAGE_COLLECT);
  host.takeNotes();
  scenario.run(host);
  EXPECT_EQ(host.takeNotes(), scenario.notes) << "in the run after";
  // The compiler keeps its latest output.
  host.interpret("0");
  return isReached;
}

}  // namespace

FaultyHost::FaultyHost(bool hasFixedHeap) : collector_(freshCollector()) {
  engine = createContextOn(&collector_, hasFixedHeap);
  if (engine == nullptr) {
    return;
  }
  if (!attempt(*engine, [&] { api::attachHost(*engine); }) && engine->host == nullptr) {
    destroyContext(std::exchange(engine, nullptr));
    return;
  }
  HostState& host = *engine->host;
  host.linkData = this;
  host.parameters.PrintErrorFunc = [](jseContext context, const char* message) {
    of(context).note(message);
  };
  cx = host.link;
}

void FaultyHost::end() {
  if (cx != nullptr) {
    jseTerminateExternalLink(std::exchange(cx, nullptr));
  }
}

void FaultyHost::note(std::string_view text) {
  for (const std::string_view piece : {text, std::string_view(";")}) {
    length_ += piece.copy(notes_.data() + length_, notes_.size() - length_);
  }
}

void FaultyHost::noteAndDestroy(jseVariable variable) {
  jseVariable string = jseCreateConvertedVariable(cx, variable, jseToString);
  const char* text = jseGetString(cx, string, nullptr);
  note(text != nullptr ? text : "nothing");
  jseDestroyVariable(cx, string);
  jseDestroyVariable(cx, variable);
}

void FaultyHost::interpret(const char* source, jseNewContextSettings settings,
                           jseInterpretMethod method) {
  jseVariable result = nullptr;
  jseInterpret(cx, nullptr, source, nullptr, settings, method, nullptr, &result);
  noteAndDestroy(result);
}

void failEachAllocation(Memory memory, Failing failing, const Scenario& scenario) {
  ASSERT_FALSE(tryFault({memory, failing, SIZE_MAX}, scenario));
  Fault fault = {memory, failing};
  for (bool isReached = true; isReached; fault.allocation++) {
    const ptrdiff_t blocks = liveNewBlocks();
    isReached = tryFault(fault, scenario);
    ASSERT_FALSE(testing::Test::HasFailure()) << "at allocation " << fault.allocation;
    ASSERT_EQ(liveNewBlocks(), blocks) << "a leak at allocation " << fault.allocation;
  }
  EXPECT_GT(fault.allocation, 1) << "no allocation failed";
  testing::Test::RecordProperty("allocations", static_cast<int>(fault.allocation));
}

}  // namespace jse::test
