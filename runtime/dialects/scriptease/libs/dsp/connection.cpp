#include "runtime/dialects/scriptease/libs/dsp/connection.h"

#include <cmath>

#include "runtime/api/host_call.h"
#include "runtime/core/conversions.h"
#include "runtime/core/peek.h"
#include "runtime/core/unwinding.h"
#include "runtime/dialects/scriptease/core/dialect_state.h"
#include "runtime/dialects/scriptease/libs/library_parts.h"

namespace jse::libs::dsp {
namespace {

using api::MessageWriter;

constexpr double kDefaultTimeout = 60'000;
constexpr size_t kLongestErrorName = 200;

// Runs `body` for tidying up, so its errors are dropped. The exception that is under way stays.
template <typename Body>
void quietly(Context& cx, const Body& body) {
  const Value exception = cx.exception;
  StackTrace* const trace = cx.exceptionTrace;
  const Ending ending = cx.ending;
  attempt(cx, body);
  cx.exception = exception;
  cx.exceptionTrace = trace;
  cx.ending = ending;
}

Value settingOf(Context& cx, Object* connection, const char* name) {
  return peekProperty(cx, connection, cx.atoms.internStatic(cx, name));
}

void requireEnd(Context& cx, const MessageReader& in) {
  if (in.hasFailed() || in.hasMore()) {
    throwMalformed(cx);
  }
}

void checkGreeting(Context& cx, MessageReader& in) {
  if (in.word() != kMagic) {
    throwMalformed(cx);
  }
  if (in.word() != kVersion) {
    throwDspError(cx, "The peer speaks another version of the protocol");
  }
  requireEnd(cx, in);
}

Value readError(Context& cx, MessageReader& in) {
  const std::string_view name = in.text();
  String* message = String::fromUtf8(cx, in.text());
  return makeNamedError(cx, name.size() <= kLongestErrorName ? name : "Error", message);
}

std::string_view replyWithException(Context& cx, Connection& connection, uint32_t id) {
  const Value thrown = api::takeException(cx);
  auto* error = as<ErrorObject>(thrown);
  MessageWriter out(cx, error != nullptr ? MessageKind::Error : MessageKind::Throw);
  out.word(id);
  if (error != nullptr) {
    out.text(String::make(cx, peekText(cx, error, names::name())));
    out.text(String::make(cx, peekText(cx, error, names::message())));
  } else {
    writeValue(cx, connection, out, thrown);
  }
  return out.finish();
}

}  // namespace

void requireRightsOf(Context& cx, const Security* owner) {
  if (!encloses(currentSecurity(cx), owner)) {
    throwSecurityError(cx, "Not allowed to use this connection");
  }
}

double timeArgument(Context& cx, Value value, double ifMissing) {
  const double time = value.isUndefined() ? ifMissing : toNumber(cx, value);
  if (std::isnan(time) || time < 0) {
    throwError(cx, ErrorType::Range, "% is not a number of milliseconds", {value});
  }
  return time;
}

Connection& Connection::open(Context& cx, Object* object, Transport& transport,
                             const Origin& origin) {
  auto* connection = cx.heap.make<Connection>(object, transport, origin.security);
  connection->exports_.start(cx, origin.globalObject(cx));
  initializeConnectionObject(cx, object, *connection);
  return *connection;
}

Object* Connection::referencePrototype(Context& cx) {
  if (referencePrototype_ == nullptr) {
    referencePrototype_ = makeReferencePrototype(cx);
  }
  return referencePrototype_;
}

void Connection::checkAccess(Context& cx) const {
  requireRightsOf(cx, peerSecurity_ != nullptr ? peerSecurity_ : owner_);
  if (isInTransport_) {
    throwDspError(cx, "A transport cannot use its own connection");
  }
}

void Connection::requireOpen(Context& cx) const {
  if (state_ != State::Open) {
    throwDspError(cx,
                  state_ == State::Closed ? "The connection is closed" : "The connection was lost");
  }
}

double Connection::timeout(Context& cx) const {
  const Value setting = settingOf(cx, object_, "dspTimeout");
  return setting.isNumber() && setting.asNumber() >= 0 ? setting.asNumber() : kDefaultTimeout;
}

template <typename Body>
void Connection::orBreak(Context& cx, const Body& body) {
  if (!attempt(cx, body)) {
    end(cx, State::Broken);
    rethrow(cx);
  }
}

template <typename Body>
void Connection::useTransport(Context& cx, const Body& body) {
  isInTransport_ = true;
  tryFinally(cx, [&] { runUnder(cx, owner_, body); }, [&] { isInTransport_ = false; });
}

void Connection::end(Context& cx, State state) {
  if (state_ != State::Open) {
    return;
  }
  state_ = state;
  exports_ = {};
  quietly(cx, [&] { useTransport(cx, [&] { transport_.close(cx); }); });
  if (peerSecurity_ != nullptr) {
    quietly(cx, [&] { endSecurity(cx, *peerSecurity_); });
  }
}

void Connection::close(Context& cx) {
  if (state_ == State::Open && !isInTransport_) {
    quietly(cx, [&] { send(cx, MessageWriter(cx, MessageKind::Close).finish()); });
    end(cx, State::Closed);
  }
}

void Connection::send(Context& cx, std::string_view message) {
  // No script code has run since the message was made, so it names no handle that is released.
  api::ByteBuffer all;
  if (!std::exchange(hasGreeted_, true)) {
    all.append(cx, MessageWriter(cx, MessageKind::Hello).word(kMagic).word(kVersion).finish());
  }
  if (!released_.empty()) {
    MessageWriter release(cx, MessageKind::Release);
    for (const Handle handle : std::exchange(released_, {})) {
      release.word(handle);
    }
    all.append(cx, release.finish());
  }
  all.append(cx, message);
  useTransport(cx, [&] { sendMessage(cx, transport_, all.view(), timeout(cx)); });
}

Value Connection::request(Context& cx, Action action, const Remote& target,
                          std::span<const Value> arguments) {
  checkAccess(cx);
  requireOpen(cx);
  cx.checkNativeStack();
  auto* waiter = cx.heap.make<Waiter>(Waiter{++requestsMade_, waiter_});
  MessageWriter out(cx, MessageKind::Request);
  writeRemote(cx, out.word(waiter->id).word(action), target);
  for (const Value argument : arguments) {
    writeValue(cx, *this, out, argument);
  }
  const std::string_view message = out.finish();

  waiter_ = waiter;
  orBreak(cx, [&] {
    send(cx, message);
    while (!waiter->reply) {
      requireOpen(cx);
      if (!handleMessage(cx, Deadline(timeout(cx)))) {
        throwTimedOut(cx);
      }
    }
  });
  waiter_ = waiter->outer;

  Value result = waiter->result.base;
  if (!waiter->result.path.empty()) {
    runUnder(cx, peerSecurity(cx), [&] { result = waiter->result.resolve(cx); });
  }
  if (waiter->reply != MessageKind::Return) {
    throwValue(cx, result);
  }
  return result;
}

bool Connection::service(Context& cx, double time) {
  if (state_ == State::Closed) {
    return false;
  }
  requireOpen(cx);
  const Deadline deadline(time);
  orBreak(cx, [&] {
    std::optional<MessageKind> kind;
    do {
      kind = handleMessage(cx, deadline);
    } while (kind && kind != MessageKind::Request && state_ == State::Open);
  });
  return state_ != State::Closed;
}

std::optional<MessageKind> Connection::handleMessage(Context& cx, Deadline deadline) {
  std::optional<std::string_view> fields;
  useTransport(cx, [&] { fields = receiveMessage(cx, transport_, deadline, timeout(cx)); });
  if (!fields) {
    return std::nullopt;
  }
  MessageReader in(*fields);
  const auto kind = in.choice<MessageKind>();
  if (in.hasFailed() || (kind == MessageKind::Hello) == std::exchange(hasBeenGreeted_, true)) {
    throwMalformed(cx);
  }
  if (kind == MessageKind::Hello) {
    checkGreeting(cx, in);
  } else if (kind == MessageKind::Request) {
    const Request request = Request::read(cx, *this, in);
    requireEnd(cx, in);
    serve(cx, request);
  } else if (kind == MessageKind::Release) {
    while (in.hasMore()) {
      if (!exports_.remove(cx, Handle{in.word()})) {
        throwMalformed(cx);
      }
    }
  } else if (kind == MessageKind::Close) {
    requireEnd(cx, in);
    end(cx, State::Closed);
  } else {
    handleReply(cx, kind, in);
  }
  return kind;
}

// When both sides call at once, a reply may be for an outer request.
void Connection::handleReply(Context& cx, MessageKind kind, MessageReader& in) {
  const uint32_t id = in.word();
  Waiter* waiter = waiter_;
  while (waiter != nullptr && waiter->id != id) {
    waiter = waiter->outer;
  }
  if (waiter == nullptr || waiter->reply) {
    throwMalformed(cx);
  }
  waiter->result =
      kind == MessageKind::Error ? Operand{readError(cx, in), {}} : readOperand(cx, *this, in);
  requireEnd(cx, in);
  waiter->reply = kind;
}

void Connection::serve(Context& cx, const Request& request) {
  std::string_view reply;
  // A hook that is waiting for its reply must work for this request too.
  const ActiveHook* const hooks = std::exchange(dialectState(cx).activeHooks, nullptr);
  const auto perform = [&] {
    Value result = Value::undefined();
    runUnder(cx, peerSecurity(cx), [&] { result = request.perform(cx); });
    MessageWriter out(cx, MessageKind::Return);
    writeValue(cx, *this, out.word(request.id), result);
    reply = out.finish();
  };
  const bool hasReturned = tryCatch(cx, perform, [&] { dialectState(cx).activeHooks = hooks; });
  if (state_ == State::Open) {
    send(cx, hasReturned ? reply : replyWithException(cx, *this, request.id));
  }
}

// It is made for the first request, by when the connection has got its class.
Security* Connection::peerSecurity(Context& cx) {
  if (peerSecurity_ != nullptr) {
    return peerSecurity_;
  }
  SecurityManager manager = {.initialize = settingOf(cx, object_, "dspSecurityInit"),
                             .guard = settingOf(cx, object_, "dspSecurityGuard"),
                             .terminate = settingOf(cx, object_, "dspSecurityTerm"),
                             .variable = Object::make(cx)};
  defineValue(cx, manager.variable.asObject(), cx.atoms.internStatic(cx, "dsp"), object_);
  peerSecurity_ = addSecurity(cx, owner_, manager);
  peerSecurity_->followsCalls = manager.initialize.isUndefined();
  // Or the context would keep it, and with it the connection, until the end.
  if (manager.terminate.isUndefined()) {
    endSecurity(cx, *peerSecurity_);
  }
  return peerSecurity_;
}

}  // namespace jse::libs::dsp
