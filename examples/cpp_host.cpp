// The C++ layer: a lambda for scripts, a script's function for C++, and an error.

#include <iostream>
#include <numeric>
#include <vector>

#include "jse/jsepp.hpp"

int main() {
  try {
    const jsepp::Context context;
    context.bind("sum", [](const std::vector<double>& numbers) {
      return std::accumulate(numbers.begin(), numbers.end(), 0.0);
    });
    const jsepp::Value summarize =
        context.eval("(function (list) { return {mean: sum(list) / list.length}; })");
    std::cout << "mean: " << summarize(std::vector{19, 20, 24})["mean"].as<double>() << '\n';
    summarize(nullptr);
  } catch (const std::exception& error) {
    std::cout << error.what() << '\n';
  }
}
