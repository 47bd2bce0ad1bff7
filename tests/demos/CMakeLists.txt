gfx_test(demo_apps gfx::sim)
target_sources(test-demos PRIVATE ../display/rig.c)
target_include_directories(test-demos PRIVATE ../display)
add_dependencies(test-demos gfx_command demo-hello demo-menu demo-dashboard demo-reader
                 demo-meter demo-instrument)
