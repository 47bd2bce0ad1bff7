gfx_test()
add_dependencies(test-demos gfx_command demo-hello demo-menu demo-dashboard demo-reader
                 demo-meter demo-instrument)
