# Emscripten, with emcc only as the linker. It takes a second to start, which is longer than most
# files take to compile, so its own Clang is called with the flags that it would pass.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_TRY_COMPILE_PLATFORM_VARIABLES GFX_EMCC_CLANG GFX_EMCC_FLAGS)

find_program(GFX_EMCC emcc REQUIRED)
if(NOT GFX_EMCC_CLANG)
  execute_process(COMMAND "${GFX_EMCC}" --cflags OUTPUT_VARIABLE flags
                  OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  file(TOUCH "${CMAKE_BINARY_DIR}/empty.c")
  execute_process(COMMAND "${GFX_EMCC}" -v -c empty.c WORKING_DIRECTORY "${CMAKE_BINARY_DIR}"
                  ERROR_VARIABLE log COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCH "/[^\" \n]*/clang[-0-9]*" clang "${log}")
  set(GFX_EMCC_CLANG "${clang}" CACHE INTERNAL "")
  set(GFX_EMCC_FLAGS "${flags}" CACHE INTERNAL "")
endif()

set(CMAKE_C_COMPILER "${GFX_EMCC_CLANG}")
set(CMAKE_C_FLAGS_INIT "${GFX_EMCC_FLAGS}")
set(CMAKE_C_LINK_EXECUTABLE "\"${GFX_EMCC}\" -O2 <LINK_FLAGS> <OBJECTS> -o <TARGET> <LINK_LIBRARIES>")
