file(GLOB sources CONFIGURE_DEPENDS *.c)
gfx_host_library(learn ${sources})
target_include_directories(gfx_learn PUBLIC .)
target_link_libraries(gfx_learn PUBLIC gfx::panel_file)
