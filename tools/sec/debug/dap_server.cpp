#include "tools/sec/debug/dap_server.h"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <map>
#include <nlohmann/json.hpp>

#include "support/paths.h"
#include "tools/sec/debug/dap_channel.h"
#include "tools/sec/debug/failure.h"
#include "tools/sec/debug/session.h"

namespace jse::tools::debugger {
namespace {

using debug::Stepping;
using Json = nlohmann::json;
using Strings = std::vector<std::string>;

constexpr int kThread = 1;
// By debug::StopReason.
constexpr std::array kStopReasons = {
    "step", "breakpoint", "data breakpoint", "debugger statement", "exception", "pause"};

// The protocol's frame numbers are ours plus one, since some editors take 0 for none.
FrameId frameIn(const Json& arguments) {
  const Json id = arguments.value("frameId", Json());
  return id.is_null() ? FrameId::Global : FrameId{std::max(id.get<uint32_t>(), 1U) - 1};
}

ContainerId containerIn(const Json& arguments) {
  return ContainerId{arguments.value("variablesReference", 0U)};
}

Json describe(const Row& row, const char* valueField) {
  return {{valueField, row.value}, {"type", row.type}, {"variablesReference", row.members}};
}

class DapServer {
 public:
  explicit DapServer(const DebugCommand& command)
      : command_(command), session_(command.sourceOptions) {}

  void run() {
    while (!isDisconnected_) {
      const auto event = session_.isRunning() ? session_.waitForEvent(STDIN_FILENO) : std::nullopt;
      if (event) {
        report(*event);
      } else if (const std::optional<std::string> message = readDapMessage()) {
        serve(Json::parse(*message, nullptr, /*allow_exceptions=*/false));
      } else {
        return session_.leave();
      }
    }
  }

 private:
  using Arguments = const Json&;

  void send(Json message) {
    message["seq"] = ++messagesSent_;
    writeDapMessage(message.dump(-1, ' ', false, Json::error_handler_t::replace));
  }

  void sendEvent(const char* name, const Json& body = Json::object()) {
    send({{"type", "event"}, {"event", name}, {"body", body}});
  }

  void sendOutput(const char* category, std::string_view text) {
    sendEvent("output", {{"category", category}, {"output", text}});
  }

  void serve(const Json& request) {
    if (!request.is_object() || !request.contains("command") || !request["command"].is_string()) {
      throw Failure("a message is not a request in JSON");
    }
    Json response = {{"type", "response"},
                     {"request_seq", request.value("seq", Json())},
                     {"command", request["command"]},
                     {"success", true}};
    try {
      const Json arguments = request.value("arguments", Json());
      response["body"] =
          answer(request["command"], arguments.is_null() ? Json::object() : arguments);
    } catch (const std::exception& failure) {
      response["success"] = false;
      response["message"] = failure.what();
      response["body"] = {
          {"error", {{"id", 1}, {"format", "{why}"}, {"variables", {{"why", failure.what()}}}}}};
    }
    send(response);
    if (const char* event = std::exchange(eventAfterResponse_, nullptr)) {
      sendEvent(event);
    }
  }

