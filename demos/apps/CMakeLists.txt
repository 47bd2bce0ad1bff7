# For any processor. A program links only the app that it names.
add_library(demo_apps STATIC instrument.c layout.c menu.c meter.c records.c)
target_include_directories(demo_apps PUBLIC .)
target_link_libraries(demo_apps PUBLIC
  gfx::gfx gfx::font_6x10 gfx::font_cjk12 gfx::font_cjk16 gfx::font_sans12 gfx::table_gb2312)
gfx_strict_warnings(demo_apps)
