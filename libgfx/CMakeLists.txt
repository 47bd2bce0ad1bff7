# The firmware part, to which backends/ adds the drivers and the framings.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.c)

add_library(gfx STATIC ${sources})
add_library(gfx::gfx ALIAS gfx)
if(GFX_HOST)
  set_target_properties(gfx PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()
target_compile_features(gfx PUBLIC c_std_11)
target_include_directories(gfx PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
gfx_strict_warnings(gfx)
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(gfx PRIVATE -Wpedantic -ffunction-sections -fdata-sections)
endif()

# What the folders above may know beyond the public headers, such as the font format.
add_library(gfx_internal INTERFACE)
target_include_directories(gfx_internal INTERFACE src/internal)
