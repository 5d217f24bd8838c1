#include "tools/sec/debug/terminal.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <csignal>
#include <cstdlib>
#include <iterator>
#include <map>
#include <sstream>

#include "tools/common/output.h"
#include "tools/sec/debug/failure.h"
#include "tools/sec/debug/session.h"

namespace jse::tools::debugger {
namespace {

using debug::Stepping;
using debug::Trigger;

constexpr uint32_t kLinesAround = 5;

// Ctrl-C puts a byte in this pipe.
std::array<int, 2> interruptions = {kNoDescriptor, kNoDescriptor};

void catchInterruptions() {
  if (interruptions[0] != kNoDescriptor ||
      pipe2(interruptions.data(), O_CLOEXEC | O_NONBLOCK) == 0) {
    std::signal(SIGINT, [](int /*signal*/) { std::ignore = write(interruptions[1], "", 1); });
  }
}

void forgetInterruptions() {
  for (char byte = 0; read(interruptions[0], &byte, 1) > 0;) {
  }
}

void say(const std::string& line) {
  writeOutput(line + "\n");
  flushOutput();
}

// A byte at a time, since the script reads from the same place.
std::optional<std::string> readCommand() {
  if (isatty(STDIN_FILENO) != 0) {
    writeOutput("(sec) ");
    flushOutput();
  }
  std::string line;
  for (char byte = 0; byte != '\n'; line += byte) {
    if (read(STDIN_FILENO, &byte, 1) <= 0) {
      return line.empty() ? std::nullopt : std::optional(line);
    }
  }
  return line;
}

std::string trimmed(std::string text) {
  constexpr const char* kBlanks = " \t\r\n";
  text.erase(text.find_last_not_of(kBlanks) + 1);
  return text.erase(0, text.find_first_not_of(kBlanks));
}

// What is before the first separator, and what is after it.
std::pair<std::string, std::string> split(const std::string& text, std::string_view separator) {
  const size_t place = text.find(separator);
  return {trimmed(text.substr(0, place)),
          place != std::string::npos ? trimmed(text.substr(place + separator.size())) : ""};
}

uint32_t numberIn(const std::string& text) {
  uint32_t number = 0;
  const char* end = text.data() + text.size();
  const std::from_chars_result result = std::from_chars(text.data(), end, number);
  if (result.ec != std::errc() || result.ptr != end) {
    throw Failure("expected a number, not \"" + text + "\"");
  }
  return number;
}

class Terminal {
 public:
  explicit Terminal(const DebugCommand& command)
      : command_(command), session_(command.sourceOptions) {}

  ExitStatus run() {
    start();
    for (std::string previous; !hasQuit_;) {
      const std::string line = trimmed(readCommand().value_or("quit"));
      // Not later, when the script may be running already.
      forgetInterruptions();
      previous = line.empty() ? previous : line;
      try {
        obey(previous);
      } catch (const Failure& failure) {
        say(failure.what());
      }
      if (session_.isRunning()) {
        waitForStop();
      }
    }
    return status_;
  }

 private:
  using Argument = const std::string&;

  struct Command {
    bool needsArgument() const {
      const bool isAllInBrackets =
          parameters.starts_with('[') && parameters.find(']') + 1 == parameters.size();
      return !parameters.empty() && !isAllInBrackets;
    }

    std::string_view name;
    std::string_view shortName;
    std::string_view parameters;
    std::string_view purpose;
    void (Terminal::*run)(Argument);
  };

  // What the user has set, under one run of numbers.
  struct Item {
    std::string command;
    std::optional<BreakpointId> breakpoint{};
    std::optional<Watch> watch{};
    std::string expression{};
  };

  static std::span<const Command> commands() {
    static constexpr auto kCommands = std::to_array<Command>({
        {"continue", "c", "", "Go on", &Terminal::resume<Stepping::None>},
        {"step", "s", "", "Go to the next line, into calls", &Terminal::resume<Stepping::Into>},
        {"next", "n", "", "Go to the next line, over calls", &Terminal::resume<Stepping::Over>},
        {"finish", "f", "", "Go until the function returns", &Terminal::resume<Stepping::Out>},
        {"until", "u", "[FILE:]LINE", "Go to a line", &Terminal::runUntil},
        {"break", "b", "[FILE:]LINE [if EXPR]", "Stop at a line", &Terminal::addBreakpoint},
        {"watch", "w", "EXPR", "Stop when it changes", &Terminal::addWatch<Trigger::Change>},
        {"when", "", "EXPR", "Stop when it becomes true", &Terminal::addWatch<Trigger::True>},
        {"display", "", "EXPR", "Show it at every stop", &Terminal::addDisplay},
        {"info", "i", "", "List what those four have set", &Terminal::listItems},
        {"delete", "d", "[NUMBER]", "Remove one of them, or all", &Terminal::deleteItems},
        {"errors", "", "all|uncaught|none", "Choose the errors to stop at",
         &Terminal::setErrorStops},
        {"where", "bt", "", "Show the calls", &Terminal::showStack},
        {"frame", "", "NUMBER", "Choose one of them", &Terminal::chooseFrame},
        {"list", "l", "", "Show the source around it", &Terminal::listSource},
        {"locals", "", "", "Show its variables", &Terminal::showLocals},
        {"globals", "", "", "Show the global variables", &Terminal::showGlobals},
        {"print", "p", "EXPR", "Show a value; x = 1 changes a variable", &Terminal::print},
        {"restart", "", "[ARG...]", "Run the script afresh", &Terminal::restart},
        {"help", "h", "", "Show this; an empty line repeats a command", &Terminal::help},
        {"quit", "q", "", "End the script, or let a host go on alone", &Terminal::quit},
    });
    return kCommands;
  }

