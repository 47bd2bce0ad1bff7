# The recipes of the bundled fonts. Each is a library gfx::font_NAME of one generated C file.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/fonts")

# gfx_bundle_font(NAME FILE DEBIAN_PACKAGE OPTION...). GFX_FONT_SOURCE_<NAME> overrides the search.
function(gfx_bundle_font name file package)
  find_file(GFX_FONT_SOURCE_${name} NAMES ${file} NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
    PATHS /usr/share/fonts /usr/local/share/fonts
    PATH_SUFFIXES X11/misc misc truetype/dejavu dejavu TTF
    DOC "The source of the font ${name}")
  set(source "${GFX_FONT_SOURCE_${name}}")
  set_property(GLOBAL APPEND PROPERTY GFX_FONT_PACKAGES ${package})
  if(GFX_HOST AND NOT CMAKE_CROSSCOMPILING)
    set(compiler gfx-font-bootstrap)
    set(compiler_PROBLEM "")
    set(command ${compiler})
  else()
    gfx_find_command(compiler QUIET)
    set(command "${compiler}" font)
  endif()
  set(problem "${compiler_PROBLEM}")
  if(NOT source)
    string(CONCAT problem "The font ${name} is built from ${file}. Install Debian's ${package} or "
                          "its equivalent, or set GFX_FONT_SOURCE_${name} to the file.")
  endif()

  set(output "${PROJECT_BINARY_DIR}/fonts/gfx_font_${name}.c")
  if(NOT problem)
    add_custom_command(OUTPUT "${output}"
      COMMAND ${command} "${source}" ${ARGN} --out "${output}"
      DEPENDS "${compiler}" "${source}" "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      COMMENT "Compiling the font ${name}" VERBATIM)
  elseif(GFX_HOST)
    message(FATAL_ERROR "${problem}")
  else()
    # The firmware part needs no fonts, so only a program that links this one hears of it.
    add_custom_command(OUTPUT "${output}"
      COMMAND "${CMAKE_COMMAND}" -E echo "gfx::font_${name}: ${problem}"
      COMMAND "${CMAKE_COMMAND}" -E false VERBATIM)
  endif()
  gfx_host_library(font_${name} "${output}")
  if(NOT GFX_HOST)
    set_target_properties(gfx_font_${name} PROPERTIES
      EXCLUDE_FROM_ALL ON POSITION_INDEPENDENT_CODE "${CMAKE_POSITION_INDEPENDENT_CODE}")
  endif()
endfunction()

gfx_bundle_font(6x10 6x10.pcf.gz xfonts-base --size 10 --range latin1,U+2026,U+20AC,U+FFFD)
gfx_bundle_font(cjk12 wenquanyi_9pt.pcf xfonts-wqy --size 12 --range gb2312 --tight
                --notice "Copyright 2004-2007 WenQuanYi's Board of Trustees and Qianqian Fang. \
GNU GPL version 2 with a font embedding exception.")
gfx_bundle_font(cjk16 unifont.pcf.gz xfonts-unifont --size 16 --range gb2312,latin1,U+20AC,U+FFFD)
gfx_bundle_font(sans12 DejaVuSans.ttf fonts-dejavu-core --size 12 --bpp 4
                --range latin1,U+2013-U+2014,U+2018-U+201E,U+2026,U+20AC,U+2212,U+FFFD)
