find_path(GFX_STB_INCLUDE_DIR stb_image_write.h PATH_SUFFIXES stb REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.c)
gfx_host_library(host ${sources})
target_link_libraries(gfx_host PRIVATE "$<BUILD_INTERFACE:gfx_internal>")
target_include_directories(gfx_host SYSTEM PRIVATE "${GFX_STB_INCLUDE_DIR}")

# stb_image_write's warnings get past SYSTEM, and it shifts bits into the sign of an int.
set_source_files_properties(png_writer.c PROPERTIES COMPILE_OPTIONS "-w;-fwrapv")
