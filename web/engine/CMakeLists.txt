# The gfx command as WebAssembly, with the demos' apps. scripts/build-web drives this.
cmake_minimum_required(VERSION 3.21)
project(gfx_web LANGUAGES C)

set(GFX_SOURCES "" CACHE PATH "A folder that holds the sources of freetype/ and brotli/")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG")
list(PREPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_SOURCE_DIR}")

find_path(GFX_STB_INCLUDE_DIR stb_image_write.h PATHS /usr/include/stb REQUIRED)
set(GFX_HOST ON)
add_subdirectory(../.. gfx EXCLUDE_FROM_ALL)
add_subdirectory(../../demos/apps apps EXCLUDE_FROM_ALL)

add_library(web_glue OBJECT demo.c iconv.c system.c)
target_compile_definitions(web_glue PRIVATE _DEFAULT_SOURCE)
target_link_libraries(web_glue PUBLIC demo_apps gfx::screen)
gfx_strict_warnings(web_glue)

set(replaced access exit fchmod fopen getenv getpid iconv ioctl isatty nanosleep pselect realpath
    rename stat tcgetattr tcsetattr unlink)
list(TRANSFORM replaced PREPEND "LINKER:--wrap=")
target_link_libraries(gfx_command PRIVATE web_glue)
target_link_options(gfx_command PRIVATE ${replaced}
  -sMODULARIZE -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sINVOKE_RUN=0
  -sEXPORTED_FUNCTIONS=_main,___wrap_exit,_malloc,_free,_demo_start,_demo_press
  # The linker checks for missing symbols, since emcc's own check knows nothing of imports.ts.
  -sLLD_REPORT_UNDEFINED -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0
  -sTOTAL_STACK=8MB -sINITIAL_MEMORY=16MB -sALLOW_MEMORY_GROWTH)
set_target_properties(gfx_command PROPERTIES
  OUTPUT_NAME runtime SUFFIX .js RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
