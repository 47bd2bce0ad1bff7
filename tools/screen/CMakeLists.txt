gfx_host_library(screen fit.c keys.c screen.c terminal.c wiring.c)
target_include_directories(gfx_screen PUBLIC .)
target_link_libraries(gfx_screen PUBLIC gfx::cli gfx::sim gfx::linux)
