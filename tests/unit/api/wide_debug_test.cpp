#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <future>

#include "tests/unit/api/wide_host.h"
// Only now, so that it sees JSE_UNICODE.
#include "debugme.h"

namespace jse::test::wide {
namespace {

using WideDebugging = WideHost;

TEST_F(WideDebugging, TheAddressIsWide) {
  const int listener = socket(AF_INET, SOCK_STREAM, 0);
  sockaddr_in address{};
  address.sin_family = AF_INET;
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  socklen_t size = sizeof address;
  ASSERT_EQ(bind(listener, reinterpret_cast<sockaddr*>(&address), size), 0);
  ASSERT_EQ(listen(listener, 1), 0);
  ASSERT_EQ(getsockname(listener, reinterpret_cast<sockaddr*>(&address), &size), 0);
  std::future<bool> wasCalled = std::async(std::launch::async, [&] {
    pollfd waiting = {.fd = listener, .events = POLLIN, .revents = 0};
    while (poll(&waiting, 1, /*timeout=*/30'000) < 0) {
    }
    return waiting.revents != 0 && close(accept(listener, nullptr, nullptr)) == 0;
  });

  const std::string port = std::to_string(ntohs(address.sin_port));
  const Text where = u"127.0.0.1:" + Text(port.begin(), port.end());
  debugMe* session = nullptr;
  // What answers is no debugger, and hangs up.
  EXPECT_FALSE(jseDebugConnect(cx, where.c_str(), u"pässword", &session));
  EXPECT_THAT(takeApiError(), hasPart(u"jseDebugConnect: "));
  EXPECT_TRUE(wasCalled.get());
  close(listener);
}

}  // namespace
}  // namespace jse::test::wide