  Json answer(const std::string& command, Arguments arguments) {
    static const std::map<std::string, Json (DapServer::*)(Arguments)> kHandlers = {
        {"initialize", &DapServer::initialize},
        {"launch", &DapServer::launch},
        {"attach", &DapServer::attach},
        {"configurationDone", &DapServer::finishConfiguration},
        {"disconnect", &DapServer::disconnect},
        {"terminate", &DapServer::terminate},
        {"setBreakpoints", &DapServer::setBreakpoints},
        {"setExceptionBreakpoints", &DapServer::setExceptionBreakpoints},
        {"dataBreakpointInfo", &DapServer::dataBreakpointInfo},
        {"setDataBreakpoints", &DapServer::setDataBreakpoints},
        {"continue", &DapServer::resume<Stepping::None>},
        {"next", &DapServer::resume<Stepping::Over>},
        {"stepIn", &DapServer::resume<Stepping::Into>},
        {"stepOut", &DapServer::resume<Stepping::Out>},
        {"pause", &DapServer::pause},
        {"threads", &DapServer::threads},
        {"stackTrace", &DapServer::stackTrace},
        {"scopes", &DapServer::scopes},
        {"variables", &DapServer::variables},
        {"setVariable", &DapServer::setVariable},
        {"evaluate", &DapServer::evaluate},
        {"exceptionInfo", &DapServer::exceptionInfo},
    };
    const auto handler = kHandlers.find(command);
    if (handler == kHandlers.end()) {
      throw Failure("the request " + command + " is not supported");
    }
    const Json body = (this->*handler->second)(arguments);
    return body.is_null() ? Json::object() : body;
  }

  void reportExit(std::optional<int> status) {
    if (status) {
      sendEvent("exited", {{"exitCode", *status}});
    }
  }

  void report(const Event& event) {
    using enum debug::StopReason;
    if (event.hasEnded) {
      reportExit(event.exitStatus);
      return sendEvent("terminated");
    }
    if (neverStops_) {
      return session_.resume(Stepping::None);
    }
    const bool isEntry = std::exchange(stopsOnEntry_, false) && event.reason == Step;
    Json body = {{"reason", isEntry ? "entry" : kStopReasons.at(static_cast<size_t>(event.reason))},
                 {"threadId", kThread},
                 {"allThreadsStopped", true}};
    if (event.reason == Breakpoint) {
      body["hitBreakpointIds"] = Json::array({event.id});
    }
    if (!event.description.empty()) {
      body["text"] = event.description;
    }
    errorStop_ = event.reason == Error ? std::optional(event) : std::nullopt;
    sendEvent("stopped", body);
  }

  Json initialize(Arguments arguments) {
    if (arguments.value("pathFormat", "path") != "path") {
      throw Failure("files must be named by paths, not by URIs");
    }
    lineShift_ = arguments.value("linesStartAt1", true) ? 0 : 1;
    columnShift_ = arguments.value("columnsStartAt1", true) ? 0 : 1;
    Json capabilities = {{"supportTerminateDebuggee", true}};
    for (const char* name :
         {"ConfigurationDoneRequest", "ConditionalBreakpoints", "DataBreakpoints",
          "EvaluateForHovers", "ExceptionInfoRequest", "SetVariable", "TerminateRequest"}) {
      capabilities[std::string("supports") + name] = true;
    }
    capabilities["exceptionBreakpointFilters"] = {
        {{"filter", "uncaught"}, {"label", "Uncaught errors"}, {"default", true}},
        {{"filter", "all"}, {"label", "All errors"}, {"default", false}}};
    return capabilities;
  }

  // What `launch` and `attach` have in common.
  void configure(Arguments arguments) {
    if (arguments.contains("cwd")) {
      std::filesystem::current_path(arguments["cwd"].get<std::string>());
    }
    SourceOptions options = command_.sourceOptions;
    options.encoding = arguments.value("encoding", options.encoding);
    for (const std::string& folder : arguments.value("includePaths", Strings())) {
      options.includePaths.push_back(folder);
    }
    for (const std::string& definition : arguments.value("defines", Strings())) {
      if (!options.define(definition)) {
        throw Failure("a definition must be NAME or NAME=VALUE, not " + definition);
      }
    }
    session_.sources() = Sources(options);
    stopsOnEntry_ = arguments.value("stopOnEntry", false);
    neverStops_ = arguments.value("noDebug", false);
  }

  Json launch(Arguments arguments) {
    if (!arguments.contains("program")) {
      throw Failure("the launch configuration needs a \"program\"");
    }
    configure(arguments);
    session_.launch({arguments["program"], arguments.value("args", Strings()),
                     [this](Stream stream, std::string_view text) {
                       sendOutput(stream == Stream::Output ? "stdout" : "stderr", text);
                     }});
    eventAfterResponse_ = "initialized";
    return {};
  }

