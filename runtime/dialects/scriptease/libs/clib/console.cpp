#include "runtime/dialects/scriptease/libs/clib/console.h"

#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

#include <cstdio>

#include "runtime/dialects/scriptease/libs/services/services.h"

namespace jse::libs::clib {
namespace {

bool writeToProcess(jseConsoleStream stream, std::string_view bytes) {
  FILE* file = stream == jseConsoleError ? stderr : stdout;
  if (file == stderr) {
    flushConsole();
  }
  return std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size();
}

// While it lasts, a terminal gives each key at once and does not show it.
class KeyMode {
 public:
  KeyMode() : isTerminal_(tcgetattr(STDIN_FILENO, &saved_) == 0) {
    if (isTerminal_) {
      termios mode = saved_;
      mode.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
      mode.c_cc[VMIN] = 1;
      mode.c_cc[VTIME] = 0;
      tcsetattr(STDIN_FILENO, TCSANOW, &mode);
    }
  }
  KeyMode(const KeyMode&) = delete;
  KeyMode& operator=(const KeyMode&) = delete;
  ~KeyMode() {
    if (isTerminal_) {
      tcsetattr(STDIN_FILENO, TCSANOW, &saved_);
    }
  }

 private:
  termios saved_{};
  bool isTerminal_;
};

void standardWrite(jseContext /*context*/, jseConsoleStream stream, const jsechar* data,
                   ulong length) {
  writeToProcess(stream, {data, length});
}

int standardRead(jseContext /*context*/) {
  flushConsole();
  const int byte = std::getc(stdin);
  if (byte == EOF) {
    std::clearerr(stdin);  // a terminal may have more to give later
  }
  return byte;
}

int standardGetKey(jseContext context) {
  const KeyMode mode;
  return standardRead(context);
}

// poll() would miss what stdin has in its buffer.
jsebool standardKeyWaiting(jseContext context) {
  flushConsole();
  const KeyMode mode;
  const int flags = fcntl(STDIN_FILENO, F_GETFL);
  fcntl(STDIN_FILENO, F_SETFL, flags | O_NONBLOCK);
  const int byte = standardRead(context);
  fcntl(STDIN_FILENO, F_SETFL, flags);
  return std::ungetc(byte, stdin) != EOF ? True : False;
}

template <typename Result>
Result ask(Context& cx, const char* name, Result (*service)(jseContext),
           Result (*standard)(jseContext)) {
  if (service == nullptr || service == standard) {
    return standard(nullptr);
  }
  flushConsole();
  Result result{};
  callService(cx, name, [&](jseContext context) { result = service(context); });
  return result;
}

int toByteOrEnd(int result) {
  return result < 0 ? EOF : result & 0xFF;
}

}  // namespace

bool writeConsole(Context& cx, jseConsoleStream stream, std::string_view bytes) {
  const auto service = servicesOf(cx).ConsoleWrite;
  if (service == nullptr || service == standardWrite) {
    return writeToProcess(stream, bytes);
  }
  callService(cx, "ConsoleWrite",
              [&](jseContext context) { service(context, stream, bytes.data(), bytes.size()); });
  return true;
}

bool flushConsole() {
  return std::fflush(stdout) == 0;
}

int readConsole(Context& cx) {
  return toByteOrEnd(ask(cx, "ConsoleRead", servicesOf(cx).ConsoleRead, standardRead));
}

int readKey(Context& cx) {
  return toByteOrEnd(ask(cx, "ConsoleGetKey", servicesOf(cx).ConsoleGetKey, standardGetKey));
}

bool isKeyWaiting(Context& cx) {
  return ask(cx, "ConsoleKeyWaiting", servicesOf(cx).ConsoleKeyWaiting, standardKeyWaiting) !=
         False;
}

}  // namespace jse::libs::clib

void AddStandardService_ConsoleIO(jseContext jsecontext) {
  using namespace jse::libs::clib;
  if (jseServices* services = jseGetServices(jsecontext)) {
    services->ConsoleWrite = standardWrite;
    services->ConsoleRead = standardRead;
    services->ConsoleGetKey = standardGetKey;
    services->ConsoleKeyWaiting = standardKeyWaiting;
    showToWideHost(jsecontext, jse::libs::ServiceGroup::Console);
  }
}
