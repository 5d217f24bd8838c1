#include <string>
#include <vector>

#include "runtime/core/properties.h"
#include "runtime/core/string_search.h"
#include "runtime/core/vm_hooks.h"
#include "tests/unit/runtime/context_fixture.h"

namespace jse {
namespace {

constexpr uint32_t kLength = 300'000;

class Interrupts : public ContextFixture {
 protected:
  Value text(const std::string& content) { return String::make(cx, std::string_view(content)); }

  bool notices(Value holder, const char* name, Value argument) {
    const Value function = getProperty(cx, holder, key(name));
    cx.attention.interrupt();
    const bool hasEnded = !attempt(cx, [&] { call(cx, function, holder, {argument}); });
    cx.attention.endInterrupt();
    return hasEnded && std::exchange(cx.ending, Ending::None) == Ending::Interrupt;
  }
};

TEST_F(Interrupts, LongWorkOnTextNoticesOne) {
  run([&] {
    const Value subject = text(std::string(kLength, '\xE9'));
    const Value nearMiss = text(std::string(99, '\xE9') + "x\xE9");
    EXPECT_FALSE(notices(subject, "charAt", Value::int32(1)));
    for (const char* name :
         {"indexOf", "lastIndexOf", "replace", "split", "toUpperCase", "localeCompare"}) {
      EXPECT_TRUE(notices(subject, name, nearMiss)) << name;
    }
    for (const char* name : {"encodeURI", "decodeURIComponent", "escape", "unescape"}) {
      EXPECT_TRUE(notices(cx.global(), name, subject)) << name;
    }
  });
}

TEST(InterruptInAFullHeap, CannotBeCaught) {
  std::vector<std::byte> block(16 << 10);
  Context& cx = *createContext(block);
  Heap::FreeBlock* volatile hoard = nullptr;
  // The second time it takes the reserve for handling the error too.
  for (int i = 0; i < 2; i++) {
    EXPECT_FALSE(attempt(cx, [&] {
      for (;;) {
        hoard = cx.heap.make<Heap::FreeBlock>(Heap::FreeBlock{hoard});
      }
    }));
  }
  cx.attention.interrupt();
  EXPECT_FALSE(attempt(cx, [&] { cx.checkInterrupt(); }));
  EXPECT_EQ(cx.ending, Ending::Interrupt);
  destroyContext(&cx);
}

TEST_F(Interrupts, ASearchInPartsFindsWhatLiesAcrossThem) {
  const std::string needle = "b" + std::string(100'000, 'a');
  for (uint32_t place = 0; place < 35; place++) {
    const std::string content = std::string(place, 'a') + needle + std::string(34 - place, 'a');
    const std::string_view haystack = content;
    const std::string_view wanted = needle;
    EXPECT_EQ(searchText(cx, haystack, wanted), place);
    EXPECT_EQ(searchText(cx, haystack, wanted, place + 1), std::nullopt);
    EXPECT_EQ(searchLastText(cx, haystack, wanted, 40), place);
    EXPECT_EQ(searchLastText(cx, haystack, wanted, place - 1).has_value(), place == 0);
  }
}

}  // namespace
}  // namespace jse
