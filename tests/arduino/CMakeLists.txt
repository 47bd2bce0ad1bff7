# The host programs of scripts/test-arduino: a project of its own, since only they need simavr.
if(NOT CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  return()
endif()

cmake_minimum_required(VERSION 3.21)
project(gfx_arduino_tests LANGUAGES C)

set(root "${PROJECT_SOURCE_DIR}/../..")
set(GFX_WERROR ON)
include("${root}/cmake/Targets.cmake")
include_directories("${root}/libgfx/include" "${root}/backends/sim/include" "${root}/host/include")
foreach(library gfx_sim gfx_host gfx_font_cjk12 gfx_font_cjk16 gfx)
  link_libraries("${GFX_HOST_BUILD}/lib/lib${library}.a")
endforeach()
link_libraries(m)

find_path(SIMAVR_HEADERS sim_avr.h PATH_SUFFIXES simavr REQUIRED)
gfx_host_program(run-sketch run_sketch.c second_opinion.c wires.c)
target_include_directories(run-sketch SYSTEM PRIVATE "${SIMAVR_HEADERS}")
target_link_libraries(run-sketch PRIVATE -l:libsimavrparts.a simavr)

gfx_host_program(expected expected.c sketches/Menu/items.c)
