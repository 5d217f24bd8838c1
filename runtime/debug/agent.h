#pragma once

// The debugger's part in the process that runs a script. It needs no compiler: the debugger sends
// expressions as tokens.

#include <optional>
#include <string_view>

#include "runtime/api/host_state.h"
#include "runtime/debug/connection.h"
#include "runtime/debug/file_names.h"
#include "runtime/debug/inspector.h"
#include "runtime/debug/stop_conditions.h"
#include "runtime/platform/sockets.h"
#include "runtime/vm/source_compiler.h"

namespace jse::debug {

// It stands in front of the context's compiler, so that source is compiled for debugging.
class Agent final : public SourceCompiler {
 public:
  // The context's own, which lasts as long as that does. It can throw.
  static Agent& of(HostState& host);

  explicit Agent(Context& cx) : cx_(cx), connection_(cx), inspector_(cx) {}

  // Takes the socket, and waits until the debugger lets scripts run. Gives null, or why there is no
  // session. An empty password asks for none. It can throw.
  const char* connect(platform::Socket socket, std::string_view password);
  void disconnect();
  bool isConnected() const { return connection_.isOpen(); }
  bool isWorking() const { return isWorking_; }
  // How a script ends if the debugger says so.
  void setTermination(Ending ending) { termination_ = ending; }

  // For the MayIContinue callback. It throws if the script is to end.
  void beforeStatement();

  Result compile(const SourceCompiler::Request& request) override;
  SourceCompiler* innermost() override { return compiler_; }

 private:
  static void observeThrow(Context& cx);
  void atThrow();

  template <typename Body>
  void work(const Body& body);
  void endScriptIfTold();
  void announceFiles(const Unit& unit);
  std::optional<Stop> findStop(const Frame& frame);
  void stop(const Stop& why);
  void serveUntilResumed();
  void serveOne();
  void obey(debug::Request request, MessageReader& in);
  void answer(debug::Request request, MessageReader& in, api::MessageWriter& out);

  void send(const api::MessageWriter& message);

  Context& cx_;
  SourceCompiler* compiler_ = nullptr;
  void (*otherThrowObserver_)(Context& cx) = nullptr;
  Connection connection_;
  Ending termination_ = Ending::Stopped;
  double nextPoll_ = 0;

  Inspector inspector_;
  FileNames fileNames_;
  Breakpoints breakpoints_;
  Watches watches_;
  Step step_;
  ErrorStops errorStops_ = ErrorStops::None;

  bool isWorking_ = false;  // what runs now, it runs for the debugger
  bool isStopped_ = false;
  bool awaitsBreakpoints_ = false;
  bool mustPause_ = false;
  bool mustTerminate_ = false;
};

}  // namespace jse::debug
