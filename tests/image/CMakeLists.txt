gfx_test(gfx::image m)
add_dependencies(test-image gfx_command demo-gallery)
gfx_add_image(test-image ring SOURCE files/ring.png SIZE 8x4 BPP 4 DITHER best)
gfx_add_image(test-image ring_outside SOURCE files/ring.png SIZE 4x4 BPP 4
              ALPHA_AS_INK INVERT THRESHOLD 200 LOCAL_CONTRAST 0)
