find_package(PkgConfig REQUIRED)
pkg_check_modules(BoehmGC REQUIRED IMPORTED_TARGET GLOBAL bdw-gc)
find_package(Threads REQUIRED)

# What both libraries are made of.
file(GLOB sources CONFIGURE_DEPENDS core/*.cpp vm/*.cpp vm/handlers/*.cpp ecma/*.cpp api/*.cpp)
add_library(jse-runtime OBJECT ${sources} embed.cpp platform/posix.cpp)
jse_device_target(jse-runtime)
target_include_directories(jse-runtime PUBLIC ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(jse-runtime PUBLIC jse-tokfmt jse-support PkgConfig::BoehmGC Threads::Threads m)

# Threaded dispatch relies on the optimiser to turn tail calls into jumps.
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  set(threaded 0)
else()
  set(threaded "$<CONFIG:Release,RelWithDebInfo>")
endif()
target_compile_definitions(jse-runtime PUBLIC JSE_THREADED_DISPATCH=${threaded})

# The loops in handlers are a few items long: set-up for vectors, or a call of memcpy, only costs.
set_source_files_properties(vm/handlers/table.cpp PROPERTIES COMPILE_OPTIONS
  "-fno-stack-protector;$<$<CXX_COMPILER_ID:GNU>:-fno-tree-vectorize;-ftree-slp-vectorize>")

# The runtime alone, which is what JSE_COMPILER=0 means.
add_library(jse-rt STATIC no_compiler.cpp)
jse_device_target(jse-rt)
target_link_libraries(jse-rt PUBLIC jse-runtime)
