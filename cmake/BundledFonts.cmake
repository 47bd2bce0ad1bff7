# The recipes of the bundled fonts and the GBK tables. Each is a library of one generated C file.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/fonts")

# gfx_generated_library(NAME PROBLEM INPUTS ARGUMENT...) makes gfx::NAME of what `gfx ARGUMENT...`
# writes. PROBLEM is empty, or says why that cannot be done.
function(gfx_generated_library name problem inputs)
  set(arguments "${ARGN}")
  if(NOT GFX_HOST OR CMAKE_CROSSCOMPILING)
    gfx_find_command(program QUIET)
    if(NOT problem)
      set(problem "${program_PROBLEM}")
    endif()
  elseif(ARGV3 STREQUAL "font")
    set(program gfx-font-bootstrap)
    list(POP_FRONT arguments)
  else()
    set(program gfx_command)
  endif()

  set(output "${PROJECT_BINARY_DIR}/fonts/gfx_${name}.c")
  if(NOT problem)
    add_custom_command(OUTPUT "${output}"
      COMMAND ${program} ${arguments} --out "${output}"
      DEPENDS ${program} ${inputs} "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      COMMENT "Making gfx::${name}" VERBATIM)
  elseif(GFX_HOST)
    message(FATAL_ERROR "${problem}")
  else()
    # The firmware part needs none of these, so only a program that links this one hears of it.
    add_custom_command(OUTPUT "${output}"
      COMMAND "${CMAKE_COMMAND}" -E echo "gfx::${name}: ${problem}"
      COMMAND "${CMAKE_COMMAND}" -E false VERBATIM)
  endif()
  gfx_host_library(${name} "${output}")
  if(NOT GFX_HOST)
    set_target_properties(gfx_${name} PROPERTIES
      EXCLUDE_FROM_ALL ON POSITION_INDEPENDENT_CODE "${CMAKE_POSITION_INDEPENDENT_CODE}")
  endif()
endfunction()

# gfx_bundle_font(NAME FILE DEBIAN_PACKAGE OPTION...). GFX_FONT_SOURCE_<NAME> overrides the search.
function(gfx_bundle_font name file package)
  find_file(GFX_FONT_SOURCE_${name} NAMES ${file} NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
    PATHS /usr/share/fonts /usr/local/share/fonts
    PATH_SUFFIXES X11/misc misc truetype/dejavu dejavu TTF
    DOC "The source of the font ${name}")
  set(source "${GFX_FONT_SOURCE_${name}}")
  set_property(GLOBAL APPEND PROPERTY GFX_FONT_PACKAGES ${package})
  set(problem "")
  if(NOT source)
    string(CONCAT problem "The font ${name} is built from ${file}. Install Debian's ${package} or "
                          "its equivalent, or set GFX_FONT_SOURCE_${name} to the file.")
  endif()
  gfx_generated_library(font_${name} "${problem}" "${source}" font "${source}" ${ARGN})
endfunction()

gfx_bundle_font(6x10 6x10.pcf.gz xfonts-base --size 10 --range latin1,U+2026,U+20AC,U+FFFD)
# Å alone would make every line of cjk12 a row higher.
set(signs U+2013,U+2022,U+20AC,U+2109,U+2212)
gfx_bundle_font(cjk12 wenquanyi_9pt.pcf xfonts-wqy --size 12 --tight --tabular-digits
                --range gb2312,U+00A0-U+00C4,U+00C6-U+00FF,${signs}
                --notice "Copyright 2004-2007 WenQuanYi's Board of Trustees and Qianqian Fang. \
GNU GPL version 2 with a font embedding exception.")
gfx_bundle_font(cjk16 unifont.pcf.gz xfonts-unifont --size 16
                --range gb2312,latin1,${signs},U+0300-U+034E,U+2126,U+FFFD)
gfx_bundle_font(sans12 DejaVuSans.ttf fonts-dejavu-core --size 12 --bpp 4
                --range latin1,U+2013-U+2014,U+2018-U+201E,U+2026,U+20AC,U+2212,U+FFFD)

gfx_generated_library(table_gb2312 "" "" table gb2312)
gfx_generated_library(table_gbk "" "" table gbk)
