# It links no runtime itself: serun brings jse-rt, and sec brings jse.
add_library(jse-tools OBJECT
  common/console.cpp
  common/heap_options.cpp
  common/input_file.cpp
  common/output.cpp
  common/script.cpp)
jse_device_target(jse-tools)
target_compile_definitions(jse-tools PUBLIC JSE_VERSION="${PROJECT_VERSION}")
# Loading libstdc++ takes longer than running a short script.
target_link_options(jse-tools INTERFACE
  -static-libstdc++ -static-libgcc LINKER:--gc-sections LINKER:--as-needed)

add_executable(serun serun/main.cpp)
jse_device_target(serun)
target_link_libraries(serun PRIVATE jse-tools jse-rt)

if(NOT JSE_COMPILER)
  return()
endif()

find_package(CLI11 REQUIRED)
add_executable(sec
  sec/atomic_file.cpp sec/c_array.cpp sec/compile.cpp sec/depfile.cpp sec/inspect.cpp sec/main.cpp
  sec/run.cpp sec/source_options.cpp)
jse_target(sec)
target_link_libraries(sec PRIVATE jse-tools jse jse-compiler jse-tokfmt-disassembler CLI11::CLI11)
