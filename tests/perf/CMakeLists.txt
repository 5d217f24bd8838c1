# These are built so that they keep compiling. They are no tests: docs/performance.md says how to
# run them.
add_executable(interrupt-benchmark interrupt_benchmark.cpp)
jse_target(interrupt-benchmark)
set_target_properties(interrupt-benchmark PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_link_libraries(interrupt-benchmark PRIVATE jse::jse)

find_package(benchmark QUIET)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Duktape QUIET IMPORTED_TARGET duktape)
if(NOT benchmark_FOUND OR NOT Duktape_FOUND)
  message(STATUS "api-benchmark is not built: it needs Google Benchmark and Duktape")
  return()
endif()

add_executable(api-benchmark api_benchmark.cpp)
jse_target(api-benchmark)
set_target_properties(api-benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
# Both engines are shared libraries, as a host would have them.
target_link_libraries(api-benchmark PRIVATE jse::jse PkgConfig::Duktape benchmark::benchmark)
