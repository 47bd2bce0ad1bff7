# Each fuzz_NAME.c makes the program fuzz-NAME. scripts/fuzz links it with libFuzzer. In any other
# build it replays the files that it is given, and a test gives it its seeds.
option(GFX_FUZZ "Link the fuzz targets with libFuzzer (needs Clang)" OFF)

set(seeds "${PROJECT_BINARY_DIR}/seeds")
add_custom_command(OUTPUT "${seeds}/made"
  COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/make-seeds" "$<TARGET_FILE:gfx_command>"
          "${GFX_FONT_SOURCE_sans12}" "${seeds}"
  COMMAND "${CMAKE_COMMAND}" -E touch "${seeds}/made"
  DEPENDS make-seeds gfx_command COMMENT "Making the fuzz targets' seeds" VERBATIM)
add_custom_target(fuzzers ALL DEPENDS "${seeds}/made")

add_library(fuzz_support STATIC input.c picture.c sheet.c)
target_include_directories(fuzz_support PUBLIC "${PROJECT_SOURCE_DIR}/libgfx/src"
  "${PROJECT_SOURCE_DIR}/backends/sim" "${PROJECT_SOURCE_DIR}/images/formats"
  "${PROJECT_SOURCE_DIR}/fonts/src")
target_link_libraries(fuzz_support PUBLIC
  gfx::image gfx::sim gfx::fontc gfx::learn gfx::named_font gfx_internal)
target_compile_definitions(fuzz_support PUBLIC _DEFAULT_SOURCE)
gfx_strict_warnings(fuzz_support)
add_library(fuzz_calloc STATIC scarce_calloc.c)
gfx_strict_warnings(fuzz_calloc)
if(GFX_FUZZ)
  target_link_libraries(gfx_image PRIVATE "$<BUILD_INTERFACE:fuzz_calloc>")
  target_compile_definitions(gfx_image PRIVATE calloc=fuzz_scarce_calloc)
  target_compile_definitions(gfx_learn PRIVATE MOST_STEPS=5000)
  # Following comparisons is of little help in these, and takes most of their time.
  foreach(library gfx gfx_sim fuzz_support)
    target_compile_options(${library} PRIVATE -fno-sanitize-coverage=trace-cmp)
  endforeach()
  target_link_options(fuzz_support INTERFACE -fsanitize=fuzzer)
else()
  target_sources(fuzz_support PRIVATE replay_files.c)
endif()

file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" fuzz_*.c)
foreach(source IN LISTS sources)
  string(REGEX REPLACE "^fuzz_(.*)\\.c$" "\\1" name "${source}")
  add_executable(fuzz-${name} "${source}")
  set_target_properties(fuzz-${name} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
  target_link_libraries(fuzz-${name} PRIVATE fuzz_support)
  gfx_strict_warnings(fuzz-${name})
  add_dependencies(fuzzers fuzz-${name})
  if(NOT GFX_FUZZ)
    add_test(NAME fuzz-${name} COMMAND fuzz-${name} "${seeds}/${name}")
  endif()
endforeach()
