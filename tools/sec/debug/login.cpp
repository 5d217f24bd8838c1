#include "tools/sec/debug/login.h"

#include <utility>

#include "runtime/debug/protocol.h"
#include "runtime/platform/platform.h"
#include "tools/sec/debug/failure.h"

namespace jse::tools::debugger {
namespace {

using debug::Notice;
using debug::Party;
using debug::Request;

constexpr const char* kWrongPassword = "the password is wrong";
constexpr const char* kWrongProtocol = "it does not speak the debugger's protocol";

}  // namespace

Login::Login(platform::Socket socket, Credentials credentials)
    : peer_{Channel(socket)},
      credentials_(std::move(credentials)),
      deadline_(platform::steadyTime() + debug::kTimeToLogIn) {}

std::optional<Peer> Login::advance() {
  while (const std::optional<std::string> message = peer_.channel.receive(debug::kLargestLogin)) {
    MessageReader in(*message);
    const auto notice = in.choice<Notice>();
    if (in.hasFailed() || notice != (awaited_ == Awaited::Hello ? Notice::Hello : Notice::Reply)) {
      // A stranger's own words are not shown.
      throw Failure(notice == Notice::Failure ? kWrongPassword : kWrongProtocol);
    }
    switch (awaited_) {
      case Awaited::Hello:
        answerHello(*message);
        break;
      case Awaited::Proof:
        answerProof(in.text());
        break;
      case Awaited::Consent:
        if (secrets_) {
          peer_.channel.seal(secrets_->sealsFor(Party::Debugger));
        }
        return std::move(peer_);
    }
  }
  if (!peer_.channel.isOpen()) {
    throw Failure(awaited_ == Awaited::Hello ? kWrongProtocol : "it left during the login");
  }
  return std::nullopt;
}

void Login::answerHello(std::string_view hello) {
  MessageReader in(hello.substr(kWordSize));
  if (const uint32_t version = in.word(); version != debug::kProtocolVersion) {
    throw Failure("the host speaks version " + std::to_string(version) +
                  " of the debugger's protocol, and sec version " +
                  std::to_string(debug::kProtocolVersion));
  }
  // With a longer nonce, the old login would give out hashes that the new one is made of.
  const std::string_view hostNonce = in.text();
  if (hostNonce.size() != sizeof(debug::Nonce)) {
    throw Failure(kWrongProtocol);
  }
  peer_.isOld = in.word() < debug::kRevision;
  const bool hasPassword = in.word() != 0;
  if (hasPassword && !peer_.isOld) {
    const debug::Nonce nonce = debug::makeNonce();
    const std::string_view challenge(nonce.data(), nonce.size());
    secrets_.emplace(credentials_.password, hello, challenge);
    peer_.channel.send(encode(Request::Challenge, challenge));
    awaited_ = Awaited::Proof;
  } else if (credentials_.mustBeMutual) {
    throw Failure(peer_.isOld ? "the host has only the old login, which is not mutual"
                              : "the host has no password");
  } else if (peer_.isOld) {
    sendLogin(bytesOf(sha256({hostNonce, credentials_.password})));
  } else {
    sendLogin("");
  }
}

void Login::answerProof(std::string_view proof) {
  if (!secrets_ || !isSameDigest(secrets_->proofOf(Party::Host), proof)) {
    throw Failure(kWrongPassword);
  }
  peer_.hasProved = true;
  sendLogin(bytesOf(secrets_->proofOf(Party::Debugger)));
}

void Login::sendLogin(std::string_view proof) {
  peer_.channel.send(encode(Request::Login, proof, debug::kRevision));
  awaited_ = Awaited::Consent;
}

}  // namespace jse::tools::debugger
