#pragma once

// Whole messages over any transport. All of it can throw. Times are in milliseconds.

#include <optional>
#include <span>
#include <string_view>

#include "runtime/core/context.h"

namespace jse::libs::dsp {

// It is in the collected heap.
class Transport {
 public:
  // These give how many bytes they have moved within about that time, or nothing if the connection
  // is over.
  virtual std::optional<size_t> send(Context& cx, std::string_view bytes, int time) = 0;
  virtual std::optional<size_t> receive(Context& cx, std::span<char> bytes, int time) = 0;
  // It is called once.
  virtual void close(Context& cx) = 0;

 protected:
  ~Transport() = default;
};

// No wait is longer, so that an interrupt is noticed.
constexpr int kLongestWait = 50;

class Deadline {
 public:
  explicit Deadline(double timeFromNow);

  bool hasPassed() const;
  int nextWait() const;

 private:
  double end_;
};

// An Error whose name is DSPError. The detail follows the message.
[[noreturn]] void throwDspError(Context& cx, std::string_view message,
                                std::string_view detail = {});
[[noreturn]] void throwMalformed(Context& cx);
[[noreturn]] void throwTimedOut(Context& cx);

void sendMessage(Context& cx, Transport& transport, std::string_view message, double timeout);

// Gives its fields; or nothing if none has begun by `start`. The rest must come within `timeout`.
std::optional<std::string_view> receiveMessage(Context& cx, Transport& transport, Deadline start,
                                               double timeout);

}  // namespace jse::libs::dsp
