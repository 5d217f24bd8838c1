// The pipeline, from text to tokens.

#include "compiler/compiler.h"

#include <new>
#include <optional>
#include <utility>

#include "compiler/codegen/lowering.h"
#include "compiler/codegen/program_tables.h"
#include "compiler/passes/dead_stores.h"
#include "compiler/passes/propagate_copies.h"
#include "compiler/passes/register_allocator.h"
#include "compiler/passes/simplify_flow.h"
#include "compiler/preprocessor/preprocessor.h"
#include "compiler/scopes/storage.h"
#include "compiler/source/decoding.h"
#include "compiler/source/source.h"
#include "compiler/source/text.h"
#include "compiler/stages.h"
#include "tokfmt/writer.h"

namespace jse::compiler {
namespace {

constexpr std::string_view kNewFunctionPrefix = "function anonymous(";

// What differs between a script, eval code and a new Function.
struct Job {
  std::string_view text;
  Encoding encoding = Encoding::Wtf8;
  std::string_view decodingFault;
  FunctionKind kind = FunctionKind::Script;
  bool returnsCompletion = true;
  const EvalSite* site = nullptr;
  std::optional<Offset> parametersEnd;  // of a new Function
};

Diagnostic diagnosticWithoutPlace(const Options& options, std::string message) {
  Diagnostic diagnostic;
  diagnostic.file = options.displayName;
  diagnostic.message = std::move(message);
  return diagnostic;
}

class Compilation {
 public:
  Compilation(const Job& job, const Options& options)
      : job_(job),
        options_(options),
        source_(SourceFile({options.displayName, options.storedName}, job.text, job.encoding),
                hasLanguageOptions(options.dialect) ? options.language : LanguageOptions()),
        tables_(image_, atoms_) {}

  Result run() {
    try {
      source_.files().front().checkEncoding(job_.decodingFault);
      if (hasPreprocessor(options_.dialect)) {
        runPreprocessor();
      }
      FunctionNode& program = parse();
      resolve(program);
      translate(program);
    } catch (CompileError& error) {
      const Place place = source_.locate(error.offset);
      const SourceFile& file = source_.files()[place.file];
      return Diagnostic{file.names().displayed,
                        place.line,
                        place.column,
                        std::move(error.message),
                        std::string(file.lineText(place.line)),
                        error.isIncomplete && place.file == 0,
                        error.isOutOfStack};
    }
    if (std::optional<Tokens> tokens = tokfmt::write(image_)) {
      return std::move(*tokens);
    }
    return diagnosticWithoutPlace(options_, "the token file would be larger than 1 GiB");
  }

 private:
  bool optimizes() const { return options_.optimize && !options_.debug; }

  void runPreprocessor() {
    Preprocessed preprocessed =
        preprocess(source_, options_, job_.parametersEnd ? kNewFunctionPrefix.size() : 0);
    if (options_.preprocessed != nullptr) {
      *options_.preprocessed = std::move(preprocessed);
    }
  }

  Offset parametersEnd() const {
    const std::optional<Offset> parenthesis = source_.findCopyOf(*job_.parametersEnd - 1);
    if (!parenthesis) {
      fail(0, "the parameters of a new function are malformed");
    }
    return *parenthesis + 1;
  }

  FunctionNode& parse() {
    const auto factory = makeAstFactory(options_.dialect, arena_, atoms_, optimizes());
    const auto lexer = makeLexer(options_.dialect, source_.text(), atoms_);
    const auto parser =
        makeParser(options_.dialect,
                   {*lexer, atoms_, *factory, options_.stackBytes, options_.poller}, source_);
    if (job_.parametersEnd) {
      return *parser->parseDynamicFunction(parametersEnd());
    }
    return *parser->parseProgram(job_.kind, job_.site != nullptr && job_.site->strict);
  }

  void resolve(FunctionNode& program) {
    const EvalSite nowhere;
    makeResolver(options_.dialect, scopes_, atoms_, arena_, options_.debug)
        ->resolve(program, job_.site != nullptr ? *job_.site : nowhere);
    planStorage(scopes_);
  }

