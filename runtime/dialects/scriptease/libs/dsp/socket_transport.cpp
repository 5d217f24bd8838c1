#include <array>
#include <cmath>

#include "runtime/api/library.h"
#include "runtime/core/conversions.h"
#include "runtime/core/peek.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/libs/dsp/connection.h"
#include "runtime/dialects/scriptease/libs/dsp/transports.h"
#include "runtime/dialects/scriptease/libs/library_parts.h"
#include "runtime/platform/sockets.h"

namespace jse::libs::dsp {
namespace {

using platform::Socket;

class SocketTransport final : public Transport {
 public:
  std::optional<size_t> send(Context& /*cx*/, std::string_view bytes, int time) override {
    return platform::sendSome(socket, bytes, time);
  }
  std::optional<size_t> receive(Context& /*cx*/, std::span<char> bytes, int time) override {
    return platform::receiveSome(socket, bytes, time);
  }
  void close(Context& /*cx*/) override { platform::closeSocket(socket); }

  Socket socket = Socket::None;
};

Object* makeConnection(Context& cx, Socket socket, Object* prototype, const Origin& origin) {
  Object* object = nullptr;
  const bool isMade = attempt(cx, [&] {
    object = Object::make(cx, prototype);
    showTransport(cx, object, Value::int32(static_cast<int>(socket)));
    auto* transport = cx.heap.make<SocketTransport>();
    Connection::open(cx, object, *transport, origin);
    transport->socket = socket;
  });
  if (!isMade) {
    platform::closeSocket(socket);
    rethrow(cx);
  }
  return object;
}

uint16_t portArgument(Context& cx, Value value) {
  const double port = value.isObject() ? NAN : toNumber(cx, value);
  if (port != std::trunc(port) || port < 0 || port > UINT16_MAX) {
    throwError(cx, ErrorType::Range, "A port is a number from 0 to 65535, not %", {value});
  }
  return static_cast<uint16_t>(port);
}

[[noreturn]] void throwCannot(Context& cx, const char* verb, const char* host, uint16_t port,
                              const char* why) {
  const std::string_view number = toString(cx, Value::int32(port))->toUtf8(cx);
  throwDspError(cx, api::joinText(cx, {"Cannot ", verb, " ", host, ":", number, ": "}), why);
}

Value constructClient(Context& cx, const Arguments& args) {
  const char* host = systemText(cx, args[0]);
  const uint16_t port = portArgument(cx, args[1]);
  Object* prototype = prototypeForCall(cx, args);
  const platform::OpenedSocket opened = platform::connectTo(host, port);
  if (opened.error != nullptr) {
    throwCannot(cx, "connect to", host, port, opened.error);
  }
  return makeConnection(cx, opened.socket, prototype, currentOrigin(cx));
}

struct Server {
  Object* object = nullptr;
  Origin origin;
  Socket listener = Socket::None;
};

// Each server has functions of its own, so that no script can choose their socket.
struct ServerMethod : BuiltinProperty {
  Server* server;
};

Server& serverOf(const Arguments& args) {
  return *static_cast<const ServerMethod*>(static_cast<NativeFunction*>(args.callee)->spec)->server;
}

bool waitForClient(Context& cx, const Server& server, Deadline deadline) {
  requireRightsOf(cx, server.origin.security);
  if (server.listener == Socket::None) {
    throwDspError(cx, "The server is closed");
  }
  do {
    cx.checkInterrupt();
    if (platform::waitToRead(server.listener, deadline.nextWait())) {
      return true;
    }
  } while (!deadline.hasPassed());
  return false;
}

Value ready(Context& cx, const Arguments& args) {
  return Value::boolean(waitForClient(cx, serverOf(args), Deadline(timeArgument(cx, args[0], 0))));
}

Object* clientPrototype(Context& cx, const Origin& origin) {
  const Value client = peekProperty(cx, origin.globalObject(cx), cx.atoms.internStatic(cx, "iDSP"));
  const Value prototype =
      client.isObject() ? peekProperty(cx, client.asObject(), names::prototype()) : client;
  return prototype.isObject() ? prototype.asObject() : cx.intrinsic(Intrinsic::ObjectPrototype);
}

Value accept(Context& cx, const Arguments& args) {
  const Server& server = serverOf(args);
  Object* prototype = clientPrototype(cx, server.origin);
  platform::OpenedSocket accepted;
  while (accepted.socket == Socket::None) {
    waitForClient(cx, server, Deadline(INFINITY));
    accepted = platform::acceptFrom(server.listener, 0);
    if (accepted.error != nullptr) {
      throwDspError(cx, "Cannot accept a connection: ", accepted.error);
    }
  }
  Object* connection = makeConnection(cx, accepted.socket, prototype, server.origin);
  for (const char* name :
       {"dspSecurityInit", "dspSecurityGuard", "dspSecurityTerm", "dspTimeout"}) {
    const PropertyKey key = cx.atoms.internStatic(cx, name);
    if (const Value setting = peekProperty(cx, server.object, key); !setting.isUndefined()) {
      defineValue(cx, connection, key, setting, kHiddenAttributes);
    }
  }
  return connection;
}

Value closeServer(Context& cx, const Arguments& args) {
  requireRightsOf(cx, serverOf(args).origin.security);
  platform::closeSocket(serverOf(args).listener);
  return Value::undefined();
}

Value deleteServerHook(Context& cx, const Arguments& args) {
  return isDestruction(args) && args.thisValue().isIdenticalTo(serverOf(args).object)
             ? closeServer(cx, args)
             : defaultBehavior(cx);
}

constexpr auto kServerMethods = std::array{
    builtin::method("ready", ready, 1),
    builtin::method("accept", accept, 0),
    builtin::method("close", closeServer, 0),
    builtin::method("dspClose", closeServer, 0),
    builtin::method("_delete", deleteServerHook, 1),
};

Value constructServer(Context& cx, const Arguments& args) {
  const uint16_t port = portArgument(cx, args[0]);
  const char* address = args[1].isUndefined() ? platform::kLoopback : systemText(cx, args[1]);
  Object* object = Object::make(cx, prototypeForCall(cx, args));
  auto* server = cx.heap.make<Server>(Server{object, currentOrigin(cx)});
  for (const BuiltinProperty& method : kServerMethods) {
    Object* function =
        NativeFunction::make(cx, *cx.heap.make<ServerMethod>(ServerMethod{method, server}));
    api::defineMember(cx, object, cx.atoms.internStatic(cx, method.name), function, Attributes());
  }
  const platform::OpenedSocket opened = platform::listenAt(address, port);
  if (opened.error != nullptr) {
    throwCannot(cx, "listen at", address, port, opened.error);
  }
  server->listener = opened.socket;
  showTransport(cx, object, Value::int32(static_cast<int>(opened.socket)));
  defineValue(cx, object, cx.atoms.internStatic(cx, "port"),
              Value::int32(platform::portOf(opened.socket)), Attribute::Enumerable);
  return object;
}

constexpr LibraryFunction kClient = insecure("iDSP", constructClient, 2).asConstructor();
constexpr LibraryFunction kServer = insecure("iDSPServer", constructServer, 1).asConstructor();

}  // namespace

void addSocketTransport(Context& cx, Object* global) {
  addSubclass(cx, global, kClient);
  addClass(cx, global, kServer);
}

}  // namespace jse::libs::dsp
