# A project of its own, as yours would be. docs/pico.md says how to build it.
cmake_minimum_required(VERSION 3.21)
include("${PICO_SDK_PATH}/pico_sdk_init.cmake")
project(gfx_pico_demo LANGUAGES C CXX ASM)
pico_sdk_init()
add_subdirectory(../.. gfx)

add_executable(thermometer main.c)
target_link_libraries(thermometer PRIVATE gfx::pico gfx::font_cjk16 pico_stdlib hardware_adc)
pico_add_extra_outputs(thermometer)
