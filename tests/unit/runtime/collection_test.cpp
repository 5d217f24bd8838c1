#include <gc/gc.h>

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "tests/unit/runtime/context_fixture.h"

namespace jse {
namespace {

using Collection = ContextFixture;

TEST_F(Collection, NamesAndShapesThatNothingUsesAreFreed) {
  run([&] {
    Object* kept = Object::make(cx);
    setProperty(cx, kept, key("a name that stays"), Value::int32(7));
    // Together these would take several hundred megabytes.
    for (int32_t i = 0; i < 2'000'000; i++) {
      setProperty(cx, Object::make(cx), toPropertyKey(cx, Value::int32(-1 - i)), Value::null());
    }
    EXPECT_LT(GC_get_heap_size(), size_t{80} << 20);
    EXPECT_EQ(getProperty(cx, kept, key("a name that stays")).asInt32(), 7);
  });
}

TEST_F(Collection, AnImpossibleAllocationThrowsAndLeavesTheContextUsable) {
  EXPECT_FALSE(attempt(cx, [&] { cx.heap.makeDataArray<double>(SIZE_MAX / 2); }));
  EXPECT_EQ(describeException(cx), "RangeError: Out of memory");
  run([&] { EXPECT_EQ(toString(cx, Object::make(cx))->toUtf8(cx), "[object Object]"); });
}

}  // namespace
}  // namespace jse
