// The C calls of distributed scripting, and the transport that a host writes.

#include <algorithm>
#include <cmath>

#include "dspapi.h"
#include "runtime/api/api_call.h"
#include "runtime/api/boundary.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/libs/dsp/connection.h"
#include "runtime/dialects/scriptease/libs/dsp/transports.h"
#include "runtime/dialects/scriptease/libs/libraries.h"

using namespace jse;
using namespace jse::api;
using namespace jse::libs::dsp;

namespace {

class HostTransport final : public Transport {
 public:
  explicit HostTransport(const dspTransport& functions) : functions_(functions) {}

  std::optional<size_t> send(Context& cx, std::string_view bytes, int time) override {
    return move(cx, functions_.send, bytes, time);
  }
  std::optional<size_t> receive(Context& cx, std::span<char> bytes, int time) override {
    return move(cx, functions_.receive, bytes, time);
  }
  void close(Context& cx) override {
    if (functions_.close != nullptr) {
      libs::callService(cx, "The transport",
                        [&](jseContext context) { functions_.close(context, functions_.data); });
    }
  }

 private:
  template <typename Function, typename Bytes>
  std::optional<size_t> move(Context& cx, Function function, Bytes bytes, int time) const {
    slong count = 0;
    libs::callService(cx, "The transport", [&](jseContext context) {
      count =
          function(context, functions_.data, bytes.data(), bytes.size(), static_cast<ulong>(time));
    });
    return count >= 0 ? std::optional(std::min<size_t>(count, bytes.size())) : std::nullopt;
  }

  dspTransport functions_;
};

// Null if the call is refused.
Connection* connectionOf(const ApiCall& call, jseVariable variable) {
  const Value value = call.read(variable);
  const Remote* remote = nullptr;
  if (value.isHole() || !call.run([&] { remote = remoteOf(call.cx(), value); })) {
    return nullptr;
  }
  return call.require(remote != nullptr, "the variable is not a DSP connection")
             ? remote->connection
             : nullptr;
}

// It may run scripts.
template <typename Body>
void use(const ApiCall& call, Connection* connection, const Body& body) {
  const auto checkAndRun = [&] {
    connection->checkAccess(call.cx());
    body();
  };
  if (connection != nullptr && !attemptScript(call.host(), false, checkAndRun)) {
    raiseAndFail(call.host());
  }
}

}  // namespace

void libs::dsp::install(Context& cx, Object* global, const Selection& chosen) {
  if (chosen.has("DSP")) {
    addScriptTransport(cx, global);
    addSocketTransport(cx, global);
    addFileTransport(cx, global);
  }
}

jseVariable dspCreateConnection(jseContext jsecontext, const dspTransport* transport,
                                jseVariable securityInit, jseVariable securityTerm,
                                jseVariable securityGuard) {
  const ApiCall call(jsecontext, __func__);
  if (!call.require(
          transport != nullptr && transport->send != nullptr && transport->receive != nullptr,
          "the transport needs `send` and `receive`")) {
    return nullptr;
  }
  const auto read = [&](jseVariable given) {
    return given != nullptr ? call.read(given) : Value::undefined();
  };
  const std::array settings = {std::pair("dspSecurityInit", read(securityInit)),
                               std::pair("dspSecurityTerm", read(securityTerm)),
                               std::pair("dspSecurityGuard", read(securityGuard))};
  if (std::ranges::any_of(settings, [](const auto& setting) { return setting.second.isHole(); })) {
    return nullptr;
  }
  Value connection = Value::hole();
  call.run([&] {
    Context& cx = call.cx();
    Object* object = Object::make(cx);
    for (const auto& [name, function] : settings) {
      defineValue(cx, object, keyOf(cx, name), function, Attributes());
    }
    Connection::open(cx, object, *cx.heap.make<HostTransport>(*transport),
                     {call.globals().globals, currentSecurity(cx)});
    connection = object;
  });
  return call.create(connection, Lifetime::Owned);
}

jsebool dspService(jseContext jsecontext, jseVariable connection, slong milliseconds) {
  const ApiCall call(jsecontext, __func__);
  Connection* found = connectionOf(call, connection);
  bool isOpen = false;
  use(call, found, [&] {
    isOpen =
        found->service(call.cx(), milliseconds < 0 ? INFINITY : static_cast<double>(milliseconds));
  });
  return isOpen;
}

void dspClose(jseContext jsecontext, jseVariable connection) {
  const ApiCall call(jsecontext, __func__);
  Connection* found = connectionOf(call, connection);
  use(call, found, [&] { found->close(call.cx()); });
}
