#include "tools/sec/debug/debuggee.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <bit>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <utility>

#include "runtime/debug/protocol.h"
#include "runtime/platform/platform.h"
#include "tools/common/output.h"
#include "tools/sec/debug/child.h"
#include "tools/sec/debug/failure.h"

namespace jse::tools::debugger {
namespace {

// A pipe holds no more, so this takes all that was written before a message was.
constexpr size_t kOutputAtOnce = 64 << 10;
constexpr int kStatusOfSignal = 128;
// In milliseconds. An agent that has not obeyed by then is taken to be inside a native function.
constexpr double kTimeToObey = 1000;

void require(bool hasSucceeded) {
  if (!hasSucceeded) {
    throw Failure(std::string("cannot start the script: ") + std::strerror(errno));
  }
}

// How many bytes at the end are the start of a UTF-8 sequence.
size_t unfinishedLength(std::string_view text) {
  for (size_t length = 1; length < 4 && length <= text.size(); length++) {
    const auto ones =
        static_cast<size_t>(std::countl_one(static_cast<uint8_t>(text[text.size() - length])));
    if (ones != 1) {
      return ones > length ? length : 0;
    }
  }
  return 0;
}

}  // namespace

Debuggee::Debuggee(const Launch& launch, tokfmt::Bytes tokens) : output_(launch.output) {
  std::array<int, 2> sockets{};
  require(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets.data()) == 0);
  std::array<int, 2> writingEnds = {kNoDescriptor, kNoDescriptor};
  for (size_t i = 0; output_ && i < pipes_.size(); i++) {
    std::array<int, 2> ends{};
    require(pipe2(ends.data(), O_CLOEXEC) == 0 && fcntl(ends[0], F_SETFL, O_NONBLOCK) == 0);
    pipes_[i].descriptor = ends[0];
    writingEnds[i] = ends[1];
  }
  flushOutput();
  child_ = fork();
  require(*child_ >= 0);
  if (*child_ == 0) {
    close(sockets[0]);
    if (output_) {
      dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
      dup2(writingEnds[0], STDOUT_FILENO);
      dup2(writingEnds[1], STDERR_FILENO);
    }
    runAsChild(platform::Socket{sockets[1]}, launch.program, tokens, launch.arguments);
  }
  for (const int descriptor : {sockets[1], writingEnds[0], writingEnds[1]}) {
    close(descriptor);
  }
  logIn(platform::Socket{sockets[0]});
}

void Debuggee::logIn(platform::Socket socket) {
  for (Login login(socket, {}); !peer_.channel.isOpen();) {
    platform::waitToRead(socket, platform::kForEver);
    peer_ = login.advance().value_or(Peer());
  }
}

Debuggee::~Debuggee() {
  if (child_) {
    kill(*child_, SIGKILL);
    waitpid(*child_, nullptr, 0);
  }
  for (const Pipe& pipe : pipes_) {
    close(pipe.descriptor);
  }
}

void Debuggee::passOnOutput() {
  for (const Stream stream : {Stream::Output, Stream::Error}) {
    Pipe& pipe = pipes_[static_cast<size_t>(stream)];
    if (pipe.descriptor == kNoDescriptor) {
      continue;
    }
    std::array<char, kOutputAtOnce> bytes;
    const ssize_t count = read(pipe.descriptor, bytes.data(), bytes.size());
    if (count == 0) {
      close(std::exchange(pipe.descriptor, kNoDescriptor));
    }
    pipe.unfinished.append(bytes.data(), std::max<ssize_t>(count, 0));
    const size_t ready =
        pipe.unfinished.size() - (count != 0 ? unfinishedLength(pipe.unfinished) : 0);
    if (ready != 0) {
      output_(stream, std::string_view(pipe.unfinished).substr(0, ready));
      pipe.unfinished.erase(0, ready);
    }
  }
}

bool Debuggee::wait(int other, double deadline) {
  while (peer_.channel.isOpen()) {
    std::array<pollfd, 4> inputs = {{{peer_.channel.descriptor(), POLLIN, 0},
                                     {other, POLLIN, 0},
                                     {pipes_[0].descriptor, POLLIN, 0},
                                     {pipes_[1].descriptor, POLLIN, 0}}};
    const double left = std::ceil(deadline - platform::steadyTime());
    if (left <= 0) {
      return false;
    }
    poll(inputs.data(), inputs.size(),
         std::isinf(left) ? platform::kForEver : static_cast<int>(left));
    passOnOutput();
    if (inputs[0].revents != 0 || inputs[1].revents != 0) {
      return inputs[0].revents != 0;
    }
  }
  return true;
}

std::optional<std::string> Debuggee::receive() {
  std::optional<std::string> message;
  while (!message && peer_.channel.isOpen()) {
    wait(kNoDescriptor);
    message = peer_.channel.receive();
  }
  return message;
}

std::optional<int> Debuggee::terminate() {
  send(encode(debug::Request::Terminate));
  const double start = platform::steadyTime();
  while (peer_.channel.isOpen() && wait(kNoDescriptor, start + kTimeToObey)) {
    peer_.channel.receive();
  }
  if (child_ && peer_.channel.isOpen()) {
    kill(*child_, kInterruptSignal);
  }
  return exitStatus(start + kSecondsToEnd * 1000.0);
}

void Debuggee::release() {
  if (child_) {
    kill(*child_, kReleaseSignal);
    child_.reset();
    passOnOutput();
    discardLaterOutput();
  }
  peer_.channel.close();
}

// Writing to a pipe that no one reads is an error, so a process stays behind to read them.
void Debuggee::discardLaterOutput() {
  if (!output_ || fork() != 0) {
    return;
  }
  setsid();
  peer_.channel.close();
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    close(descriptor);
  }
  output_ = [](Stream /*stream*/, std::string_view /*text*/) {};
  while (pipes_[0].descriptor != kNoDescriptor || pipes_[1].descriptor != kNoDescriptor) {
    std::array<pollfd, 2> inputs = {
        {{pipes_[0].descriptor, POLLIN, 0}, {pipes_[1].descriptor, POLLIN, 0}}};
    poll(inputs.data(), inputs.size(), platform::kForEver);
    passOnOutput();
  }
  _exit(0);
}

std::optional<int> Debuggee::exitStatus(double timeToKill) {
  if (!child_) {
    return std::nullopt;
  }
  int status = 0;
  while (waitpid(*child_, &status, WNOHANG) == 0) {
    if (platform::steadyTime() > timeToKill) {
      kill(*child_, SIGKILL);
    }
    passOnOutput();
    platform::idleFor(1);
  }
  passOnOutput();
  child_.reset();
  return WIFEXITED(status) ? WEXITSTATUS(status) : kStatusOfSignal + WTERMSIG(status);
}

}  // namespace jse::tools::debugger
