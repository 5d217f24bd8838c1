#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "tools/sec/debug/channel.h"

namespace jse::tools::debugger {

struct Credentials {
  std::string password;
  bool mustBeMutual = false;  // a host that does not prove that it knows the password is refused
};

// An agent that has let us in.
struct Peer {
  Channel channel;
  bool isOld = false;      // it speaks revision 1 of the protocol
  bool hasProved = false;  // that it knows the password
};

// The login to whatever is at the other end of a connection. It never waits.
class Login {
 public:
  Login(platform::Socket socket, Credentials credentials);

  // Goes as far as it can, and gives the peer at the end. It throws a Failure if there is to be
  // none.
  std::optional<Peer> advance();

  int descriptor() const { return peer_.channel.descriptor(); }
  double deadline() const { return deadline_; }

 private:
  enum class Awaited : uint8_t { Hello, Proof, Consent };

  void answerHello(std::string_view hello);
  void answerProof(std::string_view proof);
  void sendLogin(std::string_view proof);

  Peer peer_;
  Credentials credentials_;
  double deadline_;
  Awaited awaited_ = Awaited::Hello;
  std::optional<debug::Secrets> secrets_;
};

}  // namespace jse::tools::debugger
