enable_language(CXX)
find_package(PkgConfig REQUIRED)
pkg_check_modules(CRITERION REQUIRED IMPORTED_TARGET criterion)

add_library(test_support STATIC support/support.c)
target_include_directories(test_support PUBLIC support "${PROJECT_SOURCE_DIR}/libgfx/src")
target_link_libraries(test_support PUBLIC gfx::host gfx_internal PkgConfig::CRITERION)
target_compile_definitions(test_support PUBLIC _GNU_SOURCE
  GFX_SOURCE_DIR="${PROJECT_SOURCE_DIR}" GFX_BINARY_DIR="${PROJECT_BINARY_DIR}")
target_compile_options(test_support PUBLIC -Wall -Wextra $<$<BOOL:${GFX_WERROR}>:-Werror>)

# gfx_test(LIBRARY...) makes the Criterion program test-FOLDER of the calling folder's C files.
function(gfx_test)
  get_filename_component(area "${CMAKE_CURRENT_SOURCE_DIR}" NAME)
  file(GLOB sources CONFIGURE_DEPENDS *.c)
  add_executable(test-${area} ${sources})
  set_target_properties(test-${area} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
  target_link_libraries(test-${area} PRIVATE test_support ${ARGN})
  add_test(NAME ${area} COMMAND test-${area})
endfunction()

set(public_include_folders libgfx backends/linux backends/pico backends/sim fonts host images)
list(TRANSFORM public_include_folders REPLACE ".+" "${PROJECT_SOURCE_DIR}/\\0/include")

file(GLOB areas CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(area IN LISTS areas)
  get_filename_component(folder "${area}" DIRECTORY)
  add_subdirectory("${folder}")
endforeach()
