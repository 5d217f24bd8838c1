#include <memory>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

enum class Heap { Shared, Block };

class Collection : public Host, public testing::WithParamInterface<Heap> {
 protected:
  void SetUp() override {
    Host::SetUp();
    if (GetParam() == Heap::Block) {
      moveToBlock(size_t{1} << 20);
    }
    defineNote();
    run("function Handle(id) { this.id = id; }"
        "Handle.prototype._delete = function () { note(this.id); };");
  }

  void collect() const { jseGarbageCollect(cx, JSE_GARBAGE_COLLECT); }
};

INSTANTIATE_TEST_SUITE_P(Heaps, Collection, testing::Values(Heap::Shared, Heap::Block));

// The collector is conservative, so a stray word may keep the odd object for a while.
constexpr size_t kMostStrays = 5;

TEST_P(Collection, RunsEachDestructorOnce) {
  run("var kept = new Handle('kept'); for (var i = 0; i < 100; i++) new Handle(i);");
  collect();
  EXPECT_GE(events.size(), 100 - kMostStrays);
  EXPECT_THAT(events, Not(testing::Contains("kept")));
  end();
  EXPECT_EQ(events.size(), 101);
}

TEST_P(Collection, AHandleInMallocedMemoryKeepsItsValue) {
  const auto handles = std::make_unique<std::vector<jseVariable>>();
  for (int i = 0; i < 100; i++) {
    handles->push_back(evaluate("new Handle(['a', 'b'].join('+'))"));
  }
  for (int i = 0; i < 3; i++) {
    run("for (var i = 0; i < 20000; i++) [i, 'x' + i]");
    collect();
  }
  EXPECT_THAT(events, IsEmpty());
  for (jseVariable handle : *handles) {
    EXPECT_EQ(takeText(jseGetMemberEx(cx, handle, "id", jseCreateVar)), "a+b");
    jseDestroyVariable(cx, handle);
  }
  collect();
  EXPECT_GE(events.size(), 100 - kMostStrays);
}

TEST_P(Collection, ADestructorMayBeAWrapperFunction) {
  size_t live = 0;
  define("Resource", [&] {
    live++;
    define("_delete", [&] { live--; }, jseFunc_Secure, jseGetCurrentThisVariable(cx));
  });
  run("for (var i = 0; i < 100; i++) new Resource");
  collect();
  EXPECT_LE(live, kMostStrays);
  end();
  EXPECT_EQ(live, 0);
}

TEST_P(Collection, ADestructorsErrorIsPrinted) {
  run("Handle.prototype._delete = function () { throw 'late'; }; var last = new Handle");
  end();
  EXPECT_THAT(printed, testing::Contains(StartsWith("late")));
}

TEST_P(Collection, CanBeHeldOff) {
  jseGarbageCollect(cx, JSE_GARBAGE_OFF);
  jseGarbageCollect(cx, JSE_GARBAGE_OFF);
  jseGarbageCollect(cx, JSE_GARBAGE_ON);
  EXPECT_TRUE(
      succeeds("for (var i = 0; i < 100; i++) new Handle(i);"
               "for (i = 0; i < 500; i++) new ArrayBuffer(100000);"));
  // A block cannot grow, so it is collected all the same.
  EXPECT_EQ(events.empty(), GetParam() == Heap::Shared);
  collect();
  EXPECT_GE(events.size(), 100 - kMostStrays);
  jseGarbageCollect(cx, JSE_GARBAGE_ON);
  jseGarbageCollect(cx, JSE_GARBAGE_ON);
  EXPECT_EQ(takeApiError(), "jseGarbageCollect: collection is not off");
  jseGarbageCollect(cx, 9);
  EXPECT_EQ(takeApiError(), "jseGarbageCollect: unknown action");
}

using FullBlock = Host;

TEST_F(FullBlock, FailsCallsAndRecovers) {
  moveToBlock(size_t{64} << 10);
  std::vector<jseVariable> held;
  while (jseVariable object = jseCreateVariable(cx, jseTypeObject)) {
    held.push_back(object);
  }
  EXPECT_THAT(printed, ElementsAre(HasSubstr("Out of memory")));
  for (jseVariable object : held) {
    jseDestroyVariable(cx, object);
  }
  EXPECT_EQ(run("[1, 2].concat(3)"), "1,2,3");
}

}  // namespace
}  // namespace jse::test
