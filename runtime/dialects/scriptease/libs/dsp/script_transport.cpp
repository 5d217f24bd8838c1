// DSP itself, whose transport is written in script.

#include <algorithm>

#include "runtime/core/conversions.h"
#include "runtime/core/peek.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/libs/dsp/connection.h"
#include "runtime/dialects/scriptease/libs/dsp/transports.h"
#include "runtime/dialects/scriptease/libs/library_parts.h"
#include "runtime/dialects/scriptease/vm/operations.h"

namespace jse::libs::dsp {
namespace {

// Of what a transport's function gives; nothing if that is negative.
std::optional<size_t> countIn(Context& cx, Value result, size_t most) {
  if (!result.isNumber()) {
    throwTypeError(cx, "dspSend and dspReceive must give a count of bytes, not %", result);
  }
  const double count = result.asNumber();
  return count >= 0 ? std::optional(static_cast<size_t>(std::min(count, static_cast<double>(most))))
                    : std::nullopt;
}

class ScriptTransport final : public Transport {
 public:
  ScriptTransport(Object* connection, Value link) : connection_(connection), link_(link) {}

  std::optional<size_t> send(Context& cx, std::string_view bytes, int time) override {
    findFunctions(cx);
    Buffer* buffer = Buffer::make(
        cx, {reinterpret_cast<const uint8_t*>(bytes.data()), std::min(bytes.size(), kMostAtOnce)});
    const size_t size = buffer->bytes().size();
    return countIn(cx, call(cx, send_, connection_, {link_, buffer, Value::int32(time)}), size);
  }

  std::optional<size_t> receive(Context& cx, std::span<char> bytes, int time) override {
    findFunctions(cx);
    const auto wanted = static_cast<uint32_t>(std::min(bytes.size(), kMostAtOnce));
    auto* variable = cx.heap.make<CellReference>(cx, Buffer::make(cx));
    const Value buffer = scriptease::takesReferences(receive_) ? variable : variable->value;
    const Value result =
        call(cx, receive_, connection_, {link_, buffer, Value::uint32(wanted), Value::int32(time)});
    const std::optional<size_t> count = countIn(cx, result, size_t{wanted} + 1);
    if (count > 0) {
      const std::span<const uint8_t> received = toBuffer(cx, variable->value)->bytes();
      if (*count > std::min<size_t>(wanted, received.size())) {
        throwRangeError(cx, "dspReceive counted more bytes than it gave, or than it was asked for");
      }
      std::ranges::copy(received.first(*count), bytes.begin());
    }
    return count;
  }

  void close(Context& cx) override {
    if (isCallable(close_)) {
      call(cx, close_, connection_, {link_});
    }
  }

 private:
  static constexpr size_t kMostAtOnce = 64 << 10;

  Value methodNamed(Context& cx, const char* name) const {
    return peekProperty(cx, connection_, cx.atoms.internStatic(cx, name));
  }

  // At the first use, by when the connection has got its class. No peer can change them after that.
  void findFunctions(Context& cx) {
    if (!isCallable(send_) || !isCallable(receive_)) {
      send_ = methodNamed(cx, "dspSend");
      receive_ = methodNamed(cx, "dspReceive");
      close_ = methodNamed(cx, "dspCloseConnection");
    }
    if (!isCallable(send_) || !isCallable(receive_)) {
      throwTypeError(cx, "The connection's class needs the functions dspSend and dspReceive");
    }
  }

  Object* connection_;
  Value link_;  // what the script's function for opening gave
  Value send_ = Value::undefined();
  Value receive_ = Value::undefined();
  Value close_ = Value::undefined();
};

Value constructDsp(Context& cx, const Arguments& args) {
  const Value link = call(cx, args[0], Value::undefined(), args.from(1));
  if (link.isNull()) {
    throwDspError(cx, "The transport could not be opened");
  }
  Object* object = Object::make(cx, prototypeForCall(cx, args));
  showTransport(cx, object, link);
  Connection::open(cx, object, *cx.heap.make<ScriptTransport>(object, link), currentOrigin(cx));
  return object;
}

constexpr LibraryFunction kDsp = secure("DSP", constructDsp, 1).asConstructor();

}  // namespace

void addScriptTransport(Context& cx, Object* global) {
  addClass(cx, global, kDsp);
}

void addSubclass(Context& cx, Object* global, const BuiltinProperty& constructor) {
  Object* prototype = addClass(cx, global, constructor);
  const Value base = peekProperty(cx, global, cx.atoms.internStatic(cx, kDsp.name));
  if (const auto* function = as<NativeFunction>(base);
      prototype != nullptr && function != nullptr && function->spec == &kDsp) {
    setPrototype(cx, prototype, getProperty(cx, base, names::prototype()).asObject());
  }
}

void showTransport(Context& cx, Object* connection, Value transport) {
  for (const char* name : {"dspConnection", "connection"}) {
    defineValue(cx, connection, cx.atoms.internStatic(cx, name), transport, kHiddenAttributes);
  }
}

}  // namespace jse::libs::dsp
