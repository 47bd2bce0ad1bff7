gfx_host_library(font_job font_job.c)
target_include_directories(gfx_font_job PUBLIC .)
target_link_libraries(gfx_font_job PUBLIC gfx::fontc gfx::cli PRIVATE gfx_internal)

gfx_host_program(gfx-font-bootstrap bootstrap.c)
set_target_properties(gfx-font-bootstrap PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(gfx-font-bootstrap PRIVATE gfx::font_job)

gfx_host_library(named_font named_font.c)
target_include_directories(gfx_named_font PUBLIC .)
target_link_libraries(gfx_named_font
  PUBLIC gfx::host gfx::font_6x10 gfx::font_cjk12 gfx::font_cjk16 gfx::font_sans12)
