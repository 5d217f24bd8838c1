file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(jse-compiler STATIC ${sources})
jse_target(jse-compiler)
# The limit on nesting counts on small frames, which inlining into a recursive function would spoil.
target_compile_options(jse-compiler PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fconserve-stack>)
target_link_libraries(jse-compiler PUBLIC jse-tokfmt-writer jse-tokfmt jse-support)
# The shared library jse-see calls it.
set_source_files_properties(source/decoding.cpp PROPERTIES COMPILE_OPTIONS -fvisibility=default)
