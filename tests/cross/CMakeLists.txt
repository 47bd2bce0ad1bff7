# The programs of scripts/test-cross: a project of its own, configured once for each processor.
if(NOT CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  return()
endif()

cmake_minimum_required(VERSION 3.21)
project(gfx_cross_tests LANGUAGES C)

set(CMAKE_C_FLAGS_RELEASE -O2)
set(CMAKE_C_FLAGS_MINSIZEREL -Os)
set(GFX_WERROR ON CACHE BOOL "")
add_subdirectory(../.. gfx)

function(scene_program name)
  set(sources ${name}.c scene.c console.c)
  if(COMMAND board_program)
    board_program(${name} ${sources})
  else()
    add_executable(${name} ${sources})
    set_target_properties(${name} PROPERTIES SUFFIX .elf)
    target_link_libraries(${name} PRIVATE gfx::gfx)
    target_link_options(${name} PRIVATE -Wl,--gc-sections)
    gfx_strict_warnings(${name})
  endif()
endfunction()

if(CMAKE_C_FLAGS MATCHES "cortex-m0")
  include(../../bench/mcu/Board.cmake)
endif()
scene_program(shapes)
scene_program(text)
scene_program(photos)
gfx_add_font(text cross_hanzi SOURCE "${GFX_FONT_SOURCE_cjk16}" SIZE 16 CHARS "温度湿返回，。（）")
gfx_add_font(text cross_smooth SOURCE "${GFX_FONT_SOURCE_sans12}" SIZE 12 BPP 4 CHARS "AVTR o")

# scripts/test-cross has clang check conversions for this processor.
if(CMAKE_SYSTEM_PROCESSOR STREQUAL avr)
  foreach(target gfx shapes text photos)
    target_compile_options(${target} PRIVATE -Wno-conversion)
  endforeach()
endif()

add_executable(packers packers.c ../pack/compare.c)
target_link_libraries(packers PRIVATE gfx::gfx gfx_internal)
gfx_strict_warnings(packers)
# The Cortex-M0's packer is in assembly. qemu-user runs it when it has a larger Arm's C library.
if(COMMAND board_program)
  target_link_options(packers PRIVATE -mcpu=cortex-a7 --specs=rdimon.specs -Wl,--no-warn-mismatch)
endif()
