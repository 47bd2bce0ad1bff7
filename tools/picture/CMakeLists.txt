gfx_host_library(picture_options picture_options.c reel.c)
target_include_directories(gfx_picture_options PUBLIC .)
target_link_libraries(gfx_picture_options PUBLIC gfx::image gfx::cli)
