# The compiler and the JIT, as the runtime sees them.
add_library(jse-standard-tools OBJECT standard_compiler.cpp standard_tier.cpp)
jse_target(jse-standard-tools)
jse_shares_internals(jse-standard-tools)
jse_calls_device_classes(jse-standard-tools)
target_link_libraries(jse-standard-tools PUBLIC jse-runtime jse-compiler)

# The full library: the runtime, with those plugged in.
add_library(jse STATIC linked_tools.cpp)
jse_target(jse)
target_link_libraries(jse PUBLIC
  jse-standard-tools jse-runtime $<TARGET_NAME_IF_EXISTS:jse-jit-frontend>)

if(JSE_SHARED_LIBS)
  # What a shared library has in the place of the runtime.
  add_library(jse-forwarding OBJECT shared/c_api.cpp)
  jse_target(jse-forwarding)
  target_link_libraries(jse-forwarding PRIVATE jse-engine-calls)
endif()
