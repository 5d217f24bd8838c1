# The full library: the runtime, with the compiler and the JIT plugged in.
add_library(jse STATIC standard_compiler.cpp standard_tier.cpp)
jse_target(jse)
jse_calls_device_classes(jse)
target_link_libraries(jse PUBLIC jse-runtime jse-compiler $<TARGET_NAME_IF_EXISTS:jse-jit-frontend>)
