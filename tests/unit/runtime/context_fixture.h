#pragma once

#include <gtest/gtest.h>

#include "runtime/embed.h"

namespace jse {

class ContextFixture : public testing::Test {
 protected:
  ~ContextFixture() override { destroyContext(&cx); }

  // The runtime may be used only inside attempt().
  template <typename Body>
  void run(const Body& body) {
    EXPECT_TRUE(attempt(cx, body)) << describeException(cx);
  }

  PropertyKey key(const char* name) { return PropertyKey::fromText(cx, name); }

  Context& cx = *createContext();
};

}  // namespace jse