  void obey(const std::string& line) {
    const auto [name, argument] = split(line, " ");
    if (name.empty()) {
      return;
    }
    for (const Command& command : commands()) {
      if (name != command.name && name != command.shortName) {
        continue;
      }
      if (argument.empty() ? command.needsArgument() : command.parameters.empty()) {
        throw Failure(
            trimmed("usage: " + std::string(command.name) + " " + std::string(command.parameters)));
      }
      return (this->*command.run)(argument);
    }
    throw Failure("there is no command " + name + "; see `help`");
  }

  void start() {
    if (command_.listenAddress) {
      const char* password = std::getenv("JSE_DEBUG_PASSWORD");
      std::signal(SIGINT, SIG_DFL);
      session_.attach({*command_.listenAddress,
                       {password != nullptr ? password : "", command_.needsMutualLogin},
                       say});
    } else {
      session_.launch({command_.file, arguments_, {}});
    }
    catchInterruptions();
    session_.resume(Stepping::Into);
    waitForStop();
  }

  void waitForStop() {
    std::optional<Event> event;
    while (!(event = session_.waitForEvent(interruptions[0]))) {
      forgetInterruptions();
      session_.pause();
    }
    frame_ = FrameId::Innermost;
    if (event->hasEnded) {
      status_ = static_cast<ExitStatus>(event->exitStatus.value_or(0));
      return say(event->exitStatus
                     ? "The script has ended with status " + std::to_string(*event->exitStatus)
                     : "The host has ended the session");
    }
    explain(*event);
    showFrame();
    for (const auto& [number, item] : items_) {
      if (!item.breakpoint && !item.watch) {
        showDisplay(item.expression);
      }
    }
  }

  void explain(const Event& event) const {
    using enum debug::StopReason;
    for (const auto& [number, item] : items_) {
      if (event.reason == Breakpoint && item.breakpoint == BreakpointId{event.id}) {
        say(trimmed("Breakpoint " + std::to_string(number) + " " + event.description));
      } else if (event.reason == Watch && item.watch && item.watch->probe == ProbeId{event.id}) {
        say(item.expression + " " + event.description);
      }
    }
    if (event.reason == Error) {
      say("Thrown: " + event.description);
    }
  }

  const StackFrame& chosenFrame() { return session_.stack().at(static_cast<size_t>(frame_)); }

  static std::string placeOf(const StackFrame& frame) {
    return frame.function +
           (frame.file.empty() ? "" : " at " + frame.file + ":" + std::to_string(frame.line));
  }

  void showSource(uint32_t linesAround) {
    const StackFrame& frame = chosenFrame();
    Sources& sources = session_.sources();
    const SourceText text = sources.read(sources.finder().pathOf(frame.file));
    for (uint32_t line = 1; line <= std::min(frame.line + linesAround, text.lineCount()); line++) {
      if (line + linesAround >= frame.line) {
        say((line == frame.line ? "> " : "  ") + std::to_string(line) + "\t" + text.line(line));
      }
    }
  }

  void showFrame() {
    say(placeOf(chosenFrame()));
    showSource(0);
  }

  void showMembers(ContainerId container, const std::string& indentation) {
    for (const Row& row : session_.members(container)) {
      if (row.name != "[[Prototype]]") {
        say(indentation + row.name + " = " + row.value);
      }
    }
  }

  void showDisplay(const std::string& expression) {
    try {
      say(expression + " = " + session_.evaluate(frame_, expression).value);
    } catch (const Failure& failure) {
      say(expression + ": " + failure.what());
    }
  }

  template <Stepping How>
  void resume(Argument /*none*/) {
    session_.resume(How);
  }

  Breakpoint breakAt(const std::string& place, const std::string& condition) {
    const size_t colon = place.rfind(':');
    const std::string file =
        colon != std::string::npos ? place.substr(0, colon) : chosenFrame().file;
    return session_.addBreakpoint(file, numberIn(place.substr(colon + 1)), condition);
  }

