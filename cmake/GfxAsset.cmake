# What gfx_add_font() and gfx_add_image() share. Nothing here but GFX_COMMAND is public.
include_guard(GLOBAL)

set(GFX_COMMAND "" CACHE FILEPATH "A gfx command for the build machine, to compile fonts and images")

# gfx_find_command(OUT_VAR [QUIET]) sets OUT_VAR to the gfx command that runs on the build machine:
# a target's name, a path, or the list of Node and gfx.js. Each can follow COMMAND and DEPENDS in
# add_custom_command().
#
# In order: the cache variable GFX_COMMAND; the target gfx::command, of this tree or of an installed
# package, unless cross-compiling; a program called gfx on PATH. Finding none is an error, or with
# QUIET leaves OUT_VAR empty and the message in OUT_VAR_PROBLEM.
function(gfx_find_command out_var)
  set(command "")
  set(problem "")
  if(GFX_COMMAND AND EXISTS "${GFX_COMMAND}" AND NOT IS_DIRECTORY "${GFX_COMMAND}")
    set(command "${GFX_COMMAND}")
  elseif(GFX_COMMAND)
    set(problem "GFX_COMMAND is '${GFX_COMMAND}', but there is no such program.")
  elseif(TARGET gfx::command AND NOT CMAKE_CROSSCOMPILING)
    set(command gfx::command)
  else()
    set(names gfx)
    if(CMAKE_HOST_WIN32)
      # Beside this, npm leaves a shell script called gfx, which Windows cannot run.
      list(PREPEND names gfx.cmd)
    endif()
    find_program(gfx_command_on_path NAMES ${names} NO_CACHE NO_CMAKE_FIND_ROOT_PATH)
    if(gfx_command_on_path)
      set(command "${gfx_command_on_path}")
    else()
      string(CONCAT problem
        "Compiling fonts and images needs a gfx command that runs on this machine, and none is on "
        "PATH. Build libgfx for this machine, then install it or configure this project with "
        "-DGFX_COMMAND=/path/to/bin/gfx. In a native build, -DGFX_HOST=ON builds one here.")
    endif()
  endif()
  if(command MATCHES "\\.js$")
    find_program(gfx_node NAMES node nodejs NO_CACHE NO_CMAKE_FIND_ROOT_PATH)
    if(gfx_node)
      list(PREPEND command "${gfx_node}")
    else()
      set(problem "GFX_COMMAND is '${command}', which needs Node.js, but node is not on PATH.")
      set(command "")
    endif()
  endif()
  if(problem AND NOT "QUIET" IN_LIST ARGN)
    message(FATAL_ERROR "${problem}")
  endif()
  set(${out_var} "${command}" PARENT_SCOPE)
  set(${out_var}_PROBLEM "${problem}" PARENT_SCOPE)
endfunction()

# Checks the arguments of gfx_add_KIND(), which were parsed with the prefix ASSET.
function(gfx_check_asset kind target name)
  if(NOT TARGET "${target}")
    message(FATAL_ERROR "gfx_add_${kind}: there is no target '${target}'.")
  elseif(NOT name MATCHES "^[A-Za-z_][A-Za-z0-9_]*$")
    message(FATAL_ERROR "gfx_add_${kind}: the name '${name}' is not a C identifier.")
  elseif(DEFINED ASSET_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "gfx_add_${kind}: unknown arguments: ${ASSET_UNPARSED_ARGUMENTS}")
  elseif(ASSET_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "gfx_add_${kind}: no value follows ${ASSET_KEYWORDS_MISSING_VALUES}.")
  elseif(NOT DEFINED ASSET_SOURCE)
    message(FATAL_ERROR "gfx_add_${kind}: SOURCE is needed.")
  endif()
endfunction()

# Sets OUT_VAR to the command's flags for these keywords: NO_KERNING gives --no-kerning.
function(gfx_asset_options out_var)
  set(options "")
  foreach(keyword IN LISTS ARGN)
    string(TOLOWER "--${keyword}" flag)
    string(REPLACE "_" "-" flag "${flag}")
    if(ASSET_${keyword} STREQUAL "TRUE")
      list(APPEND options ${flag})
    elseif(NOT ASSET_${keyword} STREQUAL "FALSE")
      foreach(value IN LISTS ASSET_${keyword})
        list(APPEND options "${flag}=${value}")
      endforeach()
    endif()
  endforeach()
  set(${out_var} "${options}" PARENT_SCOPE)
endfunction()

# Sets OUT_VAR to the command's operands for SOURCE, and OUT_VAR_FILES to the files among them. A
# font can be a bundled one's name, and can end in :FACE and @CODE.
function(gfx_asset_sources out_var kind)
  set(operands "")
  set(files "")
  foreach(source IN LISTS ASSET_SOURCE)
    get_filename_component(path "${source}" ABSOLUTE)
    if(EXISTS "${path}" OR NOT kind STREQUAL "font")
      list(APPEND files "${path}")
    elseif(source MATCHES "^[a-z0-9]+(@.*)?$")
      set(path "${source}")
    else()
      string(REGEX REPLACE "(:[^/]*|@(U\\+|0x)[0-9A-Fa-f]+)$" "" file "${path}")
      list(APPEND files "${file}")
    endif()
    list(APPEND operands "${path}")
  endforeach()
  set(${out_var} "${operands}" PARENT_SCOPE)
  set(${out_var}_FILES "${files}" PARENT_SCOPE)
endfunction()

# Has `gfx KIND` make NAME.c for TARGET, and writes NAME.h with DECLARATION in it.
function(gfx_generate_asset kind target name declaration options inputs)
  gfx_find_command(gfx)
  gfx_asset_sources(sources ${kind})
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/gfx_${kind}s/${target}")
  # With the options in a file of their own, Make too notices when they change.
  file(CONFIGURE OUTPUT "${folder}/${name}.options" CONTENT "@sources@ @options@\n" @ONLY)
  add_custom_command(OUTPUT "${folder}/${name}.c"
    COMMAND ${gfx} ${kind} ${sources} ${options} --name ${name} --out "${folder}/${name}.c"
    DEPENDS ${gfx} ${sources_FILES} ${inputs} "${folder}/${name}.options"
    COMMENT "Making the ${kind} ${name}" VERBATIM)
  file(CONFIGURE OUTPUT "${folder}/${name}.h" @ONLY CONTENT [[
/* Generated by gfx_add_@kind@(). */
#include "gfx/font.h"

#ifdef __cplusplus
extern "C" {
#endif
extern const @declaration@;
#ifdef __cplusplus
}
#endif
]])

  # A custom command serves only targets of its own folder, and TARGET may be from another.
  add_custom_target(${target}-${kind}-${name} DEPENDS "${folder}/${name}.c")
  add_dependencies(${target} ${target}-${kind}-${name})
  set_source_files_properties("${folder}/${name}.c" TARGET_DIRECTORY ${target}
                              PROPERTIES GENERATED ON)
  target_sources(${target} PRIVATE "${folder}/${name}.c")
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${folder}>")
endfunction()
