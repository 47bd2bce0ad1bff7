# Builds FreeType from its source, with the modules that load and draw glyphs, and Brotli for WOFF2.
set(root "${GFX_SOURCES}/freetype")
file(GLOB brotli "${GFX_SOURCES}/brotli/c/common/*.c" "${GFX_SOURCES}/brotli/c/dec/*.c")
set(parts
  base/ftbase base/ftbdf base/ftbitmap base/ftdebug base/ftinit base/ftmm base/ftsystem
  base/fttype1 base/ftwinfnt autofit/autofit bdf/bdf cff/cff cid/type1cid gzip/ftgzip lzw/ftlzw
  pcf/pcf pfr/pfr psaux/psaux pshinter/pshinter psnames/psnames raster/raster sdf/sdf sfnt/sfnt
  smooth/smooth svg/svg truetype/truetype type1/type1 type42/type42 winfonts/winfnt)
list(TRANSFORM parts REPLACE ".+" "${root}/src/\\0.c")

add_library(freetype STATIC ${parts} ${brotli})
add_library(Freetype::Freetype ALIAS freetype)
target_include_directories(freetype SYSTEM PUBLIC "${root}/include"
                           PRIVATE "${GFX_SOURCES}/brotli/c/include")
target_compile_definitions(freetype PRIVATE FT2_BUILD_LIBRARY FT_CONFIG_OPTION_USE_BROTLI)
target_compile_options(freetype PRIVATE -Os -w)
# FreeType divides curves in another way on 64-bit processors, and grays differ by that. This macro
# chooses their way, and nothing else.
set_source_files_properties("${root}/src/smooth/smooth.c" PROPERTIES COMPILE_DEFINITIONS _M_ARM64)
set(Freetype_FOUND TRUE)
