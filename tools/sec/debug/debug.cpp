#include "tools/sec/debug/debug.h"

#include "tools/common/output.h"
#include "tools/sec/debug/dap_server.h"
#include "tools/sec/debug/failure.h"
#include "tools/sec/debug/terminal.h"

namespace jse::tools {

ExitStatus DebugCommand::execute() const {
  if ((file.empty() ? 0 : 1) + (listenAddress ? 1 : 0) + (servesDap ? 1 : 0) != 1) {
    reportError("debug needs one of FILE, --listen and --dap; see `sec debug --help`");
    return ExitStatus::BadUsage;
  }
  if (needsMutualLogin && !file.empty()) {
    reportError("--mutual-login is for a host, so it needs --listen or --dap");
    return ExitStatus::BadUsage;
  }
  try {
    return servesDap ? debugger::serveDap(*this) : debugger::runInTerminal(*this);
  } catch (const debugger::Failure& failure) {
    reportError("%s", failure.what());
    return failure.status;
  }
}

}  // namespace jse::tools
