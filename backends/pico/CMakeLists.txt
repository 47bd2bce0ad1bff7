# Like the SDK's own libraries, this one is compiled with each program, under that program's settings.
add_library(gfx_pico INTERFACE)
add_library(gfx::pico ALIAS gfx_pico)
target_sources(gfx_pico INTERFACE flush.c i2c.c port.c spi.c)
target_include_directories(gfx_pico INTERFACE include)
target_link_libraries(gfx_pico INTERFACE
  gfx::gfx hardware_clocks hardware_dma hardware_gpio hardware_i2c hardware_spi pico_time)
