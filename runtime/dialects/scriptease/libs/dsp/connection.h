#pragma once

// One end of a connection. While it waits for a reply it serves the peer's requests, so calls nest
// in both directions. Any fault of the transport or of the peer's messages ends it. All of it can
// throw.

#include "runtime/dialects/scriptease/core/security.h"
#include "runtime/dialects/scriptease/libs/dsp/channel.h"
#include "runtime/dialects/scriptease/libs/dsp/requests.h"
#include "runtime/vm/origin.h"

namespace jse::libs::dsp {

class Connection {
 public:
  // `object` is new, and becomes the connection's. The peer gets the globals of `origin`, and no
  // more rights than its security has.
  static Connection& open(Context& cx, Object* object, Transport& transport, const Origin& origin);

  Connection(Object* object, Transport& transport, Security* owner)
      : object_(object), transport_(transport), owner_(owner) {}

  Value request(Context& cx, Action action, const Remote& target,
                std::span<const Value> arguments = {});
  // Serves one request, if one comes in time. Gives false once either side has closed.
  bool service(Context& cx, double time);
  void close(Context& cx);
  // The peer is told with the next message.
  void release(Context& cx, Handle handle) { released_.push(cx.heap, handle); }

  // It is for code with its owner's rights, and for its own peer.
  void checkAccess(Context& cx) const;

  Exports& exports() { return exports_; }
  Object* referencePrototype(Context& cx);

 private:
  enum class State : uint8_t { Open, Closed, Broken };

  // A request of ours that is under way.
  struct Waiter {
    uint32_t id;
    Waiter* outer;
    std::optional<MessageKind> reply{};
    Operand result{};
  };

  void requireOpen(Context& cx) const;
  double timeout(Context& cx) const;
  template <typename Body>
  void orBreak(Context& cx, const Body& body);
  template <typename Body>
  void useTransport(Context& cx, const Body& body);
  void end(Context& cx, State state);

  void send(Context& cx, std::string_view message);
  // Gives nothing if none comes in time.
  std::optional<MessageKind> handleMessage(Context& cx, Deadline deadline);
  void handleReply(Context& cx, MessageKind kind, MessageReader& in);
  void serve(Context& cx, const Request& request);
  Security* peerSecurity(Context& cx);

  Object* object_;
  Transport& transport_;
  Security* owner_;
  Security* peerSecurity_ = nullptr;
  Object* referencePrototype_ = nullptr;
  Exports exports_;
  HeapVector<Handle> released_;
  Waiter* waiter_ = nullptr;
  uint32_t requestsMade_ = 0;
  State state_ = State::Open;
  bool hasGreeted_ = false;
  bool hasBeenGreeted_ = false;
  bool isInTransport_ = false;
};

// Throws a SecurityError unless the running code has at least the rights of `owner`.
void requireRightsOf(Context& cx, const Security* owner);

// In milliseconds.
double timeArgument(Context& cx, Value value, double ifMissing);

}  // namespace jse::libs::dsp
