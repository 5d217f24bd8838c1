#include <CLI/CLI.hpp>
#include <exception>
#include <map>
#include <span>
#include <sstream>
#include <string>
#include <vector>

#include "compiler/source/decoding.h"
#include "tools/common/output.h"
#include "tools/common/watchdog.h"
#include "tools/sec/build.h"
#include "tools/sec/compile.h"
#include "tools/sec/debug/debug.h"
#include "tools/sec/inspect.h"
#include "tools/sec/options.h"
#include "tools/sec/repl/repl.h"
#include "tools/sec/run.h"

namespace jse::tools {
namespace {

void addSourceOptions(CLI::App& command, SourceOptions& options) {
  static const std::map<std::string, std::optional<tokfmt::Dialect>> kDialects = {
      {"js", tokfmt::Dialect::Js},
      {"scriptease", tokfmt::Dialect::ScriptEase},
      {"cmm", tokfmt::Dialect::Cmm},
      {"wml", std::nullopt}};
  command
      .add_option_function<std::string>(
          "--dialect",
          [&](const std::string& name) {
            options.dialect = kDialects.at(name);
            options.namesWml = !options.dialect;
          },
          "The language (default: as the file's extension says, or else js)")
      ->check(CLI::IsMember(kDialects))
      ->type_name("NAME");
  command
      .add_option("--encoding", options.encoding, "The encoding of source files (default: UTF-8)")
      ->check([](const std::string& name) {
        return compiler::isKnownEncoding(name) ? "" : "`iconv --list` has no " + name;
      })
      ->type_name("NAME");
  command.add_option("-I", options.includePaths, "Look for #include files in DIR too")
      ->allow_extra_args(false)
      ->type_name("DIR");
  command
      .add_option_function<std::vector<std::string>>(
          "-D",
          [&](const std::vector<std::string>& arguments) {
            for (const std::string& argument : arguments) {
              if (!options.define(argument)) {
                throw CLI::ValidationError("-D", "expected NAME or NAME=VALUE, not " + argument);
              }
            }
          },
          "Define NAME as VALUE or 1, in place of any #define of it")
      ->allow_extra_args(false)
      ->type_name("NAME[=VALUE]");
}

// What a token file keeps.
void addTokenOptions(CLI::App& app, compiler::Options& options) {
  CLI::Option* strip = app.add_flag("--strip", options.strip, "Leave out line and column tables");
  app.add_flag("--debug", options.debug, "Keep the names of variables, for `sec debug`")
      ->excludes(strip);
  app.add_flag("--keep-source", options.keepSource,
               "Keep the source text, for Function.prototype.toString");
}

CLI::App& addCompile(CLI::App& app, CompileCommand& command) {
  static const std::map<std::string, OutputKind> kKinds = {{"jsb", OutputKind::TokenFile},
                                                           {"c", OutputKind::CArray}};
  CLI::App& compile = *app.add_subcommand("compile", "Compile each script to a token file");
  compile.add_option("FILE", command.files, "Scripts")->required()->type_name("");
  compile
      .add_option("-o,--output", command.output,
                  "The output file, or a folder for them (default: FILE as .jsb or .c)")
      ->type_name("OUT");
  compile
      .add_option_function<std::string>(
          "--emit", [&](const std::string& name) { command.kind = kKinds.at(name); },
          "Write a token file, or a C array and its header (default: jsb)")
      ->check(CLI::IsMember(kKinds))
      ->type_name("KIND");
  addTokenOptions(compile, command.options);
  addSourceOptions(compile, command.sourceOptions);
  compile.add_option("--depfile", command.depfile, "Write a Make rule that lists the files read")
      ->type_name("FILE");
  return compile;
}

CLI::App& addRun(CLI::App& app, RunCommand& command) {
  static const std::map<std::string, JitSetting> kSettings = {
      {"on", JitSetting::On}, {"off", JitSetting::Off}, {"eager", JitSetting::Eager}};
  CLI::App& run = *app.add_subcommand("run", "Run a script or a token file");
  run.add_option_function<std::string>(
         "--jit", [&](const std::string& name) { command.jit = kSettings.at(name); },
         "Compile hot functions in the background, never, or at once (default: on)")
      ->check(CLI::IsMember(kSettings))
      ->type_name("MODE");
  run.add_flag("--jit-log", command.jitLog, "Tell standard error what the JIT does");
  run.add_option_function<std::string>(
         "--heap",
         [&](const std::string& size) {
           if (!command.heap.setSize(size.c_str())) {
             endCommand(ExitStatus::BadUsage);
           }
         },
         "Keep the script within SIZE bytes; K, M or G may follow the number")
      ->type_name("SIZE");
  run.add_flag("--gc-stress", command.heap.stress, "Collect garbage at every allocation");
  run.add_option_function<std::string>(
         "--timeout",
         [&](const std::string& seconds) {
           command.timeout = parseTimeout(seconds.c_str());
           if (!command.timeout) {
             endCommand(ExitStatus::BadUsage);
           }
         },
         "Stop the script after SECONDS")
      ->type_name("SECONDS");
  run.add_option("--secure", command.securityScript, "Run under the security manager in SCRIPT")
      ->type_name("SCRIPT");
  run.add_flag("--sandbox", command.sandbox, "Reject every insecure function, and #link");
  run.add_flag("--http", command.allowsHttp, "Let WMLScript load http: and https: URLs")
      ->excludes("--sandbox");
  addSourceOptions(run, command.sourceOptions);
  run.add_option("FILE", command.file, "A script or a token file")->required()->type_name("");
  run.footer(
      "Whatever follows FILE goes to the script, as `scriptArgs` and to `main`.\n"
      "WMLScript takes them as in 'FILE#main(1, 2)'.");
  return run;
}

CLI::App& addDebug(CLI::App& app, DebugCommand& command) {
  CLI::App& debug = *app.add_subcommand("debug", "Debug a script, here or in an editor");
  debug.add_flag("--dap", command.servesDap,
                 "Serve the Debug Adapter Protocol on standard input and output");
  debug.add_option("--listen", command.listenAddress, "Wait for a host to connect")
      ->type_name("[HOST:]PORT");
  debug.add_flag("--mutual-login", command.needsMutualLogin,
                 "Refuse a host that does not prove that it knows the password");
  addSourceOptions(debug, command.sourceOptions);
  debug.add_option("FILE", command.file, "A script, or a token file made with --debug")
      ->type_name("");
  debug.footer(
      "Whatever follows FILE goes to the script. At the prompt, `help` lists the commands.");
  return debug;
}

ExitStatus executeIfBuilt([[maybe_unused]] const DebugCommand& command) {
#if JSE_HAS_DEBUGGER
  return command.execute();
#else
  reportError("this build has no debugger: it needs JSE_DEBUGGABLE and nlohmann-json");
  return ExitStatus::BadUsage;
#endif
}

CLI::App& addBuild(CLI::App& app, BuildCommand& command) {
  CLI::App& build = *app.add_subcommand("build", "Make one executable of a script and the runtime");
  build.add_option("FILE", command.file, "A script or a token file")->required()->type_name("");
  build.add_option("-o,--output", command.output, "The executable")
      ->required()
      ->type_name("PROGRAM");
  build.add_option("--runtime", command.runtime, "The serun to copy (default: the one beside sec)")
      ->type_name("SERUN");
  addTokenOptions(build, command.options);
  addSourceOptions(build, command.sourceOptions);
  return build;
}

CLI::App& addRepl(CLI::App& app, ReplCommand& command) {
  CLI::App& repl = *app.add_subcommand("repl", "Run what you type, and show each result");
  addSourceOptions(repl, command.sourceOptions);
  repl.footer("Tab completes a name, Ctrl-C drops the input, and Ctrl-D ends.");
  return repl;
}

CLI::App& addOptions(CLI::App& app, OptionsCommand& command) {
  CLI::App& options = *app.add_subcommand("options", "List what a host's jseopt.h gives scripts");
  options.add_option("FILE", command.file, "A jseopt.h")->required()->type_name("");
  options.add_option("-I", command.includePaths, "Look for #include files in DIR too")
      ->allow_extra_args(false)
      ->type_name("DIR");
  options.add_option("-D", command.definitions, "Define NAME as VALUE or 1, as a C compiler does")
      ->allow_extra_args(false)
      ->type_name("NAME[=VALUE]");
  options.footer("The C compiler that CC names, or else cc, reads the file.");
  return options;
}

CLI::App& addInspection(CLI::App& app, const char* name, const char* description,
                        std::string& file) {
  CLI::App& inspection = *app.add_subcommand(name, description);
  inspection.add_option("FILE", file, "A token file")->required()->type_name("");
  return inspection;
}

// How many words of the command line are ours. The rest are the script's and are not parsed, since
// they may look like our own options.
size_t ownWordCount(const CLI::App& command, std::span<char* const> words) {
  if (words.size() < 2 || words[1] != command.get_name()) {
    return words.size();
  }
  size_t file = 2;
  while (file < words.size() && words[file][0] == '-') {
    const std::string word = words[file++];
    if (word == "--") {
      break;
    }
    const CLI::Option* option = command.get_option_no_throw(word);
    file += option != nullptr ? option->get_items_expected_min() : 0;
  }
  return std::min(file + 1, words.size());
}

ExitStatus reportParseOutcome(const CLI::App& app, const CLI::ParseError& outcome) {
  if (outcome.get_exit_code() == 0) {
    std::ostringstream helpOrVersion;
    app.exit(outcome, helpOrVersion);
    writeOutput(helpOrVersion.str());
    return ExitStatus::Success;
  }
  if (app.get_subcommands().empty() && app.remaining_size() > 0) {
    reportError("unknown command %s; see `sec --help`", app.remaining().front().c_str());
  } else {
    reportError("%s; see `sec --help`", outcome.what());
  }
  return ExitStatus::BadUsage;
}

ExitStatus sec(std::span<char* const> words) {
  CLI::App app("Compiles JavaScript and ScriptEase to token files, and runs them.", "sec");
  app.set_version_flag("--version", "sec " JSE_VERSION);
  app.require_subcommand(1);

  CompileCommand compileCommand;
  RunCommand runCommand;
  DebugCommand debugCommand;
  BuildCommand buildCommand;
  ReplCommand replCommand;
  OptionsCommand optionsCommand;
  std::string inspected;
  const CLI::App& compile = addCompile(app, compileCommand);
  const CLI::App& run = addRun(app, runCommand);
  const CLI::App& debug = addDebug(app, debugCommand);
  const CLI::App& build = addBuild(app, buildCommand);
  const CLI::App& repl = addRepl(app, replCommand);
  const CLI::App& options = addOptions(app, optionsCommand);
  const CLI::App& verify = addInspection(app, "verify", "Check a token file", inspected);
  addInspection(app, "dump", "List what a token file holds", inspected);

  const size_t ownWords = std::min(ownWordCount(run, words), ownWordCount(debug, words));
  runCommand.arguments = words.subspan(ownWords);
  debugCommand.arguments = runCommand.arguments;
  try {
    app.parse(static_cast<int>(ownWords), words.data());
  } catch (const CLI::ParseError& outcome) {
    return reportParseOutcome(app, outcome);
  }

  if (compile.parsed()) {
    return compileCommand.execute();
  }
  if (run.parsed()) {
    return runCommand.execute();
  }
  if (debug.parsed()) {
    return executeIfBuilt(debugCommand);
  }
  if (build.parsed()) {
    return buildCommand.execute();
  }
  if (repl.parsed()) {
    return replCommand.execute();
  }
  if (options.parsed()) {
    return optionsCommand.execute();
  }
  return verify.parsed() ? verifyFile(inspected) : dumpFile(inspected);
}

}  // namespace
}  // namespace jse::tools

int main(int argc, char** argv) {
  using namespace jse::tools;
  startCommand("sec");
  try {
    endCommand(sec({argv, argv + argc}));
  } catch (const std::bad_alloc&) {
    reportError("out of memory");
  } catch (const std::exception& error) {
    reportError("%s", error.what());
  }
  endCommand(ExitStatus::ScriptFailed);
}
