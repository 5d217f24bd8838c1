#include "compiler/preprocessor/preprocessor.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <unordered_set>
#include <utility>
#include <vector>

#include "compiler/preprocessor/condition.h"
#include "compiler/preprocessor/file_part.h"
#include "compiler/preprocessor/joined_text.h"
#include "compiler/preprocessor/macros.h"
#include "compiler/preprocessor/option_names.h"
#include "compiler/preprocessor/scanner.h"
#include "compiler/preprocessor/syntax_tracker.h"
#include "compiler/source/decoding.h"
#include "compiler/source/text.h"
#include "support/options.h"
#include "support/paths.h"
#include "support/sanitizer.h"

namespace jse::compiler {
namespace {

using Kind = Piece::Kind;

constexpr uint32_t kMaxIncludeDepth = 100;
constexpr size_t kStackBytesPerInclude = sanitizer::kHasUsualFrames ? 1500 : 10000;

// What these files of the original defined is in the DSP library, so they need not exist.
constexpr std::array kBuiltInIncludes = {"dspfile.jsh", "idsp", "idsp.jsh", "isdsp.h"};

struct Directive {
  std::string name;
  Offset place = 0;
  Offset argumentPlace = 0;
};

// An `#if` that has not met its `#endif`.
struct Conditional {
  enum class State : uint8_t {
    Taking,
    Seeking,  // no branch has been taken yet
    Done,
    Ignored  // all of it is in skipped text
  };

  Directive opener;
  State state = State::Taking;
  bool hasElse = false;
};

// A file that is being read.
struct Input {
  Input(const SourceFile& sourceFile, LanguageOptions initialLanguage, uint32_t includeDepth)
      : file(sourceFile),
        scanner(sourceFile.text()),
        language(initialLanguage),
        depth(includeDepth) {}

  Offset place() const { return file.begin() + scanner.position(); }
  bool isSkipping() const {
    return !conditionals.empty() && conditionals.back().state != Conditional::State::Taking;
  }

  const SourceFile& file;
  Scanner scanner;
  LanguageOptions language;
  uint32_t depth;
  std::vector<Conditional> conditionals;
};

void checkClosed(const Piece& piece, Offset place) {
  if (piece.kind == Kind::UnclosedComment) {
    failIncomplete(place, {"unterminated comment"});
  }
  if (piece.kind == Kind::UnclosedRawString) {
    failIncomplete(place, {"unterminated string"});
  }
}

// The rest of a directive, without comments, continuations or a final space.
std::string takeArgument(Input& input) {
  std::string argument;
  size_t length = 0;
  SyntaxTracker syntax;
  while (!input.scanner.atLineEnd()) {
    const Offset place = input.place();
    const Piece piece = input.scanner.next(syntax.slash());
    checkClosed(piece, place);
    syntax.note(piece);
    if (piece.kind != Kind::Continuation) {
      argument += piece.kind == Kind::Comment ? " " : piece.text;
    }
    if (!piece.isBlank()) {
      length = argument.size();
    }
  }
  argument.resize(length);
  return argument;
}

void require(bool isBuilt, const Directive& directive, std::string_view option) {
  if (!isBuilt) {
    fail(directive.place, {"this build has no #", directive.name, " (", option, "=0)"});
  }
}

void expectLineEnd(Input& input, const Directive& directive) {
  input.scanner.skipBlanksInLine();
  if (!input.scanner.atLineEnd()) {
    fail(input.place(), {"unexpected text at the end of #", directive.name});
  }
}

std::string_view takeMacroName(Input& input, const Directive& directive) {
  const std::string_view name = input.scanner.takeName();
  if (name.empty()) {
    fail(directive.argumentPlace, {"expected a name after #", directive.name});
  }
  return name;
}

std::string_view takeFileName(Input& input, const Directive& directive) {
  const std::optional<std::string_view> name = input.scanner.takeFileName();
  if (!name || name->empty()) {
    fail(directive.argumentPlace, {"expected <name>, \"name\" or 'name' after #", directive.name});
  }
  expectLineEnd(input, directive);
  return *name;
}

class Preprocessor {
 public:
  Preprocessor(Source& source, const Options& options, Offset firstReplaceable)
      : source_(source),
        options_(options),
        firstReplaceable_(firstReplaceable),
        macros_(options.definitions, options.dialect) {}

  Preprocessed run() && {
    const SourceFile& main = source_.files().front();
    if (options_.includeReader != nullptr) {
      identities_.insert(options_.includeReader->identityOf(main.names().displayed));
    }
    read(main, 0);
    standFor(main.end());
    rewriting_.text = std::move(text_).take();
    source_.rewrite(std::move(rewriting_));
    // Cmm's names have lost their letter case, so they must not reach a later script.
    return {std::move(includedFiles_),
            isCmm() ? std::vector<Definition>() : macros_.ownDefinitions()};
  }

 private:
  bool isCmm() const { return options_.dialect == tokfmt::Dialect::Cmm; }

