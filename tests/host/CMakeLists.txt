gfx_test(gfx::fontc gfx::font_cjk16)
add_dependencies(test-host gfx_command)
