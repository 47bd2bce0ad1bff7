# How the project's own targets are compiled.

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)

if(GFX_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()

function(gfx_strict_warnings target)
  if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
      $<$<BOOL:${GFX_WERROR}>:-Werror>)
  endif()
endfunction()

# gfx_host_library(NAME SOURCE...) makes gfx_NAME and gfx::NAME. Targets that link it see
# its include/, which is public, and its internal/, which is not installed; nothing else.
function(gfx_host_library name)
  add_library(gfx_${name} STATIC ${ARGN})
  add_library(gfx::${name} ALIAS gfx_${name})
  set_target_properties(gfx_${name} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
  target_compile_definitions(gfx_${name} PRIVATE _DEFAULT_SOURCE)
  target_link_libraries(gfx_${name} PUBLIC gfx::gfx)
  foreach(folder include internal)
    if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
      target_include_directories(gfx_${name} PUBLIC
        "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/${folder}>")
    endif()
  endforeach()
  gfx_strict_warnings(gfx_${name})
endfunction()

# gfx_host_program(NAME SOURCE...) makes a program in bin/.
function(gfx_host_program name)
  add_executable(${name} ${ARGN})
  target_compile_definitions(${name} PRIVATE _DEFAULT_SOURCE)
  gfx_strict_warnings(${name})
endfunction()
