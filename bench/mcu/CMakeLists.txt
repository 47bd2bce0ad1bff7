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

add_subdirectory(../../demos/apps apps)

# app_program(NAME PANEL WIDTH HEIGHT DEPTH) makes NAME.elf, which is only sized, and NAME-tour.elf.
function(app_program name panel width height depth)
  board_program(${name} product.c product_loop.c)
  board_program(${name}-tour product.c product_tour.c)
  foreach(program ${name} ${name}-tour)
    target_compile_definitions(${program} PRIVATE
      APP=${name}_app PANEL=gfx_panel_${panel}_${width}x${height}
      WIDTH=${width} HEIGHT=${height} DEPTH=${depth})
    target_link_libraries(${program} PRIVATE demo_apps)
    target_link_options(${program} PRIVATE --specs=nano.specs)
  endforeach()
endfunction()

app_program(meter st7522 192 32 1)
app_program(instrument st7528 160 100 4)
