# The programs of scripts/bench-mcu. A project of its own, since it needs the Cortex-M0 toolchain.
cmake_minimum_required(VERSION 3.21)
project(gfx_bench_mcu LANGUAGES C)

set(CMAKE_C_FLAGS_RELEASE -O2)
set(CMAKE_C_FLAGS_MINSIZEREL -Os)
add_compile_options(-ffunction-sections -fdata-sections)
add_subdirectory(../.. gfx)
include(Board.cmake)

link_libraries(gfx::font_6x10 gfx::font_cjk16)

board_program(count count.c everyday.c ../workloads.c)
get_filename_component(dejavu "${GFX_FONT_SOURCE_sans12}" DIRECTORY)
gfx_add_font(count big_digits SOURCE "${dejavu}/DejaVuSans-Bold.ttf" SIZE 36 CHARS "0123456789-.,")
gfx_add_font(count smooth_ascii SOURCE "${GFX_FONT_SOURCE_sans12}" SIZE 12 BPP 4 RANGE ascii)

# newlib-nano is the C library as it is built for size.
board_program(footprint footprint.c)
target_link_options(footprint PRIVATE --specs=nano.specs)
board_program(stack footprint.c stack.c)
target_link_options(stack PRIVATE --specs=nano.specs -Wl,--wrap=main)
