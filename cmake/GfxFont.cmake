# gfx_add_font(TARGET NAME SOURCE font... [SIZE px] [BPP 1|4] [FACE n|name] [WEIGHT n]
#              [RANGE item...] [CHARS text] [CHARS_FROM file...] [ENCODING name]
#              [TABULAR_DIGITS] [TIGHT] [NO_KERNING] [STRICT])
#
# Compiles a font into TARGET as `const gfx_font_t NAME`, which the header NAME.h declares, and again
# whenever a SOURCE or CHARS_FROM file changes. The sources and options are those of `gfx font`.
# Relative paths count from the current source folder.
include_guard(GLOBAL)
include("${CMAKE_CURRENT_LIST_DIR}/GfxAsset.cmake")

function(gfx_add_font target name)
  cmake_parse_arguments(PARSE_ARGV 2 ASSET "TABULAR_DIGITS;TIGHT;NO_KERNING;STRICT"
                        "SIZE;BPP;FACE;WEIGHT;ENCODING;CHARS" "SOURCE;RANGE;CHARS_FROM")
  gfx_check_asset(font "${target}" "${name}")
  gfx_asset_options(options SIZE BPP FACE WEIGHT ENCODING RANGE TABULAR_DIGITS TIGHT NO_KERNING
                    STRICT)
  set(inputs "")
  foreach(file IN LISTS ASSET_CHARS_FROM)
    get_filename_component(file "${file}" ABSOLUTE)
    list(APPEND inputs "${file}")
    list(APPEND options "--chars-from=${file}")
  endforeach()
  if(DEFINED ASSET_CHARS)
    # ASCII goes as code points, since ; [ and $ mean something in a list or a command.
    string(REGEX REPLACE "[ -~\t\n]" "" beyond_ascii "${ASSET_CHARS}")
    list(APPEND options "--chars=${beyond_ascii}")
    foreach(code RANGE 32 126)
      string(ASCII ${code} character)
      string(FIND "${ASSET_CHARS}" "${character}" position)
      if(position GREATER_EQUAL 0)
        math(EXPR code ${code} OUTPUT_FORMAT HEXADECIMAL)
        list(APPEND options --range=${code})
      endif()
    endforeach()
  endif()
  gfx_generate_asset(font ${target} ${name} "gfx_font_t ${name}" "${options}" "${inputs}")
endfunction()
