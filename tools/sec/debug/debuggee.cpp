#include "tools/sec/debug/debuggee.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <bit>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <utility>

#include "support/message.h"
#include "tools/common/output.h"
#include "tools/sec/debug/child.h"
#include "tools/sec/debug/failure.h"

namespace jse::tools::debugger {
namespace {

// A pipe holds no more, so this takes all that was written before a message was.
constexpr size_t kOutputAtOnce = 64 << 10;
constexpr int kStatusOfSignal = 128;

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
  socket_ = platform::Socket{sockets[0]};
  for (const int descriptor : {sockets[1], writingEnds[0], writingEnds[1]}) {
    close(descriptor);
  }
}

Debuggee::~Debuggee() {
  if (child_) {
    kill(*child_, SIGKILL);
    waitpid(*child_, nullptr, 0);
  }
  platform::closeSocket(socket_);
  for (const Pipe& pipe : pipes_) {
    close(pipe.descriptor);
  }
}

void Debuggee::send(const std::string& fields) const {
  platform::sendAll(
      socket_, std::string(EncodedWord(static_cast<uint32_t>(fields.size())).bytes()) + fields);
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

bool Debuggee::wait(int other) {
  for (;;) {
    std::array<pollfd, 4> inputs = {{{static_cast<int>(socket_), POLLIN, 0},
                                     {other, POLLIN, 0},
                                     {pipes_[0].descriptor, POLLIN, 0},
                                     {pipes_[1].descriptor, POLLIN, 0}}};
    poll(inputs.data(), inputs.size(), platform::kForEver);
    passOnOutput();
    if (inputs[0].revents != 0 || inputs[1].revents != 0) {
      return inputs[0].revents != 0;
    }
  }
}

bool Debuggee::receiveBytes(std::span<char> bytes) {
  while (!bytes.empty()) {
    wait(kNoDescriptor);
    const std::optional<size_t> count = platform::receiveSome(socket_, bytes, 0);
    if (!count) {
      return false;
    }
    bytes = bytes.subspan(*count);
  }
  return true;
}

std::optional<std::string> Debuggee::receive() {
  std::string length(kWordSize, '\0');
  if (!receiveBytes(length) || MessageReader(length).word() > kLargestMessage) {
    return std::nullopt;
  }
  std::string fields(MessageReader(length).word(), '\0');
  return receiveBytes(fields) ? std::optional(fields) : std::nullopt;
}

std::optional<int> Debuggee::exitStatus() {
  if (!child_) {
    return std::nullopt;
  }
  int status = 0;
  while (waitpid(*child_, &status, WNOHANG) == 0) {
    passOnOutput();
    platform::idleFor(1);
  }
  passOnOutput();
  child_.reset();
  return WIFEXITED(status) ? WEXITSTATUS(status) : kStatusOfSignal + WTERMSIG(status);
}

}  // namespace jse::tools::debugger