  Json attach(Arguments arguments) {
    configure(arguments);
    const char* usualPassword = std::getenv("JSE_DEBUG_PASSWORD");
    session_.attach({arguments.value("listen", ""),
                     {arguments.value("password", usualPassword != nullptr ? usualPassword : ""),
                      arguments.value("mutualLogin", command_.needsMutualLogin)},
                     [this](const std::string& line) { sendOutput("console", line + "\n"); },
                     STDIN_FILENO});
    eventAfterResponse_ = "initialized";
    return {};
  }

  Json finishConfiguration(Arguments /*none*/) {
    session_.resume(stopsOnEntry_ ? Stepping::Into : Stepping::None);
    return {};
  }

  Json disconnect(Arguments arguments) {
    const Json terminates = arguments.value("terminateDebuggee", Json());
    if (terminates.is_null()) {
      session_.leave();
    } else if (terminates.get<bool>()) {
      session_.terminate();
    } else {
      session_.detach();
    }
    isDisconnected_ = true;
    return {};
  }

  Json terminate(Arguments /*none*/) {
    reportExit(session_.terminate());
    eventAfterResponse_ = "terminated";
    return {};
  }

  Json setBreakpoints(Arguments arguments) {
    const std::string path = arguments.at("source").at("path");
    session_.removeBreakpoints([&](const Breakpoint& each) { return each.file == path; });
    const SourceText text = session_.sources().read(path);
    Json results = Json::array();
    for (const Json& wanted : arguments.value("breakpoints", Json::array())) {
      try {
        const uint32_t line = text.lineFromEditor(wanted.at("line").get<uint32_t>() + lineShift_);
        const Breakpoint added = session_.addBreakpoint(path, line, wanted.value("condition", ""));
        results.push_back({{"id", added.id},
                           {"verified", true},
                           {"line", text.toEditor({added.line, 1}).line - lineShift_}});
      } catch (const Failure& failure) {
        results.push_back({{"verified", false}, {"message", failure.what()}});
      }
    }
    return {{"breakpoints", results}};
  }

  Json setExceptionBreakpoints(Arguments arguments) {
    using enum debug::ErrorStops;
    const Strings filters = arguments.value("filters", Strings());
    const bool wantsAll = std::ranges::count(filters, "all") != 0;
    session_.setErrorStops(wantsAll ? All : (filters.empty() ? None : Uncaught));
    return {};
  }

  Json dataBreakpointInfo(Arguments arguments) {
    const std::string name = arguments.at("name");
    try {
      const ProbeId probe = containerIn(arguments) != ContainerId::None
                                ? session_.probe(containerIn(arguments), name)
                                : session_.probe(frameIn(arguments), name);
      const std::string id = std::to_string(probes_.size()) + ":" + name;
      probes_[id] = probe;
      return {{"dataId", id},
              {"description", name},
              {"accessTypes", Json::array({"write"})},
              {"canPersist", false}};
    } catch (const Failure& failure) {
      return {{"dataId", nullptr}, {"description", failure.what()}};
    }
  }

  Json setDataBreakpoints(Arguments arguments) {
    using enum debug::Trigger;
    static const std::map<std::string, debug::Trigger> kTriggers = {
        {"", Change}, {"true", True}, {"false", False}};
    std::vector<Watch> watches;
    Json results = Json::array();
    for (const Json& wanted : arguments.at("breakpoints")) {
      const auto probe = probes_.find(wanted.value("dataId", ""));
      const auto trigger = kTriggers.find(wanted.value("condition", ""));
      if (probe != probes_.end() && trigger != kTriggers.end()) {
        watches.push_back({probe->second, trigger->second});
        results.push_back({{"verified", true}});
      } else {
        const char* why =
            probe == probes_.end() ? "the variable is gone" : "the condition must be true or false";
        results.push_back({{"verified", false}, {"message", why}});
      }
    }
    session_.setWatches(watches);
    return {{"breakpoints", results}};
  }

