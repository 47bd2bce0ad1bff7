file(GLOB sources CONFIGURE_DEPENDS *.c)
gfx_host_library(panel_file ${sources})
target_include_directories(gfx_panel_file PUBLIC .)
target_link_libraries(gfx_panel_file PUBLIC gfx::sim m)
