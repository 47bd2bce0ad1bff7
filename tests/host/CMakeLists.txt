gfx_test(gfx::fontc)