  void removeBreakpoint(std::optional<BreakpointId> id) {
    session_.removeBreakpoints([&](const Breakpoint& each) { return each.id == id; });
  }

  void runUntil(Argument place) {
    session_.stack();  // which fails unless it has stopped
    const BreakpointId temporary = breakAt(place, "").id;
    session_.resume(Stepping::None);
    waitForStop();
    removeBreakpoint(temporary);
  }

  void addItem(const Item& item) {
    items_[++itemsMade_] = item;
    say(std::to_string(itemsMade_) + ": " + item.command);
  }

  void addBreakpoint(Argument argument) {
    const auto [place, condition] = split(argument, " if ");
    const Breakpoint added = breakAt(place, condition);
    addItem({.command = "break " + added.file + ":" + std::to_string(added.line) +
                        (condition.empty() ? "" : " if " + condition),
             .breakpoint = added.id});
  }

  void sendWatches() {
    std::vector<Watch> watches;
    for (const auto& [number, item] : items_) {
      if (item.watch) {
        watches.push_back(*item.watch);
      }
    }
    session_.setWatches(watches);
  }

  template <Trigger When>
  void addWatch(Argument expression) {
    addItem({.command = (When == Trigger::Change ? "watch " : "when ") + expression,
             .watch = Watch{session_.probe(frame_, expression), When},
             .expression = expression});
    sendWatches();
  }

  void addDisplay(Argument expression) {
    addItem({.command = "display " + expression, .expression = expression});
    showDisplay(expression);
  }

  void listItems(Argument /*none*/) {
    for (const auto& [number, item] : items_) {
      say(std::to_string(number) + ": " + item.command);
    }
  }

  void deleteItems(Argument number) {
    if (!number.empty() && !items_.contains(numberIn(number))) {
      throw Failure("nothing has the number " + number);
    }
    std::erase_if(items_, [&](const auto& entry) {
      const bool isDoomed = number.empty() || entry.first == numberIn(number);
      if (isDoomed) {
        removeBreakpoint(entry.second.breakpoint);
      }
      return isDoomed;
    });
    sendWatches();
  }

  void setErrorStops(Argument choice) {
    using enum debug::ErrorStops;
    if (choice != "all" && choice != "uncaught" && choice != "none") {
      throw Failure("usage: errors all|uncaught|none");
    }
    session_.setErrorStops(choice == "all" ? All : (choice == "uncaught" ? Uncaught : None));
  }

  void showStack(Argument /*none*/) {
    for (size_t i = 0; i < session_.stack().size(); i++) {
      say(std::string("#").append(std::to_string(i)) + " " + placeOf(session_.stack()[i]));
    }
  }

  void chooseFrame(Argument number) {
    if (numberIn(number) >= session_.stack().size()) {
      throw Failure("there is no frame " + number);
    }
    frame_ = FrameId{numberIn(number)};
    showFrame();
  }

  void listSource(Argument /*none*/) { showSource(kLinesAround); }

  void showLocals(Argument /*none*/) {
    for (const Row& scope : session_.scopes(frame_)) {
      if (scope.name != "Globals") {
        showMembers(scope.members, "");
      }
    }
  }

  void showGlobals(Argument /*none*/) { showMembers(session_.scopes(frame_).back().members, ""); }

  void print(Argument expression) {
    const Row result = session_.evaluate(frame_, expression);
    say(result.value);
    if (result.members != ContainerId::None && result.type != "function") {
      showMembers(result.members, "  ");
    }
  }

  void restart(Argument words) {
    if (!words.empty()) {
      std::istringstream stream(words);
      arguments_.assign(std::istream_iterator<std::string>(stream), {});
    }
    // Their variables end with the script.
    std::erase_if(items_, [](const auto& entry) { return entry.second.watch.has_value(); });
    status_ = ExitStatus::Success;
    start();
  }

  void help(Argument /*none*/) {
    constexpr size_t kColumn = 34;
    for (const Command& command : commands()) {
      std::string line(command.name);
      line.append(command.shortName.empty() ? "" : ", ").append(command.shortName);
      line.append(" ").append(command.parameters).resize(kColumn, ' ');
      say(line.append(command.purpose));
    }
  }

  void quit(Argument /*none*/) {
    session_.leave();
    hasQuit_ = true;
  }

  const DebugCommand& command_;
  std::vector<std::string> arguments_{command_.arguments.begin(), command_.arguments.end()};
  Session session_;
  FrameId frame_ = FrameId::Innermost;
  std::map<uint32_t, Item> items_;
  uint32_t itemsMade_ = 0;
  ExitStatus status_ = ExitStatus::Success;
  bool hasQuit_ = false;
};

}  // namespace

ExitStatus runInTerminal(const DebugCommand& command) {
  return Terminal(command).run();
}

}  // namespace jse::tools::debugger
