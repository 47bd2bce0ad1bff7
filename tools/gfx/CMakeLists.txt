file(GLOB sources CONFIGURE_DEPENDS *.c)
gfx_host_program(gfx_command ${sources})
add_executable(gfx::command ALIAS gfx_command)
set_target_properties(gfx_command PROPERTIES OUTPUT_NAME gfx EXPORT_NAME command)
target_compile_definitions(gfx_command PRIVATE GFX_PROJECT_VERSION="${PROJECT_VERSION}")
target_link_libraries(gfx_command PRIVATE
  gfx::font_job gfx::learn gfx::named_font gfx::picture_options gfx::screen gfx_internal)

if(GFX_INSTALL AND NOT CMAKE_CROSSCOMPILING)
  set(page "${PROJECT_BINARY_DIR}/gfx.1")
  add_custom_command(OUTPUT "${page}"
    COMMAND "${CMAKE_COMMAND}" "-DGFX=$<TARGET_FILE:gfx_command>" -DVERSION=${PROJECT_VERSION}
            "-DOUT=${page}" -P "${CMAKE_CURRENT_SOURCE_DIR}/ManPage.cmake"
    DEPENDS gfx_command ManPage.cmake gfx.1.in VERBATIM)
  add_custom_target(gfx-man-page ALL DEPENDS "${page}")
endif()
