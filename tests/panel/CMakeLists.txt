gfx_test(gfx::learn)
target_compile_definitions(test-panel PRIVATE C_COMPILER="${CMAKE_C_COMPILER}")
add_dependencies(test-panel gfx_command)
