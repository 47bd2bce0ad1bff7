gfx_test(gfx::sim gfx::font_cjk12 gfx::font_cjk16 gfx::font_sans12)
target_sources(test-ui PRIVATE ../display/rig.c table.cpp)
target_include_directories(test-ui PRIVATE ../display)
target_compile_features(test-ui PRIVATE cxx_std_20)
target_compile_definitions(test-ui PRIVATE
  C_COMPILER="${CMAKE_C_COMPILER}" NM="${CMAKE_NM}" LIBRARY="$<TARGET_FILE:gfx>")
set_source_files_properties(table.cpp PROPERTIES COMPILE_OPTIONS "-Wextra;-Werror")
