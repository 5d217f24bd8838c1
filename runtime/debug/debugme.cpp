#include "debugme.h"

#include <cstdlib>

#include "runtime/api/api_call.h"
#include "runtime/api/wide/transcoding.h"
#include "runtime/debug/address.h"
#include "runtime/debug/agent.h"

using namespace jse;
using namespace jse::api;

// NOLINTNEXTLINE(readability-identifier-naming)
struct debugMe {
  debug::Agent& agent;
  debugMe** holder;
};

namespace {

const char* givenOrFromEnvironment(const char* given, const char* name) {
  const char* text = given != nullptr ? given : std::getenv(name);
  return text != nullptr ? text : "";
}

// Null, or why there is no session. It can throw.
const char* connect(debug::Agent& agent, const char* address, const char* password) {
  const auto place = debug::Address::parse(givenOrFromEnvironment(address, "REMOTE_ADDR"));
  if (!place) {
    return "the address is not HOST, PORT or HOST:PORT";
  }
  const platform::OpenedSocket opened = platform::connectTo(place->host.data(), place->port);
  return opened.error != nullptr
             ? opened.error
             : agent.connect(opened.socket, givenOrFromEnvironment(password, "JSE_DEBUG_PASSWORD"));
}

}  // namespace

jsebool jseDebugConnect(jseContext jsecontext, const jsechar* address, const jsechar* password,
                        debugMe** debugme) {
  const ApiCall call(jsecontext, __func__);
  if (!call.require(debugme != nullptr, "there is nowhere to keep the session")) {
    return False;
  }
  debug::Agent* agent = nullptr;
  if (!call.run([&] { agent = &debug::Agent::of(call.host()); }) ||
      !call.require(!agent->isConnected(), "a debugger is connected already")) {
    return False;
  }
  *debugme = nullptr;
  const char* fault = nullptr;
  const bool hasRun = call.run([&] { fault = connect(*agent, address, password); });
  if (!hasRun || !call.require(fault == nullptr, fault)) {
    return False;
  }
  auto* memory = std::malloc(sizeof(debugMe));
  if (!call.require(memory != nullptr, "there is no memory")) {
    agent->disconnect();
    return False;
  }
  *debugme = new (memory) debugMe{*agent, debugme};
  return True;
}

jsebool jseDebugConnectW(jseContext jsecontext, const jsewchar* address, const jsewchar* password,
                         debugMe** debugme) {
  const wide::Transcoded narrowAddress(address);
  const wide::Transcoded narrowPassword(password);
  return narrowAddress.isReady("jseDebugConnect") && narrowPassword.isReady("jseDebugConnect") &&
         jseDebugConnect(jsecontext, narrowAddress.get(), narrowPassword.get(), debugme) != False;
}

void jseDebugDisconnect(debugMe* debugme) {
  if (debugme != nullptr) {
    debugme->agent.disconnect();
    *debugme->holder = nullptr;
    std::free(debugme);
  }
}

void debugmeDebug(debugMe* debugme, jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  if (!call.require(debugme != nullptr, "the session is NULL")) {
    return;
  }
  if (debugme->agent.isConnected() || call.host().call != nullptr) {
    call.run([&] { debugme->agent.beforeStatement(); });
  }
  if (!debugme->agent.isConnected() && !debugme->agent.isWorking()) {
    jseDebugDisconnect(debugme);
  }
}

void debugmeHasTerminated(debugMe* debugme) {
  if (debugme != nullptr) {
    debugme->agent.disconnect();
  }
}
