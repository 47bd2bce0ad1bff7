find_package(Freetype REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.c)
gfx_host_library(fontc ${sources})
target_include_directories(gfx_fontc PRIVATE src)
target_link_libraries(gfx_fontc PUBLIC gfx::host
                      PRIVATE Freetype::Freetype "$<BUILD_INTERFACE:gfx_internal>")
