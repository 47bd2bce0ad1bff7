gfx_host_library(cli cli.c panel.c)
target_include_directories(gfx_cli PUBLIC .)
target_link_libraries(gfx_cli PUBLIC gfx::host gfx::panel_file)
