file(GLOB sources CONFIGURE_DEPENDS *.c models/*.c preview/*.c)
gfx_host_library(sim ${sources})
target_link_libraries(gfx_sim PUBLIC gfx::host)
