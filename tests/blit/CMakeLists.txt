gfx_test(test_trial)

# The same tests on the paths of other processors.
function(blit_test_with name)
  get_target_property(sources test-blit SOURCES)
  file(GLOB blitter CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/libgfx/src/blit/*.c")
  add_executable(test-blit-${name} ${sources} ${blitter})
  set_target_properties(test-blit-${name} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests" EXPORT_COMPILE_COMMANDS OFF)
  target_compile_definitions(test-blit-${name} PRIVATE ${ARGN})
  target_link_libraries(test-blit-${name} PRIVATE test_trial)
  add_test(NAME blit-${name} COMMAND test-blit-${name})
endfunction()

blit_test_with(narrow GFX_WIDE_WORDS=0 GFX_UNALIGNED_WORDS=0) # As on a Cortex-M0.
blit_test_with(bytewise GFX_BYTEWISE=1) # As on AVR.
