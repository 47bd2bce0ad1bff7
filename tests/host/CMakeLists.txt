gfx_test(gfx::fontc)
add_dependencies(test-host gfx_command)
