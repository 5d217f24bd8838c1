find_package(PkgConfig REQUIRED)
pkg_check_modules(BoehmGC REQUIRED IMPORTED_TARGET GLOBAL bdw-gc)
find_package(Threads REQUIRED)

# jse-rt: the runtime alone, which is what JSE_COMPILER=0 means.
file(GLOB sources CONFIGURE_DEPENDS core/*.cpp vm/*.cpp ecma/*.cpp api/*.cpp)
add_library(jse-rt STATIC ${sources} embed.cpp platform/posix.cpp)
jse_device_target(jse-rt)
target_include_directories(jse-rt PUBLIC ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(jse-rt PUBLIC jse-tokfmt jse-support PRIVATE PkgConfig::BoehmGC Threads::Threads m)
