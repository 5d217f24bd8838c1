#include "runtime/core/array.h"
#include "runtime/core/properties.h"
#include "runtime/core/storage.h"
#include "tests/unit/runtime/context_fixture.h"

namespace jse {
namespace {

using Objects = ContextFixture;

TEST_F(Objects, TheSamePropertiesInTheSameOrderShareAShape) {
  run([&] {
    const auto make = [&](const char* first, const char* second) {
      Object* object = Object::make(cx);
      setProperty(cx, object, key(first), Value::int32(1));
      setProperty(cx, object, key(second), Value::int32(2));
      return object;
    };
    EXPECT_EQ(make("x", "y")->shape, make("x", "y")->shape);
    EXPECT_NE(make("x", "y")->shape, make("y", "x")->shape);
    EXPECT_TRUE(getProperty(cx, make("x", "z"), key("y")).isUndefined());
  });
}

TEST_F(Objects, ADictionaryReusesTheRoomOfDeletedKeys) {
  run([&] {
    Object* object = Object::make(cx);
    const auto keyOf = [&](uint64_t i) {
      return PropertyKey::fromInteger(cx, (uint64_t{1} << 40) + i);
    };
    for (int32_t i = 0; i < 10'000; i++) {
      setProperty(cx, object, keyOf(i + 10), Value::int32(i));
      deleteProperty(cx, object, keyOf(i));
    }
    EXPECT_LT(object->shape->slotCount, 40U);
    EXPECT_EQ(ownKeys(cx, object, KeyFilter::All)[0], keyOf(10'000));
    EXPECT_EQ(getProperty(cx, object, keyOf(10'009)).asInt32(), 9'999);
  });
}

TEST_F(Objects, AnArrayFilledBackwardsEndsUpDense) {
  run([&] {
    Array* array = Array::make(cx);
    setProperty(cx, array, PropertyKey::index(9'999), Value::int32(9'999));
    EXPECT_TRUE(array->isSparse());
    for (int32_t i = 9'998; i >= 0; i--) {
      setProperty(cx, array, PropertyKey::index(i), Value::int32(i));
    }
    ASSERT_TRUE(array->isDense(cx));
    EXPECT_EQ(array->span()[9'999].asInt32(), 9'999);
    EXPECT_EQ(ownKeys(cx, array, KeyFilter::Enumerable).size(), 10'000U);
  });
}

TEST_F(Objects, DroppingTheFirstElementsMovesNone) {
  run([&] {
    Array* array = Array::make(cx);
    for (int32_t i = 0; i < 5'000; i++) {
      array->push(cx, Value::int32(i));
    }
    const Value* last = &array->span().back();
    storage::dropFirstElements(cx, array, 1'000);
    storage::dropFirstElements(cx, array, 1);
    EXPECT_EQ(&array->span().back(), last);
    EXPECT_EQ(array->span().front().asInt32(), 1'001);
    EXPECT_EQ(ownKeys(cx, array, KeyFilter::All).size(), 4'000U);
  });
}

}  // namespace
}  // namespace jse
