find_package(PkgConfig REQUIRED)
pkg_check_modules(PIXMAN REQUIRED IMPORTED_TARGET pixman-1)

add_library(bench_workloads STATIC workloads.c)
target_link_libraries(bench_workloads PUBLIC gfx::font_6x10 gfx::font_cjk16)
gfx_strict_warnings(bench_workloads)

gfx_host_program(gfx-bench main.c compare.c dithering.c measure.c packing.c peer.c sweep.c wire.c)
target_link_libraries(gfx-bench PRIVATE
  bench_workloads gfx::picture_options gfx_internal PkgConfig::PIXMAN m)

# What scripts/bench-mcu expects of the microcontroller.
gfx_host_program(bench-digests mcu/digests.c)
set_target_properties(bench-digests PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(bench-digests PRIVATE bench_workloads)

# Never built here. It tells scripts/lint how the microcontroller's demo programs are compiled.
add_library(bench_products OBJECT EXCLUDE_FROM_ALL mcu/product.c mcu/product_loop.c mcu/product_tour.c)
target_compile_definitions(bench_products PRIVATE
  APP=meter_app PANEL=gfx_panel_st7522_192x32 WIDTH=192 HEIGHT=32 DEPTH=1)
target_link_libraries(bench_products PRIVATE demo_apps)
