set(libraries gfx::fontc gfx::image gfx::linux gfx::sim gfx::named_font gfx::table_gb2312
              gfx::table_gbk)

# Each public header has to stand alone, in C and in C++.
set(all_headers "")
foreach(folder IN LISTS public_include_folders)
  file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE "${folder}" "${folder}/*.h")
  foreach(header IN LISTS headers)
    string(APPEND all_headers "#include <${header}>\n")
    foreach(language c cpp)
      file(CONFIGURE OUTPUT ${header}.${language} CONTENT "#include <${header}>\nextern int unit;\n")
      list(APPEND lone_headers "${CMAKE_CURRENT_BINARY_DIR}/${header}.${language}")
    endforeach()
  endforeach()
endforeach()
add_library(lone_headers OBJECT ${lone_headers})
set_target_properties(lone_headers PROPERTIES CXX_STANDARD 11 CXX_EXTENSIONS OFF)
target_include_directories(lone_headers PRIVATE ${public_include_folders})
target_compile_options(lone_headers PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Werror)

file(CONFIGURE OUTPUT all_headers.h CONTENT "${all_headers}")
list(TRANSFORM public_include_folders PREPEND -I OUTPUT_VARIABLE include_flags)
add_custom_command(OUTPUT macros.txt
  COMMAND "${CMAKE_C_COMPILER}" -E -dM ${include_flags} all_headers.h -o macros.txt
  DEPENDS lone_headers $<TARGET_OBJECTS:lone_headers> COMMAND_EXPAND_LISTS VERBATIM)

gfx_test(${libraries})
target_sources(test-api PRIVATE macros.txt from_cpp.cpp v1/stored_font.c v1/stored_image.c
               v1.1/stored_flash_font.c v1.1/stored_flash_image.c v1.1/stored_panel.c)
set_target_properties(test-api PROPERTIES CXX_STANDARD 20)
set_source_files_properties(from_cpp.cpp PROPERTIES COMPILE_OPTIONS -Wno-missing-field-initializers)
target_include_directories(test-api PRIVATE "${CMAKE_CURRENT_BINARY_DIR}" ${public_include_folders})
target_compile_definitions(test-api PRIVATE MACRO_LIST="${CMAKE_CURRENT_BINARY_DIR}/macros.txt")
add_dependencies(test-api gfx_command)
