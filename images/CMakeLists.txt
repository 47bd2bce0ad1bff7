file(GLOB formats CONFIGURE_DEPENDS formats/*.c)
gfx_host_library(image best.c blank_check.c draw.c local_contrast.c scale.c score.c ${formats})
target_include_directories(gfx_image SYSTEM PRIVATE "${GFX_STB_INCLUDE_DIR}")
target_link_libraries(gfx_image PUBLIC gfx::host PRIVATE m "$<BUILD_INTERFACE:gfx_internal>")
# Some of stb_image's warnings get past SYSTEM, and its arithmetic on damaged pixels may wrap.
set_source_files_properties(formats/stb.c PROPERTIES COMPILE_OPTIONS "-w;-fwrapv")

gfx_host_program(gfx-make-blue-noise make_blue_noise.c)
target_link_libraries(gfx-make-blue-noise PRIVATE gfx::host gfx_internal)