  void translate(const FunctionNode& program) {
    image_.hasLines = !options_.strip;
    if (options_.keepSource) {
      image_.source = source_.text();
    }
    std::vector<tokfmt::StringIndex> fileNames;
    if (image_.hasLines) {
      for (const SourceFile& file : source_.files()) {
        fileNames.push_back(tables_.string(atoms_.intern(toValidText(file.names().stored))));
      }
    }
    tables_.function(program);
    declareGlobals(*program.info);
    // Lowering a function adds to the list those that it makes closures of.
    while (image_.functions.size() < tables_.functions().size()) {
      const FunctionNode& function = *tables_.functions()[image_.functions.size()];
      image_.functions.push_back(lower(compileToIr(function), tables_, source_, fileNames));
      image_.functions.back().showsVariables =
          function.dialect != tokfmt::Dialect::Js || options_.debug;
    }
  }

  void declareGlobals(const FunctionInfo& program) {
    for (const HoistedName& hoisted : program.hoisted) {
      if (hoisted.variable == nullptr && program.evalVariables == nullptr) {
        image_.declarations.push_back(
            {tables_.string(hoisted.name), hoisted.function != nullptr
                                               ? tables_.function(*hoisted.function)
                                               : tokfmt::FunctionIndex::None});
      }
    }
  }

  IrFunction compileToIr(const FunctionNode& node) {
    const auto emitter =
        makeEmitter(node, atoms_, node.isProgram() && job_.returnsCompletion, source_);
    IrFunction function = std::move(*emitter).emit();
    if (optimizes()) {
      runPasses(function,
                {simplifyFlow, propagateCopies, removeDeadStores, allocateRegisters, simplifyFlow});
    } else {
      runPasses(function, {allocateRegisters});
    }
    return function;
  }

  void runPasses(IrFunction& function, std::initializer_list<void (*)(IrFunction&)> passes) const {
    for (const auto pass : passes) {
      pass(function);
      if (options_.poller != nullptr) {
        options_.poller->poll();
      }
    }
  }

  const Job& job_;
  const Options& options_;
  Source source_;
  Arena arena_;
  AtomTable atoms_;
  ScopeTree scopes_;
  tokfmt::ProgramImage image_;
  ProgramTables tables_;
};

Result compile(const Job& job, const Options& options) {
  if (job.text.size() > kMaxSourceSize) {
    return diagnosticWithoutPlace(options, "the source is larger than 512 MiB");
  }
  if (const auto refusal = refusalOf(options.dialect, job.site == nullptr && !job.parametersEnd)) {
    return diagnosticWithoutPlace(options, std::string(*refusal));
  }
  return Compilation(job, options).run();
}

// No exception leaves the compiler: its callers are built without them.
template <typename Compile>
Result catchingOutOfMemory(const Options& options, const Compile& attempt) {
  try {
    return attempt();
  } catch (const std::bad_alloc&) {
    return diagnosticWithoutPlace(options, "out of memory");
  }
}

}  // namespace

Result compileScript(std::string_view source, const Options& options) {
  return catchingOutOfMemory(options, [&] {
    // What is far too large is not worth decoding.
    const bool mayFit = source.size() / sizeof(char32_t) <= kMaxSourceSize;
    const DecodedFile decoded = mayFit ? decodeFile(source, options.encoding) : DecodedFile();
    Job job;
    job.text = mayFit ? decoded.text : source;
    job.encoding = Encoding::Utf8;
    job.decodingFault = decoded.fault;
    job.returnsCompletion = options.returnsCompletion;
    return compile(job, options);
  });
}

Result compileEval(std::string_view source, const EvalSite& site, const Options& options) {
  Job job;
  job.text = source;
  job.kind = FunctionKind::Eval;
  job.site = &site;
  return catchingOutOfMemory(options, [&] { return compile(job, options); });
}

Result compileFunction(std::string_view parameters, std::string_view body, const Options& options) {
  return catchingOutOfMemory(options, [&] {
    Job job;
    std::string text(kNewFunctionPrefix);
    text.append(parameters).append("\n)");
    job.parametersEnd = text.size();
    text.append(" {\n").append(body).append("\n}");
    job.text = text;
    return compile(job, options);
  });
}

}  // namespace jse::compiler