  template <Stepping How>
  Json resume(Arguments /*none*/) {
    session_.resume(How);
    errorStop_.reset();
    return {{"allThreadsContinued", true}};
  }

  Json pause(Arguments /*none*/) {
    session_.pause();
    return {};
  }

  Json threads(Arguments /*none*/) {
    return {{"threads", Json::array({{{"id", kThread}, {"name", "script"}}})}};
  }

  Json stackTrace(Arguments arguments) {
    const std::vector<StackFrame>& stack = session_.stack();
    const size_t first = arguments.value("startFrame", 0U);
    const size_t levels = arguments.value("levels", 0U);
    Sources& sources = session_.sources();
    std::map<std::string, SourceText> texts;  // by path
    Json frames = Json::array();
    for (size_t i = first; i < stack.size() && (levels == 0 || i < first + levels); i++) {
      Json frame = {{"id", i + 1}, {"name", stack[i].function}, {"line", 0}, {"column", 0}};
      if (const std::string path = sources.finder().pathOf(stack[i].file); !path.empty()) {
        if (!texts.contains(path)) {
          texts.emplace(path, sources.read(path));
        }
        const TextPlace place = texts.at(path).toEditor({stack[i].line, stack[i].column});
        frame["source"] = {{"name", baseNameOf(path)}, {"path", path}};
        frame["line"] = place.line - lineShift_;
        frame["column"] = place.column - columnShift_;
      }
      frames.push_back(frame);
    }
    return {{"stackFrames", frames}, {"totalFrames", stack.size()}};
  }

  Json scopes(Arguments arguments) {
    Json list = Json::array();
    for (const Row& scope : session_.scopes(frameIn(arguments))) {
      list.push_back(
          {{"name", scope.name}, {"variablesReference", scope.members}, {"expensive", false}});
    }
    return {{"scopes", list}};
  }

  Json variables(Arguments arguments) {
    Json list = Json::array();
    for (const Row& row : session_.members(containerIn(arguments))) {
      list.push_back(describe(row, "value"));
      list.back()["name"] = row.name;
    }
    return {{"variables", list}};
  }

  Json setVariable(Arguments arguments) {
    return describe(
        session_.assign(containerIn(arguments), arguments.at("name"), arguments.at("value")),
        "value");
  }

  Json evaluate(Arguments arguments) {
    const FrameId frame = frameIn(arguments);
    const std::string expression = arguments.at("expression");
    const bool isHover = arguments.value("context", Json()) == "hover";
    return describe(
        isHover ? session_.peek(frame, expression) : session_.evaluate(frame, expression),
        "result");
  }

  Json exceptionInfo(Arguments /*none*/) {
    if (!errorStop_) {
      throw Failure("the script has not stopped at an error");
    }
    const std::string& thrown = errorStop_->description;
    return {{"exceptionId", thrown.substr(0, thrown.find(": "))},
            {"description", thrown},
            {"breakMode", errorStop_->isUncaught ? "unhandled" : "always"}};
  }

  const DebugCommand& command_;
  Session session_;
  std::map<std::string, ProbeId> probes_;  // by dataId
  std::optional<Event> errorStop_;
  const char* eventAfterResponse_ = nullptr;
  uint32_t messagesSent_ = 0;
  uint32_t lineShift_ = 0;  // our numbers less the editor's
  uint32_t columnShift_ = 0;
  bool stopsOnEntry_ = false;
  bool neverStops_ = false;
  bool isDisconnected_ = false;
};

}  // namespace

ExitStatus serveDap(const DebugCommand& command) {
  DapServer(command).run();
  return ExitStatus::Success;
}

}  // namespace jse::tools::debugger
