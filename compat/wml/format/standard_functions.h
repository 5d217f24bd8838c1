#pragma once

// The standard libraries of WAP-194. Bytecode numbers both libraries and functions by their places.

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace jse::wml {

struct Signature {
  std::string_view name;
  uint8_t argumentCount;
};

constexpr auto kLangSignatures = std::to_array<Signature>({{"abs", 1},
                                                           {"min", 2},
                                                           {"max", 2},
                                                           {"parseInt", 1},
                                                           {"parseFloat", 1},
                                                           {"isInt", 1},
                                                           {"isFloat", 1},
                                                           {"maxInt", 0},
                                                           {"minInt", 0},
                                                           {"float", 0},
                                                           {"exit", 1},
                                                           {"abort", 1},
                                                           {"random", 1},
                                                           {"seed", 1},
                                                           {"characterSet", 0}});

constexpr auto kFloatSignatures = std::to_array<Signature>({{"int", 1},
                                                            {"floor", 1},
                                                            {"ceil", 1},
                                                            {"pow", 2},
                                                            {"round", 1},
                                                            {"sqrt", 1},
                                                            {"maxFloat", 0},
                                                            {"minFloat", 0}});

constexpr auto kStringSignatures = std::to_array<Signature>({{"length", 1},
                                                             {"isEmpty", 1},
                                                             {"charAt", 2},
                                                             {"subString", 3},
                                                             {"find", 2},
                                                             {"replace", 3},
                                                             {"elements", 2},
                                                             {"elementAt", 3},
                                                             {"removeAt", 3},
                                                             {"replaceAt", 4},
                                                             {"insertAt", 4},
                                                             {"squeeze", 1},
                                                             {"trim", 1},
                                                             {"compare", 2},
                                                             {"toString", 1},
                                                             {"format", 2}});

constexpr auto kUrlSignatures = std::to_array<Signature>({{"isValid", 1},
                                                          {"getScheme", 1},
                                                          {"getHost", 1},
                                                          {"getPort", 1},
                                                          {"getPath", 1},
                                                          {"getParameters", 1},
                                                          {"getQuery", 1},
                                                          {"getFragment", 1},
                                                          {"getBase", 0},
                                                          {"getReferer", 0},
                                                          {"resolve", 2},
                                                          {"escapeString", 1},
                                                          {"unescapeString", 1},
                                                          {"loadString", 2}});

constexpr auto kBrowserSignatures = std::to_array<Signature>({{"getVar", 1},
                                                              {"setVar", 2},
                                                              {"go", 1},
                                                              {"prev", 0},
                                                              {"newContext", 0},
                                                              {"getCurrentCard", 0},
                                                              {"refresh", 0}});

constexpr auto kDialogsSignatures =
    std::to_array<Signature>({{"prompt", 2}, {"confirm", 3}, {"alert", 1}});

struct StandardLibrary {
  std::string_view name;
  std::span<const Signature> functions;
};

constexpr auto kStandardLibraries = std::to_array<StandardLibrary>({
    {"Lang", kLangSignatures},
    {"Float", kFloatSignatures},
    {"String", kStringSignatures},
    {"URL", kUrlSignatures},
    {"WMLBrowser", kBrowserSignatures},
    {"Dialogs", kDialogsSignatures},
});

}  // namespace jse::wml
