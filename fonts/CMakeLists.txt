find_package(Freetype REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS src/*.c)
gfx_host_library(fontc ${sources})
target_link_libraries(gfx_fontc PUBLIC gfx::host
                      PRIVATE Freetype::Freetype "$<BUILD_INTERFACE:gfx_internal>")
