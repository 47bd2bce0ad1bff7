# The programs of scripts/test-pico: a project of its own.
if(NOT CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  return()
endif()

cmake_minimum_required(VERSION 3.21)
include("${PICO_SDK_PATH}/pico_sdk_init.cmake")
project(gfx_pico_tests LANGUAGES C CXX ASM)

# The emulator has no boot ROM, so the compiler's runtime stands in for it.
foreach(part BIT_OPS DOUBLE FLOAT MEM_OPS)
  set(PICO_DEFAULT_${part}_IMPL compiler)
endforeach()
pico_sdk_init()

add_subdirectory(../../demos/pico demo)

add_executable(ports ports.c)
target_link_libraries(ports PRIVATE gfx::pico pico_stdlib)
pico_add_bin_output(ports)

get_target_property(port_sources gfx_pico INTERFACE_SOURCES)
set_source_files_properties(ports.c ${port_sources} PROPERTIES
  COMPILE_OPTIONS "-Wall;-Wextra;-Wconversion;-Wshadow;-Werror")
