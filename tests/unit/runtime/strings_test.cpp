#include <set>
#include <string>

#include "tests/unit/runtime/context_fixture.h"

namespace jse {
namespace {

using Strings = ContextFixture;

TEST_F(Strings, AppendingAndReadingInTurnRarelyCopies) {
  std::set<const char*> buffers;
  run([&] {
    String* text = String::make(cx, "a first piece that is long enough");
    for (int i = 0; i < 100'000; i++) {
      text = String::concat(cx, text, String::make(cx, "xy"));
      buffers.insert(text->view(cx).narrow());
    }
    EXPECT_EQ(text->view(cx).slice(29, 37), TextView("oughxyxy"));
  });
  EXPECT_LT(buffers.size(), 40U);
}

TEST_F(Strings, TwoExtensionsOfOneStringStayApart) {
  run([&] {
    String* stem = String::make(cx, "a stem that is long enough");
    for (int i = 0; i < 3; i++) {
      stem = String::concat(cx, stem, String::make(cx, "."));
      stem->view(cx);
    }
    String* first = String::concat(cx, stem, String::make(cx, "1"));
    String* second = String::concat(cx, stem, String::make(cx, "2"));
    first->view(cx);
    EXPECT_EQ(second->toUtf8(cx), "a stem that is long enough...2");
    EXPECT_EQ(first->toUtf8(cx), "a stem that is long enough...1");
  });
}

TEST_F(Strings, DeepRopesFlattenWhicheverWayTheyLean) {
  run([&] {
    String* text = String::make(cx, std::u16string_view(u"\u20AC"));
    for (int i = 0; i < 1'000'000; i++) {
      text = i % 2 == 0 ? String::concat(cx, text, names::latin1Unit('>'))
                        : String::concat(cx, names::latin1Unit('<'), text);
    }
    EXPECT_EQ(text->view(cx).slice(499'999, 500'002), TextView(std::u16string_view(u"<\u20AC>")));
  });
}

TEST_F(Strings, ASliceSharesItsCharacters) {
  const std::string source(100, 'x');
  run([&] {
    String* whole = String::make(cx, TextView(source));
    EXPECT_EQ(whole->slice(cx, 10, 90)->slice(cx, 5, 70)->view(cx).narrow(),
              whole->view(cx).narrow() + 15);
  });
}

TEST_F(Strings, EqualTextIsOneAtomHoweverItIsStored) {
  run([&] {
    String* wide =
        String::make(cx, std::u16string_view(u"\u20ACa name that is quite long"))->slice(cx, 1, 26);
    EXPECT_TRUE(wide->isWide());
    EXPECT_EQ(PropertyKey::fromString(cx, wide), key("a name that is quite long"));
    EXPECT_EQ(key("length"), PropertyKey(names::length()));
    EXPECT_EQ(key("7"), PropertyKey::index(7));
    EXPECT_EQ(key("4294967294").arrayIndex(), 4294967294U);
    EXPECT_FALSE(key("4294967295").arrayIndex() || key("07").arrayIndex());
  });
}

}  // namespace
}  // namespace jse
