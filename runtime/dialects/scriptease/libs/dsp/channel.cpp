#include "runtime/dialects/scriptease/libs/dsp/channel.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "runtime/api/byte_buffer.h"
#include "runtime/core/rewording.h"
#include "runtime/platform/platform.h"
#include "runtime/platform/sockets.h"
#include "support/message.h"

namespace jse::libs::dsp {
namespace {

constexpr size_t kFirstCapacity = 4096;

// `move(time)` is a call of the transport. Gives 0 if the deadline passes first.
template <typename Move>
size_t moveSome(Context& cx, Deadline deadline, const Move& move) {
  for (;;) {
    cx.checkInterrupt();
    const std::optional<size_t> count = move(deadline.nextWait());
    if (!count) {
      throwDspError(cx, "The connection was lost");
    }
    if (*count != 0 || deadline.hasPassed()) {
      return *count;
    }
    // A transport need not wait at all.
    platform::idleFor(1);
  }
}

size_t receiveSome(Context& cx, Transport& transport, std::span<char> bytes, Deadline deadline) {
  return moveSome(cx, deadline, [&](int time) { return transport.receive(cx, bytes, time); });
}

void receiveAll(Context& cx, Transport& transport, std::span<char> bytes, Deadline deadline) {
  while (!bytes.empty()) {
    const size_t count = receiveSome(cx, transport, bytes, deadline);
    if (count == 0) {
      throwTimedOut(cx);
    }
    bytes = bytes.subspan(count);
  }
}

}  // namespace

Deadline::Deadline(double timeFromNow) : end_(platform::steadyTime() + timeFromNow) {}

bool Deadline::hasPassed() const {
  return platform::steadyTime() >= end_;
}

int Deadline::nextWait() const {
  return static_cast<int>(
      std::clamp<double>(std::ceil(end_ - platform::steadyTime()), 0, kLongestWait));
}

void throwDspError(Context& cx, std::string_view message, std::string_view detail) {
  String* text = String::fromUtf8(cx, api::joinText(cx, {message, detail}));
  throwValue(cx, makeNamedError(cx, "DSPError", inHostsWords(cx, text)));
}

void throwMalformed(Context& cx) {
  throwDspError(cx, "The peer sent a malformed message");
}

void throwTimedOut(Context& cx) {
  throwDspError(cx, "The peer took longer than dspTimeout");
}

void sendMessage(Context& cx, Transport& transport, std::string_view message, double timeout) {
  const Deadline deadline(timeout);
  while (!message.empty()) {
    const size_t count =
        moveSome(cx, deadline, [&](int time) { return transport.send(cx, message, time); });
    if (count == 0) {
      throwTimedOut(cx);
    }
    message.remove_prefix(count);
  }
}

std::optional<std::string_view> receiveMessage(Context& cx, Transport& transport, Deadline start,
                                               double timeout) {
  std::array<char, kWordSize> length{};
  const size_t first = receiveSome(cx, transport, length, start);
  if (first == 0) {
    return std::nullopt;
  }
  const Deadline deadline(timeout);
  receiveAll(cx, transport, std::span(length).subspan(first), deadline);
  const size_t size = MessageReader({length.data(), length.size()}).word();
  if (size > kLargestMessage) {
    throwDspError(cx, "The peer sent a message that is larger than 16 MiB");
  }
  // Memory is taken as the bytes come, and not on the peer's word.
  std::string_view fields;
  while (fields.size() < size) {
    const size_t capacity = std::min(size, std::max(kFirstCapacity, 2 * fields.size()));
    const std::span<char> grown(cx.heap.makeDataArray<char>(capacity), capacity);
    std::ranges::copy(fields, grown.begin());
    receiveAll(cx, transport, grown.subspan(fields.size()), deadline);
    fields = {grown.data(), grown.size()};
  }
  return fields;
}

}  // namespace jse::libs::dsp
