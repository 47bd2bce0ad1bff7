gfx_host_program(demo-hello hello.c)
target_link_libraries(demo-hello PRIVATE gfx::sim gfx::font_cjk16)

add_subdirectory(apps)

# demo(NAME SOURCE...) makes demo-NAME.
function(demo name)
  gfx_host_program(demo-${name} ${ARGN})
  target_link_libraries(demo-${name} PRIVATE demo_apps gfx::screen)
endfunction()

demo(dashboard dashboard.c room.c)
demo(reader reader.c)
demo(menu menu_main.c run_app.c)
demo(meter meter_main.c run_app.c)

find_path(GFX_QRCODEGEN_INCLUDE qrcodegen.h PATH_SUFFIXES qrcodegen)
find_library(GFX_QRCODEGEN_LIBRARY qrcodegen)
if(GFX_QRCODEGEN_INCLUDE AND GFX_QRCODEGEN_LIBRARY)
  demo(instrument instrument_main.c run_app.c apps/qr.c)
  target_include_directories(demo-instrument SYSTEM PRIVATE "${GFX_QRCODEGEN_INCLUDE}")
  target_link_libraries(demo-instrument PRIVATE "${GFX_QRCODEGEN_LIBRARY}")
else()
  message(STATUS "demo-instrument is left out: it needs libqrcodegen (Debian's libqrcodegen-dev)")
endif()

add_subdirectory(gallery)
