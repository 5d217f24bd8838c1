#include "runtime/debug/connection.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "runtime/debug/protocol.h"
#include "runtime/platform/platform.h"

namespace jse::debug {
namespace {

using api::MessageWriter;

constexpr int kLongestWait = 50;  // in milliseconds

constexpr const char* kNoPassword = "the debugger did not give the password";
constexpr const char* kOldLogin =
    "the debugger's login is the old one, which can be relayed; use a later sec";

}  // namespace

const char* Connection::open(platform::Socket socket, std::string_view password) {
  close();
  socket_ = socket;
  const char* fault = logIn(password);
  if (fault != nullptr) {
    send(MessageWriter(cx_, Notice::Failure).text(fault));
    close();
  }
  return fault;
}

const char* Connection::logIn(std::string_view password) {
  const double deadline = platform::steadyTime() + kTimeToLogIn;
  const Nonce nonce = makeNonce();
  MessageWriter hello(cx_, Notice::Hello);
  hello.word(kProtocolVersion).text({nonce.data(), nonce.size()});
  hello.word(kRevision).word(!password.empty());
  send(hello);

  MessageReader in(receive(kLargestLogin, deadline));
  std::optional<Secrets> secrets;
  if (!password.empty()) {
    if (const auto request = in.choice<Request>(); request != Request::Challenge) {
      return request == Request::Login ? kOldLogin : kNoPassword;
    }
    std::string_view fields = hello.finish();
    fields.remove_prefix(kWordSize);
    secrets.emplace(password, fields, in.text());
    send(MessageWriter(cx_, Notice::Reply).text(bytesOf(secrets->proofOf(Party::Host))));
    in = MessageReader(receive(kLargestLogin, deadline));
  }
  if (in.choice<Request>() != Request::Login) {
    return secrets ? kNoPassword : "the debugger did not log in";
  }
  const std::string_view proof = in.text();
  if (secrets && !isSameDigest(secrets->proofOf(Party::Debugger), proof)) {
    return kNoPassword;
  }
  hasOldDebugger_ = !secrets && !in.hasMore();
  send(MessageWriter(cx_, Notice::Reply));
  if (secrets) {
    seals_ = secrets->sealsFor(Party::Host);
  }
  return nullptr;
}

void Connection::close() {
  platform::closeSocket(socket_);
  seals_.reset();
}

void Connection::send(const MessageWriter& message) {
  std::string_view bytes = message.finish();
  if (seals_) {
    const size_t size = bytes.size() + Seal::kTagSize;
    const std::span<char> sealed(cx_.heap.makeDataArray<char>(size), size);
    const EncodedWord length(static_cast<uint32_t>(size - kWordSize));
    std::ranges::copy(bytes, sealed.begin());
    std::ranges::copy(length.bytes(), sealed.begin());
    seals_->outgoing.close(sealed.subspan(kWordSize));
    bytes = {sealed.data(), size};
  }
  if (!platform::sendAll(socket_, bytes)) {
    close();
  }
}

bool Connection::receiveBytes(std::span<char> bytes, double deadline) {
  while (!bytes.empty()) {
    cx_.checkInterrupt();
    const std::optional<size_t> count = platform::receiveSome(socket_, bytes, kLongestWait);
    if (!count || platform::steadyTime() > deadline) {
      return false;
    }
    bytes = bytes.subspan(*count);
  }
  return true;
}

std::string_view Connection::receive() {
  return receive(kLargestMessage + Seal::kTagSize, INFINITY);
}

std::string_view Connection::receive(uint32_t largest, double deadline) {
  std::array<char, kWordSize> length{};
  if (receiveBytes(length, deadline)) {
    const uint32_t size = MessageReader({length.data(), length.size()}).word();
    char* fields = size <= largest ? cx_.heap.makeDataArray<char>(size) : nullptr;
    if (fields != nullptr && receiveBytes({fields, size}, deadline) &&
        (!seals_ || seals_->incoming.open({fields, size}))) {
      return {fields, seals_ ? size - Seal::kTagSize : size};
    }
  }
  close();
  return {};
}

}  // namespace jse::debug