  void read(const SourceFile& file, uint32_t depth) {
    Input input(file, options_.language, depth);
    if (file.text().starts_with("#!")) {
      const std::string_view line = input.scanner.takeRestOfLine();
      if (depth == 0) {
        copy(line, file.begin());
      }
    }
    for (;;) {
      const Offset place = input.place();
      SyntaxTracker& syntax = input.isSkipping() ? skippedSyntax_ : syntax_;
      const Piece piece = input.scanner.next(isCmm() ? Slash::Divides : syntax.slash());
      if (piece.kind == Kind::End) {
        break;
      }
      if (piece.is("#") && input.scanner.wasFirstOnLine()) {
        readDirective(input, place);
      } else if (input.isSkipping()) {
        syntax.note(piece);
      } else {
        emit(piece, place);
      }
    }
    if (!input.conditionals.empty()) {
      const Directive& opener = input.conditionals.back().opener;
      failIncomplete(opener.place, {"#", opener.name, " has no #endif in its file"});
    }
  }

  void emit(const Piece& piece, Offset place) {
    checkClosed(piece, place);
    const Offset begin = text_.size();
    if (place >= firstReplaceable_ && macros_.expand(piece, place, syntax_, text_)) {
      rewriting_.stretches.push_back({begin, place, false});
      copiedUpTo_.reset();
    } else {
      syntax_.note(piece);
      copy(piece.text, place);
    }
  }

  void copy(std::string_view text, Offset origin) {
    text_.append(text);
    if (copiedUpTo_ != origin) {
      rewriting_.stretches.push_back(
          {static_cast<Offset>(text_.size() - text.size()), origin, true});
    }
    copiedUpTo_ = origin + text.size();
  }

  // What is appended next is not copied from a file.
  void standFor(Offset origin) {
    rewriting_.stretches.push_back({static_cast<Offset>(text_.size()), origin, false});
    copiedUpTo_.reset();
  }

  void setLanguage(LanguageOptions language) {
    rewriting_.languageChanges.push_back({static_cast<Offset>(text_.size()), language});
  }

  // The line end stays, to be copied: it may end a statement.
  void readDirective(Input& input, Offset place) {
    input.scanner.skipBlanksInLine();
    const std::string_view spelling = input.scanner.takeName();
    const std::string name = isCmm() ? toAsciiLowerCase(spelling) : std::string(spelling);
    input.scanner.skipBlanksInLine();
    const Directive directive{name, place, input.place()};
    if (name == "if" || name == "ifdef" || name == "ifndef") {
      require(options::kConditionalCompile, directive, "JSE_CONDITIONAL_COMPILE");
      openConditional(input, directive);
    } else if (name == "elif" || name == "else" || name == "endif") {
      continueConditional(input, directive);
    } else if (!input.isSkipping()) {
      obey(input, directive);
    }
  }

  void obey(Input& input, const Directive& directive) {
    if (directive.name == "include") {
      require(options::kInclude, directive, "JSE_INCLUDE");
      include(input, directive);
    } else if (directive.name == "define") {
      require(options::kDefine, directive, "JSE_DEFINE");
      define(input, directive);
    } else if (directive.name == "undef") {
      macros_.undefine(takeMacroName(input, directive));
      expectLineEnd(input, directive);
    } else if (directive.name == "option" && !isCmm()) {
      applyOptions(takeArgument(input), directive.argumentPlace, input.language);
      setLanguage(input.language);
    } else if (directive.name == "link") {
      link(input, directive);
    } else if (directive.name == "error") {
      fail(directive.place, {"#error ", input.scanner.takeRestOfLine()});
    } else if (directive.name.empty()) {
      fail(directive.place, "expected the name of a directive after '#'");
    } else {
      fail(directive.place, {"unknown directive #", directive.name});
    }
  }

  void openConditional(Input& input, const Directive& directive) {
    const Conditional::State state =
        input.isSkipping() ? Conditional::State::Ignored : tryBranch(input, directive);
    input.conditionals.push_back({directive, state});
  }

  void continueConditional(Input& input, const Directive& directive) {
    using enum Conditional::State;
    if (input.conditionals.empty()) {
      fail(directive.place, {"#", directive.name, " has no #if in its file"});
    }
    Conditional& conditional = input.conditionals.back();
    if (conditional.state != Ignored && directive.name != "elif") {
      expectLineEnd(input, directive);
    }
    if (directive.name == "endif") {
      input.conditionals.pop_back();
    } else if (conditional.state != Ignored) {
      if (std::exchange(conditional.hasElse, directive.name == "else")) {
        fail(directive.place, {"#", directive.name, " cannot follow #else"});
      }
      conditional.state = conditional.state == Seeking ? tryBranch(input, directive) : Done;
    }
  }

  Conditional::State tryBranch(Input& input, const Directive& directive) {
    if (holds(input, directive)) {
      return Conditional::State::Taking;
    }
    skippedSyntax_ = SyntaxTracker();
    return Conditional::State::Seeking;
  }

