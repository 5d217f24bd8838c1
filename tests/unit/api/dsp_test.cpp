#include <span>

#include "dspapi.h"
#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

// One end of a link within the process. While it has nothing to read, the other end is served.
struct End {
  jseContext context = nullptr;
  jseVariable connection = nullptr;
  End* other = nullptr;
  std::string inbox;
  int closings = 0;
  bool isBroken = false;

  void open(jseContext owner, jseVariable securityInit = nullptr) {
    const dspTransport transport = {
        .send = [](jseContext, auto* data, const auto* bytes, ulong length, ulong) -> slong {
          End& self = *static_cast<End*>(data);
          self.other->inbox.append(static_cast<const char*>(bytes), length);
          return self.isBroken ? -1 : static_cast<slong>(length);
        },
        .receive = [](jseContext, auto* data, auto* bytes, ulong length, ulong) -> slong {
          return static_cast<End*>(data)->receive({static_cast<char*>(bytes), length});
        },
        .close = [](jseContext, auto* data) { static_cast<End*>(data)->closings++; },
        .data = this};
    context = owner;
    connection = dspCreateConnection(context, &transport, securityInit, nullptr, nullptr);
  }

  slong receive(std::span<char> bytes) {
    if (inbox.empty() && !other->inbox.empty()) {
      dspService(other->context, other->connection, 0);
    }
    const size_t count = inbox.copy(bytes.data(), bytes.size());
    inbox.erase(0, count);
    return static_cast<slong>(count);
  }
};

class Dsp : public Host {
 protected:
  void SetUp() override {
    Host::SetUp();
    peer = jseInitializeExternalLink(nullptr, nullptr, nullptr, nullptr);
    LoadLibrary_All(peer);
    jseInterpret(peer, nullptr,
                 "var answer = 42; function add(a, b) { return a + b; } function init() {}",
                 nullptr, jseNewNone, 0, nullptr, nullptr);
    near.other = &far;
    far.other = &near;
    near.open(cx);
    jseAssign(cx, jseMember(cx, nullptr, "conn", jseTypeUndefined), near.connection);
  }

  void TearDown() override {
    jseDestroyVariable(peer, far.connection);
    jseTerminateExternalLink(peer);
    jseClearApiError();
    end();
    EXPECT_EQ(near.closings, 1);
    EXPECT_EQ(far.closings, 1);
  }

  jseContext peer = nullptr;
  End near;
  End far;
};

TEST_F(Dsp, TheHostAndItsScriptsUseThePeer) {
  far.open(peer);
  EXPECT_EQ(textOf(jseGetMember(cx, near.connection, "answer")), "42");
  EXPECT_EQ(run("conn.add(conn.answer, 1)"), "43");
  EXPECT_THAT(run("conn.Clib.system('true')"), StartsWith("SecurityError"));
  EXPECT_TRUE(dspService(peer, far.connection, 0));
  dspClose(cx, near.connection);
  EXPECT_EQ(near.closings, 1);
  EXPECT_FALSE(dspService(peer, far.connection, -1));
}

TEST_F(Dsp, TheSecurityFunctionsDecide) {
  far.open(peer, jseGetMember(peer, nullptr, "init"));
  EXPECT_EQ(run("conn.add(1, 2)"), "SecurityError: Not allowed to call add");
}

TEST_F(Dsp, ABrokenTransportIsAnError) {
  far.open(peer);
  near.isBroken = true;
  EXPECT_EQ(run("conn.add(1, 2)"), "DSPError: The connection was lost");
  EXPECT_FALSE(dspService(cx, near.connection, 0));
}

TEST_F(Dsp, MisuseIsRefused) {
  far.open(peer);
  EXPECT_EQ(dspCreateConnection(cx, nullptr, nullptr, nullptr, nullptr), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("the transport needs"));
  EXPECT_FALSE(dspService(cx, evaluate("({})"), 0));
  EXPECT_THAT(takeApiError(), HasSubstr("not a DSP connection"));
  dspClose(nullptr, near.connection);
  EXPECT_THAT(takeApiError(), HasSubstr("the context is NULL"));
  EXPECT_TRUE(LoadLibrary_DSP(cx));
  EXPECT_EQ(run("iDSP.prototype instanceof DSP"), "true");
}

}  // namespace
}  // namespace jse::test
