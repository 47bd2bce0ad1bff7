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
scene_program(widgets)
gfx_add_font(text cross_hanzi SOURCE "${GFX_FONT_SOURCE_cjk16}" SIZE 16 CHARS "温度湿返回，。（）")
gfx_add_font(text cross_smooth SOURCE "${GFX_FONT_SOURCE_sans12}" SIZE 12 BPP 4 CHARS "AVTR o")

# Where flash allows, this takes the whole firmware part, so that all of it must link.
add_executable(constants constants.c)
gfx_add_font(constants cross_hanzi SOURCE "${GFX_FONT_SOURCE_cjk16}" SIZE 16 CHARS "温度")
gfx_add_image(constants cross_picture SIZE 64x32 BPP 1
  SOURCE "${PROJECT_SOURCE_DIR}/../../backends/arduino/examples/GrayPicture/picture.png")
if(CMAKE_SYSTEM_PROCESSOR STREQUAL avr)
  target_link_libraries(constants PRIVATE gfx::gfx -Wl,--gc-sections)
else()
  target_link_libraries(constants PRIVATE
    -Wl,--no-gc-sections,--whole-archive gfx::gfx -Wl,--no-whole-archive)
endif()
if(CMAKE_SYSTEM_PROCESSOR STREQUAL xtensa)
  target_link_options(constants PRIVATE -nostartfiles -T "${PROJECT_SOURCE_DIR}/esp8266.ld")
elseif(CMAKE_SYSTEM_PROCESSOR STREQUAL riscv32)
  target_link_options(constants PRIVATE -Wl,--defsym=__flash_size=1M)
  # Older Arduino cores for the ESP32 compile C like this.
  target_compile_options(gfx PRIVATE -std=gnu99 -Wno-pedantic)
endif()

# scripts/test-cross has clang check conversions for this processor.
if(CMAKE_SYSTEM_PROCESSOR STREQUAL avr)
  foreach(target gfx shapes text photos widgets)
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