  bool holds(Input& input, const Directive& directive) {
    if (directive.name == "else") {
      return true;
    }
    if (directive.name == "if" || directive.name == "elif") {
      return evaluateCondition(takeArgument(input), directive.argumentPlace, macros_,
                               stackLeftIn(input));
    }
    if (isCmm() && input.file.text().substr(input.scanner.position()).starts_with('(')) {
      return evaluateCondition("defined" + takeArgument(input), directive.argumentPlace, macros_,
                               stackLeftIn(input)) == (directive.name == "ifdef");
    }
    const bool isDefined = macros_.isDefined(takeMacroName(input, directive));
    expectLineEnd(input, directive);
    return isDefined == (directive.name == "ifdef");
  }

  void define(Input& input, const Directive& directive) {
    const std::string_view name = takeMacroName(input, directive);
    if (input.file.text().substr(input.scanner.position()).starts_with('(')) {
      fail(input.place(),
           "#define takes no parameters; write a function, or put a space before the '('");
    }
    input.scanner.skipBlanksInLine();
    macros_.define(name, takeArgument(input));
  }

  void link(Input& input, const Directive& directive) {
    const std::string_view name = takeFileName(input, directive);
    if (linkedNames_.insert(name).second) {
      rewriting_.links.push_back({std::string(name), static_cast<Offset>(text_.size())});
      // A space for the link's offset to point at.
      standFor(directive.place);
      text_.append(" ");
    }
  }

  size_t stackLeftIn(const Input& input) const {
    return options_.stackBytes - input.depth * kStackBytesPerInclude;
  }

  // A debugger must tell apart files with one base name, so it gets the way from the main file.
  std::string storedNameOf(const std::string& path) const {
    namespace fs = std::filesystem;
    if (!options_.debug) {
      return std::string(baseNameOf(path));
    }
    const auto inFull = [](const fs::path& each) {
      std::error_code ignored;
      return fs::absolute(each, ignored).lexically_normal();
    };
    const fs::path way =
        inFull(path).lexically_relative(inFull(options_.displayName).parent_path());
    return way.empty()
               ? std::string(baseNameOf(path))
               : (fs::path(options_.storedName).parent_path() / way).lexically_normal().string();
  }

  void include(Input& input, const Directive& directive) {
    const std::string_view name = takeFileName(input, directive);
    const FilePart part = isCmm() ? FilePart::parse(name, directive.argumentPlace) : FilePart(name);
    std::optional<IncludedFile> included = fetch(part.fileName(), input, directive.argumentPlace);
    if (!included || !identities_.insert(included->identity + part.identity()).second) {
      return;
    }
    if (input.depth == kMaxIncludeDepth) {
      failLimit(directive.place, "levels of #include", kMaxIncludeDepth);
    }
    if (stackLeftIn(input) < kStackBytesPerInclude) {
      throw CompileError{.offset = directive.place,
                         .message = "there is too little stack for another level of #include",
                         .isOutOfStack = true};
    }
    DecodedFile decoded = decodeFile(included->text, options_.encoding);
    if (source_.files().back().end() + decoded.text.size() > kMaxSourceSize) {
      fail(directive.argumentPlace, "with this file, the source is larger than 512 MiB");
    }
    const SourceFile& file =
        source_.addFile({included->path, storedNameOf(included->path)},
                        part.select(std::move(decoded.text), directive.argumentPlace));
    includedFiles_.push_back(std::move(included->path));
    file.checkEncoding(decoded.fault);

    setLanguage(options_.language);
    read(file, input.depth + 1);
    standFor(file.end());
    text_.append("\n");
    setLanguage(input.language);
  }

  std::optional<IncludedFile> fetch(std::string_view name, const Input& input, Offset place) const {
    std::variant<IncludedFile, std::string> result = "no files can be read here";
    if (options_.includeReader != nullptr) {
      result = options_.includeReader->read(name, input.file.names().displayed);
    }
    if (auto* file = std::get_if<IncludedFile>(&result)) {
      return std::move(*file);
    }
    if (std::ranges::count(kBuiltInIncludes, name) == 0) {
      fail(place, {"cannot include ", name, ": ", std::get<std::string>(result)});
    }
    return std::nullopt;
  }

  Source& source_;
  const Options& options_;
  Offset firstReplaceable_;
  Macros macros_;
  SyntaxTracker syntax_;
  SyntaxTracker skippedSyntax_;
  JoinedText text_;
  Rewriting rewriting_;
  std::optional<Offset> copiedUpTo_;  // the origin that would lengthen the last stretch
  std::unordered_set<std::string> identities_;
  std::unordered_set<std::string_view> linkedNames_;
  std::vector<std::string> includedFiles_;
};

}  // namespace

Preprocessed preprocess(Source& source, const Options& options, Offset firstReplaceable) {
  return Preprocessor(source, options, firstReplaceable).run();
}

}  // namespace jse::compiler
