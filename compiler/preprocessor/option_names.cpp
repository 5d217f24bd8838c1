#include "compiler/preprocessor/option_names.h"

#include <algorithm>
#include <array>

#include "compiler/preprocessor/scanner.h"

namespace jse::compiler {
namespace {

struct OptionName {
  std::string_view name;
  bool LanguageOptions::* flag;
};

constexpr auto kOptionNames = std::to_array<OptionName>({
    {"DefaultCBehavior", &LanguageOptions::defaultsToCBehavior},
    {"DefaultLocalVariables", &LanguageOptions::defaultsToLocalVars},
    {"DefaultLocalVars", &LanguageOptions::defaultsToLocalVars},
    {"ReqFunctionKeyword", &LanguageOptions::requiresFunctionKeyword},
    {"ReqVarKeyword", &LanguageOptions::requiresVarKeyword},
    {"RequireFunctionKeyword", &LanguageOptions::requiresFunctionKeyword},
    {"RequireVarKeyword", &LanguageOptions::requiresVarKeyword},
    {"ToBooleanObjectEval", &LanguageOptions::convertsObjectsToBoolean},
    {"WarnBadMath", &LanguageOptions::warnsOfBadMath},
});

}  // namespace

void applyOptions(std::string_view list, Offset place, LanguageOptions& language) {
  Scanner scanner(list);
  Piece piece = scanner.nextNonBlank();
  do {
    const bool turnsOff = piece.is("!");
    if (turnsOff) {
      piece = scanner.nextNonBlank();
    }
    if (piece.kind != Piece::Kind::Name) {
      fail(place, "expected the name of an option");
    }
    const auto option = std::ranges::find(kOptionNames, piece.text, &OptionName::name);
    if (option == kOptionNames.end()) {
      fail(place, {"unknown option ", piece.text,
                   "; the options are DefaultCBehavior, DefaultLocalVars, RequireFunctionKeyword, "
                   "RequireVarKeyword, ToBooleanObjectEval and WarnBadMath"});
    }
    language.*option->flag = !turnsOff;
    piece = scanner.nextNonBlank();
    if (piece.is(",")) {
      piece = scanner.nextNonBlank();
    }
  } while (piece.kind != Piece::Kind::End);
}

}  // namespace jse::compiler
